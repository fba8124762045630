using System.CommandLine;
using Reinforce.Hosting;

namespace Reinforce.Cli.Verbs;

internal static class ServeVerb
{
    public static Command Create()
    {
        Option<string>[] options =
        [
            new("--data") { HelpName = "DIR", Description = "Where jobs and keys are kept [default: reinforce-data]" },
            new("--http-port") { HelpName = "N", Description = "Port for REST; 0 takes a free one [default: 8080]" },
            new("--grpc-port") { HelpName = "N", Description = "Port for gRPC; 0 takes a free one [default: 8081]" },
            new("--address") { HelpName = "IP", Description = "Needs a key unless on loopback [default: 127.0.0.1]" },
        ];
        var command = new Command("serve", "Run the job API and all services in one process.");
        foreach (var option in options)
            command.Add(option);
        command.SetAction(parsed => Server.RunAsync(
            "server", () => Settings.Read(FlagsOf(parsed, options)), Roles.All(keepsJobs: true)));
        return command;
    }

    /// <summary>The options that were given, in the form that <see cref="Settings"/> reads.</summary>
    public static string[] FlagsOf(ParseResult parsed, params Option<string>[] options) =>
    [
        .. from option in options
           let value = parsed.GetValue(option)
           where value is not null
           select $"{option.Name}={value}",
    ];
}
