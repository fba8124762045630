using System.Text;
using Reinforce.Cli;

namespace Reinforce.Platform.Tests.Tool;

/// <summary>One run of the tool, inside the test's process.</summary>
internal sealed record ToolRun(int Code, string Output, string Error)
{
    public static async Task<ToolRun> OfAsync(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var code = await Cli.Tool.RunAsync(arguments, new Terminal(output, error));
        return new ToolRun(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
