namespace Reinforce.Concrete;

/// <summary>Whether a row of bars can be where it is said to be, and how it is drawn.</summary>
internal static class BarPlacing
{
    public static void RequireInside(Book book, BarLayer layer, string field, double width, double depth)
    {
        var bars = layer.HasBars ? BarList.Of(book, layer.Bars, field + ".bars") : null;
        var radius = bars?.GreatestDiameter / 2 ?? 0;
        book.RequireValid(
            layer.AxisDistanceMm >= radius && layer.AxisDistanceMm + radius < depth,
            field + ".axis_distance_mm", "concrete.bars-outside", layer.AxisDistanceMm, depth);
        book.RequireValid(
            bars is null ? layer.AreaMm2 < 0.25 * width * depth : bars.Groups.Sum(g => g.Count * g.Diameter) <= width,
            field + (bars is null ? ".area_mm2" : ".bars"), "concrete.bars-do-not-fit", width);
    }

    /// <summary>Steel that is given by its area is drawn as two bars.</summary>
    public static void Draw(Pen? pen, Part part, BarList? bars, double area, double width, double z)
    {
        var count = bars?.Count ?? 2;
        var diameter = Math.Sqrt(4 * area / (count * Math.PI));
        pen?.Row(part, count, diameter, Math.Max(width - Math.Max(2 * diameter + 30, width / (2 * count)), 0), z);
    }
}
