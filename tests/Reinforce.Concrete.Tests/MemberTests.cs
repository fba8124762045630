using static Reinforce.Concrete.Tests.Samples;

namespace Reinforce.Concrete.Tests;

public class MemberTests
{
    private const string Welded = "beam-welded-tension-bars";
    private const string Punching = "punching-omega-2";

    private static readonly Dictionary<string, (string Sample, Action<Member> Change)> Limits = new()
    {
        ["concrete.beam-biaxial"] = (Samples.Beam, m => m.Beam.Actions[0].MomentZKnm = 1),
        ["concrete.beam-axial"] = (Samples.Beam, m => m.Beam.Actions[0].AxialCompressionKn = 126),
        ["concrete.shear-with-tension"] = (Samples.Beam, m => m.Beam.Actions[0].AxialCompressionKn = -5),
        ["concrete.wholly-in-tension"] = (Samples.Beam, m =>
            m.Beam.Actions.Add(new Combination { AxialCompressionKn = -400, MomentYKnm = 10 })),
        ["concrete.prestressed"] = (Samples.Beam, m => m.Beam.Prestressed = true),
        ["concrete.deep-beam"] = (Samples.Beam, m => m.Beam.SpanM = 0.9),
        ["concrete.strengthen-compression-zone"] = (Welded, m => m.Beam.Strengthening.WeldedBars.Added.AreaMm2 = 4000),
        ["concrete.not-weldable"] = (Welded, m => m.Beam.Steel.CharacteristicStrengthMpa = 800),
        ["concrete.too-thin-to-weld"] = (Welded, m => m.Beam.BottomBars[0].Bars = "13d8"),
        ["concrete.simple-span-only"] = ("beam-underslung-truss-quarter-points", m =>
            m.Beam.Support = Support.Continuous),
        ["concrete.only-under-sp"] = ("beam-underslung-truss-quarter-points", m => m.RuleSet = RuleSet.Snb),
        ["concrete.joint-too-short"] = ("beam-bonded-overlay", m =>
            m.Beam.Strengthening.BondedOverlay.Joint.SupportToSectionMm = 500),
        ["concrete.too-slender"] = ("axial-column-unstrengthened", m => m.Column.EffectiveLengthMm = 7300),
        ["concrete.interior-only"] = (Punching, m => m.SlabJoint.Place = ColumnPlace.Edge),
        ["concrete.concentric-punching"] = (Punching, m => m.SlabJoint.Actions[0].MomentYKnm = 10),
    };

    public static TheoryData<string> LimitKeys => [.. Limits.Keys];

    [Theory]
    [MemberData(nameof(LimitKeys))]
    public void Input_beyond_a_limit_is_out_of_scope_with_the_limit_named(string key)
    {
        var result = Check(Limits[key].Sample, Limits[key].Change);
        Assert.Equal(Verdict.OutOfScope, result.Verdict);
        Assert.Contains(result.Notices, notice => notice.Key == key);
    }

    [Fact]
    public void A_missing_force_material_or_works_load_is_incomplete_and_named()
    {
        static void Lacks(string field, MemberResult result)
        {
            Assert.Equal(Verdict.Incomplete, result.Verdict);
            Assert.Contains(result.Notices, notice => notice.Field == field);
        }

        Lacks("beam.actions.shear_kn", Check(Samples.Beam, m => m.Beam.Actions[0].ClearShearKn()));
        Lacks("beam.actions.moment_y_knm", Check(Samples.Beam, m => m.Beam.Actions[0].ClearMomentYKnm()));
        Lacks("beam.concrete", Check(Samples.Beam, m => m.Beam.Concrete = null));
        Lacks("beam.load_ratio_during_works", Check(Welded, m => m.Beam.ClearDuringWorks()));
        Lacks("beam.top_bars", Check(Welded, m =>
        {
            m.Beam.TopBars.Clear();
            m.Beam.LoadRatioDuringWorks = 0.3;
            m.Beam.Actions.Add(new Combination { MomentYKnm = -5 });
        }));
        Lacks("column.effective_length_mm", Check(Samples.Column, m => m.Column.ClearEffectiveLengthMm()));
    }

    [Fact]
    public void A_slip_of_units_or_sign_that_would_flatter_a_member_does_not_pass()
    {
        Assert.Equal(Verdict.Invalid, Check(Samples.Column, m => m.Column.EffectiveLengthMm = 4.2).Verdict);
        Assert.Equal(Verdict.Invalid, Check(Welded, m => m.Beam.BottomBars[0].AxisDistanceMm = 0.03).Verdict);
        Assert.Equal(Verdict.Invalid, Check("shear-beam-with-stirrups", m => m.Beam.Stirrups.SpacingMm = 15).Verdict);
        Assert.Equal(Verdict.Incomplete, Check(Samples.Beam, m => m.Beam.Support = Support.Cantilever).Verdict);
    }

