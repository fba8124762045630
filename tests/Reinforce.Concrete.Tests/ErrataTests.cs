using static Reinforce.Concrete.Tests.Samples;

namespace Reinforce.Concrete.Tests;

/// <summary>
/// The unsafe misprints that no reference figure already pins. Each expected value is worked by hand beside it, and the
/// printed form would give another.
/// </summary>
public class ErrataTests
{
    private const string Joint = "overlay-joint-with-dowels";

    [Theory]
    [InlineData("beam-sprengel-tie")]
    [InlineData("rc-column-steel-jacket")]
    public void Examples_that_the_print_declares_adequate_fail_on_strength(string id)
    {
        var result = Check(id);
        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.True(result.Values.GetValueOrDefault("axial_capacity_kn", 0) < 1000 && result.Utilisation > 1);
        Assert.Contains(result.Checks.SelectMany(check => check.Notices), notice => notice.Kind == NoticeKind.Erratum);
    }

    [Fact]
    public void The_crack_projection_has_the_tensile_strength_once()
    {
        // sqrt(2·2·200·370²/(174.5·101/40)) = 498.6; with f_ctd twice it would be 705.
        var result = Check("shear-beam-with-stirrups", member =>
            (member.Beam.Concrete.DesignTensileStrengthMpa, member.Beam.Stirrups.SpacingMm) = (2, 40));
        Assert.Equal(498.6, result.Figure("shear-check", "crack_projection_mm"), 0.1);
    }

    [Fact]
    public void Heavy_stirrups_raise_the_strut_by_no_more_than_three_tenths()
    {
        // 0.3·1.3·(1 − 0.1333)·13.33·200·370.
        var result = Check("shear-beam-with-stirrups", member => member.Beam.Stirrups.SpacingMm = 30);
        Assert.Equal(333.4, result.Figure("shear-check", "strut_capacity_kn"), 0.1);
    }

    [Fact]
    public void Stirrups_below_the_least_intensity_carry_nothing()
    {
        var result = Check("shear-beam-with-stirrups", member => member.Beam.Stirrups.SpacingMm = 300);
        Assert.Equal(0.5 * 1.03 * 200 * 370 / 1e3, result.Figure("shear-check", "shear_capacity_kn"), 1e-9);
    }

    [Fact]
    public void A_groove_bonds_over_the_sum_of_its_sides()
    {
        var result = Check("bonded-plate-with-anchors", member => member.Beam.Strengthening.BondedPlate.GroovedBars =
                new()
                {
                    Bars = "2d16",
                    Steel = new() { Grade = "S400" },
                    Groove = new() { WidthMm = 24, DepthMm = 25 },
                });
        Assert.Equal(2 * (24 + 2 * 25), result.Step("bonded-steel-plate", "b_j"));
    }

    [Fact]
    public void Unbonded_layers_carry_less_than_the_sum_of_their_strengths()
    {
        var values = Check("slab-unbonded-overlay").Check("concrete.unbonded-overlay").Values;
        Assert.True(
            values["moment_capacity_knm"] < 0.9 * (values["existing_capacity_knm"] + values["overlay_capacity_knm"]));
    }

    [Fact]
    public void Old_top_bars_near_the_neutral_axis_do_not_count_under_an_overlay() =>
        Assert.Equal(
            Check("beam-bonded-overlay", member => member.Beam.TopBars.Clear())
                .Figure("bonded-overlay", "moment_capacity_knm"),
            Check("beam-bonded-overlay").Figure("bonded-overlay", "moment_capacity_knm"));

    [Theory]
    [InlineData(Surface.Rough, false, 0.4)]
    [InlineData(Surface.Smooth, false, 0.2)]
    [InlineData(Surface.Rough, true, 0.2)]
    [InlineData(Surface.Unspecified, false, 0.025)]
    public void Cohesion_takes_the_corrected_table_and_the_lower_fractile(Surface surface, bool dynamic, double c)
    {
        var result = Check(Joint, member =>
        {
            member.Beam.Concrete = new() { Class = "C16/20" };
            member.Beam.Strengthening.BondedOverlay.Joint = new() { Surface = surface, DynamicLoad = dynamic };
        });

        // f_ctd = 0.7·0.3·16^(2/3)/1.5 = 0.8889, on 250 × (3000 − 580).
        Assert.Equal(c * 0.8889 * 605, result.Figure("overlay-joint-shear", "joint_capacity_kn"), 0.05);
    }

    [Fact]
    public void A_jacket_that_is_not_said_to_be_loaded_counts_for_a_third()
    {
        var result = Check("rc-column-rc-jacket", member =>
            member.Column.Strengthening.ConcreteJacket.LoadTransfer = 0);

        // 0.86·(720000 + 224840 + 0.35·(691200 + 330245)).
        Assert.Equal(1120, result.Figure("column-rc-jacket", "axial_capacity_kn"), 0.5);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void An_enlarged_tee_has_its_axis_in_the_web_and_its_zone_limited_by_the_steel()
    {
        var result = Check("beam-enlargement-simplified-soffit", member =>
            member.Beam.Tee = new() { WebWidthMm = 250, HeightMm = 500, FlangeWidthMm = 450, FlangeThicknessMm = 50 });

        // (474140 − 11.5·200·50)/(11.5·250); as a rectangle of the flange's width it would be 91.6.
        Assert.Equal(124.9, result.Figure("beam-enlargement-simplified", "compression_depth_mm"), 0.1);
        Assert.Equal(0.8 / 1.5, result.Figure("beam-enlargement-simplified", "xi_limit"), 1e-9);
    }

    [Fact]
    public void The_joint_of_a_thin_overlay_takes_its_share_of_the_cracked_sections_compression()
    {
        var result = Check("beam-bonded-overlay", member =>
        {
            member.RuleSet = RuleSet.Sp;
            member.Beam.BottomBars[0].AreaMm2 = 500;
            member.Beam.Strengthening.BondedOverlay.ConditionFactor = 1;
        });

        // x = 68.4 lies in the overlay: 40000/(250·(530 − 34.2)). The printed uncracked formula gives 0.197.
        Assert.Equal(0.3227, result.Figure("beam-enlargement-simplified", "joint_shear_mpa"), 1e-4);
    }

    [Fact]
    public void An_enlarged_beam_fails_on_its_stirrups_though_its_strut_holds()
    {
        var result = Check("beam-enlargement-simplified-soffit", member => member.Beam.Stirrups = null);
        Assert.Equal((Verdict.Fail, "concrete.shear-check"), (result.Verdict, result.GoverningCheck));
        Assert.True(result.Says("concrete.sp-joint"));
    }

    [Fact]
    public void Deviators_near_the_supports_take_more_than_the_printed_formula_gives()
    {
        var result = Check("beam-underslung-truss-quarter-points", member =>
            member.Beam.Strengthening.UnderslungTruss.DeviatorDistanceMm = 1000);
        Assert.Equal((260 - 180) / 1.0, result.Figure("beam-underslung-truss-simplified", "deviator_force_kn"), 1e-9);
    }

    [Fact]
    public void Pairs_of_angles_act_between_their_centroids()
    {
        var result = Check("column-steel-angles-simplified-eccentric", member =>
            member.Column.Strengthening.SteelAngles.ClearLeverArmMm());
        Assert.Equal(
            400 * (0.5 + 80 / (400 + 2 * (6 - 20.6))),
            result.Figure("column-steel-angles-simplified", "near_pair_force_kn"),
            1e-6);
    }
}
