using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Calculation;

/// <summary>One size of one technique, priced for a whole group.</summary>
internal sealed record Candidate(Offer Offer, IMessage Message, Outlay Outlay);

/// <summary>The sizes of one technique that the constraints allow, the best first.</summary>
internal sealed class Offer(FieldDescriptor technique, ISizing sizing)
{
    public FieldDescriptor Field => technique;

    public ISizing Sizing => sizing;

    public List<Candidate> Candidates { get; private set; } = [];

    /// <summary>Why sizes were left out, if any were.</summary>
    public Notice? Objection { get; private set; }

    public Offer Fill(IReadOnlyList<Member> group, Basis basis, Limits limits)
    {
        if (!limits.Allows(technique.Name))
        {
            Objection = Notices.Create(NoticeKind.Info, "design.not-allowed");
            return this;
        }

        var books = group.Select(member => Book.For(member, basis, tracing: false)).ToList();
        books[0].Run(_ =>
        {
            var sizes = group.SelectMany((member, i) => sizing.Candidates(books[i], member));
            var priced = (group.Count == 1 ? sizes : sizes.Distinct()).Select(size =>
                Price(size, group, books, limits));
            var ranking = limits.Ranking;
            Candidates = [.. priced.OfType<Candidate>().OrderBy(each => (each.Outlay.By(ranking), each.Outlay.Cost))];
        });
        Objection = books.Select(book => book.Ledger.Refusal).FirstOrDefault(notice => notice is not null) ?? Objection;
        return this;
    }

    private Candidate? Price(IMessage size, IReadOnlyList<Member> group, List<Book> books, Limits limits)
    {
        Outlay sum = default;
        for (var i = 0; i < group.Count; i++)
        {
            var takeoff = sizing.Measure(books[i], group[i], size);
            if (limits.Objection(takeoff) is { } objection)
            {
                Objection ??= objection;
                return null;
            }

            sum += Prices.Of(takeoff, books[i].Basis.Prices);
        }

        return new Candidate(this, size, sum);
    }
}
