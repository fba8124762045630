using Reinforce.Sections;
using Reinforce.Sections.Tests;
using static Reinforce.Verification.Manual.Markdown;

namespace Reinforce.Verification.Manual;

/// <summary>The solver's ultimate moments beside another program's.</summary>
internal sealed class PeerSections
{
    private readonly List<(Peer Peer, Forces Ours)> sections =
    [
        .. from peer in Peer.Read(Repository.PathTo("tests", "Reinforce.Sections.Tests", "peer-sections.json"))
           let section = peer.Section(CompressedLimit.None)
           select (peer, section.MomentCapacity(peer.Forces.Axial, peer.Angle, Bending.Restrained).State.Forces),
    ];

    public string[] Summary() =>
    [
        $"[Another program](#peer-sections), on {sections.Count} cross-sections",
        $"The largest difference in the ultimate moment is {Percent(sections.Max(Difference), 4)}",
    ];

    public string Table() => Markdown.Table(
        "Section | Compression, kN | Limited by | Peer, kN·m | Ours, kN·m | Difference",
        sections.Select(each => new[]
        {
            each.Peer.Id,
            Fixed(-each.Peer.TensionKn, 0),
            each.Peer.GovernedBy,
            Fixed(Moment(each.Peer.Forces) / 1e6, 2),
            Fixed(Moment(each.Ours) / 1e6, 2),
            Percent(Difference(each), 4),
        }));

    private static double Moment(Forces forces) => double.Hypot(forces.MomentY, forces.MomentZ);

    private static double Difference((Peer Peer, Forces Ours) section)
    {
        var (theirs, ours) = (section.Peer.Forces, section.Ours);
        return double.Hypot(ours.MomentY - theirs.MomentY, ours.MomentZ - theirs.MomentZ) / Moment(theirs);
    }
}
