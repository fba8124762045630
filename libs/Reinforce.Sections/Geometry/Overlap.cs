namespace Reinforce.Sections;

/// <summary>
/// What two polygons have in common. One is cut into a fan of signed triangles and the other is clipped to each, so
/// shared edges and corners, the usual case in a jacket, need no special treatment.
/// </summary>
internal static class Overlap
{
    /// <summary>A common area below this share of a shape's own is rounding.</summary>
    public const double Negligible = 1e-7;

    public static double Area(IEnumerable<WeightedRing> pieces) => pieces.Sum(p => p.Weight * Ring.Area(p.Points));

    public static double Area(Point[] first, Point[] second) =>
        Area(Pieces(new(first, 1), new WeightedRing(second, 1)));

    public static IEnumerable<WeightedRing> Pieces(Figure first, Figure second) =>
        first.Rings().SelectMany(a => second.Rings().SelectMany(b => Pieces(a, b)));

    private static IEnumerable<WeightedRing> Pieces(WeightedRing first, WeightedRing second)
    {
        if (Apart(first.Points, second.Points))
            yield break;
        var fan = first.Points;
        for (var i = 2; i < fan.Length; i++)
        {
            var sign = Math.Sign(Ring.Turn(fan[0], fan[i - 1], fan[i]));
            if (sign == 0)
                continue;
            var (b, c) = sign > 0 ? (fan[i - 1], fan[i]) : (fan[i], fan[i - 1]);
            var piece = LeftOf(c, fan[0], LeftOf(b, c, LeftOf(fan[0], b, second.Points)));
            if (piece.Length > 2)
                yield return new(piece, sign * first.Weight * second.Weight);
        }
    }

    private static bool Apart(Point[] a, Point[] b) =>
        a.Max(p => p.Y) <= b.Min(p => p.Y) || b.Max(p => p.Y) <= a.Min(p => p.Y)
        || a.Max(p => p.Z) <= b.Min(p => p.Z) || b.Max(p => p.Z) <= a.Min(p => p.Z);

    private static Point[] LeftOf(Point from, Point to, Point[] ring)
    {
        var kept = new List<Point>(ring.Length + 2);
        for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
        {
            Point a = ring[j], b = ring[i];
            double atA = Ring.Turn(from, to, a), atB = Ring.Turn(from, to, b);
            if (atA >= 0 != atB >= 0)
            {
                var t = atA / (atA - atB);
                kept.Add(new(a.Y + t * (b.Y - a.Y), a.Z + t * (b.Z - a.Z)));
            }

            if (atB >= 0)
                kept.Add(b);
        }

        return [.. kept];
    }
}
