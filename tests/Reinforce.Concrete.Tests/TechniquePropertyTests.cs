using Reinforce.Calculation;
using Reinforce.Contracts;

namespace Reinforce.Concrete.Tests;

public class TechniquePropertyTests
{
    private const int Samples = 120;
    private static readonly ConcreteDiscipline Discipline = new();

    public static TheoryData<string, string> Techniques =>
    [
        .. RandomMembers.BeamTechniques.Select(technique => ("beam", technique)),
        .. RandomMembers.ColumnTechniques.Select(technique => ("column", technique)),
    ];

    [Theory]
    [MemberData(nameof(Techniques))]
    public void Results_are_finite_and_more_load_is_never_safer(string kind, string technique)
    {
        var passes = 0;
        for (var seed = 0; seed < Samples; seed++)
        {
            var member =
                kind == "beam" ? new RandomMembers(seed).Beam(technique) : new RandomMembers(seed).Column(technique);
            var result = Run.Member(Discipline, member);
            Assert.True(result.Verdict is not (Verdict.Error or Verdict.Invalid), $"seed {seed}: {result.Notices}");
            passes += result.Verdict == Verdict.Pass ? 1 : 0;
            Assert.All(
                result
                    .Checks.SelectMany(check => check.Criteria)
                    .Where(each => each is { Met: true, Relation: Relation.Strength }),
                criterion => Assert.True(criterion.Limit > 0));

            var actions = member.Beam?.Actions ?? member.Column.Actions;
            actions[0] = actions[0].Scaled(1.07);
            var more = Discipline.Check(member, new Basis());
            Assert.False(result.Verdict == Verdict.Fail && more.Verdict == Verdict.Pass, $"seed {seed}");
            if (result.HasUtilisation && more.HasUtilisation && more.Verdict != Verdict.OutOfScope)
            {
                Assert.True(
                    more.Utilisation >= result.Utilisation - 1e-9,
                    $"seed {seed}: {result.Utilisation} to {more.Utilisation}");
            }
        }

        Assert.InRange(passes, 3, Samples - 3);
    }

    [Theory]
    [InlineData("welded_bars", "concrete.welded-tension-bars", "required_added_steel_mm2")]
    [InlineData("bonded_plate", "concrete.bonded-steel-plate", "required_added_steel_mm2")]
    [InlineData("bonded_overlay", "concrete.bonded-overlay", "required_thickness_mm")]
    [InlineData("sprengel_tie", "concrete.sprengel-tie", "required_tie_area_mm2")]
    [InlineData("steel_angles", "concrete.column-steel-jacket", "required_angle_area_total_mm2")]
    public void A_required_size_put_back_in_gives_utilisation_one(string technique, string method, string figure)
    {
        var tried = 0;
        for (var seed = 0; seed < Samples; seed++)
        {
            var member =
                technique == "steel_angles"
                    ? new RandomMembers(seed).Column(technique)
                    : new RandomMembers(seed).Beam(technique);
            member.RuleSet = RuleSet.Snb;
            if (member.Beam is { } beam)
            {
                // Compression bars join in at a step, across which no size gives exactly one.
                beam.TopBars.Clear();
                beam.ActionsIncludeStrengthening = true;
                if (beam.Strengthening.BondedOverlay is { } overlay)
                    overlay.Bars = null;
            }

            if (
                !Discipline.Check(member, new Basis()).Check(method).Values.TryGetValue(figure, out var size)
                || size <= 40)
            {
                continue;
            }

            _ = (member.Beam?.Strengthening, member.Column?.Strengthening) switch
            {
                ({ WeldedBars: { } welded }, _) => welded.Added.AreaMm2 = size,
                ({ BondedPlate.Plate: { } plate }, _) => plate.WidthMm = size / plate.ThicknessMm,
                ({ BondedOverlay: { } overlay }, _) => overlay.ThicknessMm = size,
                ({ SprengelTie: { } tie }, _) => tie.Tie.AreaMm2 = size,
                (_, var column) => column!.SteelAngles.Angle.AreaMm2 = size / 4,
            };
            if (Validator.Violations(member).Count > 0)
                continue;
            var criterion = Discipline.Check(member, new Basis()).Check(method).Criteria
                .First(each => each.Key is "concrete.moment" or "concrete.axial");
            Assert.Equal(1, criterion.Utilisation, 1e-6);
            tried++;
        }

        Assert.True(tried >= 10, $"only {tried} were tried");
    }

    [Fact]
    public void The_stress_block_agrees_with_the_nonlinear_model_for_ductile_beams()
    {
        for (var seed = 0; seed < Samples; seed++)
        {
            var member = new RandomMembers(seed).Beam("none");
            member.Beam.NonlinearComparison = true;
            var result = Run.Member(Discipline, member);
            var simple = result.Check("concrete.flexure-check").Values;
            var ratio =
                result.Check("concrete.staged-nonlinear").Values["moment_capacity_knm"]
                / simple["moment_capacity_knm"];
            if (simple["compression_depth_mm"] < 0.4 * simple["effective_depth_mm"])
                Assert.InRange(ratio, 0.98, 1.15);
        }
    }

    [Fact]
    public void The_eccentric_check_passes_no_column_that_the_nonlinear_model_overloads_by_a_tenth()
    {
        for (var seed = 0; seed < 3 * Samples; seed++)
        {
            var member = new RandomMembers(seed).Column("none");
            member.Column.NonlinearComparison = true;
            var result = Run.Member(Discipline, member);
            if (result.Verdict == Verdict.Pass)
                Assert.True(result.Check("concrete.staged-nonlinear").Utilisation < 1.1, $"seed {seed}");
        }
    }
}
