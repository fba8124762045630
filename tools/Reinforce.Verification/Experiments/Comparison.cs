using MathNet.Numerics.Statistics;

namespace Reinforce.Verification.Experiments;

/// <summary>A measured capacity beside the ones calculated with mean and with design strengths.</summary>
internal readonly record struct Trial(double Test, double Mean, double Design);

/// <summary>How one rule does on one set of tests.</summary>
/// <param name="LeftOut">Rows that lack a value, or to which the rule gives no capacity.</param>
internal sealed record Comparison(
    string Data, string Rule, int Count, int LeftOut, double Mean, double Median, double Variation, double BelowDesign)
{
    public const string Header =
        "| Tests | Rule | Rows | Left out | Mean | Median | Variation | Below design |\n" +
        "|---|---|---|---|---|---|---|---|";

    public static Comparison Of(string data, string rule, IEnumerable<Trial> all)
    {
        var rows = all.ToList();
        var trials = rows.FindAll(trial => trial is { Test: > 0, Mean: > 0, Design: >= 0 });
        var ratios = trials.ConvertAll(trial => trial.Test / trial.Mean);
        return new(
            data, rule, trials.Count, rows.Count - trials.Count, ratios.Mean(), ratios.Median(),
            ratios.StandardDeviation() / ratios.Mean(), (double)trials.Count(t => t.Test < t.Design) / trials.Count);
    }

    public override string ToString() =>
        $"| {Data} | {Rule} | {Count} | {LeftOut} | {Mean:0.000} | {Median:0.000} | {Variation:0.000} | " +
        $"{100 * BelowDesign:0.0} % |";
}
