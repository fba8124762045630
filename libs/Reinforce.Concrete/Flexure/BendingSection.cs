namespace Reinforce.Concrete.Flexure;

/// <summary>A band of concrete across a section.</summary>
/// <param name="Added">The concrete, if it is new.</param>
internal readonly record struct Band(Term Width, Term Thickness, Term Strength, ConcreteValues? Added = null);

/// <summary>Steel at one depth, with the force that it has at its design strength.</summary>
/// <param name="Strength">The design strength before any factor, which sets the strain at which it yields.</param>
internal readonly record struct SteelForce(Term Force, Term Depth, Term Strength, bool IsNew = false);

/// <summary>A section as the limit-force model sees it. Bands and depths run from the compressed face.</summary>
/// <param name="Centroid">The depth at which an axial force acts.</param>
internal sealed record BendingSection(
    IReadOnlyList<Band> Bands,
    IReadOnlyList<SteelForce> Tension,
    IReadOnlyList<SteelForce> Compression,
    Term Centroid,
    Term Height)
{
    public double Area => Bands.Sum(band => band.Width.Value * band.Thickness.Value);

    public double TensionForce => Tension.Sum(steel => steel.Force.Value);

    public BendingSection WithTension(SteelForce added) => this with { Tension = [.. Tension, added] };

    /// <summary>With a layer of concrete on the compressed face.</summary>
    public BendingSection Under(Band overlay)
    {
        SteelForce Lower(SteelForce steel) => steel with { Depth = steel.Depth + overlay.Thickness };
        return new BendingSection(
            [overlay, .. Bands],
            [.. Tension.Select(Lower)],
            [.. Compression.Select(Lower)],
            Centroid + overlay.Thickness,
            Height + overlay.Thickness);
    }
}

/// <summary>The limit state of a section.</summary>
/// <param name="X">The depth of the compression zone that balances the steel.</param>
/// <param name="Used">That depth, capped where the steel would not yield.</param>
/// <param name="Depth">The depth of the tension force.</param>
/// <param name="Resistance">The moment of the compression forces about the tension force.</param>
/// <param name="NewCompression">The part of the compression that added material carries.</param>
internal readonly record struct BendingState(
    Term X, Term Used, Term XiLimit, Term Depth, Term Tension, Term Resistance, Term NewCompression)
{
    /// <summary>The moment that it was verified against.</summary>
    public Term Demand { get; init; }

    public bool IsBrittle => X > Used;
}
