using System.Text.RegularExpressions;
using Reinforce.Reports.Formulas;
using Reinforce.Reports.Model;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Chapters;

/// <summary>Checks, step by step, with each notice beside the step that it affects.</summary>
internal sealed partial class Calculation(Wording say)
{
    public IEnumerable<Block> Of(IEnumerable<Check> checks) => checks.SelectMany(Of);

    /// <param name="symbols">The words of its text that are to be set as symbols.</param>
    public Paragraph Note(Notice notice, IReadOnlySet<string>? symbols = null)
    {
        var label = notice.Kind switch
        {
            NoticeKind.Warning => "report.notice-warning",
            NoticeKind.Erratum => "report.notice-erratum",
            NoticeKind.Derived => "report.notice-derived",
            NoticeKind.Unconfirmed => "report.notice-unconfirmed",
            NoticeKind.NotChecked => "report.not-checked",
            NoticeKind.Missing => "report.verdict-incomplete",
            NoticeKind.OutOfScope => "report.verdict-out-of-scope",
            NoticeKind.Invalid => "report.verdict-invalid",
            NoticeKind.Failure => "report.verdict-fail",
            NoticeKind.Fault => "report.verdict-error",
            _ => "",
        };
        var text = say[notice];
        var words = Subscripted().Split(text)
            .Select(word => symbols?.Contains(word) == true ? new Symbol(word) : new Words(word));
        var field = text.Contains(notice.Field, StringComparison.Ordinal) ? "" : $" ({notice.Field})";
        return new Paragraph(
            notice.Kind is NoticeKind.Info or NoticeKind.Derived or NoticeKind.Unspecified ? Role.Note : Role.Caution,
            [label.Length > 0 ? new Words(say[label] + ". ", Tone.Strong) : "", .. words, new(field, Tone.Faint)]);
    }

    private IEnumerable<Block> Of(Check check)
    {
        var symbols = check.Steps.Select(step => step.Symbol).ToHashSet();
        var beside =
            check.Notices.ToLookup(notice => notice.HasStep && notice.Step < check.Steps.Count ? notice.Step : -1);
        yield return new Heading(3, say[check.Method]);
        string[] facts =
        [
            check.Criteria.Count > 0 || check.Stage == Stage.Before ? say.Stage(check.Stage) : "",
            check.Combination.Length > 0 ? $"{say["report.combination"]}: {check.Combination}" : "",
            .. check.Labels.OrderBy(label => label.Key, StringComparer.Ordinal).Select(label => say[label.Value]),
            say.Citation(Texts.All.GetValueOrDefault(check.Method)?.Citation ?? ""),
        ];
        yield return new Paragraph(Role.Small, string.Join(" · ", facts.Where(fact => fact.Length > 0)));
        foreach (var notice in beside[-1])
            yield return Note(notice, symbols);

        List<(Block Line, string Source)> lines = [];
        foreach (var (index, step) in check.Steps.Index())
        {
            Add(lines, step);
            lines.AddRange(beside[index].Select(notice => ((Block)Note(notice, symbols), "")));
        }

        if (lines.Count > 0)
            yield return new Working(lines);
        foreach (var criterion in check.Criteria)
            yield return Inequality(criterion, symbols);
        if (check.Charts.Select(chart => ChartSketch.Of(chart, say)).OfType<Sketch>().ToList() is { Count: > 0 } charts)
            yield return new Gallery(charts);
    }

    private void Add(List<(Block Line, string Source)> lines, Step step)
    {
        var digits = step.Value > 1 && step.Unit.Length == 0 ? Wording.DigitsToTell(step.Value, 1) : 4;
        var source = Source(step);
        if (step.Formula.Length > 0)
        {
            var result = Digits.Plain(step.Value, digits);
            List<Node> parts = [new Variable(step.Symbol)];
            foreach (var side in ((string[])[step.Formula, step.Substitution]).Except(["", result]))
                parts.AddRange(new Sign("="), FormulaParser.Parse(side, say));
            var value = FormulaParser.Parse(result, say);
            parts.AddRange(
                new Sign("="), step.Unit.Length == 0 ? value : new Run(value, new Upright(say.After(step.Unit))));
            lines.Add((new Equation(LineBreaker.Lines(parts)), source));
            return;
        }

        // Given values of one source share a line.
        Words[] given =
            [new Symbol(step.Symbol), $"\u00A0=\u00A0{say.Number(step.Value, digits)}{say.After(step.Unit)}"];
        if (lines is [.., (Paragraph { Role: Role.Normal } before, var same)] && same == source)
            lines[^1] = (new Paragraph(Role.Normal, [.. before.Words, ";\u2002 ", .. given]), source);
        else
            lines.Add((new Paragraph(Role.Normal, given), source));
    }

    private string Source(Step step)
    {
        var origin = step.Origin switch
        {
            Origin.Input => say["report.origin-input"],
            Origin.Stated => say["report.origin-stated"],
            Origin.Measured => say["report.origin-measured"],
            Origin.Solved when step.HasResidual => say.Say("report.origin-iterated", say.Number(step.Residual, 1)),
            Origin.Solved => say["report.origin-solved"],
            _ => "",
        };
        return string.Join("; ", ((string[])[say.Citation(step.Citation), origin]).Where(part => part.Length > 0));
    }

    private Paragraph Inequality(Criterion criterion, HashSet<string> symbols)
    {
        var digits = criterion.Met ? 4 : Wording.DigitsToTell(criterion.Value, criterion.Limit);
        Words[] Side(string symbol, double value) =>
        [
            .. symbol.Length > 0 ? (Words[])[new Symbol(symbol), "\u00A0=\u00A0"] : [],
            say.Number(value, digits) + say.After(criterion.Unit),
        ];
        var sign = criterion.Relation == Relation.AtLeast
            ? criterion.Met ? "≥" : "<"
            : criterion.Met || criterion.Value <= criterion.Limit ? "≤" : ">";
        return new Paragraph(
            Role.Normal,
            [
                .. Subscripted().Split(say[criterion.Key])
                    .Select(word => symbols.Contains(word) ? new Symbol(word) : new Words(word, Tone.Strong)),
                ": ", .. Side(criterion.ValueSymbol, criterion.Value), $" {sign} ",
                .. Side(criterion.LimitSymbol, criterion.Limit),
                criterion.HasUtilisation ? $" ({say.Utilisation(criterion.Utilisation).Text})" : "", " — ",
                criterion.Met ? new(say["report.met"], Tone.Pass) : new(say["report.not-met"], Tone.Fail),
            ]);
    }

    [GeneratedRegex(@"([\w′]+_\w+(?:,\w+)*)")]
    private static partial Regex Subscripted();
}
