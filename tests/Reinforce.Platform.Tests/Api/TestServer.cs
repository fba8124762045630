using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Reinforce.Cli;
using Reinforce.Hosting;

namespace Reinforce.Platform.Tests.Api;

/// <summary>What <c>reinforce serve</c> runs, inside the test's process.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    private readonly HttpClient http = new();
    private WebApplication app = null!;

    public TemporaryFolder Data { get; } = new();

    public string Rest => app.Urls.First();

    public string Grpc => app.Urls.Last();

    public static Task<TestServer> StartAsync(params string[] flags) =>
        StartAsync(_ => Roles.All(keepsJobs: true), flags);

    public static async Task<TestServer> StartAsync(Func<TemporaryFolder, IRole[]> roles, params string[] flags)
    {
        var server = new TestServer();
        var settings = SettingsOf(["--http-port=0", "--grpc-port=0", $"--data={server.Data.Path}", .. flags]);
        server.app = Server.Build("test", settings, roles(server.Data));
        await server.app.StartAsync(Token);
        return server;
    }

    public async Task<(HttpStatusCode Status, string Text)> SendAsync(
        string route, string? body = null, Action<HttpRequestMessage>? change = null)
    {
        var words = route.Split(' ');
        using var request = new HttpRequestMessage(new HttpMethod(words[0]), Rest + words[1]);
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        change?.Invoke(request);
        using var response = await http.SendAsync(request, Token);
        return (response.StatusCode, await response.Content.ReadAsStringAsync(Token));
    }

    public async Task<JsonNode> JsonAsync(string route, string? body = null)
    {
        var (status, text) = await SendAsync(route, body);
        Assert.True(status == HttpStatusCode.OK, text);
        return JsonNode.Parse(text)!;
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        http.Dispose();
        Data.Dispose();
    }
}
