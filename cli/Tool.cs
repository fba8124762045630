using System.CommandLine;
using Grpc.Core;
using Reinforce.Cli.Verbs;
using Reinforce.Hosting;
using Reinforce.Interchange;

namespace Reinforce.Cli;

/// <summary>What pipelines depend on.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int NotPassed = 1;
    public const int BadInput = 2;
    public const int Fault = 3;
    public const int Interrupted = 130;
}

/// <summary>Ends a verb with a message for the user.</summary>
internal sealed class ToolException(int exitCode, string message) : Exception(message)
{
    public int ExitCode => exitCode;
}

/// <summary>The verbs, and the one place where a failure becomes a message and an exit code.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Checks the members of an existing building, and their strengthening.")
        {
            CheckVerb.Create(terminal),
            DesignVerb.Create(terminal),
            ImportVerb.Create(terminal),
            NewVerb.Create(terminal),
            SchemaVerb.Create(terminal),
            MethodsVerb.Create(terminal),
            ServeVerb.Create(),
            KeysVerb.Create(terminal),
        };

        // Without response files, a file's name may start with an @.
        var parsed = root.Parse(args is [] ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
                terminal.Complain(error.Message);
            terminal.Error.WriteLine("Add --help to see the usage.");
            return ExitCode.BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout =
                    parsed.CommandResult.Command.Name == "serve" ? null : TimeSpan.FromSeconds(5),
            });
        }
        catch (Exception error)
        {
            return Explain(error, terminal);
        }
        finally
        {
            await terminal.Output.FlushAsync();
        }
    }

    private static int Explain(Exception error, Terminal terminal)
    {
        if (error is InputException input)
        {
            foreach (var fault in input.Faults)
                terminal.Error.WriteLine(fault);
            return ExitCode.BadInput;
        }

        var (code, message) = error switch
        {
            ToolException known => (known.ExitCode, known.Message),
            SettingsException => (ExitCode.BadInput, error.Message),
            OperationCanceledException or RpcException { StatusCode: StatusCode.Cancelled } =>
                (ExitCode.Interrupted, "interrupted"),
            RpcException { StatusCode: StatusCode.Unauthenticated } =>
                (ExitCode.BadInput, "the server needs a valid API key or token in REINFORCE_API_KEY"),
            RpcException { StatusCode: StatusCode.InvalidArgument } refusal =>
                (ExitCode.BadInput, refusal.Status.Detail),
            RpcException failure => (ExitCode.Fault, failure.Status.Detail),
            IOException or UnauthorizedAccessException => (ExitCode.Fault, error.Message),
            _ => (ExitCode.Fault, $"a fault in Reinforce: {error.GetType().Name}: {error.Message}"),
        };
        terminal.Complain(message);
        return code;
    }
}
