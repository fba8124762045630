using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Routing;
using Reinforce.Cli;
using Reinforce.Hosting;
using Reinforce.Platform.Tests.Tool;

namespace Reinforce.Platform.Tests.Released;

/// <summary>
/// A verb, a flag or a route stays once it is in released/surface.txt, and a new one must be added there.
/// </summary>
public sealed partial class SurfaceTests
{
    [Fact]
    public async Task The_verbs_flags_and_routes_are_the_released_ones()
    {
        // The page's own routes ship with the page, and change with it.
        var routes = (await RoutesAsync()).Where(route => !route.Contains(" /web/", StringComparison.Ordinal));
        string[] present = [.. await CommandsAsync([]), .. routes];
        var released = File.ReadAllLines(Repository.PathTo("released", "surface.txt"));
        var (gone, added) = (released.Except(present).ToList(), present.Except(released).ToList());
        Assert.True(gone.Count == 0, $"Released, and gone:\n{string.Join('\n', gone)}");
        Assert.True(added.Count == 0, $"Add to released/surface.txt:\n{string.Join('\n', added)}");
    }

    private static async Task<List<string>> CommandsAsync(string[] verbs)
    {
        var help = (await ToolRun.OfAsync([.. verbs, "--help"])).Output.ReplaceLineEndings("\n");
        var name = string.Join(' ', ["reinforce", .. verbs]);
        List<string> lines = [name, .. Flag().Matches(help).Select(flag => $"{name} {flag.Groups[1]}")];
        foreach (Match verb in Verb().Matches(help.Split("\nCommands:").ElementAtOrDefault(1) ?? ""))
            lines.AddRange(await CommandsAsync([.. verbs, verb.Groups[1].Value]));
        return lines;
    }

    private static async Task<IEnumerable<string>> RoutesAsync()
    {
        using var data = new TemporaryFolder();
        await using var app = Server.Build("test", SettingsOf($"--data={data.Path}"), Roles.All(keepsJobs: true));
        var routes =
            from endpoint in ((IEndpointRouteBuilder)app).DataSources.SelectMany(source => source.Endpoints)
            let path = ((RouteEndpoint)endpoint).RoutePattern.RawText
            where !path.Contains("unimplemented", StringComparison.Ordinal)
            from method in endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
            select $"{method} {path}";
        return [.. routes.Distinct().Order(StringComparer.Ordinal)];
    }

    [GeneratedRegex(@"^  (--[a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex Flag();

    [GeneratedRegex(@"^  ([a-z]+)", RegexOptions.Multiline)]
    private static partial Regex Verb();
}
