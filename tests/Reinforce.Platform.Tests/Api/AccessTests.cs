using System.Net;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Reinforce.Cli;
using Reinforce.Hosting;
using Reinforce.Hosting.Access;
using Reinforce.Platform.Tests.Tool;

namespace Reinforce.Platform.Tests.Api;

public sealed class AccessTests
{
    [Fact]
    public async Task A_tenant_cannot_tell_the_job_of_another_from_one_that_does_not_exist()
    {
        using var folder = new TemporaryFolder();
        var keys = new KeyFile(folder["keys"]);
        var (first, second) = (keys.Create("acme", default).Key, keys.Create("rival", default).Key);
        await using var server = await TestServer.StartAsync($"--keys-file={folder["keys"]}");
        using JobClient owner = new(server.Grpc, first), rival = new(server.Grpc, second);
        var job = await owner.FinishAsync(await owner.CreateAsync(Samples.Beams(1), "same"));

        string[] routes =
        [
            "GET ID", "GET ID/results", "GET ID/applied", "GET ID/watch", "POST ID/cancel", "DELETE ID",
            "GET ID/import", "GET ID/outputs", "GET ID/outputs/result.json", "GET /web/jobs/ID", "GET /web/jobs/ID/0",
        ];
        foreach (var route in routes.Select(route => route.Replace(" ID", " /v1/jobs/ID")))
        {
            Assert.Equal(HttpStatusCode.Unauthorized, (await server.SendAsync(route.Replace("ID", job.Id))).Status);
            var real = await server.SendAsync(route.Replace("ID", job.Id), change: Bearer(second));
            Assert.Equal(HttpStatusCode.NotFound, real.Status);
            Assert.Equal(
                await server.SendAsync(route.Replace("ID", new string('0', 32)), change: Bearer(second)), real);
        }

        var revision = new CreateJobRequest { Revision = new() { JobId = job.Id } };
        Assert.Equal(
            "JOB_NOT_FOUND", await RefusalAsync(async () => await rival.Calls.CreateJobAsync(revision, rival.Options)));
        Assert.Empty((await rival.Calls.ListJobsAsync(new(), rival.Options)).Jobs);
        Assert.NotEqual(job.Id, (await rival.CreateAsync(Samples.Beams(2), "same")).Id);
        Assert.Equal(job, await owner.GetAsync(job));
    }

    [Fact]
    public async Task Keys_made_and_revoked_by_the_tool_take_effect_on_a_running_server()
    {
        await using var server = await TestServer.StartAsync();
        Task<HttpStatusCode> Status(string? key) => StatusAsync(server, key);
        var key =
            (await ToolRun.OfAsync("keys", "create", "--tenant", "acme", "--data", server.Data.Path)).Output.Trim();
        Assert.DoesNotContain(key[^43..], await File.ReadAllTextAsync(server.Data["keys.txt"], Token));

        await UntilAsync(async () => await Status(null) == HttpStatusCode.Unauthorized, "the server closes");
        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.Unauthorized), (await Status(key), await Status(key + "x")));
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.SendAsync("POST /v1/masonry/check", "{}")).Status);
        Assert.Equal(HttpStatusCode.OK, (await server.SendAsync("GET /healthz")).Status);
        using var stranger = new JobClient(server.Grpc);
        Assert.Equal("UNAUTHENTICATED", await RefusalAsync(() => stranger.CreateAsync(Samples.Beams(1))));

        var id = (await ToolRun.OfAsync("keys", "list", "--data", server.Data.Path)).Output.Split(' ')[0];
        Assert.Equal(0, (await ToolRun.OfAsync("keys", "revoke", id, "--data", server.Data.Path)).Code);
        await UntilAsync(async () => await Status(key) == HttpStatusCode.Unauthorized, "the key is refused");
        Assert.Equal(HttpStatusCode.Unauthorized, await Status(null));
        Assert.Equal(2, (await ToolRun.OfAsync("keys", "revoke", id, "--data", server.Data.Path)).Code);
    }

    [Fact]
    public async Task A_token_counts_only_if_the_authority_signed_it_for_us_and_it_names_a_tenant()
    {
        using RSA genuine = RSA.Create(2048), other = RSA.Create(2048);
        var published = JsonWebKeyConverter.ConvertFromRSASecurityKey(new(genuine.ExportParameters(false)));
        await using var authority = await StandInAsync(context => context.Response.WriteAsJsonAsync(new
        {
            issuer = "authority",
            jwks_uri = $"http://{context.Request.Host}/keys",
            keys = new[] { new { kty = "RSA", kid = "1", n = published.N, e = published.E } },
        }));
        await using var server = await TestServer.StartAsync($"--jwt-authority={authority.Urls.Single()}");
        string Jwt(RSA key, string audience = "reinforce", string issuer = "authority", string claim = "tenant",
            int hours = 1) =>
            new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
            {
                Issuer = issuer,
                Audience = audience,
                NotBefore = DateTime.UtcNow.AddDays(-1),
                Expires = DateTime.UtcNow.AddHours(hours),
                Claims = new Dictionary<string, object> { [claim] = "acme" },
                SigningCredentials = new(new RsaSecurityKey(key) { KeyId = "1" }, SecurityAlgorithms.RsaSha256),
            });

        Assert.Equal(HttpStatusCode.OK, await StatusAsync(server, Jwt(genuine)));
        string?[] bad =
        [
            null, "nonsense", Jwt(other), Jwt(genuine, audience: "x"), Jwt(genuine, issuer: "x"),
            Jwt(genuine, claim: "sub"),
            Jwt(genuine, hours: -1),
        ];
        foreach (var token in bad)
            Assert.Equal(HttpStatusCode.Unauthorized, await StatusAsync(server, token));
    }

    // The hosts are built and never started, so no port is opened whatever the outcome.
    [Theory]
    [InlineData("--address=0.0.0.0", "without authentication")]
    [InlineData("--address=::", "without authentication")]
    [InlineData("--keys-file=no-such-file", "is missing")]
    [InlineData("--jwt-authority=http://login.example", "https")]
    [InlineData("--http-port=70000", "REINFORCE_HTTP_PORT")]
    [InlineData("--htp-port=1", "Unknown flag --htp-port")]
    [InlineData("--broker=user:hunter2@host", "amqp://")]
    public void Unsafe_or_mistyped_settings_stop_a_host_without_showing_a_secret(string flag, string cause)
    {
        using var data = new TemporaryFolder();
        var refusal = Assert.Throws<SettingsException>(
            () => Server.Build("test", SettingsOf($"--data={data.Path}", flag), Roles.All(keepsJobs: false)));
        Assert.Contains(cause, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }

    private static Action<HttpRequestMessage> Bearer(string? key) =>
        request => request.Headers.Authorization = key is null ? null : new("Bearer", key);

    private static async Task<HttpStatusCode> StatusAsync(TestServer server, string? key) =>
        (await server.SendAsync("GET /v1/jobs", change: Bearer(key))).Status;
}
