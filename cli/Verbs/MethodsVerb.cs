using System.CommandLine;
using Reinforce.Contracts;

namespace Reinforce.Cli.Verbs;

internal static class MethodsVerb
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("methods", "List the methods and their citations.");
        command.SetAction(_ =>
        {
            var methods = Texts.All.Where(entry => entry.Value.Citation is not null)
                .OrderBy(entry => entry.Key, StringComparer.Ordinal)
                .ToList();
            var width = methods.Max(entry => entry.Key.Length) + 2;
            foreach (var (id, text) in methods)
                terminal.Output.WriteLine($"{id.PadRight(width)}{text.English}: {text.Citation}");
            return ExitCode.Done;
        });
        return command;
    }
}
