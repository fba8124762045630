using System.Text.Json;

namespace Reinforce.Sections.Tests;

/// <summary>A section with the ultimate moments that another program found. The manual lists them too.</summary>
internal sealed record Peer(
    string Id, double[][] Outline, double[][][] Holes, double[][] Bars, double[] Concrete, double[] Steel,
    double TensionKn, double AxisDegrees, double MyKnm, double MzKnm, string GovernedBy, bool WhollyCompressed)
{
    /// <summary>In our signs.</summary>
    public Forces Forces => new(-TensionKn * 1e3, -MyKnm * 1e6, MzKnm * 1e6);

    /// <summary>Of the neutral axis, in our sense.</summary>
    public double Angle => -AxisDegrees * Math.PI / 180;

    public static Peer[] Read(string path) =>
        JsonSerializer.Deserialize<PeerFile>(File.ReadAllText(path), JsonSerializerOptions.Web)!.Cases;

    public CrossSection Section(CompressedLimit limit)
    {
        static Point At(double[] p) => new(p[0], p[1]);
        var law = new ParabolaRectangleLaw(Concrete[0], Concrete[1], Concrete[2], Concrete[3]);
        var steel = new SteelLaw(Steel[0], Steel[1], Steel[2], Steel[3]);
        return new(
            [new(new(Outline.Select(At), Holes.Select(hole => hole.Select(At))),
                law with { WhollyCompressed = limit })],
            Bars.Select(bar => new Bar(At(bar), bar[2], steel)));
    }

    private sealed record PeerFile(Peer[] Cases);
}
