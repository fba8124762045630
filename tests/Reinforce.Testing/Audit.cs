namespace Reinforce.Testing;

/// <summary>
/// What must hold of every result: its substitutions evaluate, its texts exist, and a pass has grounds.
/// </summary>
public static class Audit
{
    public static MemberResult Of(MemberResult result)
    {
        Of(result.Checks, result.Notices.Concat(result.NotChecked.Select(skipped => skipped.Reason)));
        foreach (var key in result.NotChecked.Select(n => n.Method).Concat(result.Drawings.Select(d => d.Key)))
            HasText(key);
        if (result.Verdict == Verdict.Pass)
        {
            var criteria = result.Checks.Where(check => check.Stage.Counts()).SelectMany(c => c.Criteria).ToList();
            That(criteria.Count > 0 && criteria.All(c => c.Met) && result.Utilisation <= 1, $"{result.Id}: false pass");
        }

        return result;
    }

    public static void Of(IEnumerable<Check> checks, IEnumerable<Notice> notices)
    {
        foreach (var notice in notices.Concat(checks.SelectMany(check => check.Notices)))
        {
            HasText(notice.Key);
            That(!notice.Text.Contains($"{{{notice.Arguments.Count}}}"), $"{notice.Key} lacks an argument");
        }

        foreach (var check in checks)
        {
            That(Texts.All.GetValueOrDefault(check.Method)?.Citation is not null, $"{check.Method} has no citation");
            var keys = check.Criteria.Select(criterion => criterion.Key)
                .Concat(check.Labels.Values)
                .Concat(check.Charts.SelectMany(chart => chart.Series.Select(series => series.Key).Append(chart.Key)));
            foreach (var key in keys)
                HasText(key);
            foreach (var step in check.Steps)
                Of(check.Method, step);
        }
    }

    internal static void That(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidOperationException(otherwise);
    }

    private static void Of(string method, Step step)
    {
        That(step.Symbol.Length > 0 && !step.Symbol.Any(" ()+-*/^;".Contains), $"{method}: bad symbol {step.Symbol}");
        That(step.Origin != Origin.Formula || step.Citation.Length > 0, $"{method}: {step.Symbol} has no citation");
        if (step.Substitution.Length == 0)
            return;

        // The result is printed to four digits; a difference of equal numbers leaves only rounding noise.
        var value = Calculator.Evaluate(step.Substitution);
        That(
            Math.Abs(value - step.Value) <= 5e-4 * Math.Abs(step.Value) + 1e-7,
            $"{method}: {step.Symbol} = {step.Substitution} gives {value}, not {step.Value}");
    }

    private static void HasText(string key) => That(Texts.All.ContainsKey(key), $"No text for {key}");
}
