using static Reinforce.Masonry.Tests.Members;

namespace Reinforce.Masonry.Tests;

public class PierTests
{
    private const string Mortar = "strengthening: {mortar_jacket: {thickness_mm: 40, mortar_grade: 100, "
        + "ties: {diameter_mm: 8, spacing_mm: 150}}}";

    [Theory]
    [InlineData("actions: [{axial_compression_kn: 636}]", Verdict.Pass)]
    [InlineData("actions: [{axial_compression_kn: 637}]", Verdict.Fail)]
    [InlineData("actions: [{axial_compression_kn: 600}], importance_factor: 1.1", Verdict.Fail)]
    [InlineData("actions: [{axial_compression_kn: 0}]", Verdict.Pass)]
    [InlineData("actions: [{axial_compression_kn: -1}]", Verdict.Fail)]
    [InlineData("actions: []", Verdict.Incomplete)]
    [InlineData("actions: [{moment_y_knm: 1}]", Verdict.Incomplete)]
    [InlineData("actions: [{axial_compression_kn: 0, moment_y_knm: 1}]", Verdict.OutOfScope)]
    [InlineData("actions: [{axial_compression_kn: 99, moment_y_knm: 1, moment_z_knm: -1}]", Verdict.OutOfScope)]
    [InlineData("actions: [{axial_compression_kn: 10, moment_y_knm: -2.4}]", Verdict.Fail)]
    [InlineData("actions: [{axial_compression_kn: 100, shear_kn: -106}]", Verdict.Pass)]
    [InlineData("actions: [{axial_compression_kn: 100, shear_kn: -107}]", Verdict.Fail)]
    [InlineData("actions: [{axial_compression_kn: 1}], damage: {crack_courses: 3}", Verdict.Incomplete)]
    [InlineData("actions: [{axial_compression_kn: 1}], damage: {crack_courses: 2}", Verdict.Fail)]
    [InlineData("actions: [{axial_compression_kn: 1}], damage: {fire_depth_mm: 20}", Verdict.Pass)]
    [InlineData("actions: [{axial_compression_kn: 1}], damage: {fire_depth_mm: 61}", Verdict.OutOfScope)]
    [InlineData("actions: [{axial_compression_kn: 1}], damage: {lost_depth_each_face_mm: 255}", Verdict.Invalid)]
    [InlineData("actions: [{axial_compression_kn: 300, moment_y_knm: 26}], " + Mortar, Verdict.OutOfScope)]
    public void Verdicts_of_a_pier_that_carries_636_kN_and_slides_at_106(string more, Verdict expected) =>
        Assert.Equal(expected, Pier(more).Verdict);

    [Fact]
    public void Repointing_does_not_mend_cracks()
    {
        var result = Pier(Load(100) + ", damage: {crack_courses: 2}, "
            + "strengthening: {polymer_repointing: {mortar_grade: 100}}");

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Contains(
            result.Checks,
            check => check is { Method: "masonry.damage-grade", Verdict: Verdict.Fail } && check.Stage.Counts());
    }

    [Fact]
    public void A_crushed_share_of_the_section_carries_nothing() =>
        Assert.Equal(Verdict.Fail, Pier(Load(580) + ", damage: {damaged_section_percent: 10}").Verdict);

    [Fact]
    public void A_listed_load_crack_without_damage_is_incomplete()
    {
        var result = Case("polymer-repointing-column", member =>
        {
            member.MasonryColumn.Actions[0].AxialCompressionKn = 10;
            member.Defects.Add(new Defect { Kind = DefectKind.Crack, Cause = DefectCause.Load });
        });

        Assert.Equal(Verdict.Incomplete, result.Verdict);
    }

    [Fact]
    public void A_thin_wall_has_an_accidental_eccentricity_and_creeps_and_is_reported_per_metre()
    {
        // λ = 12.24: φ = 0.834, η = 0.0448. h_c = 210, λ_c = 14.571: φ_c = 0.7757. ω = 1.08.
        var expected = (1 - 0.0448 * (1 + 1.2 * 20 / 250)) * (0.834 + 0.7757) / 2 * 1.3 * 210 * 1.08;

        var result = Pier(Load(300), "wall", width: 2000, thickness: 250);

        Assert.Equal(expected, result.Figure("eccentric-compression", "capacity_kn_per_m"), 0.05);
        Assert.Equal("kN/m", result.Check("masonry.eccentric-compression").Criteria[0].Unit);
    }

    [Fact]
    public void Turning_a_column_and_its_moment_changes_nothing()
    {
        var aboutY = Pier("actions: [{axial_compression_kn: 300, moment_y_knm: 40}]", "masonry_column", 510, 770);
        var aboutZ = Pier("actions: [{axial_compression_kn: 300, moment_z_knm: -40}]", "masonry_column", 770, 510);

        Assert.InRange(aboutY.Utilisation, 0.5, 1);
        Assert.Equal(aboutY.Utilisation, aboutZ.Utilisation, 1e-12);
    }

