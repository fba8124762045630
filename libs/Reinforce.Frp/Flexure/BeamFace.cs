using Reinforce.Concrete.Beams;
using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>Bars at one depth from the compressed face.</summary>
internal readonly record struct Layer(Term Area, Term Depth, BarValues Steel);

/// <summary>A beam's section, turned so that the face to be strengthened is its soffit.</summary>
/// <param name="FlangeWidth">Zero without a flange. When hogging, the flange is on the stretched side.</param>
internal sealed record BeamFace(
    Term Width,
    Term Height,
    Term FlangeWidth,
    Term FlangeThickness,
    ConcreteValues Concrete,
    IReadOnlyList<Layer> Tension,
    IReadOnlyList<Layer> Compression,
    bool Hogging = false)
{
    public bool HasCompressedFlange => !Hogging && FlangeWidth > Width;

    /// <summary>The depth of the tension bars' centroid.</summary>
    public double EffectiveDepth =>
        Tension.Sum(layer => layer.Area.Value) is > 0 and var area
            ? Tension.Sum(layer => layer.Area.Value * layer.Depth.Value) / area
            : Tension[0].Depth.Value;

    public static BeamFace Of(Book book, ExistingBeam beam, bool hogging)
    {
        var (tension, compression) = hogging ? (beam.Top, beam.Bottom) : (beam.Bottom, beam.Top);
        book.Need(tension.Count > 0, hogging ? "top_bars" : "bottom_bars");
        return new(
            beam.Width, beam.Height, beam.FlangeWidth, beam.FlangeThickness, beam.Concrete,
            [.. tension.Select(layer => new Layer(layer.Area, beam.Height - layer.AxisDistance, layer.Steel))],
            [.. compression.Select(layer => new Layer(layer.CompressionArea, layer.AxisDistance, layer.Steel))],
            hogging);
    }

    /// <summary>The moment during the works that stretches this face, with its axial force.</summary>
    public static Forces WorksOf(ExistingBeam beam, bool hogging) =>
        (hogging ? beam.Works.Hogging : beam.Works.Sagging).MaxBy(load => Math.Abs(load.MomentYKnm)) is { } works
            ? new(1e3 * works.AxialCompressionKn, 1e6 * Math.Abs(works.MomentYKnm))
            : default;

    public Point At(Term depth) => new(0, Height.Value / 2 - depth.Value);

    /// <summary>The section without composite, for the solver.</summary>
    public CrossSection Bare(ConcreteLaw concrete, Func<BarValues, SteelLaw> steel)
    {
        var figure = FlangeWidth > Width
            ? Figure.Tee(Width.Value, Height.Value, FlangeWidth.Value, FlangeThickness.Value)
            : Figure.Rectangle(Width.Value, Height.Value);
        return new(
            [new(Hogging ? figure.Map(p => p with { Z = -p.Z }) : figure, concrete)],
            Tension.Concat(Compression)
                .Where(layer => layer.Area > 0)
                .Select(layer => new Bar(At(layer.Depth), layer.Area.Value, steel(layer.Steel))));
    }
}
