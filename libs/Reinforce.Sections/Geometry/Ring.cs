namespace Reinforce.Sections;

/// <summary>A counter-clockwise ring whose area is added (weight 1) or taken away (weight -1).</summary>
internal readonly record struct WeightedRing(Point[] Points, int Weight);

/// <summary>Plane geometry of one closed polygon.</summary>
internal static class Ring
{
    /// <summary>Points nearer than this, in mm, touch.</summary>
    private const double Touching = 1e-6;

    public static Point[] Normalise(IEnumerable<Point> points)
    {
        var ring = new List<Point>(8);
        foreach (var point in points)
        {
            if (ring.Count == 0 || !Same(ring[^1], point))
                ring.Add(point);
        }

        if (ring.Count > 1 && Same(ring[0], ring[^1]))
            ring.RemoveAt(ring.Count - 1);
        Point[] result = [.. ring];
        if (Area(result) < 0)
            Array.Reverse(result);
        return result;
    }

    /// <summary>Twice the signed area of a triangle: positive when c lies left of the line from a to b.</summary>
    public static double Turn(Point a, Point b, Point c) => (b.Y - a.Y) * (c.Z - a.Z) - (b.Z - a.Z) * (c.Y - a.Y);

    public static double Area(Point[] ring)
    {
        var sum = 0.0;
        for (var i = 2; i < ring.Length; i++)
            sum += Turn(ring[0], ring[i - 1], ring[i]);
        return sum / 2;
    }

    public static Point Centroid(IEnumerable<WeightedRing> rings)
    {
        double area = 0, y = 0, z = 0;
        foreach (var (ring, weight) in rings)
        {
            for (var i = 2; i < ring.Length; i++)
            {
                var part = weight * Turn(ring[0], ring[i - 1], ring[i]);
                area += part;
                y += part * (ring[0].Y + ring[i - 1].Y + ring[i].Y);
                z += part * (ring[0].Z + ring[i - 1].Z + ring[i].Z);
            }
        }

        return new(y / (3 * area), z / (3 * area));
    }

    /// <summary>1 inside, 0 on the boundary, -1 outside.</summary>
    public static int Locate(Point[] ring, Point point)
    {
        var inside = false;
        for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
        {
            Point a = ring[j], b = ring[i];
            if (OnSegment(a, b, point))
                return 0;
            if (a.Z > point.Z != b.Z > point.Z && Turn(a, b, point) > 0 == b.Z > a.Z)
                inside = !inside;
        }

        return inside ? 1 : -1;
    }

    /// <summary>True when two edges that are not neighbours cross or touch.</summary>
    public static bool CrossesItself(Point[] ring)
    {
        var n = ring.Length;
        for (var i = 0; i < n; i++)
        {
            for (var j = i + 2; j < (i == 0 ? n - 1 : n); j++)
            {
                Point a = ring[i], b = ring[i + 1], c = ring[j], d = ring[(j + 1) % n];
                if (OnSegment(a, b, c) || OnSegment(a, b, d) || OnSegment(c, d, a) || OnSegment(c, d, b))
                    return true;
                if (Side(a, b, c) * Side(a, b, d) < 0 && Side(c, d, a) * Side(c, d, b) < 0)
                    return true;
            }
        }

        return false;
    }

    /// <summary>The corners of the convex hull, where a plane of strain has its extremes.</summary>
    public static Point[] Hull(List<Point> points)
    {
        if (points.Count < 3)
            return [.. points];
        points.Sort((a, b) => a.Y == b.Y ? a.Z.CompareTo(b.Z) : a.Y.CompareTo(b.Y));
        var hull = new Point[2 * points.Count];
        var count = 0;
        for (var pass = 0; pass < 2; pass++)
        {
            var floor = count;
            foreach (var point in points)
            {
                while (count >= floor + 2 && Turn(hull[count - 2], hull[count - 1], point) <= 0)
                    count--;
                hull[count++] = point;
            }

            count--;
            points.Reverse();
        }

        return hull[..count];
    }

    private static bool Same(Point a, Point b) => Math.Abs(a.Y - b.Y) < Touching && Math.Abs(a.Z - b.Z) < Touching;

    private static int Side(Point a, Point b, Point point)
    {
        double turn = Turn(a, b, point), margin = Touching * (Math.Abs(b.Y - a.Y) + Math.Abs(b.Z - a.Z));
        return turn > margin ? 1 : turn < -margin ? -1 : 0;
    }

    private static bool OnSegment(Point a, Point b, Point p) =>
        Side(a, b, p) == 0
        && p.Y >= Math.Min(a.Y, b.Y) - Touching && p.Y <= Math.Max(a.Y, b.Y) + Touching
        && p.Z >= Math.Min(a.Z, b.Z) - Touching && p.Z <= Math.Max(a.Z, b.Z) + Touching;
}
