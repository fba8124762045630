namespace Reinforce.Sections.Tests;

/// <summary>An independent integration: thin strips along the neutral axis, cut from the outlines.</summary>
internal static class StripSum
{
    private const int Strips = 2500;

    public static Forces Of(CrossSection section, StrainPlane plane)
    {
        double n = 0, my = 0, mz = 0;
        void Add(Point at, double force)
        {
            n += force;
            my += force * (at.Z - section.Reference.Z);
            mz += force * (at.Y - section.Reference.Y);
        }

        foreach (var region in section.Regions)
        {
            var inserts = section.Regions.Where(r => region.Law is ConcreteLaw && r.Law is not ConcreteLaw);
            foreach (var (at, area) in Cut(region, plane, [.. inserts.Select(r => r.Figure)]))
                Add(at, area * region.Law.Stress(region.Strain(plane, at)));
        }

        foreach (var bar in section.Bars)
        {
            Add(bar.At, bar.Area * bar.Stress(plane));
            var host = section.Regions.FirstOrDefault(r => r.Law is ConcreteLaw && r.Figure.Contains(bar.At));
            if (section.BarsDisplaceConcrete && !bar.External && host is not null)
                Add(bar.At, -bar.Area * host.Law.Stress(host.Strain(plane, bar.At)));
        }

        return new(n, my, mz);
    }

    private static IEnumerable<(Point At, double Area)> Cut(Region region, StrainPlane plane, Figure[] inserts)
    {
        var (sin, cos) = Math.SinCos(
            Math.Atan2(plane.CurvatureY - region.Initial.CurvatureY, plane.CurvatureZ - region.Initial.CurvatureZ));
        (double U, double V) Turned(Point p) => (p.Y * cos + p.Z * sin, p.Z * cos - p.Y * sin);
        var edges = inserts.Append(region.Figure).SelectMany(s => s.Holes.Append(s.Outline))
            .SelectMany(ring => ring.Select((p, i) => (A: Turned(p), B: Turned(ring[(i + 1) % ring.Count])))).ToArray();
        var levels = edges.Select(e => e.A.U).Order().ToArray();
        for (var band = 1; band < levels.Length; band++)
        {
            var depth = levels[band] - levels[band - 1];
            var count = depth < 1e-9 ? 0 : 4 + (int)(Strips * depth / (levels[^1] - levels[0]));
            for (var i = 0; i < count; i++)
            {
                var u = levels[band - 1] + depth * (i + 0.5) / count;
                var cuts = edges.Where(e => e.A.U > u != e.B.U > u)
                    .Select(e => e.A.V + (e.B.V - e.A.V) * (u - e.A.U) / (e.B.U - e.A.U)).Order().ToArray();
                for (var j = 1; j < cuts.Length; j++)
                {
                    var v = (cuts[j] + cuts[j - 1]) / 2;
                    var at = new Point(u * cos - v * sin, u * sin + v * cos);
                    if (region.Figure.Contains(at) && !inserts.Any(shape => shape.Contains(at)))
                        yield return (at, (cuts[j] - cuts[j - 1]) * depth / count);
                }
            }
        }
    }
}
