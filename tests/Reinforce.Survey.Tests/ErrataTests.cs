using static Reinforce.Survey.Tests.Site;

namespace Reinforce.Survey.Tests;

/// <summary>Each test fails with the form that the publication prints.</summary>
public class ErrataTests
{
    // A base of 240 mm and a depth of 160 mm make two 3-4-5 triangles: a path of 400 mm.
    [Fact]
    public void A_crack_is_as_deep_as_the_path_round_its_tip() => Assert.Equal(
        160, Reduce(
            "crack_depth: {base_mm: 240, time_sound_us: 60, time_across_crack_us: 100}").Values["crack_depth_mm"], 9);

    [Fact]
    public void Herringbone_bars_get_less_than_the_newer_crescent_ones()
    {
        Assert.Equal(295, Reduce("unidentified_bars: {profile: herringbone}").Findings.BarDesignStrengthMpa);
        Assert.Equal(315, Reduce("unidentified_bars: {profile: crescent}").Findings.BarDesignStrengthMpa);
    }

    [Fact]
    public void Readings_never_give_masonry_more_than_the_code_table()
    {
        var result =
            Reduce("masonry_readings: {brick_strengths_mpa: [10, 10, 10, 10], mortar_strengths_mpa: [5, 5, 5, 5]}");
        Assert.Equal(2.485, result.Values["formula_strength_mpa"], 3);
        Assert.Equal(1.5, result.Findings.MasonryStrengthMpa, 9);
        Assert.Equal(0.16, result.Findings.MasonryShearStrengthMpa, 9);
    }

    [Fact]
    public void A_building_that_has_lost_40_percent_has_no_life_left()
    {
        var values = Wear(0.4, 50).Checks[1].Values;
        Assert.Equal(50, values["life_to_failure_years"], 9);
        Assert.Equal(0, values["residual_to_failure_years"], 9);
    }

    // 0.85 is 0.92195², so the major repair is due at twice the age; collapse would be at over six times.
    [Fact]
    public void The_remaining_life_runs_from_today_to_the_major_repair() =>
        Assert.Equal(20, Wear(1 - Math.Sqrt(0.85), 20).RemainingLifeYears, 6);

    [Fact]
    public void A_trend_starts_from_the_strength_as_delivered()
    {
        var condition = Check("""
            building:
              other_elements:
                - name: Girder
                  condition:
                    trend: {age_years: 20, initial_strength_mpa: 420, current_strength_mpa: 380,
                        required_strength_mpa: 350}
            """).Building.OtherElements[0].Condition;
        Assert.Equal(15, condition.RemainingLifeYears, 9);
        Assert.Contains(condition.Checks[0].Notices, notice => notice.Key == "survey.nominal-erratum");
    }

    // N/A alone is 0.78 R_y and would pass; the accidental eccentricity adds over a fifth of it.
    [Fact]
    public void A_concentric_steel_member_keeps_its_accidental_eccentricity()
    {
        var result = Run.Member(Surveyor, SteelTests.Post("axial_compression_kn: 780"));
        Assert.Equal((Verdict.Fail, 20), (result.Verdict, Math.Round(result.Values["eccentricity_mm"], 9)));
    }

    private static BuildingResult Wear(double damage, double age) => Check(new Project
    {
        Building =
            new() { Wear = new() { AgeYears = age, Groups = { new WearGroup { Damage = damage, Significance = 1 } } } },
    }).Building;
}