    [Fact]
    public void Bars_outside_the_section_are_invalid()
    {
        var result = Check(Samples.Beam, member => member.Beam.BottomBars[0].AxisDistanceMm = 520);
        Assert.Equal(
            (Verdict.Invalid, "beam.bottom_bars[0].axis_distance_mm"),
            (result.Verdict, result.Notices[0].Field));
    }

    [Fact]
    public void Hogging_is_carried_by_the_top_bars_and_its_combination_is_named()
    {
        var result = Check(Samples.Beam, m => m.Beam.Actions.Add(new Combination { Name = "B", MomentYKnm = -45 }));

        // T = 400·226.2, x = 36.2, and the bottom bars lie too deep to count: M = T·(460 − 18.1).
        Assert.Equal(39.98, result.Values["moment_capacity_knm"], 0.01);
        Assert.Equal((Verdict.Fail, "B"), (result.Verdict, result.GoverningCombination));
    }

    [Fact]
    public void Damaged_bars_count_for_what_is_left_of_them()
    {
        var result = Check(Samples.Beam, member => member.Beam.BottomBars[0].Damage.AddRange(
        [
            new() { Count = 1, Broken = true },
            new() { Count = 1, ResidualDiameterMm = 14 },
            new() { Count = 1, ResidualDiameterMm = 18, AnchorageCrack = AnchorageCrack.Corner },
        ]));
        Assert.Equal(0.4 * (314.16 + 0.25 * 254.47), result.Figure("flexure-check", "tension_force_kn"), 0.01);
    }

    [Fact]
    public void The_old_beam_must_carry_the_works_with_the_wet_concrete()
    {
        static MemberResult Overlaid(bool included) => Check("beam-bonded-overlay", member =>
        {
            member.Beam.Works = new Combination { MomentYKnm = 186 };
            member.Beam.TopBars.Clear();
            member.Beam.Actions[0].MomentYKnm = 200;
            member.Beam.ActionsIncludeStrengthening = included;
        });

        // The old beam carries 537.6·(450 − 100.8) = 187.8 kN·m; the overlay adds 1.35·25·0.02·6²/8 = 3.04.
        Assert.Equal(Verdict.Pass, Overlaid(included: true).Verdict);
        var works = Overlaid(included: false).Checks.First(check => check.Stage == Stage.Works);
        Assert.Equal((Verdict.Fail, 189.04), (works.Verdict, Math.Round(works.Criteria[0].Value, 2)));
    }

    [Fact]
    public void Strengthening_for_flexure_leaves_shear_to_be_checked()
    {
        var result = Check(Welded, member => member.Beam.Actions[0].ShearKn = 60);
        Assert.Equal((Verdict.Fail, "concrete.shear-check"), (result.Verdict, result.GoverningCheck));
        Assert.True(result.UtilisationBefore > 1.2);
    }

    [Theory]
    [InlineData(RuleSet.Snb, 340)] // 0.75·d is 337.5 mm.
    [InlineData(RuleSet.Dbn, 340)]
    [InlineData(RuleSet.Sp, 230)] // 0.5·d is 225 mm.
    public void Stirrups_that_a_crack_can_pass_between_carry_nothing(RuleSet rules, int spacing)
    {
        double Capacity(string more) =>
            Check(Samples.Beam + more, m => m.RuleSet = rules).Figure("shear-check", "shear_capacity_kn");
        static string Stirrups(int at) => $"\n  stirrups: {{legs: 2d10, spacing_mm: {at}, steel: {{grade: A240}}}}";

        Assert.Equal(Capacity(""), Capacity(Stirrups(spacing)));
        Assert.True(Capacity(Stirrups(spacing - 10)) > Capacity(""));
    }

    [Theory]
    [InlineData("{kind: corrosion, loss_percent: 19}", Verdict.Incomplete)]
    [InlineData("{kind: corrosion, loss_percent: 19, counted: true}", Verdict.Pass)]
    [InlineData("{kind: crack, width_mm: 0.2}", Verdict.Pass)]
    public void A_listed_loss_must_be_allowed_for(string defect, Verdict expected) =>
        Assert.Equal(expected, Check(Samples.Beam + $"\ndefects: [{defect}]").Verdict);

