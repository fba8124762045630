namespace Reinforce.Sections.Tests;

public class PeerTests
{
    private static readonly Peer[] Peers = Peer.Read(Path.Combine(AppContext.BaseDirectory, "peer-sections.json"));

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, 20)];

    [Theory]
    [MemberData(nameof(Indices))]
    public void Ultimate_moments_agree_with_structuralcodes(int index)
    {
        var peer = Peers[index];
        var expected = peer.Forces;
        var size = double.Hypot(expected.MomentY, expected.MomentZ);

        // The peer does not reduce the limit strain of a wholly compressed section.
        var section = peer.Section(CompressedLimit.None);
        var capacity = section.MomentCapacity(expected.Axial, peer.Angle, Bending.Restrained);

        var found = capacity.State.Forces;
        Assert.InRange(
            double.Hypot(found.MomentY - expected.MomentY, found.MomentZ - expected.MomentZ) / size, 0, 1e-4);
        Assert.Equal(peer.GovernedBy == "concrete", capacity.Mode == FailureMode.ConcreteCrushing);
        Assert.Equal(1, section.Capacity(expected).Utilisation, 1e-4);
        var reduced = peer.Section(CompressedLimit.Pivot).Capacity(expected).Utilisation;
        Assert.Equal(peer.WhollyCompressed, reduced > 1 + 1e-4);
    }
}
