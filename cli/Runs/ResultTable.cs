using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>A check's result on the screen.</summary>
internal static class ResultTable
{
    /// <summary>Of a larger project, only this many of the worst are shown.</summary>
    private const int MostRows = 200;

    public static void Write(ProjectResult result, Language language, Terminal terminal)
    {
        string Text(string key) => Texts.Get(key, language);
        var output = terminal.Output;
        if (result.Name.Length > 0)
            output.WriteLine(Terminal.Plain(result.Name) + Environment.NewLine);

        if (result.Measurements.Count > 0)
        {
            var rows = result.Measurements.Select(measurement => new Row(
                [measurement.Id, measurement.Kind], measurement.Verdict,
                Reason(measurement.Verdict, measurement.Notices, measurement.Checks, language)
                ?? measurement.Notices.Where(notice => notice.Kind == NoticeKind.Warning)
                    .Select(notice => Texts.Format(notice, language)).FirstOrDefault()));
            WriteWorst(
                [Text("tool.measurement"), Text("tool.kind"), Text("tool.verdict")], [.. rows], language, terminal);
        }

        if (result.Members.Count > 0)
        {
            var rows = result.Members.Select(member => new Row(
                [
                    member.Id,
                    member.GoverningCheck.Length > 0 ? Text(member.GoverningCheck) : "-",
                    member.HasUtilisation ? TextTable.Utilisation(member.Utilisation, language) : "-",
                ],
                member.Verdict, Reason(member.Verdict, member.Notices, member.Checks, language),
                member.HasUtilisation ? member.Utilisation : double.PositiveInfinity));
            string[] headings = ["tool.member", "tool.governing-check", "tool.utilisation", "tool.verdict"];
            WriteWorst([.. headings.Select(Text)], [.. rows], language, terminal, numeric: 2);
        }

        var counts = result.Members.CountBy(member => member.Verdict).OrderBy(pair => pair.Key)
            .Select(pair => $"  {TextTable.Word(pair.Key, terminal)} {pair.Value}");
        output.WriteLine(Texts.Format("tool.members", language, result.Members.Count) + string.Concat(counts));
        if (result.Members.Count(member => member.NotChecked.Count > 0) is > 0 and var partly)
            output.WriteLine(Texts.Format("tool.partly-checked", language, partly));

        // The last row of the summary form is the category, marked where it is provisional.
        if (result.Building is { Category: not Category.Unspecified, Summary: [.., var category] })
        {
            var words = Texts.Format(category.Value, language);
            output.WriteLine(Texts.Format("survey.building-category", language, words));
        }

        foreach (var fault in result.Building?.Notices.Where(notice => notice.Kind == NoticeKind.Invalid) ?? [])
            output.WriteLine(Terminal.Plain($"{fault.Field}: {Texts.Format(fault, language)}"));
    }

    private static void WriteWorst(
        string[] headings, List<Row> rows, Language language, Terminal terminal, params int[] numeric)
    {
        var shown = rows.Count <= MostRows
            ? rows
            : [.. rows.OrderByDescending(row => (row.Verdict.Gravity(), row.Utilisation)).Take(MostRows)];
        TextTable.Write(terminal, headings, shown, numeric);
        if (shown.Count < rows.Count)
            terminal.Output.WriteLine(Texts.Format("tool.more-rows", language, rows.Count - shown.Count));
    }

    /// <summary>Why it does not pass, where the utilisation does not say so.</summary>
    private static string? Reason(
        Verdict verdict, IEnumerable<Notice> notices, IEnumerable<Check> checks, Language language)
    {
        var kind = verdict switch
        {
            Verdict.Fail => NoticeKind.Failure,
            Verdict.Incomplete => NoticeKind.Missing,
            Verdict.OutOfScope => NoticeKind.OutOfScope,
            Verdict.Error => NoticeKind.Fault,
            // The causes of INVALID follow the table, with their lines.
            _ => NoticeKind.Unspecified,
        };
        if (kind == NoticeKind.Unspecified)
            return null;
        if (
            kind == NoticeKind.Missing
            && notices.Where(it => it.Key == "common.missing").ToList() is [_, _, ..] missing)
        {
            return Texts.Format("common.missing", language, string.Join(", ", missing.Select(it => it.Field)));
        }

        var deciding = checks.Where(check => check.Stage.Counts() && check.Verdict == verdict).ToList();
        var all = notices.Concat(deciding.SelectMany(check => check.Notices));
        if (all.FirstOrDefault(notice => notice.Kind == kind) is { } cause)
            return Texts.Format(cause, language);
        var broken = deciding.SelectMany(check => check.Criteria)
            .FirstOrDefault(criterion => !criterion.Met && !criterion.HasUtilisation);
        return broken is null ? null : Texts.Format("tool.not-met", language, Arg.Key(broken.Key));
    }
}
