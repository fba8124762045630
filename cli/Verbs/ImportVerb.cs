using System.CommandLine;
using Reinforce.Interchange;
using Reinforce.V1;

namespace Reinforce.Cli.Verbs;

internal static class ImportVerb
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "Models (IFC, SAF), tables (xlsx, csv) and project files",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--out")
        {
            HelpName = "PROJECT",
            Description = "The project to write, as YAML or by the name as JSON",
            Required = true,
        };
        var workbook = new Option<string>("--workbook")
        {
            HelpName = "FILE.xlsx",
            Description = "Also write a workbook to fill in, with the members listed; it is never overwritten",
        };
        var json = new Option<bool>("--json") { Description = "Print the summary as JSON" };
        var command = new Command("import", "Join models and spreadsheets into a project.")
        {
            files,
            output,
            workbook,
            json,
        };
        command.SetAction(parsed =>
        {
            var (path, template) = (parsed.GetRequiredValue(output), parsed.GetValue(workbook));
            if (
                Path.GetExtension(path).ToLowerInvariant() is not (".yaml" or ".yml" or ".json")
                || Directory.Exists(path))
            {
                throw new ToolException(ExitCode.BadInput, $"--out must name a .yaml or .json file: '{path}'");
            }

            if (
                template is not null
                && (Path.Exists(template) || !template.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)))
            {
                throw new ToolException(
                    ExitCode.BadInput,
                    $"--workbook must name an .xlsx file that does not exist yet: '{template}'");
            }

            var sources = Sources.Read(parsed.GetRequiredValue(files));
            if (sources.Misreads.ToList() is [_, ..] misreads)
                throw new InputException(misreads);
            foreach (var warning in sources.Warnings)
                terminal.Error.WriteLine(warning);
            ProjectFile.Write(sources.Project, path);
            if (template is not null)
                WholeFile.Write(template, stream => WorkbookTemplate.Write(sources.Project, stream), overwrite: false);
            if (parsed.GetValue(json))
                MessageJson.Write(sources.Summary, terminal.Bytes);
            else
                Show(sources, path, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Show(Sources sources, string path, Terminal terminal)
    {
        void Line(FormattableString text) =>
            terminal.Output.WriteLine(Terminal.Plain(FormattableString.Invariant(text).TrimEnd()));
        var summary = sources.Summary;
        var width = summary.Elements.Select(element => element.Type.Length).DefaultIfEmpty().Max();
        foreach (var element in summary.Elements)
            Line($"{element.GlobalId}  {element.Type.PadRight(width)}  {element.Status,-8}  {Outcome(element)}");
        if (summary.Elements.Count > 0)
        {
            Line($"");
            foreach (
                var (note, count) in summary
                    .Elements.Where(each => each.Reason.Length == 0)
                    .SelectMany(each => each.Notes)
                    .CountBy(note => note))
            {
                Line($"For {count}: {note}.");
            }

            Line(
                $"{summary.ImportedCount} imported, {summary.SkippedCount} skipped. {string.Join(", ", summary.Counts.Select(pair => $"{pair.Value} {pair.Key}"))}."
            );
        }

        foreach (var table in summary.Tables)
        {
            Line(
                $"{table.Name}: {table.UsedCount} of {table.RowCount} rows used{(table.Content.Length > 0 ? " as " : "")}{table.Content}."
            );
            foreach (var rows in table.Unused)
                Line($"  {Sources.Describe(rows)}");
        }

        Line(
            $"Written: {path}, with {sources.Project.Members.Count} members. reinforce check names what each still lacks."
        );
    }

    private static string Outcome(ImportedElement element)
    {
        if (element.Reason.Length > 0)
            return element.Name.Length > 0 ? $"{element.Name}: {element.Reason}" : element.Reason;
        var sizes = new[] { element.WidthMm, element.HeightMm, element.LengthMm }.Where(size => size > 0);
        return $"{element.Kind} {element.MemberId}, {string.Join(" × ", sizes.Select(size => FormattableString.Invariant($"{size:0.#}")))} mm";
    }
}
