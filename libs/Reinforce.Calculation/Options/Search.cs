namespace Reinforce.Calculation;

/// <summary>A technique's size, with a second technique where the member needs one.</summary>
internal sealed record Choice(Candidate Lead, Candidate? Second)
{
    public Outlay Outlay => Second is null ? Lead.Outlay : Lead.Outlay + Second.Outlay;

    public IEnumerable<Candidate> Parts =>
        new[] { Lead, Second }.OfType<Candidate>().OrderBy(part => part.Offer.Field.Index);
}

/// <summary>
/// Finds the best size by trying them in rank order, so it assumes nothing about which sizes pass. A pair is tried
/// only if each half passes its own checks, which takes it that neither technique helps with the other's.
/// </summary>
/// <param name="ofSecond">
/// The methods that the second technique answers for; null when a member has one technique.
/// </param>
internal sealed class Search(Bench bench, Ranking ranking, Predicate<string>? ofSecond)
{
    private readonly Dictionary<Candidate, Ledger?> alone = new(ReferenceEqualityComparer.Instance);

    /// <summary>The failed trial that came closest.</summary>
    public Ledger? Closest { get; private set; }

    /// <param name="seconds">The sizes that may go with it, the best first.</param>
    /// <param name="mayStandAlone">Whether this service answers for the lead technique by itself.</param>
    /// <param name="toBeat">Only what is better than this is looked for.</param>
    public Choice? Best(Offer lead, IReadOnlyList<Candidate> seconds, bool mayStandAlone, Outlay? toBeat = null)
    {
        Choice? best = null;
        Closest = null;
        foreach (var candidate in lead.Candidates.TakeWhile(candidate => Beats(candidate.Outlay, toBeat)))
        {
            if (!Passes(bench.Try(ofSecond, candidate)))
                continue;
            if (ofSecond is null || Passes(bench.Try(null, candidate)))
                return mayStandAlone ? new Choice(candidate, null) : null;

            var second = seconds
                .TakeWhile(each => Beats(candidate.Outlay + each.Outlay, toBeat))
                .FirstOrDefault(each => PassesAlone(each) && Passes(bench.Try(null, candidate, each)));
            if (second is not null)
                toBeat = (best = new Choice(candidate, second)).Outlay;
        }

        return best;
    }

    private bool Beats(Outlay outlay, Outlay? other) =>
        other is not { } bar || (outlay.By(ranking), outlay.Cost).CompareTo((bar.By(ranking), bar.Cost)) < 0;

    private bool PassesAlone(Candidate second)
    {
        if (!alone.TryGetValue(second, out var failure))
            alone[second] = failure = bench.Try(method => !ofSecond!(method), second);
        return failure is null;
    }

    private bool Passes(Ledger? failure)
    {
        static (int, double) Progress(Ledger ledger) =>
            (ledger.Passed, ledger.Utilisation < 0 ? double.NegativeInfinity : -ledger.Utilisation);
        if (failure is not null && (Closest is null || Progress(failure).CompareTo(Progress(Closest)) > 0))
            Closest = failure;
        return failure is null;
    }
}
