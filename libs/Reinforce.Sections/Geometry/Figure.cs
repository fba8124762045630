namespace Reinforce.Sections;

/// <summary>A polygon with holes, in mm. Rings may run either way. Shorthands are centred on their bounds.</summary>
public sealed class Figure
{
    private const int CircleSides = 64;
    private const int VoidSides = 32;

    public Figure(IEnumerable<Point> outline, IEnumerable<IEnumerable<Point>>? holes = null)
    {
        OutlineRing = Ring.Normalise(outline);
        HoleRings = holes is null ? [] : [.. holes.Select(Ring.Normalise)];
    }

    /// <summary>Counter-clockwise, without repeated points.</summary>
    public IReadOnlyList<Point> Outline => OutlineRing;

    /// <summary>Each counter-clockwise, without repeated points.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Holes => HoleRings;

    public double Area => Ring.Area(OutlineRing) - HoleRings.Sum(Ring.Area);

    internal Point[] OutlineRing { get; }

    internal Point[][] HoleRings { get; }

    public static Figure Rectangle(double width, double height) =>
        Symmetric([new(width / 2, -height / 2), new(width / 2, height / 2)]);

    /// <summary>A tee with its flange on top.</summary>
    public static Figure Tee(double webWidth, double height, double flangeWidth, double flangeThickness) =>
        Flanged(webWidth, height, flangeWidth, flangeThickness, webWidth, 0);

    /// <summary>An I-section, whose flanges may differ.</summary>
    public static Figure Flanged(
        double webWidth, double height, double topWidth, double topThickness, double bottomWidth,
        double bottomThickness)
    {
        double top = height / 2, underTop = top - topThickness, overBottom = bottomThickness - top;
        return Symmetric(
        [
            new(bottomWidth / 2, -top), new(bottomWidth / 2, overBottom), new(webWidth / 2, overBottom),
            new(webWidth / 2, underTop), new(topWidth / 2, underTop), new(topWidth / 2, top),
        ]);
    }

    /// <summary>A circle or a ring, as a regular polygon of the same area.</summary>
    public static Figure Circle(double diameter, double innerDiameter = 0) => new(
        Round(default, diameter, CircleSides),
        innerDiameter > 0 ? [Round(default, innerDiameter, CircleSides)] : null);

    /// <summary>A slab with a centred row of round voids at mid-depth.</summary>
    public static Figure HollowCore(double width, double height, int voids, double voidDiameter, double voidSpacing) =>
        new(
            Rectangle(width, height).Outline,
            Enumerable.Range(0, voids)
                .Select(i => Round(new((i - (voids - 1) / 2.0) * voidSpacing, 0), voidDiameter, VoidSides)));

    /// <summary>A layer of the given thickness, centred on the line between two points.</summary>
    public static Figure Strip(Point from, Point to, double thickness)
    {
        var half = thickness / 2 / Math.Max(double.Hypot(to.Y - from.Y, to.Z - from.Z), double.Epsilon);
        double y = (from.Z - to.Z) * half, z = (to.Y - from.Y) * half;
        return new([new(from.Y - y, from.Z - z), new(to.Y - y, to.Z - z), new(to.Y + y, to.Z + z),
            new(from.Y + y, from.Z + z)]);
    }

    public Figure Move(double y, double z) => Map(p => new(p.Y + y, p.Z + z));

    /// <summary>The shape with every point transformed: moved, mirrored or turned.</summary>
    public Figure Map(Func<Point, Point> transform) =>
        new(OutlineRing.Select(transform), HoleRings.Select(hole => hole.Select(transform)));

    /// <summary>The shape with the outline of another cut out of it: a jacket round a core.</summary>
    public Figure Around(Figure core) => new(OutlineRing, [.. HoleRings, core.OutlineRing]);

    /// <summary>True inside the material and on its boundary.</summary>
    public bool Contains(Point point)
    {
        if (Ring.Locate(OutlineRing, point) < 0)
            return false;
        foreach (var hole in HoleRings)
        {
            if (Ring.Locate(hole, point) > 0)
                return false;
        }

        return true;
    }

    /// <summary>The outline with weight 1 and the holes with weight -1.</summary>
    internal IEnumerable<WeightedRing> Rings() =>
        [new(OutlineRing, 1), .. HoleRings.Select(hole => new WeightedRing(hole, -1))];

    private static Figure Symmetric(Point[] right) =>
        new([.. right, .. Enumerable.Reverse(right).Select(p => new Point(-p.Y, p.Z))]);

    private static IEnumerable<Point> Round(Point centre, double diameter, int sides)
    {
        var step = 2 * Math.PI / sides;
        var radius = diameter / 2 * Math.Sqrt(step / Math.Sin(step));

        // Flats face the axes, so that the polygon is no deeper than the circle.
        return Enumerable.Range(0, sides).Select(i => new Point(
            centre.Y + radius * Math.Cos((i + 0.5) * step), centre.Z + radius * Math.Sin((i + 0.5) * step)));
    }
}
