using Google.Protobuf;

namespace Reinforce.Calculation;

/// <summary>Copies of a group's members, on which candidates are tried by the ordinary check.</summary>
internal sealed class Bench
{
    private readonly Catalogue catalogue;
    private readonly Basis basis;
    private readonly double target;
    private readonly IMessage[] strengthenings;
    private int hardest;

    /// <param name="worksShare">The part of the load during the works that stays on the members.</param>
    public Bench(Catalogue catalogue, IReadOnlyList<Member> group, Basis basis, double target, double worksShare = 1)
    {
        (this.catalogue, this.basis, this.target) = (catalogue, basis, target);
        Members = [.. group.Select(member => WorksLoad.Scale(member.Clone(), worksShare))];
        strengthenings = [.. Members.Select(Designs.Strengthening)];
    }

    public IReadOnlyList<Member> Members { get; }

    public void Fit(params ReadOnlySpan<Candidate?> candidates)
    {
        foreach (var strengthening in strengthenings)
        {
            Designs.ClearTechniques(strengthening);
            foreach (var candidate in candidates)
                candidate?.Offer.Field.Accessor.SetValue(strengthening, candidate.Message);
        }
    }

    /// <summary>The ledger of a member that does not pass with these candidates, or null when all do.</summary>
    public Ledger? Try(Predicate<string>? ignores, params ReadOnlySpan<Candidate?> candidates)
    {
        Fit(candidates);
        for (var i = 0; i < Members.Count; i++)
        {
            // The member that failed last is the likeliest to fail again.
            var index = (hardest + i) % Members.Count;
            var member = Members[index];
            var book = Book.For(member, basis, tracing: false, ignores);
            book.Run(book => catalogue.Check(book, member));
            if (book.Ledger.HasTrouble || book.Ledger.Utilisation > target)
            {
                hardest = index;
                return book.Ledger;
            }
        }

        return null;
    }
}
