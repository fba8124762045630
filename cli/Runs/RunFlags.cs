using System.CommandLine;
using Reinforce.Contracts;

namespace Reinforce.Cli.Runs;

/// <param name="Out">Null when no file is to be written.</param>
internal sealed record RunOptions(
    string[] Files, bool Json, string? Out, Language Language, Uri? Server, bool Strict, string[] Full);

/// <summary>The arguments of every verb that runs a job.</summary>
internal sealed class RunFlags
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Project files (YAML, JSON), models (IFC, SAF) and tables (xlsx, csv), joined into one project",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the result alone, as JSON, and write files only with --out",
    };

    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "Where the result and the reports go [default: reinforce-out]",
    };

    private readonly Option<string> language = new("--lang") { Description = "Language of the table and the reports" };

    private readonly Option<string> server = new("--server")
    {
        HelpName = "URL",
        Description = "Run on this server, with the key in REINFORCE_API_KEY",
    };

    private readonly Option<bool> strict = new("--strict") { Description = "Exit with 1 when a member does not pass" };

    private readonly Option<string[]> full = new("--full")
    {
        HelpName = "ID",
        Description = "Print this member's calculation in the reports, however large the project; may be repeated",
    };

    public RunFlags(Command command)
    {
        language.AcceptOnlyFromAmong("en", "ru", "uk");
        command.Add(files);
        foreach (var option in (Option[])[json, folder, language, server, strict, full])
            command.Add(option);
    }

    public RunOptions Read(ParseResult parsed)
    {
        var paths = parsed.GetRequiredValue(files);
        if (paths.FirstOrDefault(path => path.StartsWith('-') && !File.Exists(path)) is { } flag)
            throw new ToolException(ExitCode.BadInput, $"unknown option {flag}; add --help to see the usage");

        var output = parsed.GetValue(folder) ?? (parsed.GetValue(json) ? null : "reinforce-out");
        if (output is "" || File.Exists(output))
            throw new ToolException(ExitCode.BadInput, $"--out must name a folder: '{output}'");

        Uri? url = null;
        if (parsed.GetValue(server) is { } text
            && !(Uri.TryCreate(text, UriKind.Absolute, out url) && url.Scheme is "http" or "https"))
        {
            throw new ToolException(ExitCode.BadInput, "--server must be a URL such as http://localhost:8080");
        }

        var chosen = parsed.GetValue(language) switch
        {
            "ru" => Language.Russian,
            "uk" => Language.Ukrainian,
            _ => Language.English,
        };
        return new RunOptions(
            paths, parsed.GetValue(json), output, chosen, url, parsed.GetValue(strict), parsed.GetValue(full) ?? []);
    }
}
