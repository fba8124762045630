using System.Globalization;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>A design's options on the screen, the best of each member first.</summary>
internal static class OptionTable
{
    /// <summary>Of a larger project, each member shows its best option alone.</summary>
    private const int MostInFull = 30;

    private const int MostShown = 200;

    public static void Write(ProjectResult result, Language language, Terminal terminal)
    {
        string Text(string key, params ReadOnlySpan<Arg> arguments) => Texts.Format(key, language, arguments);
        var (output, failing) = (
            terminal.Output,
            result.Members.Where(member => member.Verdict == Verdict.Fail).ToList());
        output.WriteLine();
        if (failing.Count == 0 || result.Design is not { } design)
        {
            if (failing.Count == 0)
                output.WriteLine(Text("design.nothing-fails"));
            return;
        }

        var rows =
            from member in failing.Take(MostShown)
            from option in member.Options.Take(failing.Count <= MostInFull ? int.MaxValue : 1)
            let isBest = ReferenceEquals(option, member.Options[0])
            select new Row(
                [
                    isBest ? member.Id : "",
                    Texts.Technique(option.Technique, language),
                    Math.Round(option.Cost).ToString("0", CultureInfo.InvariantCulture),
                    option.HasUtilisation ? TextTable.Utilisation(option.Utilisation, language) : "-",
                ],
                Verdict.Pass,
                string.Join("; ", option.Description.Select(line => Texts.Format(line, language))));
        string[] headings =
        [
            Text("tool.member"), Text("design.option"), Text("design.cost", design.Currency), Text("tool.utilisation"),
            Text("tool.verdict"),
        ];
        if (design.StrengthenedCount > 0)
            TextTable.Write(terminal, headings, [.. rows], 2, 3);
        if (failing.Count > MostShown)
            output.WriteLine(Text("tool.more-rows", failing.Count - MostShown));

        foreach (var member in failing.Where(member => member.Options.Count == 0).Take(MostInFull))
        {
            output.WriteLine(Terminal.Plain(Text("design.unsolved", member.Id)));
            var lines = member
                .Rejected.GroupBy(rejection =>
                    string.Join(' ', rejection.Reasons.Select(reason => Texts.Format(reason, language))))
                .Select(alike =>
                    $"{string.Join(", ", alike.Select(each => Texts.Technique(each.Technique, language)))}: {alike.Key}"
                );
            foreach (var line in lines.DefaultIfEmpty(Text("design.no-techniques")))
                output.WriteLine("  " + Terminal.Plain(line));
            output.WriteLine();
        }

        var mistyped = failing.SelectMany(member => member.Notices).Where(n => n.Key == "design.unknown-technique");
        foreach (var notice in mistyped.Distinct())
            output.WriteLine(Terminal.Plain(Texts.Format(notice, language)));
        output.WriteLine(Terminal.Plain(Text(
            "design.total", design.StrengthenedCount, Math.Round(design.Cost), design.Currency,
            Math.Round(design.Values.GetValueOrDefault("added_weight_kg")),
            Math.Round(design.Values.GetValueOrDefault("embodied_carbon_kg")))));
        if (design.IllustrativePrices)
            output.WriteLine(Text("design.illustrative"));
    }
}
