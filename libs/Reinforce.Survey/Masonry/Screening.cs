using MathNet.Numerics.Statistics;

namespace Reinforce.Survey.Masonry;

/// <summary>A series of strengths from which outliers are dropped one at a time.</summary>
internal sealed class Screening(IList<double> results)
{
    private readonly List<int> numbers = [.. Enumerable.Range(1, results.Count)];

    public List<double> Kept { get; } = [.. results];

    /// <summary>Of two that lie equally far from the mean the higher goes, which errs on the safe side.</summary>
    /// <returns>Its place in the input, from 1, and its value.</returns>
    public (int Number, double Value) DropFarthest(Sheet sheet, Arg material)
    {
        var mean = Kept.Mean();
        var isLow = mean - Kept.Min() > Kept.Max() - mean + 1e-9;
        var index = Kept.IndexOf(isLow ? Kept.Min() : Kept.Max());
        var dropped = (numbers[index], Kept[index]);
        numbers.RemoveAt(index);
        Kept.RemoveAt(index);
        if (isLow)
            sheet.Warn("survey.low-result-dropped", material);
        return dropped;
    }
}
