using Reinforce.Frp.Flexure;
using Reinforce.Sections;
using static Reinforce.Frp.Tests.Cases;

namespace Reinforce.Frp.Tests;

public class PropertyTests
{
    [Fact]
    public void A_preload_never_gives_the_composite_more_strain() => ForAll((member, method) =>
    {
        var unloaded = Strain(Run.Member(Discipline, member), method);
        member.Beam.LoadRatioDuringWorks = 0.5;

        Assert.InRange(Strain(Run.Member(Discipline, member), method), 0, unloaded * (1 + 1e-6) + Slack(member));
    });

    [Fact]
    public void No_result_uses_a_strain_above_its_limit_or_falls_below_the_bare_section() => ForAll((member, method) =>
    {
        member.Beam.LoadRatioDuringWorks = 0.3;
        var result = Run.Member(Discipline, member);
        var limit = result.Value("frp.debonding-strain", "strain_limit");

        Assert.NotEqual(Verdict.Error, result.Verdict);
        Assert.InRange(limit, 0, 0.9 * result.Value("frp.design-strength", "design_strain") + 1e-12);
        Assert.InRange(Strain(result, method), 0, limit * (1 + 1e-8));
        Assert.True(result.Value(method, "moment_capacity_knm") >= result.Value(method, "unstrengthened_capacity_knm"));
    });

    [Fact]
    public void Strips_on_the_compressed_face_add_nothing() => ForAll((member, _) =>
    {
        (member.Strips().Top, member.Strips().Soffit) = (member.Strips().Soffit, null);
        var wrongSide = Run.Member(Discipline, member);
        member.Beam.Strengthening = null;

        Assert.Equal(Run.Member(new Concrete.ConcreteDiscipline(), member).Utilisation, wrongSide.Utilisation);
    });

    [Fact]
    public void A_rectangle_turned_over_has_the_same_capacity() => ForAll((member, method) =>
    {
        var beam = member.Beam;
        beam.Rectangle ??= new() { WidthMm = beam.Tee.WebWidthMm, HeightMm = beam.Tee.HeightMm };
        beam.LoadRatioDuringWorks = 0.4;
        var sagging = Run.Member(Discipline, member).Value(method, "moment_capacity_knm");
        (beam.BottomBars[0], beam.TopBars[0]) = (beam.TopBars[0], beam.BottomBars[0]);
        (member.Strips().Top, member.Strips().Soffit) = (member.Strips().Soffit, null);
        beam.Actions[0].MomentYKnm *= -1;

        Assert.Equal(sagging, Run.Member(Discipline, member).Value(method, "moment_capacity_knm"), 1e-6);
    });

    [Fact]
    public void A_vanishing_composite_leaves_the_capacity_of_the_bare_section() => ForAll((member, method) =>
    {
        var product = member.Strips().Material.Properties;
        (product.ModulusMpa, product.ThicknessMm, product.StrengthMpa) = (5000, 0.02, 50);
        member.Strips().Soffit = new() { WidthMm = 5 };
        var result = Run.Member(Discipline, member);
        var bare = result.Value(method, "unstrengthened_capacity_knm");

        Assert.Equal(bare, result.Value(method, "moment_capacity_knm"), 0.003 * bare);
    });

    [Fact]
    public void A_compressed_or_absent_composite_leaves_the_solver_the_bare_section()
    {
        var bare = new CrossSection(
            [new(Figure.Rectangle(300, 500), new ParabolaRectangleLaw(17))],
            [new(new(0, -200), 900, new SteelLaw(365))]);
        var onTop = new BondedSection(bare, default, new(new(0, 250), 500, new FrpLaw(160_000, 0.004)));

        Assert.Equal(bare.MomentCapacity(0).Moment, onTop.Bonded.MomentCapacity(0).Moment, 1.0);
        Assert.Equal(bare.MomentCapacity(0), onTop.WithArea(0).Bonded.MomentCapacity(0));
    }

    // Where the composite comes off too soon to help an unloaded beam, it shows no strain to compare with.
    private static double Slack(Member member)
    {
        var unloaded = member.Clone();
        unloaded.Beam.LoadRatioDuringWorks = 0;
        var result = Run.Member(Discipline, unloaded);
        return result.Says("frp.adds-nothing") ? result.Value("frp.debonding-strain", "strain_limit") : 0;
    }

    private static double Strain(MemberResult result, string method) => method == Model
        ? result.Value(method, "frp_strain")
        : result.Value(method, "frp_stress_mpa") / result.Check("frp.design-strength")
            .Steps.Single(s => s.Symbol == "E_f").Value;

    private static void ForAll(Action<Member, string> property)
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var member = RandomBeam(new Random(seed), seed % 2 == 0 ? RuleSet.Dbn : RuleSet.Snb);
            if (Record.Exception(() => property(member, seed % 2 == 0 ? Model : Block)) is { } failure)
                Assert.Fail($"Seed {seed}: {failure.Message}");
        }
    }

    private static Member RandomBeam(Random random, RuleSet rules)
    {
        var member = Member("design-strength-carbon-strip");
        var (beam, b, h) = (member.Beam, 50.0 * random.Next(4, 9), 50.0 * random.Next(6, 17));
        var area = b * h * (0.003 + 0.014 * random.NextDouble());
        member.RuleSet = rules;
        beam.Rectangle = new() { WidthMm = b, HeightMm = h };
        if (random.Next(3) == 0)
            beam.Tee = new() { WebWidthMm = b, HeightMm = h, FlangeWidthMm = 2 * b, FlangeThicknessMm = 60 };
        beam.Concrete.Class = FormattableString.Invariant($"B{random.Next(15, 56)}");
        beam.BottomBars[0] = new() { AreaMm2 = area, AxisDistanceMm = 45 };
        beam.TopBars[0] = new() { AreaMm2 = area * random.NextDouble() / 2 + 50, AxisDistanceMm = 35 };
        beam.Loads.Clear();
        beam.Actions.Add(new Combination { MomentYKnm = 330 * area * 0.85 * h / 1e6, ShearKn = 30 });
        var strips = member.Strips();
        strips.Soffit = new() { WidthMm = b * (0.1 + 0.8 * random.NextDouble()), Plies = random.Next(1, 4) };
        strips.Material.Properties.ThicknessMm = 0.1 + 1.3 * random.NextDouble();
        strips.Material.Properties.ModulusMpa = random.Next(60, 300) * 1000;
        strips.DebondingRule = (DebondingRule)random.Next(4);
        return member;
    }
}
