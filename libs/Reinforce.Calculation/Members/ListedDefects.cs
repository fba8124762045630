using System.Collections;
using Google.Protobuf;

namespace Reinforce.Calculation;

/// <summary>
/// The checks read a member's <c>damage</c>, not its list of defects. A listed defect that takes capacity away must not
/// let the member pass as if it were sound.
/// </summary>
internal static class ListedDefects
{
    /// <summary>The first such defect that nothing in the member allows for, as a notice; or null.</summary>
    public static Notice? Uncounted(Member member)
    {
        // The survey's own kinds and whole buildings are not judged by a section's capacity.
        if (member.Defects.Count == 0 || Routing.ServiceOf(member) is Service.Survey or Service.Rigidity)
            return null;
        var kind = member.KindMessage()!;
        var index = member.Defects.ToList().FindIndex(defect => !defect.Counted && Weakens(defect, kind));
        return index < 0 || HasDamage(kind)
            ? null
            : Notices.About(
                FormattableString.Invariant($"defects[{index}]"),
                NoticeKind.Missing,
                "common.uncounted-defect",
                index + 1);
    }

    private static bool Weakens(Defect defect, IMessage kind) => defect.Kind switch
    {
        DefectKind.Crushing or DefectKind.Buckling or DefectKind.Rupture => true,
        DefectKind.Corrosion when !defect.HasLossPercent => true,
        DefectKind.Crack when kind is MasonryMember => defect.Cause is DefectCause.Load or DefectCause.Unspecified,
        _ => defect.LossPercent >= 5,
    };

    private static bool HasDamage(IMessage message) => message.Descriptor.Fields.InFieldNumberOrder().Any(field =>
        field.Accessor.GetValue(message) switch
        {
            IMessage inner => field.Name == "damage" || HasDamage(inner),
            IList list => list.OfType<IMessage>().Any(item => field.Name == "damage" || HasDamage(item)),
            _ => false,
        });
}
