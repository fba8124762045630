namespace Reinforce.Survey.Defects;

/// <summary>Timber takes defects and advice only, so it never passes.</summary>
internal sealed class TimberKind : MemberKind<TimberMember>
{
    protected override void Check(Book book, Member member, TimberMember message, Techniques techniques) =>
        book.Check(
            "survey.timber-capacity", Stage.Existing, sheet => sheet.RequireInScope(false, "survey.no-timber-method"));
}
