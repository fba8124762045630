using static Reinforce.Masonry.Tests.Members;

namespace Reinforce.Masonry.Tests;

public class LintelTests
{
    [Theory]
    [InlineData(1, 0, 0.25)]
    [InlineData(2, 0, 1.0 / 3)]
    [InlineData(3, 0, 0.5)]
    [InlineData(4, 0, 0.6)]
    [InlineData(5, 0, 0.75)]
    [InlineData(3, 356, 0.75 - 0.2)]
    [InlineData(4, 356, 1 - 2 * 0.2)]
    [InlineData(5, 356, 1.25 - 3 * 0.2)]
    public void Point_loads_give_the_moments_of_the_publications_table(int count, double spacing, double factor)
    {
        var points = new LintelPointLoads { Count = count, LoadKn = 10 };
        if (spacing > 0)
            points.SpacingMm = spacing;

        var loaded = Case("brick-lintel", member => member.Lintel.PointLoads = points);

        var added = loaded.Figure("brick-lintel", "moment_knm")
            - Case("brick-lintel").Figure("brick-lintel", "moment_knm");
        Assert.Equal(factor * 10 * 1.78, added, 1e-9);
    }

    [Theory]
    [InlineData(false, 1.1 * 18 * 0.51 * 1.78 / 3)]
    [InlineData(true, 1.1 * 18 * 0.51 * 1.78 + 42.3)]
    public void A_high_floor_loads_only_thawing_masonry(bool frozen, double knPerM) => Assert.Equal(
        knPerM * 1.78 * 1.78 / 8,
        Case("brick-lintel", member => (member.Lintel.FloorLevelMm, member.Lintel.LaidByFreezing) = (1781, frozen))
            .Figure("brick-lintel", "moment_knm"),
        1e-9);

    [Fact]
    public void A_lintel_whose_thrust_goes_nowhere_does_not_pass() =>
        Assert.Equal(Verdict.Incomplete, Case("brick-lintel", member => member.Lintel.ClearAbutment()).Verdict);

    [Fact]
    public void A_long_heavy_end_pier_takes_the_thrust() => Assert.Equal(Verdict.Pass, Case("brick-lintel", member =>
        member.Lintel.EndPier = new() { WidthMm = 2000, OpeningHeightMm = 1450, AxialCompressionKn = 300 }).Verdict);

    [Fact]
    public void A_deeper_tie_lowers_the_thrust() => Assert.Equal(
        19.126 / (0.5 - 0.075),
        Case("lintel-end-pier", member => member.Lintel.Strengthening.Tie.DepthMm = 500).Figure(
            "lintel-tie", "thrust_kn"),
        0.01);

    [Fact]
    public void A_steel_lintel_deflects_as_a_simple_beam()
    {
        var result = Case("steel-lintel-new-opening", member =>
        {
            member.Lintel.PointLoads = new() { Count = 1, LoadKn = 5 };
            member.Lintel.Strengthening.SteelLintel.SpanToDeflection = 1000;
        });

        var expected = (5 * 30.56 * Math.Pow(2100, 4) / 384 + 5000 * Math.Pow(2100, 3) / 48) / (206000 * 2 * 747e4);
        Assert.Equal(expected, result.Figure("steel-lintel", "deflection_mm"), 0.005);
        Assert.True(result.Breaks("lintel.deflection"));
    }

    [Fact]
    public void A_wide_new_opening_needs_a_lintel() =>
        Assert.Equal(
            Verdict.Fail, Case("steel-lintel-new-opening", member => member.Lintel.Strengthening = null).Verdict);
}
