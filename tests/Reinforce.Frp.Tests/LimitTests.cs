using static Reinforce.Frp.Tests.Cases;

namespace Reinforce.Frp.Tests;

public class LimitTests
{
    private const string Beam = "flexure-unloaded-beam";

    [Fact]
    public void A_poor_surface_heat_or_cold_fails_the_member()
    {
        Assert.True(With(Beam, m => m.Beam.Bonding.PullOffMpa = 1.4).Breaks("frp.pull-off"));
        Assert.True(With(Beam, m => m.Beam.Concrete.Class = "B12.5").Breaks("frp.concrete-strength"));
        Assert.True(With(Beam, m => m.Beam.Bonding.HighestTemperatureC = 61).Breaks("frp.temperature"));
        Assert.True(With(Beam, m => m.Beam.Bonding.LowestTemperatureC = -31).Breaks("frp.temperature"));
    }

    [Theory]
    [InlineData(0.84, Verdict.Pass)]
    [InlineData(0.85, Verdict.Fail)]
    public void The_old_beam_alone_must_carry_the_sustained_load(double share, Verdict verdict) =>
        Assert.Equal(verdict, With(Beam, m => m.Beam.Actions[0].LongTermShare = share).Verdict);

    [Fact]
    public void Missing_data_and_uses_without_a_method_never_pass()
    {
        Assert.Equal(Verdict.Incomplete, With(Beam, m => m.Beam.Bonding = null).Verdict);
        Assert.Equal(Verdict.Incomplete, With(Beam, m => m.Beam.ClearSpanM()).Verdict);
        Assert.Equal(Verdict.OutOfScope, With(Beam, m => m.RuleSet = RuleSet.Sp).Verdict);
        Assert.Equal(Verdict.OutOfScope, With(Beam, m => m.Beam.Bonding.FatigueOrChemicalAttack = true).Verdict);
        Assert.Equal(Verdict.OutOfScope, With("confinement-square-column", m => m.RuleSet = RuleSet.Dbn).Verdict);
        Assert.Equal(
            Verdict.OutOfScope, With("confinement-square-column", m => m.Column.Actions[0].MomentYKnm = 93).Verdict);
        Assert.Equal(Verdict.Invalid, With(Beam, m => m.Strips().Material.Product = "Nothing").Verdict);
        Assert.Equal(Verdict.Invalid, With(Beam, m => m.Strips().Soffit = null).Verdict);
    }

    [Fact]
    public void An_end_under_high_shear_needs_straps_that_hold_the_strips()
    {
        var free = With(Beam, m => m.Strips().Soffit.EndStraps = null);

        Assert.True(free.Breaks("frp.end-shear"));
        Assert.Equal(0.67 * 0.17 * 5 * 300 * 0.636, free.Value("frp.plate-end", "end_shear_limit_kn"), 1e-6);
        Assert.True(With(Beam, m => m.Strips().Soffit.EndStraps.WidthMm = 100).Breaks("frp.end-straps"));
    }

    [Fact]
    public void A_combination_of_shear_alone_acts_on_the_end_too() => Assert.Equal(
        400,
        With(Beam, m => m.Beam.Actions.Add(new Combination { ShearKn = 400 })).Value("frp.plate-end", "end_shear_kn"));

    [Fact]
    public void Loads_near_the_support_bring_the_cut_off_point_nearer_to_it() => Assert.Equal(
        635.08 / 600,
        With(Beam, m => m.Beam.Actions[0].ShearKn = 600).Value("frp.strip-anchorage", "cutoff_point_m"),
        0.002);

    [Fact]
    public void A_flat_strut_that_is_not_stated_helps_the_stirrups_only()
    {
        var result = With("shear-truss-stirrups-only", m => m.Beam.ClearStrutCotangent());

        Assert.Equal(194.5, result.Value("frp.shear-truss", "stirrup_shear_kn"), 0.1);
        Assert.Equal(44.8, result.Value("frp.shear-truss", "frp_shear_kn"), 0.1);
    }

    [Fact]
    public void A_tie_whose_strips_come_off_before_its_bars_yield_is_weaker_than_the_formula() => Assert.True(
        With("tension-tie-strips", m => m.Tie.Strengthening.FrpStrips.ClearTensionAtBondingKn())
            .Breaks("frp.tie-compatible"));

    [Fact]
    public void Bars_gain_no_strain_after_a_thick_stack_has_come_off()
    {
        var result = With("lost-bar-replacement-strip", m =>
        {
            m.Beam.LoadRatioDuringWorks = 0;
            m.Strips().Soffit.Plies = 6;
        });

        var stress = result.Check(Block).Steps.Single(step => step.Symbol == "σ_s1").Value;
        Assert.InRange(stress, 1, 200_000 * 1500 / (6 * 1.2 * 165_000));
    }

    [Fact]
    public void Prestress_needs_its_product_and_anchors_and_adds_its_strain()
    {
        static MemberResult Prestressed(string product, double prestrain, bool anchored) => With(Beam, m =>
        {
            m.Strips().ClearStrainLimit();
            (m.Strips().Material.Product, m.Strips().Prestrain, m.Strips().Soffit.WidthMm) = (product, prestrain, 60);
            if (anchored)
                m.Strips().Soffit.AnchorCapacityKn = 600;
        });

        Assert.Equal(Verdict.OutOfScope, Prestressed("CarboDur M", 0.004, true).Verdict);
        Assert.Equal(Verdict.Incomplete, Prestressed("CarboDur S626", 0.004, false).Verdict);
        Assert.True(Prestressed("CarboDur S626", 0.008, true).Says("frp.prestrain-too-high"));
        Assert.Equal(
            0.003 + 0.41 * Math.Sqrt(25 / (2.6 * 165_000)),
            Prestressed("CarboDur S626", 0.003, true).Value(Model, "frp_strain"),
            1e-9);
    }

    [Fact]
    public void A_product_of_the_project_replaces_the_built_in_one()
    {
        var own = Member("design-strength-carbon-strip").Strips().Material.Properties;
        (own.Name, own.StrengthMpa) = ("CarboDur M", 1300);

        var result = Run.Member(Discipline, Member(Beam), new Basis { Products = { own } });
        Assert.Equal(700, result.Value("frp.design-strength", "f_fd_mpa"), 1e-9);
    }
}
