using static Reinforce.Masonry.Tests.Members;

namespace Reinforce.Masonry.Tests;

/// <summary>
/// Members that the publication's printed forms would pass. TableTests holds the errata of its tables.
/// </summary>
public class ErrataTests
{
    [Theory]
    [InlineData("central-fire-damaged-column", "central-compression", 129.4, "the small-section factor omitted")]
    [InlineData("central-slender-column", "central-compression", 150, "α of a stronger mortar")]
    [InlineData("polymer-repointing-column", "polymer-repointing", 200, "both of those")]
    [InlineData("steel-jacket-column", "steel-jacket", 1030, "0.75 for cracks, or angles at 440 MPa")]
    [InlineData("rc-jacket-wall", "rc-jacket", 535, "0.75 for cracks, bars at m_b·f_yd, or the ties' strength twice")]
    public void A_load_within_the_printed_capacity_is_too_much(string id, string method, double kn, string printed)
    {
        var result = Case(id, member => Outline.InputOf(member).Actions[0].AxialCompressionKn = kn);

        Assert.True(result.Check("masonry." + method).Utilisation > 1, printed);
    }

    [Fact]
    public void The_fire_damaged_column_is_near_failure() =>
        Assert.True(Case("central-fire-damaged-column").Says("masonry.low-safety"));

    [Fact]
    public void The_alarm_is_raised_by_cracks_of_2_mm_not_20() =>
        Assert.True(
            Pier($"damage: {{crack_courses: 9, crack_width_mm: 3}}, {Load(1)}").Says("masonry.near-failure-signs"));

    [Fact]
    public void The_batten_weld_takes_the_whole_moment_and_the_hoop_force()
    {
        var result = Case("steel-jacket-battens", member =>
            member.MasonryColumn.Strengthening.SteelJacket.Battens.WeldStrengthMpa = 25);

        Assert.True(result.Breaks("batten.weld"));
        Assert.True(Case("steel-jacket-battens").Breaks("masonry.weld-length"));
    }

    [Fact]
    public void Through_ties_and_steel_above_the_table_are_warned_of()
    {
        var result = Case("rc-jacket-wall");

        Assert.True(result.Says("masonry.through-ties-as-hoops") && result.Says("masonry.jacket-steel-above-table"));
        Assert.True(result.Breaks("masonry.bar-diameter"));
    }

    [Fact]
    public void A_load_on_the_walls_axis_draws_little_from_an_overlay_and_still_shears_the_joint()
    {
        var result = Case("one-sided-overlay-wall", member => member.Wall.Actions[0].MomentYKnm = 0);

        // With ψ = 1 the print has 0.889 × (292.6 + 122.8) = 369 kN, and no shear at all.
        Assert.InRange(result.Figure("one-sided-overlay", "capacity_kn"), 260, 270);
        Assert.True(result.Breaks("masonry.interface"));
    }

    [Theory]
    [InlineData(70, "the printed capacity is 77 kN·m")]
    [InlineData(53, "without the deflection it is within 54.9 kN·m")]
    public void Strips_fail_a_moment_that_the_print_allows(double knm, string printed) => Assert.True(
        Case("frp-strips-pier-bending", member => member.Pier.Actions[0].MomentYKnm = knm).Breaks("masonry.bending"),
        printed);

    [Fact]
    public void No_bands_give_more_than_twice_the_strength()
    {
        var result = Case("frp-wrapped-column", member => member.MasonryColumn.Actions[0].AxialCompressionKn = 450);

        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.True(result.Says("masonry.no-bands-suffice") && result.Says("masonry.bands-empirical"));
    }

    [Fact]
    public void Repointing_counts_the_compressed_area_by_twice_the_eccentricity()
    {
        var result = Case("polymer-repointing-column", member => member.MasonryColumn.Actions[0].MomentYKnm = 16);

        Assert.Equal(510 - 2 * 80, result.Figure("polymer-repointing", "compressed_depth_mm"), 1e-9);
    }

    [Fact]
    public void Helical_bars_go_by_the_stated_length() => Assert.Equal(8, Case(
        "helical-bars-cracked-wall", member => member.Wall.Strengthening.HelicalBars.TiedLengthMm = 12000)
        .Figure("helical-bars", "required_bar_count"));

    [Fact]
    public void The_end_pier_slides_below_the_printed_86_7_kN() => Assert.True(Case("lintel-end-pier", member =>
    {
        member.Lintel.Strengthening = null;
        member.Lintel.EndPier.ThrustKn = 86.5;
    }).Breaks("masonry.sliding"));

    [Fact]
    public void The_bearing_gain_is_capped() => Assert.True(
        Case("steel-lintel-new-opening", member => member.Lintel.FloorLoadKnPerM = 35).Breaks("lintel.bearing"));
}
