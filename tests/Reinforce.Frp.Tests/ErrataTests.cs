using static Reinforce.Frp.Tests.Cases;

namespace Reinforce.Frp.Tests;

/// <summary>Each place where the print is unsafe, with input that the printed form would pass or overrate.</summary>
public class ErrataTests
{
    [Theory]
    [InlineData("CarboDur S 1.2", 1615)]
    [InlineData("carbodur-m", 1615)]
    [InlineData("CarboDur S626", 1508)]
    public void Strips_have_the_strength_of_the_formula_and_not_of_the_table(string product, double strength) =>
        Assert.Equal(
        strength,
        With("shear-truss-side-strips-bond-limited", m => m.Beam.Strengthening.FrpWraps.Material.Product = product)
            .Value("frp.design-strength", "f_fd_mpa"),
        0.5);

    [Fact]
    public void The_curve_stops_at_the_strain_limit() =>
        Assert.Equal(0.00476, With("flexure-unloaded-beam").Value(Model, "frp_strain"), 1e-9);

    [Fact]
    public void Dbn_has_a_debonding_limit_by_default()
    {
        var result = With("flexure-unloaded-beam-debonding");

        Assert.True(result.Breaks("concrete.moment"));
        Assert.Equal("frp.rule-aci", result.Check("frp.debonding-strain").Labels["debonding_rule"]);
    }

    [Fact]
    public void The_stated_tee_is_weaker_than_printed_and_its_strips_fail_as_two_plies()
    {
        var result = With("flexure-preloaded-tee", m =>
        {
            m.Strips().ClearStrainLimit();
            (m.Strips().Soffit.Count, m.Strips().Soffit.Plies) = (2, 2);
        });

        Assert.Equal(688, result.Value(Model, "moment_capacity_knm"), 1.0);
        Assert.Equal(529, result.Value(Model, "unstrengthened_capacity_knm"), 1.0);
        Assert.True(With("flexure-preloaded-tee").Breaks("frp.fits"));
    }

    [Theory]
    [InlineData(1380, false)]
    [InlineData(1390, true)]
    [InlineData(1630, true)] // The right length, measured from the printed 2.5 m.
    [InlineData(1750, true)] // The printed length, measured from the quarter span.
    public void Strips_may_not_end_where_the_print_ends_them(double end, bool fails) => Assert.Equal(
        fails, With("anchorage-unloaded-beam", m => m.Strips().Soffit.EndDistanceMm = end)
            .Breaks("frp.strip-end-rule"));

    [Fact]
    public void Inclined_strips_count_only_their_vertical_force()
    {
        var result = With("shear-truss-side-strips", m => m.Beam.Strengthening.FrpWraps.AngleDeg = 45);

        Assert.Equal(
            120.0 / 250 * 506.25 * 0.832 * 2 * Math.Sqrt(0.5), result.Value("frp.shear-truss", "frp_shear_kn"), 0.01);
    }

    [Fact]
    public void Side_strips_are_limited_by_the_formula_strength_and_by_bond()
    {
        var byFormula =
            With("shear-truss-side-strips", m => m.Beam.Strengthening.FrpWraps.Material.ClearDesignStrengthMpa());

        Assert.Equal(351, byFormula.Value("frp.shear-truss", "shear_capacity_kn"), 1.0);
        Assert.Equal(
            239, With("shear-truss-side-strips-bond-limited").Value("frp.shear-truss", "shear_capacity_kn"), 1.0);
    }

    [Fact]
    public void Cracks_count_in_full_unless_they_were_injected() => Assert.Equal(
        0.356,
        With("crack-width-injected-beam", m => m.Beam.Serviceability.CracksInjected = false)
            .Value("frp.crack-width", "crack_width_mm"),
        0.001);

