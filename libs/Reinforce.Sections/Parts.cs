namespace Reinforce.Sections;

/// <summary>An area of one material. Steel or FRP that lies in concrete displaces it.</summary>
public sealed record Region(Figure Figure, Law Law)
{
    /// <summary>The section's strain when this part was added; the part feels only what came after.</summary>
    public StrainPlane Initial { get; init; }

    /// <summary>The part's own stretch when it was added; tension is positive.</summary>
    public double Prestrain { get; init; }

    /// <summary>The part's own strain at a point, compression positive.</summary>
    public double Strain(StrainPlane plane, Point at) => plane.At(at) - Initial.At(at) - Prestrain;

    /// <summary>The least and the largest of the part's own strains, compression positive.</summary>
    public (double Least, double Most) StrainRange(StrainPlane plane) =>
        (Figure.Outline.Min(p => Strain(plane, p)), Figure.Outline.Max(p => Strain(plane, p)));

    internal static Region? HostOf(Point point, IReadOnlyList<Region> regions)
    {
        for (var i = 0; i < regions.Count; i++)
        {
            if (regions[i].Law.IsConcrete && regions[i].Figure.Contains(point))
                return regions[i];
        }

        return null;
    }
}

/// <summary>An area in mm² gathered at a point: a bar, a row of bars, or a thin strip.</summary>
public sealed record Bar(Point At, double Area, ReinforcementLaw Law)
{
    /// <summary>The section's strain when this part was added; the part feels only what came after.</summary>
    public StrainPlane Initial { get; init; }

    /// <summary>The part's own stretch when it was added; tension is positive.</summary>
    public double Prestrain { get; init; }

    /// <summary>Bonded to a face: it may lie outside the concrete, and displaces none.</summary>
    public bool External { get; init; }

    /// <summary>The bar's own strain, compression positive.</summary>
    public double Strain(StrainPlane plane) => plane.At(At) - Initial.At(At) - Prestrain;

    /// <summary>The bar's stress in MPa, compression positive.</summary>
    public double Stress(StrainPlane plane) => Law.Stress(Strain(plane));
}
