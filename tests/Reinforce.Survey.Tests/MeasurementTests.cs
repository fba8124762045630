using static Reinforce.Survey.Tests.Site;

namespace Reinforce.Survey.Tests;

public class MeasurementTests
{
    private const string Line =
        "line: {intercept_mpa: -55, slope_mpa_per_m_per_s: 0.02, error_mpa: 2, correlation: 0.9}";

    [Fact]
    public void Members_take_their_strengths_from_measurements_and_say_so()
    {
        var result = Check(Workshop());
        Assert.All(result.Measurements, measurement => Assert.Equal(Verdict.Pass, measurement.Verdict));
        Assert.All(result.Members.Take(4), member => Assert.Equal(Verdict.Pass, member.Verdict));
        var measured = result.Named("B-1").Checks.SelectMany(check => check.Steps)
            .Where(step => step.Origin == Origin.Measured).Select(step => step.Value);
        Assert.Equal([20, 295], measured.Distinct().Order());
        Assert.True(result.Named("W-1").Says("common.from-measurement"));
    }

    [Theory]
    [InlineData("scattered", "survey.calibration-rejected")]
    [InlineData("falling", "survey.calibration-rejected")]
    [InlineData("short", "survey.too-few-calibration-zones")]
    [InlineData("few", "survey.too-few-zones")]
    [InlineData("varied", "survey.too-varied")]
    public void A_refused_measurement_leaves_its_members_incomplete_with_what_to_do(string fault, string advice)
    {
        var project = Workshop();
        var floor = project.Measurements[0].ConcreteClass;
        foreach (var (index, zone) in floor.Calibration.Zones.Index())
        {
            zone.StrengthMpa = fault == "falling" ? 50 - zone.StrengthMpa
                : zone.StrengthMpa + (fault == "scattered" ? 14 * (index % 2) : 0);
        }

        if (fault == "short")
            floor.Calibration.Zones[0].VelocitiesMPerS[0] = 3000;
        if (fault == "few")
            floor.ZoneVelocitiesMPerS.RemoveAt(0);
        if (fault == "varied")
            floor.ZoneVelocitiesMPerS[0] = 2900;

        var result = Check(project);
        Assert.Null(result.Measurements[0].Findings);
        Assert.Equal(Verdict.Incomplete, result.Named("B-1").Verdict);
        Assert.True(result.Named("B-1").Says(advice));
        Assert.True(result.Building.Provisional);
    }

    [Fact]
    public void An_unknown_measurement_and_one_of_another_kind_are_invalid()
    {
        var project = Workshop();
        project.Members[0].Beam.Concrete.Measurement = "NONE";
        project.Members[1].Column.Concrete.Measurement = "DEPTH-1";
        Assert.All(Check(project).Members.Take(2), member => Assert.Equal(Verdict.Invalid, member.Verdict));
    }

    [Fact]
    public void Every_dropped_reading_is_listed_with_its_rule()
    {
        var result = Check(Workshop()).Measurements;
        Assert.StartsWith("Zone 3, reading 3 (3890", Assert.Single(result[0].Said("survey.dropped-velocity")).Text);
        Assert.StartsWith("Brick: result 5 (16.9", Assert.Single(result[3].Said("survey.dropped-sample")).Text);
        Assert.Equal(113.25, result[3].Findings.BrickGrade, 9);

        var low = Reduce("""
            masonry_readings: {brick_strengths_mpa: [10, 11, 10, 3, 11, 10, 11, 10, 11],
                mortar_strengths_mpa: [5, 5, 5, 5]}
            """);
        Assert.StartsWith("Brick: reading 4 (3", Assert.Single(low.Said("survey.dropped-reading")).Text);
        Assert.Single(low.Said("survey.low-result-dropped"));
    }

    // R_m = 25, and B = 25 − 3.18 · 2 / √4.
    [Fact]
    public void A_single_member_loses_the_calibrations_error()
    {
        var result = Reduce(
            $"concrete_class: {{{Line}, scope: single_member, zone_velocities_m_per_s: [3980, 4020, 3990, 4010]}}");
        Assert.Equal(21.82, result.Values["conditional_class_mpa"], 9);
        Assert.Equal(20, result.Findings.ConcreteCubeStrengthMpa);
    }