    [Fact]
    public void A_slender_column_in_angles_still_buckles()
    {
        var result = Check("""
            rule_set: sp
            column:
              rectangle: {width_mm: 250, height_mm: 600}
              concrete: {class: B25}
              steel: {grade: A400}
              bars: {bars: 4d16, axis_distance_mm: 40}
              effective_length_mm: 5900
              actions: [{axial_compression_kn: 2450}]
              load_ratio_during_works: 0.3
              strengthening:
                steel_angles:
                  angle: {designation: L100x8}
                  steel: {grade: C245}
                  battens: {width_mm: 150, thickness_mm: 8, spacing_mm: 250}
            """);

        // The squash load is under 4000 kN, and at 23.6 times the side φ is under 0.6.
        Assert.Equal((Verdict.Fail, "concrete.axial-compression-check"), (result.Verdict, result.GoverningCheck));
    }

    [Fact]
    public void Two_moments_that_pass_apart_can_fail_together()
    {
        var result = Check(Samples.Column, m => m.Column.Actions[0] = new()
        {
            AxialCompressionKn = 1000,
            MomentYKnm = 170,
            MomentZKnm = 170,
        });
        Assert.All(
            result.Checks.Where(check => check.Method == "concrete.eccentric-compression-check"),
            check => Assert.Equal(Verdict.Pass, check.Verdict));
        Assert.Equal((Verdict.Fail, "concrete.staged-nonlinear"), (result.Verdict, result.GoverningCheck));
    }

    [Fact]
    public void A_jacket_under_two_moments_starts_from_the_strain_of_the_works()
    {
        var result = Check("rc-column-rc-jacket", member =>
        {
            member.Column.Actions[0] = new() { AxialCompressionKn = 900, MomentYKnm = 70, MomentZKnm = 60 };
            member.Column.Works = new() { AxialCompressionKn = 400 };
        });

        // 720·(2η − η²) + 246.4·η = 400 gives η = 0.2678 of the peak strain.
        Assert.Equal(0.2678 * 0.002, result.Step("staged-nonlinear", "ε_0"), 1e-7);
        Assert.Equal("concrete.staged-nonlinear", result.GoverningCheck);
    }

    [Fact]
    public void Few_top_bars_limit_punching_and_unknown_ones_give_a_warning()
    {
        var unknown = Check(Punching, member => member.SlabJoint.Actions[0].AxialCompressionKn = 400);
        var light = Check(Punching, member =>
            (member.SlabJoint.Actions[0].AxialCompressionKn, member.SlabJoint.TopBarsMm2PerM) = (400, 500));

        // EN 1992-1-1 (6.47) for C20/25 and 0.25 %: 0.12·2·5^(1/3) = 0.4104 MPa on 4113 × 200 mm.
        Assert.Equal(337.6, light.Figure("flat-slab-punching-reduced", "capacity_kn"), 0.05);
        Assert.Equal((Verdict.Pass, true), (unknown.Verdict, unknown.Says("concrete.punching-bars-unknown")));
        Assert.Equal((Verdict.Fail, false), (light.Verdict, light.Says("concrete.punching-bars-unknown")));
    }

    [Fact]
    public void A_drop_panel_is_checked_at_its_depth_beyond_its_edge_and_in_its_joint()
    {
        var result = Check(Punching, member =>
        {
            (member.SlabJoint.Actions[0].AxialCompressionKn, member.SlabJoint.LoadRatioDuringWorks) = (600, 0.3);
            member.SlabJoint.ActionsIncludeStrengthening = true;
            member.SlabJoint.Strengthening = new()
            {
                Thickening = new() { ThicknessMm = 100, SideMm = 2200, Concrete = new() { Class = "B30" } },
            };
        });
        Assert.Equal(
            2 * 1.05 * (400 + 900) * 300 / 1e3,
            result.Figure("flat-slab-punching-reduced", "capacity_kn"),
            1e-9);
        Assert.Equal(2 * 1.05 * (2200 + 600) * 200 / 1e3, result.Figure("punching-beyond-panel", "capacity_kn"), 1e-9);
        Assert.Equal((Verdict.Fail, "concrete.overlay-joint-shear"), (result.Verdict, result.GoverningCheck));
    }

    [Theory]
    [InlineData(RuleSet.Sp, 103.32)] // At c = 3d: 0.5·1.03·200·370 + 0.75·117.5·740.
    [InlineData(RuleSet.Dbn, 97.82)] // 117.5·0.9·370·2.5.
    public void Each_rule_set_has_its_own_shear_model(RuleSet rules, double capacity) =>
        Assert.Equal(
            capacity,
            Check("shear-beam-with-stirrups", m => m.RuleSet = rules).Figure("shear-check", "shear_capacity_kn"),
            0.05);
}