    [Fact]
    public void Deflection_includes_creep_by_default()
    {
        var result = With("deflection-unloaded-beam", m => m.Beam.Serviceability.ClearCreepCoefficient());

        Assert.Equal(46, result.Value("frp.deflection", "deflection_mm"), 0.5);
        Assert.Equal(41, result.Value("frp.deflection", "deflection_limit_mm"), 1e-9);
        Assert.True(result.Breaks("frp.sag"));
    }

    [Fact]
    public void A_preload_takes_strain_from_the_fabric_in_the_stress_block()
    {
        var result = With("flexure-stress-block-fabric", m =>
        {
            m.Beam.Concrete.ModulusMpa = 25_000;
            m.Beam.Works = new() { MomentYKnm = 400 };
        });
        var steel = 8 * 2945.0;
        var x = (Math.Sqrt(steel * steel + 600 * steel * 730) - steel) / 300;
        var inertia = 100 * x * x * x + steel * (730 - x) * (730 - x);

        Assert.Equal(400e6 * (800 - x) / (25_000 * inertia), result.Value(Block, "soffit_strain_at_bonding"), 1e-9);
        Assert.InRange(result.Value(Block, "frp_stress_mpa"), 700, 800);
    }

    [Fact]
    public void The_stress_block_uses_the_true_depth_and_the_stress_of_equilibrium()
    {
        // 651.0 kN·m; the printed stress would give 653, and the printed depth 694.
        Assert.True(
            With("flexure-stress-block-fabric", m => m.Beam.Loads[0].LoadKnPerM = 52.15).Breaks("concrete.moment"));
    }

    [Fact]
    public void A_u_wrap_has_the_stress_of_its_own_strain() =>
        Assert.True(With("shear-u-wrap", m => m.Beam.Actions[0].ShearKn = 155).Breaks("concrete.shear"));

    [Fact]
    public void Rounding_the_corners_helps_and_no_pressure_leaves_the_strength_alone()
    {
        const string Id = "confinement-square-column", Method = "frp.column-confinement";
        var rounded = With(Id, m => m.Column.Strengthening.FrpWrap.CornerRadiusMm = 200);
        var oblong = With(Id, m => m.Column.Rectangle.HeightMm = 610);

        Assert.Equal(1, rounded.Value(Method, "shape_factor"), 1e-12);
        Assert.Equal(20 / 1.5, oblong.Value(Method, "confined_strength_mpa"), 1e-9);
    }

    [Fact]
    public void A_spiral_column_keeps_the_factor_on_concrete()
    {
        var result = With("confinement-square-column", m =>
        {
            m.Column.Circle = new() { DiameterMm = 400 };
            m.Column.Strengthening.FrpWrap.Spiral = true;
        });
        var (p, fcd, bars) = (4 * 0.501 / 400 * 230_000 * 0.004 / 2, 20 / 1.5, Math.PI * 625);
        var confined = fcd * (2.25 * Math.Sqrt(1 + 7.9 * p / fcd) - 2 * p / fcd - 1.25);
        var capacity = 0.85 * 0.9 * (0.85 * 0.95 * confined * (Math.PI * 40_000 - bars) + 365 * bars);

        Assert.Equal(capacity / 1000, result.Value("frp.column-confinement", "axial_capacity_kn"), 1e-6);
    }

    [Fact]
    public void A_composite_does_not_replace_compressed_bars()
    {
        var result = With("lost-bar-replacement-strip", m =>
        {
            m.Beam.TopBars.Add(m.Beam.BottomBars[0].Clone());
            m.Beam.BottomBars[0].Damage.Clear();
        });

        Assert.True(result.Says("frp.compressed-bars-not-replaced"));
        Assert.DoesNotContain(result.Checks, check => check.Method == "frp.lost-bar-replacement");
    }

    [Fact]
    public void Textile_breaks_at_eight_per_mille()
    {
        var result = With("textile-flexure-roof-rib", m => m.Beam.Rectangle.WidthMm = 600);

        Assert.Equal(0.008, result.Value("frp.textile-concrete-flexure", "frp_strain"), 1e-9);
    }
}
