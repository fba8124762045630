using Google.Protobuf;

namespace Reinforce.Calculation;

/// <summary>All the checks of one kind of member. A discipline finds these classes in its libraries.</summary>
internal abstract class MemberKind
{
    internal abstract Type MessageType { get; }

    internal abstract void Check(Book book, Member member, Catalogue catalogue);
}

/// <inheritdoc/>
internal abstract class MemberKind<TMessage> : MemberKind
    where TMessage : IMessage
{
    internal override Type MessageType => typeof(TMessage);

    /// <param name="techniques">The member's strengthening. The kind calls it once it has resolved the member.</param>
    protected abstract void Check(Book book, Member member, TMessage message, Techniques techniques);

    internal override void Check(Book book, Member member, Catalogue catalogue) =>
        Check(book, member, (TMessage)member.KindMessage()!, new Techniques(member, catalogue));
}