    [Fact]
    public void An_open_joint_fails_a_pier_that_is_strong_enough()
    {
        // e_0 = 200 mm: 1.5 × 0.08 × 510000 / (1200/510 − 1) = 45.2 kN.
        var result = Pier(Load(60, 12));

        Assert.Equal(Verdict.Pass, result.Check("masonry.eccentric-compression").Verdict);
        Assert.Equal(45.23, result.Figure("joint-opening", "opening_force_kn"), 0.01);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void A_measurement_gives_the_grades_and_caps_the_strength()
    {
        var member = Run.Parse("wall: {thickness_mm: 510, height_mm: 2000, supports: pinned, "
            + $"masonry: {{unit: clay_plastic, mortar: lime_cement, measurement: M}}, {Load(100)}}}");
        MemberResult With(Verdict verdict, double cap) => Run.Member(Members.Masonry, member, new Basis
        {
            Measurements =
            {
                new MeasurementResult
                {
                    Id = "M",
                    Verdict = verdict,
                    Findings = new() { BrickGrade = 100, MortarGrade = 50, MasonryStrengthMpa = cap },
                },
            },
        });

        Assert.Equal(1.5, With(Verdict.Pass, 2).Figure("design-strength", "design_strength_mpa"), 1e-12);
        Assert.Equal(1.2, With(Verdict.Pass, 1.2).Figure("design-strength", "design_strength_mpa"), 1e-12);
        Assert.Equal(Verdict.Incomplete, With(Verdict.Incomplete, 2).Verdict);
    }

    [Fact]
    public void More_damage_or_more_moment_never_raises_the_capacity()
    {
        var random = new Random(7);
        Action<MasonryMember>[] worsenings =
        [
            it => it.Damage.CrackCourses += random.Next(1, 4),
            it => it.Damage.CracksPerM += 1,
            it => it.Damage.CrackWidthMm += 0.7,
            it => it.Damage.BearingCrackLengthMm += 120,
            it => it.Damage.FireDepthMm += 7,
            it => it.Damage.CoursesWithoutHeaders += 3,
            it => it.Damage.EmptyVerticalJoints = true,
            it => it.Actions[0].MomentYKnm += 0.5,
        ];
        var compared = 0;
        for (var round = 0; round < 150; round++)
        {
            var member = Run.Parse(
                $"pier: {{thickness_mm: {random.Next(380, 900)}, width_mm: {random.Next(500, 1200)}, "
                + $"height_mm: {random.Next(2000, 4500)}, reinforced: {round % 3 == 0}, {Brick}, {Load(200)}, "
                + $"damage: {{crack_courses: 1, cracks_per_m: 1}}{(round % 2 == 0 ? ", " + Mortar : "")}}}");
            member.Pier.Supports = (MasonrySupports)random.Next(1, 7);
            var before = double.PositiveInfinity;
            for (var step = 0; step < 6; step++)
            {
                var result = Members.Masonry.Check(member, new Basis());
                var check = result.Checks.LastOrDefault(it => it.Values.ContainsKey("capacity_kn"));
                if (check is null || result.Verdict == Verdict.OutOfScope)
                    break;
                Assert.True(check.Values["capacity_kn"] <= before + 1e-9, member.ToString());
                (before, compared) = (check.Values["capacity_kn"], compared + 1);
                worsenings[random.Next(worsenings.Length)](member.Pier);
            }
        }

        Assert.True(compared > 600);
    }

    [Fact]
    public void The_required_hoops_put_back_in_give_a_utilisation_of_one()
    {
        var first = Pier($"{Load(800, 10)}, {Mortar}").Check("masonry.mortar-jacket").Values;
        var spacing = 150 * first["transverse_ratio_percent"] / first["required_transverse_ratio_percent"];

        var second = Pier($"{Load(800, 10)}, {Mortar.Replace("150", FormattableString.Invariant($"{spacing}"))}");

        Assert.Equal(1, second.Utilisation, 1e-9);
        Assert.True(second.UtilisationBefore > 1.25);
    }

    [Fact]
    public void Closed_hoops_do_not_confine_a_wall() =>
        Assert.Equal(Verdict.OutOfScope, Pier($"{Load(700)}, {Mortar}", "wall").Verdict);

    [Fact]
    public void Strips_do_not_help_a_moment_that_stretches_the_other_face()
    {
        var reversed = new Combination { Name = "reversed", AxialCompressionKn = 200, MomentYKnm = -40 };

        var result = Case("frp-strips-pier-bending", member => member.Pier.Actions.Add(reversed));

        Assert.Equal((Verdict.Fail, "reversed"), (result.Verdict, result.GoverningCombination));
    }

    [Fact]
    public void Strips_that_debond_are_held_to_the_bond_force()
    {
        var result = Case("frp-strips-pier-bending", member => member.Pier.Actions[0].AxialCompressionKn = 20);

        Assert.Equal(260 / 0.167, result.Figure("frp-flexure", "frp_stress_mpa"), 1e-6);
        Assert.Equal((20000 + 260 * 300) / (0.7 * 1.5 * 1160), result.Figure("frp-flexure", "neutral_axis_mm"), 1e-6);
    }

    [Theory]
    [InlineData(0.2, Verdict.Pass)]
    [InlineData(0.6, Verdict.Fail)]
    public void Repointing_is_checked_on_the_core_that_the_raking_leaves(double ratio, Verdict expected) =>
        Assert.Equal(expected, Case("polymer-repointing-column", member =>
        {
            member.MasonryColumn.Actions[0].AxialCompressionKn = 150;
            member.MasonryColumn.LoadRatioDuringWorks = ratio;
        }).Verdict);

    [Fact]
    public void Injection_needs_cracks_that_have_stopped_and_lifts_their_factor_only_if_all_are_filled()
    {
        const string Id = "crack-injection-cement";
        var partly = Case(Id, member => member.Wall.Strengthening.CrackInjection.EveryCrackFilled = false);

        Assert.Equal(Verdict.OutOfScope, Case(Id, member => member.Wall.Damage.CracksStabilised = false).Verdict);
        Assert.Equal(0.75, Case(Id).Utilisation / partly.Utilisation, 1e-12);
    }
}
