using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// A section prepared for solving: forces and limits as functions of the strain plane. It never changes.
/// </summary>
internal sealed class Model
{
    /// <summary>Forces balance to this share of the section's whole strength.</summary>
    public const double Precision = 1e-10;

    private readonly Body[] bodies;
    private readonly StrainLimits[] limits;

    /// <param name="integrate">Another way to integrate a region, for comparison.</param>
    public Model(
        Region[] regions, Bar[] bars, bool barsDisplace, Point reference, bool vectors,
        Func<Region, Scale, Body>? integrate = null)
    {
        var reach = regions.Max(r => r.Figure.OutlineRing.Max(p => double.Hypot(p.Y - reference.Y, p.Z - reference.Z)));
        var scale = Scale = new(reference, reach);
        Point[] Corners(IEnumerable<Point> points) => Ring.Hull([.. points.Select(scale.Of)]);
        var concrete = Corners(regions.Where(r => r.Law.IsConcrete).SelectMany(r => r.Figure.OutlineRing));
        var (bodyList, limitList) = (new List<Body>(), new List<StrainLimits>());
        Response elastic = default;
        IProfile? profile = null;

        foreach (var group in regions.GroupBy(r => (r.Law, Lag: Lag(r.Initial, r.Prestrain))))
        {
            var (law, lag) = group.Key;
            List<WeightedRing> rings = [.. group.SelectMany(r => r.Figure.Rings().Concat(Displaced(r, regions)))];
            if (integrate is null)
                bodyList.Add(new PolygonBody(rings, law.Branches(), lag, scale, vectors));
            else
                bodyList.AddRange(group.Select(r => integrate(r, scale)));
            profile = integrate is null
                ? SteppedProfile.Of(rings, law.Branches(), lag, scale)
                : bodyList[0] as IProfile;
            limitList.Add(new(law, lag, Corners(group.SelectMany(r => r.Figure.OutlineRing)), concrete));
            Branch[] linear = [new(-Branch.Far, Branch.Far, 0, law.InitialModulus)];
            new PolygonBody(rings, linear, default, scale, vectors).Add(default, ref elastic);
            Strength += law.StressScale * group.Sum(r => r.Figure.Area);
            IsStaged |= lag != default;
            CanSoften |= law is PolynomialLaw;
        }

        foreach (var group in bars.GroupBy(b => (b.Law, Lag: Lag(b.Initial, b.Prestrain))))
        {
            limitList.Add(new(group.Key.Law, group.Key.Lag, Corners(group.Select(b => b.At)), concrete));
            IsStaged |= group.Key.Lag != default;
        }

        foreach (var bar in bars)
        {
            var at = scale.Of(bar.At);
            elastic.AddPoint(at.Y, at.Z, 0, bar.Area * bar.Law.Modulus);
            Strength += bar.Area * bar.Law.StressScale;
        }

        if (bars.Length > 0)
        {
            bodyList.Add(vectors
                ? new BarBody(bars, scale)
                : new SpotBody(
                    [.. bars.Select(b => new Spot(scale.Of(b.At), b.Area, b.Strain(default), b.Law.Branches()))]));
        }

        if (barsDisplace)
            bodyList.Add(new SpotBody([.. Displaced(bars, regions)]));
        (bodies, limits, Elastic) = ([.. bodyList], [.. limitList], elastic);
        Tolerance = Precision * Strength;
        LeastStiffness = 1e-11 * elastic.Kaa;
        Profile = vectors && !barsDisplace && bodies.Length == (bars.Length > 0 ? 2 : 1) ? profile : null;
    }

    /// <summary>All that is not a bar, if that has a quick form for bending about y.</summary>
    public IProfile? Profile { get; }

    public Scale Scale { get; }

    /// <summary>The uncracked stiffness, for first guesses.</summary>
    public Response Elastic { get; }

    /// <summary>The sum of areas times strengths, in N.</summary>
    public double Strength { get; }

    public double Tolerance { get; }

    /// <summary>Stands in for the stiffness of a direction in which everything has cracked or yielded.</summary>
    public double LeastStiffness { get; }

    /// <summary>Some part has a strain when the section has none.</summary>
    public bool IsStaged { get; }

    public bool CanSoften { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Respond(in Triple plane, out Response response)
    {
        response = default;
        foreach (var body in bodies)
            body.Add(plane, ref response);
    }

    public Usage Use(in Triple plane)
    {
        Usage usage = default;
        foreach (var limit in limits)
            limit.Raise(plane, ref usage);
        return usage;
    }

    public bool Softens(Triple plane)
    {
        foreach (var limit in limits)
        {
            if (limit.Softens(plane))
                return true;
        }

        return false;
    }

    /// <summary>The concrete that embedded steel or FRP takes the place of, with negative weight.</summary>
    private static IEnumerable<WeightedRing> Displaced(Region host, Region[] regions)
    {
        if (!host.Law.IsConcrete)
            yield break;
        foreach (var insert in regions.Where(r => !r.Law.IsConcrete))
        {
            List<WeightedRing> pieces = [.. Overlap.Pieces(insert.Figure, host.Figure)];
            var share = Overlap.Area(pieces) / insert.Figure.Area;
            if (share < Overlap.Negligible)
                continue;
            foreach (var ring in share > 1 - Overlap.Negligible ? insert.Figure.Rings() : pieces)
                yield return ring with { Weight = -ring.Weight };
        }
    }

    private IEnumerable<Spot> Displaced(Bar[] bars, Region[] regions)
    {
        foreach (var bar in bars)
        {
            if (!bar.External && Region.HostOf(bar.At, regions) is { } host)
                yield return new(Scale.Of(bar.At), -bar.Area, host.Strain(default, bar.At), host.Law.Branches());
        }
    }

    private Triple Lag(StrainPlane initial, double prestrain) => Scale.Of(initial) + new Triple(prestrain, 0, 0);
}
