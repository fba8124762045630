namespace Reinforce.Calculation;

/// <summary>Ends a check that cannot go on. It never leaves a <see cref="Book"/>: it becomes the verdict.</summary>
internal sealed class RefusalException(Verdict verdict, Notice notice) : Exception(notice.Text)
{
    public Verdict Verdict => verdict;

    public Notice Notice => notice;

    /// <summary>The book has entered it already.</summary>
    public bool Entered { get; set; }
}