    [Theory]
    [InlineData("[4000, 4000, 4000]", Verdict.Incomplete)]
    [InlineData("[4000, 4000, 4000, 4000], cast_in_place_column: true", Verdict.Incomplete)]
    [InlineData("[4000, 4000, 4000, 3900]", Verdict.OutOfScope)]
    [InlineData("[4000, 4000, 4000, 4000, 4000, 4000, 4000, 4000]", Verdict.OutOfScope)]
    [InlineData("[2000, 2000, 2000, 2000]", Verdict.Fail)]
    [InlineData("[4000, 4000, 4000, fast]", Verdict.Invalid)]
    [InlineData("[4000, 4000, 4000, 4000], design_class: Q7", Verdict.Invalid)]
    public void A_single_member_outside_the_limits_has_no_class(string zones, Verdict verdict) => Assert.Equal(
        verdict, Reduce($"concrete_class: {{{Line}, scope: single_member, zone_velocities_m_per_s: {zones}}}").Verdict);

    [Theory]
    [InlineData("crack_depth: {base_mm: 200, time_sound_us: 50, time_across_crack_us: 49}", Verdict.OutOfScope)]
    [InlineData("microcracking: {prism_strength_mpa: 9, stress_mpa: 1}", Verdict.OutOfScope)]
    [InlineData("hot_creep: {stress_mpa: 1, duration_s: 9, height_mm: 5, shortening_mm: 5}", Verdict.Invalid)]
    [InlineData("steel_hardness: {reference_hardness_hb: 170, reference_imprint_mm: 3, member_imprint_mm: 10}",
        Verdict.Invalid)]
    [InlineData("masonry_samples: {brick_strengths_mpa: [5, 10, 20], mortar_cube_strengths_mpa: [4, 4, 4]}",
        Verdict.Incomplete)]
    [InlineData("masonry_readings: {brick_strengths_mpa: [7, 9, 11, 13], mortar_strengths_mpa: [5, 5, 5, 5]}",
        Verdict.Incomplete)]
    [InlineData("name: Nothing", Verdict.Invalid)]
    public void Readings_that_cannot_be_reduced_are_refused(string yaml, Verdict verdict) =>
        Assert.Equal(verdict, Reduce(yaml).Verdict);

    // The arm grows by 0.006 mm for each degree, so 0.12 mm over 20 °C is no movement.
    [Theory]
    [InlineData(30, 1.12, 1)]
    [InlineData(29, 1.12, 0)]
    [InlineData(30, 1, 0)]
    public void A_crack_has_stopped_after_30_days_without_true_movement(int day, double reading, int stabilised)
    {
        var log = new CrackLog { ArmLengthMm = 500, ResolutionMm = 0.01 };
        log.Readings.Add(new CrackReading { Day = 0, ReadingMm = 1, TemperatureDegC = 0 });
        log.Readings.Add(new CrackReading { Day = day, ReadingMm = reading, TemperatureDegC = 20 });
        Assert.Equal(stabilised, Reduce(new Measurement { CrackMonitoring = log }).Values["stabilised"]);
    }

    [Theory]
    [InlineData("load")]
    [InlineData("sag")]
    [InlineData("recovery")]
    [InlineData("distress")]
    public void Any_one_criterion_fails_a_load_test(string fault)
    {
        var measurement = Verification.Project("survey-load-test-overlaid-garage-roof").Measurements[0];
        var test = measurement.LoadTest;
        test.TargetLoadKpa = fault == "load" ? 52 : 49;
        test.MaxDeflectionMm = fault == "sag" ? 33 : 3;
        test.RecoveryGauges[1].ResidualMm = fault == "recovery" ? 0.6 : 0.3;
        test.DistressObserved = fault == "distress";
        var result = Reduce(measurement);
        Assert.Equal((Verdict.Fail, 0), (result.Verdict, result.Values["passed"]));
    }

    [Fact]
    public void Slower_pulses_never_raise_the_class_and_it_stays_below_the_mean()
    {
        var random = new Random(8);
        for (var trial = 0; trial < 60; trial++)
        {
            var floor = Workshop().Measurements[0];
            var zones = floor.ConcreteClass.ZoneVelocitiesMPerS;
            var (centre, spread) = (random.Next(3600, 4600), random.Next(10, 200));
            zones.Clear();
            zones.AddRange(Enumerable.Range(0, 25).Select(_ => centre + spread * (random.NextDouble() - 0.5)));
            var fast = Reduce(floor);
            for (var i = 0; i < zones.Count; i++)
                zones[i] -= 100;
            Assert.InRange(
                fast.Findings.ConcreteCubeStrengthMpa, Reduce(floor).Findings.ConcreteCubeStrengthMpa,
                fast.Values["mean_strength_mpa"] / 1.07);
        }
    }
}
