using System.Text.RegularExpressions;

namespace Reinforce.Reports.Pictures;

/// <summary>A chart's curves and points on a grid of round values.</summary>
internal static partial class ChartSketch
{
    private const double Left = 40;
    private const double Right = Sketch.HalfPage - 18;
    private const double PlotHeight = 125;

    private static readonly string[] Colours = ["1F5A96", "D03A17", "0B8457", "7A1FA2", "8A6100"];
    private static readonly Ink Grid = new("DDDDDD", Width: 0.4);

    public static Sketch? Of(Chart chart, Wording say)
    {
        var all = chart.Series.SelectMany(Points).ToList();
        if (all.Count == 0)
            return null;

        var sketch = new Sketch(say[chart.Key], Sketch.HalfPage);
        var (xs, ys) = (Ticks(all.ConvertAll(p => p.X)), Ticks(all.ConvertAll(p => p.Y)));
        var (top, bottom) = (sketch.Height + 14, sketch.Height + 14 + PlotHeight);
        double X(double x) => Left + (x - xs[0]) / (xs[^1] - xs[0]) * (Right - Left);
        double Y(double y) => bottom - (y - ys[0]) / (ys[^1] - ys[0]) * PlotHeight;
        foreach (var x in xs)
        {
            sketch.Line(x == 0 ? Ink.Rule : Grid, new(X(x), top), new(X(x), bottom));
            sketch.Marks.Add(new Lettering(new(X(x), bottom + 11), Side.Middle, say.Number(x, 6)));
        }

        foreach (var y in ys)
        {
            sketch.Line(y == 0 ? Ink.Rule : Grid, new(Left, Y(y)), new(Right, Y(y)));
            sketch.Marks.Add(new Lettering(new(Left - 4, Y(y) + 3), Side.End, say.Number(y, 6)));
        }

        sketch.Marks.Add(new Lettering(new(4, top - 9), Side.Start, AxisTitle(chart.YLabel, chart.YUnit, say)));
        sketch.Marks.Add(new Lettering(new(Right, bottom + 22), Side.End, AxisTitle(chart.XLabel, chart.XUnit, say)));
        sketch.Height = bottom + 22;

        var curves = 0;
        foreach (var (index, alike) in chart.Series.GroupBy(series => (series.Key, series.Points)).Index())
        {
            // Dashes and hollow points tell the series apart without their colours.
            var colour = Colours[index % Colours.Length];
            var ink = alike.Key.Points
                ? new Ink(colour, (index - curves) % 2 == 0 ? colour : "FFFFFF")
                : new Ink(colour, Width: 1.2, Dashed: curves++ % 2 == 1);
            foreach (var series in alike)
            {
                var spots = Points(series).Select(p => new Spot(X(p.X), Y(p.Y))).ToArray();
                if (series.Points)
                    sketch.Marks.AddRange(spots.Select(at => new Disc(at, 2.2, ink)));
                else if (spots.Length > 1)
                    sketch.Line(ink, spots);
            }

            sketch.Legend(say[alike.Key.Key], at => alike.Key.Points
                ? new Disc(at, 2.2, ink)
                : new Trace([new(at.X - 8, at.Y), new(at.X + 8, at.Y)], false, ink));
        }

        sketch.Height += 6;
        return sketch;
    }

    /// <summary>At most seven multiples of 1, 2 or 5 times a power of ten that take in all the values.</summary>
    internal static double[] Ticks(List<double> values)
    {
        var (least, most) = (values.Min(), values.Max());
        if (most - least <= 1e-9 * Math.Max(Math.Abs(most), 1e-9))
        {
            var margin = Math.Abs(most) > 1e-18 ? Math.Abs(most) / 2 : 1;
            (least, most) = (least - margin, most + margin);
        }

        var power = Math.Pow(10, Math.Floor(Math.Log10((most - least) / 5)));
        var step = power * ((double[])[1, 2, 5, 10]).First(factor => 5.000001 * factor * power >= most - least);
        var (first, last) = (Math.Floor(least / step + 1e-6), Math.Ceiling(most / step - 1e-6));
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step)];
    }

    private static IEnumerable<Spot> Points(Series series) =>
        series.X.Zip(series.Y, (x, y) => new Spot(x, y)).Where(p => Math.Abs(p.X) + Math.Abs(p.Y) < 1e100);

    private static string[] AxisTitle(string symbol, string unit, Wording say) =>
        Subscript().Split(unit.Length == 0 ? symbol : $"{symbol}, {say.Unit(unit)}");

    [GeneratedRegex(@"_(\w+(?:,\w+)*)")]
    private static partial Regex Subscript();
}
