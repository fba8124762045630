using System.CommandLine;
using Reinforce.Cli.Runs;

namespace Reinforce.Cli.Verbs;

internal static class CheckVerb
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("check", "Check every member, and write the result and the report.");
        var flags = new RunFlags(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var run = await Run.StartAsync(flags.Read(parsed), design: false, terminal, cancellation);
            run.Present(() => ResultTable.Write(run.Result, run.Options.Language, terminal));
            return run.ExitCode;
        });
        return command;
    }
}
