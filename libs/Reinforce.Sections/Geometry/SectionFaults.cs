namespace Reinforce.Sections;

public enum SectionFaultKind
{
    NoRegion,
    TooManyPoints,
    NotFinite,
    ZeroArea,
    SelfCrossing,
    HoleOutsideOutline,
    HolesOverlap,
    RegionsOverlap,
    BarOutsideConcrete,
    BarInVoid,
    BarsExceedConcrete,
}

/// <summary>Why parts do not make a section. An index that does not apply is -1.</summary>
/// <param name="Other">The earlier region or hole that this one overlaps.</param>
public readonly record struct SectionFault(
    SectionFaultKind Kind, int Region = -1, int Hole = -1, int Bar = -1, int Other = -1);

/// <summary>Thrown for parts that do not make a section.</summary>
public sealed class InvalidSectionException(IReadOnlyList<SectionFault> faults)
    : ArgumentException($"The parts do not make a section: {string.Join("; ", faults)}")
{
    public IReadOnlyList<SectionFault> Faults { get; } = faults;
}

/// <summary>Finds what is wrong with the geometry of a section.</summary>
public static class SectionFaults
{
    /// <summary>The most corners of all regions together: checking them takes quadratic time.</summary>
    public const int MaxPoints = 2000;

    private const double LeastArea = 1e-6;

    public static IReadOnlyList<SectionFault> Find(IReadOnlyList<Region> regions, IReadOnlyList<Bar> bars)
    {
        if (regions.Count == 0)
            return [new(SectionFaultKind.NoRegion)];
        if (regions.Sum(r => r.Figure.OutlineRing.Length + r.Figure.HoleRings.Sum(hole => hole.Length)) > MaxPoints)
            return [new(SectionFaultKind.TooManyPoints)];

        var faults = new List<SectionFault>();
        for (var i = 0; i < regions.Count; i++)
            CheckRegion(regions[i], i, faults);
        if (faults.Count > 0)
            return faults;

        CheckOverlaps(regions, faults);
        var room = regions.Where(region => region.Law.IsConcrete).Sum(region => region.Figure.Area);
        for (var i = 0; i < bars.Count; i++)
        {
            if (CheckBar(bars[i], regions) is { } kind)
                faults.Add(new(kind, Bar: i));
            else if (!bars[i].External && room > 0 && (room -= bars[i].Area) <= 0)
                faults.Add(new(SectionFaultKind.BarsExceedConcrete, Bar: i));
        }

        return faults;
    }

    private static void CheckRegion(Region region, int index, List<SectionFault> faults)
    {
        var (outline, holes) = (region.Figure.OutlineRing, region.Figure.HoleRings);
        var before = faults.Count;
        if (!region.Initial.IsFinite || !double.IsFinite(region.Prestrain))
            faults.Add(new(SectionFaultKind.NotFinite, index));
        for (var i = -1; i < holes.Length; i++)
        {
            if (CheckRing(i < 0 ? outline : holes[i]) is { } kind)
                faults.Add(new(kind, index, i));
        }

        if (faults.Count > before)
            return;
        for (var i = 0; i < holes.Length; i++)
        {
            var area = Ring.Area(holes[i]);
            if (Overlap.Area(outline, holes[i]) < area * (1 - Overlap.Negligible))
                faults.Add(new(SectionFaultKind.HoleOutsideOutline, index, i));
            for (var j = 0; j < i; j++)
            {
                if (Overlap.Area(holes[i], holes[j]) > area * Overlap.Negligible)
                    faults.Add(new(SectionFaultKind.HolesOverlap, index, i, Other: j));
            }
        }

        if (faults.Count == before && region.Figure.Area < LeastArea)
            faults.Add(new(SectionFaultKind.ZeroArea, index));
    }

    private static SectionFaultKind? CheckRing(Point[] ring)
    {
        if (!Array.TrueForAll(ring, p => double.IsFinite(p.Y + p.Z)))
            return SectionFaultKind.NotFinite;
        if (Ring.Area(ring) < LeastArea && Ring.Area(Ring.Hull([.. ring])) < LeastArea)
            return SectionFaultKind.ZeroArea;
        return Ring.CrossesItself(ring) ? SectionFaultKind.SelfCrossing : null;
    }

    private static void CheckOverlaps(IReadOnlyList<Region> regions, List<SectionFault> faults)
    {
        for (var i = 1; i < regions.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                // Steel and FRP may lie in concrete, which they displace.
                if (regions[i].Law.IsConcrete != regions[j].Law.IsConcrete)
                    continue;
                Figure a = regions[i].Figure, b = regions[j].Figure;
                if (Overlap.Area(Overlap.Pieces(a, b)) > Overlap.Negligible * Math.Min(a.Area, b.Area))
                    faults.Add(new(SectionFaultKind.RegionsOverlap, i, Other: j));
            }
        }
    }

    private static SectionFaultKind? CheckBar(Bar bar, IReadOnlyList<Region> regions)
    {
        if (!double.IsFinite(bar.At.Y + bar.At.Z + bar.Area + bar.Prestrain) || !bar.Initial.IsFinite)
            return SectionFaultKind.NotFinite;
        if (bar.Area <= 0)
            return SectionFaultKind.ZeroArea;
        if (bar.External || Region.HostOf(bar.At, regions) is not null)
            return null;
        return regions.Any(r => r.Law.IsConcrete && Ring.Locate(r.Figure.OutlineRing, bar.At) > 0)
            ? SectionFaultKind.BarInVoid
            : SectionFaultKind.BarOutsideConcrete;
    }
}
