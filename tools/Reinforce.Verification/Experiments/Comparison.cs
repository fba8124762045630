using MathNet.Numerics.Statistics;
using static Reinforce.Verification.Manual.Markdown;

namespace Reinforce.Verification.Experiments;

/// <summary>A measured capacity beside the ones calculated with mean and with design strengths.</summary>
/// <param name="X">What the plot shows it against.</param>
/// <param name="LeftOut">Why the row does not count, if it does not.</param>
internal readonly record struct Trial(double X, double Test, double Mean, double Design, string? LeftOut = null)
{
    public double Ratio => Test / Mean;

    public bool IsBelowDesign => Test < Design;

    public static Trial Without(string reason) => new(0, 0, 0, 0, reason);
}

/// <summary>How one rule does on one set of tests.</summary>
internal sealed class Comparison(string data, string rule, IEnumerable<Trial> trials)
{
    public const string Header = "Tests | Rule | Count | Mean | Median | Scatter | Below 1 | Below design";

    private readonly List<Trial> all = [.. trials];

    public string Data => data;

    public string Rule => rule;

    /// <summary>It is what a user gets without choosing.</summary>
    public bool IsHeadline { get; init; }

    public List<Trial> Trials => all.FindAll(trial => trial.LeftOut is null);

    public string LeftOut => string.Join(
        "; ",
        all.Select(trial => trial.LeftOut).OfType<string>().CountBy(why => why).Select(n => $"{n.Value}: {n.Key}"));

    /// <summary>The same rule on some of the tests that count.</summary>
    public Comparison Part(string which, Predicate<Trial> belongs) => new(which, rule, Trials.FindAll(belongs));

    public string[] Row()
    {
        var ratios = Trials.ConvertAll(trial => trial.Ratio);
        string Share(int count) => Percent((double)count / ratios.Count);
        return
        [
            data, rule, $"{ratios.Count}", Fixed(ratios.Mean(), 2), Fixed(ratios.Median(), 2),
            Fixed(ratios.StandardDeviation() / ratios.Mean(), 2), Share(ratios.Count(ratio => ratio < 1)),
            Share(Trials.Count(trial => trial.IsBelowDesign)),
        ];
    }
}
