using Google.Protobuf;

namespace Reinforce.Calculation;

/// <summary>One way to strengthen one kind of member. A discipline finds these classes in its libraries.</summary>
internal abstract class Technique
{
    internal abstract Type MessageType { get; }
}

/// <inheritdoc/>
/// <typeparam name="TSubject">The existing member, as its kind resolved it.</typeparam>
internal abstract class Technique<TSubject> : Technique
{
    internal abstract void Check(Book book, TSubject subject, IMessage message);
}

/// <inheritdoc/>
internal abstract class Technique<TSubject, TMessage> : Technique<TSubject>
    where TMessage : IMessage
{
    internal override Type MessageType => typeof(TMessage);

    protected abstract void Check(Book book, TSubject subject, TMessage message);

    internal override void Check(Book book, TSubject subject, IMessage message) =>
        Check(book, subject, (TMessage)message);
}

/// <summary>The techniques that one member has.</summary>
internal sealed class Techniques
{
    private readonly Member member;
    private readonly Catalogue catalogue;

    internal Techniques(Member member, Catalogue catalogue) => (this.member, this.catalogue) = (member, catalogue);

    public bool Any => member.Techniques().Any();

    /// <summary>Each technique's class, as the kind knows it, with its message.</summary>
    public IEnumerable<(T Technique, IMessage Message)> As<T>() =>
        member.Techniques().Select(each => ((T)(object)catalogue.Techniques[each.Message.GetType()], each.Message));

    /// <summary>
    /// Runs each technique's checks, in the order of their <c>oneof</c>s, or only that of the one named.
    /// </summary>
    public void Check<TSubject>(Book book, TSubject subject, string? oneof = null)
    {
        foreach (var (field, message) in member.Techniques())
        {
            if (oneof is null || field.ContainingOneof.Name == oneof)
                ((Technique<TSubject>)catalogue.Techniques[message.GetType()]).Check(book, subject, message);
        }
    }
}
