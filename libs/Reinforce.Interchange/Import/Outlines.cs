using Reinforce.V1;

namespace Reinforce.Interchange.Import;

/// <summary>Recognises the shape of a flat outline, given as X and Y in mm.</summary>
internal static class Outlines
{
    private const double Tolerance = 0.5;

    public static double Round(double mm) => Math.Round(mm, 1) + 0.0;

    /// <summary>Without repeated points, and without points in the middle of a straight side.</summary>
    public static List<Vector> Corners(IEnumerable<Vector> points)
    {
        var ring = new List<Vector>();
        foreach (var point in points)
        {
            if (ring.Count == 0 || (point - ring[^1]).Length > 0.05)
                ring.Add(point);
        }

        if (ring.Count > 1 && (ring[0] - ring[^1]).Length <= 0.05)
            ring.RemoveAt(ring.Count - 1);
        return
        [
            .. ring.Where(
                (p, i) =>
                    (p - ring[(i + ring.Count - 1) % ring.Count])
                        .Unit.Cross((ring[(i + 1) % ring.Count] - p).Unit)
                        .Length > 1e-5),
        ];
    }

    public static double Area(List<Vector> ring) =>
        Math.Abs(ring.Select((p, i) => (p - ring[0]).Cross(ring[(i + 1) % ring.Count] - ring[0]).Z).Sum()) / 2;

    public static (double Least, double Most) Extent(IEnumerable<Vector> points, Vector direction) =>
        points
            .Select(direction.Dot)
            .Aggregate((Least: double.MaxValue, Most: double.MinValue), (range, at) =>
                (Math.Min(range.Least, at), Math.Max(range.Most, at)));

    public static double Size(IEnumerable<Vector> points, Vector direction) =>
        Extent(points, direction) is var (least, most) ? most - least : 0;

    /// <param name="outline">Centred on its bounding box.</param>
    public static SectionRegion Recognise(List<Vector> outline, List<List<Vector>> holes, bool isRound)
    {
        var (width, height) = (Size(outline, Vector.East), Size(outline, Vector.North));
        bool Is(params (double Y, double Z)[] half) => holes.Count == 0 && outline.Count == 2 * half.Length &&
            half.SelectMany(p => new Vector[] { new(p.Y, p.Z, 0), new(-p.Y, p.Z, 0) })
                .All(corner => outline.Exists(point => (point - corner).Length <= Tolerance));

        var (y, z) = (width / 2, height / 2);
        if (isRound && Math.Abs(width - height) < 0.01 * width)
            return new() { Circle = new() { DiameterMm = Round(2 * outline.Max(point => point.Length)) } };
        if (Is((y, -z), (y, z)))
            return new() { Rectangle = new() { WidthMm = Round(width), HeightMm = Round(height) } };

        var web = outline.Min(point => Math.Abs(point.X));
        var under = outline.Where(point => Math.Abs(point.X) > y - Tolerance).Min(point => point.Y);
        if (Is((web, -z), (web, under), (y, under), (y, z)))
        {
            return new()
            {
                Tee = new()
                {
                    WebWidthMm = Round(2 * web),
                    HeightMm = Round(height),
                    FlangeWidthMm = Round(width),
                    FlangeThicknessMm = Round(z - under),
                },
            };
        }

        static Contour Contour(List<Vector> ring) =>
            new() { Points = { ring.Select(point => new Vertex { YMm = Round(point.X), ZMm = Round(point.Y) }) } };
        return new() { Polygon = new() { Outline = Contour(outline), Holes = { holes.Select(Contour) } } };
    }
}
