namespace Reinforce.Concrete.Columns;

/// <summary>One bar of a column, from the centre of the existing section.</summary>
internal sealed record ColumnBar(double Y, double Z, double Area, double CompressionArea, BarValues Steel);

/// <summary>Lays out the bars of a column or a jacket.</summary>
internal static class ColumnBars
{
    /// <summary>Points spread evenly round a rectangle, with one in each corner.</summary>
    public static IEnumerable<(double Y, double Z)> Perimeter(double halfWidth, double halfHeight, int across, int up)
    {
        for (var i = 0; i < across; i++)
        {
            for (var j = 0; j < up; j++)
            {
                if (i == 0 || j == 0 || i == across - 1 || j == up - 1)
                {
                    yield return (
                        halfWidth * (2 * i - across + 1) / (across - 1),
                        halfHeight * (2 * j - up + 1) / (up - 1));
                }
            }
        }
    }

    public static IEnumerable<(double Y, double Z)> Ring(double radius, int count) => Enumerable.Range(0, count)
        .Select(i => (radius * double.CosPi(2.0 * i / count), radius * double.SinPi(2.0 * i / count)));

    /// <param name="across">How many lie along the top face; zero for as many as along a side.</param>
    internal static IEnumerable<ColumnBar> Round(
        Book book,
        BarLayer given,
        LayerValues layer,
        string field,
        double width,
        double height,
        bool isCircle,
        int across)
    {
        var (c, count) = (layer.AxisDistance.Value, layer.Bars?.Count ?? (isCircle ? 8 : 4));
        var radius = layer.Bars?.GreatestDiameter / 2 ?? 0;
        book.RequireValid(
            c >= radius && 2 * (c + radius) < Math.Min(width, height), field + ".axis_distance_mm",
            "concrete.bars-outside", c, Math.Min(width, height) / 2);
        book.RequireValid(
            layer.NominalArea < 0.25 * width * height, field + (given.HasBars ? ".bars" : ".area_mm2"),
            "concrete.bars-do-not-fit", width);
        if (isCircle)
            return Place(layer, [.. Ring(width / 2 - c, count)], count / 2);

        across = across > 0 ? across : count / 4 + 1;
        var up = count / 2 + 2 - across;
        book.RequireValid(count >= 4 && count % 2 == 0 && up >= 2, field + ".bars", "concrete.perimeter-count");
        return Place(layer, [.. Perimeter(width / 2 - c, height / 2 - c, across, up)], Math.Min(across, up));
    }

    internal static IEnumerable<ColumnBar> Row(LayerValues layer, double width, double z)
    {
        var count = layer.Bars?.Count ?? 2;
        var reach = Math.Max(width / 2 - layer.AxisDistance.Value, width / 4);
        var points = Enumerable
            .Range(0, count)
            .Select(i => (count == 1 ? 0 : reach * (2 * i - count + 1) / (count - 1), z));
        return Place(layer, [.. points], count);
    }

    // Which face has the damaged or the thinner bars is not known, so each is taken as the worst.
    private static IEnumerable<ColumnBar> Place(LayerValues layer, (double Y, double Z)[] points, int perFace)
    {
        var isOneRow = perFace == points.Length;
        var each =
            layer.Bars is { } bars && !isOneRow
                ? BarList.AreaOf(bars.LeastDiameter)
                : layer.NominalArea / points.Length;
        double Left(Term area) => Math.Max(each - (layer.NominalArea - area.Value) / Math.Max(perFace, 1), 0);
        return points.Select(at => new ColumnBar(
            at.Y,
            at.Z,
            Left(layer.Area),
            Left(layer.CompressionArea),
            layer.Steel));
    }
}
