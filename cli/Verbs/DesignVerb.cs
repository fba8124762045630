using System.CommandLine;
using Reinforce.Cli.Runs;
using Reinforce.Contracts;
using Reinforce.Interchange;

namespace Reinforce.Cli.Verbs;

internal static class DesignVerb
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "design",
            "Check every member, then size, price and rank the options for those that fail.");
        var flags = new RunFlags(command);
        var apply = new Option<string>("--apply")
        {
            HelpName = "FILE",
            Description = "Write the project with the best options filled in, as YAML or by the name as JSON",
        };
        command.Add(apply);
        command.SetAction(async (parsed, cancellation) =>
        {
            var path = parsed.GetValue(apply);
            if (path is "" || Directory.Exists(path))
                throw new ToolException(ExitCode.BadInput, $"--apply must name a file: '{path}'");
            var run = await Run.StartAsync(flags.Read(parsed), design: true, terminal, cancellation);
            run.Present(() =>
            {
                ResultTable.Write(run.Result, run.Options.Language, terminal);
                OptionTable.Write(run.Result, run.Options.Language, terminal);
            });
            if (path is not null)
                Apply(run, path, terminal);
            return run.ExitCode;
        });
        return command;
    }

    private static void Apply(Run run, string path, Terminal terminal)
    {
        // A value that could not be read is not in the project, so writing it back would lose the user's text.
        if (run.ExitCode is ExitCode.BadInput or ExitCode.Fault)
        {
            terminal.Complain($"{path} was not written: mend the faults above first");
            return;
        }

        ProjectFile.Write(Designs.Apply(run.Inputs.Project, run.Result.Members), path);
        if (!run.Options.Json)
            terminal.Output.WriteLine(Texts.Format("design.applied", run.Options.Language, Terminal.Plain(path)));
    }
}
