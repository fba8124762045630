using System.CommandLine;
using Reinforce.Interchange;

namespace Reinforce.Cli.Verbs;

internal static class SchemaVerb
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "schema",
            "Print the JSON Schema of project files, with every field's meaning and range.");
        command.SetAction(_ =>
        {
            ProjectSchema.Write(terminal.Bytes);
            return ExitCode.Done;
        });
        return command;
    }
}
