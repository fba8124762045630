using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>
/// Strain and stress over a section's depth, measured square to the neutral axis. Compression is positive.
/// </summary>
internal static class DepthCharts
{
    private const int Slices = 16;

    public static void Add(Sheet sheet, CrossSection section, SectionState state)
    {
        var plane = state.Plane;
        var slope = double.Hypot(plane.CurvatureY, plane.CurvatureZ);
        if (!sheet.Tracing || !state.IsSolved || slope == 0)
            return;
        double Level(Point at) => (plane.At(at) - plane.At(section.Reference)) / slope;
        static Series Plot(string key, IEnumerable<(double X, double Level)> points, bool apart = false) => new()
        {
            Key = key,
            X = { points.Select(point => Math.Round(point.X, 3) + 0.0) },
            Y = { points.Select(point => Math.Round(point.Level, 1) + 0.0) },
            Points = apart,
        };

        var strains = new Chart
        {
            Key = "chart.strain-over-depth",
            XLabel = "ε",
            XUnit = "‰",
            YLabel = "z",
            YUnit = "mm",
        };
        var stresses = new Chart(strains) { Key = "chart.stress-over-depth", XLabel = "σ_c", XUnit = Unit.MPa.Symbol };
        foreach (var alike in section.Regions.Where(r => r.Law is ConcreteLaw).GroupBy(r => (r.Law, r.Initial)))
        {
            var (region, corners) = (alike.First(), alike.SelectMany(each => each.Figure.Outline).ToList());
            var (low, high) = (corners.MinBy(Level), corners.MaxBy(Level));
            var (least, most) = (region.Strain(plane, low), region.Strain(plane, high));
            var key = strains.Series.Count == 0 ? "chart.concrete" : "chart.other-concrete";
            strains.Series.Add(Plot(key, [(1000 * least, Level(low)), (1000 * most, Level(high))]));

            // The points are spent on the compressed part.
            var start = least < 0 && most > 0 ? least / (least - most) : 0;
            var curve = Enumerable.Range(0, Slices + 1).Select(i => start + (1 - start) * i / Slices).Select(share =>
                (region.Law.Stress(double.Lerp(least, most, share)), double.Lerp(Level(low), Level(high), share)));
            stresses.Series.Add(Plot(key, [(0, Level(low)), .. curve, (0, Level(high))]));
        }

        if (section.Bars.Count > 0)
        {
            strains.Series.Add(
                Plot("chart.bars", section.Bars.Select(bar => (1000 * bar.Strain(plane), Level(bar.At))), true));
        }

        sheet.Chart(strains);
        sheet.Chart(stresses);
    }
}
