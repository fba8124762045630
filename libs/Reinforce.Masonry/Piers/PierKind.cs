using static Reinforce.V1.MasonryStrengthening;

namespace Reinforce.Masonry;

/// <summary>All the checks of a masonry pier, column or wall.</summary>
internal sealed class PierKind : MemberKind<MasonryMember>
{
    protected override void Check(Book book, Member member, MasonryMember message, Techniques techniques)
    {
        book.NeedAll(
            (message.Masonry is not null, "masonry"),
            (message.BucklingCase != 0 || message.HasBucklingFactor, "supports"),
            (message.Actions.Count > 0, "actions"));
        var pier = Pier.Of(book, Pier.ElementOf(member), message);
        var (b, h) = (pier.B.Value, pier.H.Value);
        book.Draw()?.Rectangle(Part.Masonry, -b / 2, -h / 2, b, h);

        var technique = message.Strengthening?.StrengthCase ?? StrengthOneofCase.None;
        var stage = technique == StrengthOneofCase.None ? Stage.Existing : Stage.Before;
        var isStitched = message.Strengthening?.HelicalBars is not null
            && message.Damage?.CrackCause == MasonryCrackCause.Settlement;

        // New joints and vertical strips neither fill cracks nor hold them shut.
        var isLeftOpen = technique is StrengthOneofCase.PolymerRepointing or StrengthOneofCase.FrpStrips
            && (pier.Damage.IsCracked || pier.Damage.Factor < 0.5);
        var graded = isStitched ? Stage.Before : isLeftOpen ? Stage.Existing : stage;
        if (message.Damage is not null)
            book.Check("masonry.damage-grade", graded, pier.Damage.Grade);
        Compression.Check(book, stage, pier, pier.Loads);

        var takesTension = technique is StrengthOneofCase.FrpStrips or StrengthOneofCase.OneSidedOverlay;
        BedJoint.CheckOpening(book, takesTension ? Stage.Before : Stage.Existing, pier, pier.Loads);
        BedJoint.CheckShear(book, pier);
        book.NotChecked("masonry.local-bearing", "common.no-method");
        techniques.Check(book, pier);
    }
}
