using System.Text.Json;

namespace Reinforce.Sections.Tests;

public class PeerTests
{
    private static readonly Peer[] Peers = JsonSerializer.Deserialize<PeerFile>(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "peer-sections.json")),
        JsonSerializerOptions.Web)!.Cases;

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Indices))]
    public void Ultimate_moments_agree_with_structuralcodes(int index)
    {
        var peer = Peers[index];
        var angle = -peer.AxisDegrees * Math.PI / 180;
        var expected = new Forces(-peer.TensionKn * 1e3, -peer.MyKnm * 1e6, peer.MzKnm * 1e6);
        var size = double.Hypot(expected.MomentY, expected.MomentZ);

        // The peer does not reduce the limit strain of a wholly compressed section.
        var section = peer.Section(CompressedLimit.None);
        var capacity = section.MomentCapacity(expected.Axial, angle, Bending.Restrained);

        var found = capacity.State.Forces;
        Assert.InRange(
            double.Hypot(found.MomentY - expected.MomentY, found.MomentZ - expected.MomentZ) / size, 0, 1e-4);
        Assert.Equal(peer.GovernedBy == "concrete", capacity.Mode == FailureMode.ConcreteCrushing);
        Assert.Equal(1, section.Capacity(expected).Utilisation, 1e-4);
        var reduced = peer.Section(CompressedLimit.Pivot).Capacity(expected).Utilisation;
        Assert.Equal(peer.WhollyCompressed, reduced > 1 + 1e-4);
    }

    private sealed record PeerFile(Peer[] Cases);

    private sealed record Peer(
        double[][] Outline, double[][][] Holes, double[][] Bars, double[] Concrete, double[] Steel, double TensionKn,
        double AxisDegrees, double MyKnm, double MzKnm, string GovernedBy, bool WhollyCompressed)
    {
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
    }
}
