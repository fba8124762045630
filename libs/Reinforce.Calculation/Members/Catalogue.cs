using System.Reflection;

namespace Reinforce.Calculation;

/// <summary>
/// The kinds and techniques of some libraries, by their messages, so that a new one needs no registering.
/// </summary>
internal sealed class Catalogue(IReadOnlyList<Assembly> libraries)
{
    public Dictionary<Type, MemberKind> Kinds { get; } = Find<MemberKind>(libraries).ToDictionary(k => k.MessageType);

    public Dictionary<Type, Technique> Techniques { get; } =
        Find<Technique>(libraries).ToDictionary(t => t.MessageType);

    public void Check(Book book, Member member)
    {
        if (ListedDefects.Uncounted(member) is { } defect)
            book.Ledger.Refuse(Verdict.Incomplete, defect);
        Kinds[member.KindMessage()!.GetType()].Check(book, member, this);
    }

    private static IEnumerable<T> Find<T>(IReadOnlyList<Assembly> libraries) => libraries
        .SelectMany(library => library.GetTypes())
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(T)))
        .Select(type => (T)Activator.CreateInstance(type)!);
}
