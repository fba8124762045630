using System.CommandLine;
using Reinforce.Interchange;

namespace Reinforce.Cli.Verbs;

internal static class NewVerb
{
    private const string SchemaName = "reinforce.schema.json";

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "The project to write",
            DefaultValueFactory = _ => "project.yaml",
        };
        var command = new Command("new", "Write a commented starter project. It never overwrites.") { file };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            if (path.Length == 0 || path.StartsWith('-') || Path.Exists(path))
            {
                throw new ToolException(
                    ExitCode.BadInput,
                    $"'{path}' exists already, or is no name for a file; nothing was written");
            }

            using var starter = typeof(NewVerb).Assembly.GetManifestResourceStream("starter.yaml")!;
            var text = new StreamReader(starter).ReadToEnd();
            if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            {
                WholeFile.Write(
                    path,
                    stream => MessageJson.Write(ProjectFile.Parse(text, "starter.yaml").Project, stream),
                    overwrite: false);
            }
            else
            {
                var bytes = System.Text.Encoding.UTF8.GetBytes($"# yaml-language-server: $schema={SchemaName}\n{text}");
                WholeFile.Write(path, stream => stream.Write(bytes), overwrite: false);
                if (Path.Combine(Path.GetDirectoryName(path) ?? "", SchemaName) is var schema && !Path.Exists(schema))
                    WholeFile.Write(schema, ProjectSchema.Write, overwrite: false);
            }

            terminal.Output.WriteLine(Terminal.Plain($"Written: {path}. Next: reinforce design {path}"));
            return ExitCode.Done;
        });
        return command;
    }
}
