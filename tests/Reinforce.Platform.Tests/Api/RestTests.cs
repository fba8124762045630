using System.Net;
using System.Text.Json.Nodes;
using Google.Protobuf;

namespace Reinforce.Platform.Tests.Api;

public sealed class RestTests(RestTests.Fixture fixture) : IClassFixture<RestTests.Fixture>
{
    private TestServer Server => fixture.Server;

    [Fact]
    public async Task A_job_is_created_watched_paged_and_deleted_under_the_names_of_the_protos()
    {
        var body = $$"""{"request_id": "rest", "project": {{JsonFormatter.Default.Format(Samples.Beams(3))}} }""";
        var id = (string)(await Server.JsonAsync("POST /v1/jobs", body))["id"]!;
        var lines = (await Server.SendAsync($"GET /v1/jobs/{id}/watch")).Text.Trim().Split('\n');
        Assert.Equal("JOB_STATE_SUCCEEDED", (string?)JsonNode.Parse(lines[^1])!["state"]);
        Assert.Equal(3, (int?)JsonNode.Parse(lines[^1])!["member_count"]);

        var first = await Server.JsonAsync($"GET /v1/jobs/{id}/results?page_size=2&page_token=");
        var second =
            await Server.JsonAsync($"GET /v1/jobs/{id}/results?page_size=&page_token={first["next_page_token"]}");
        Assert.Equal(
            ["B-0 VERDICT_PASS", "B-1 VERDICT_PASS", "B-2 VERDICT_FAIL"],
            new[] { first, second }.SelectMany(page => page["members"]!.AsArray())
                .Select(it => $"{it!["id"]} {it["verdict"]}"));
        Assert.Equal("", (string?)second["next_page_token"]);

        Assert.Equal(id, (string?)(await Server.JsonAsync("POST /v1/jobs", body))["id"]);
        Assert.Equal(
            HttpStatusCode.Conflict, (await Server.SendAsync("POST /v1/jobs", body.Replace("B-1", "B-9"))).Status);
        Assert.Equal("JOB_STATE_SUCCEEDED", (string?)(await Server.JsonAsync($"POST /v1/jobs/{id}/cancel"))["state"]);
        await Server.JsonAsync($"DELETE /v1/jobs/{id}");
        Assert.Equal(HttpStatusCode.NotFound, (await Server.SendAsync($"GET /v1/jobs/{id}")).Status);
    }

    [Fact]
    public async Task A_design_job_has_a_total_and_an_applied_project_in_which_its_members_pass()
    {
        using var client = new JobClient(Server.Grpc);
        var job = await client.CreateAsync(Samples.School(), design: true);
        var designed = await client.ResultAsync(job);
        var cured = designed.Members.Where(member => member.Options.Count > 0).ToList();
        Assert.NotEmpty(cured);
        Assert.Equal(cured.Count, designed.Design.StrengthenedCount);
        Assert.Equal(cured.Sum(member => member.Options[0].Cost), designed.Design.Cost, tolerance: 0.01 * cured.Count);

        var applied = await Server.JsonAsync($"GET /v1/jobs/{job.Id}/applied");
        var again = await Server.JsonAsync("POST /v1/jobs", new JsonObject { ["project"] = applied }.ToJsonString());
        var checkedAgain = await client.ResultAsync(new Job { Id = (string)again["id"]! });
        var verdicts = checkedAgain.Members.ToDictionary(member => member.Id, member => member.Verdict);
        Assert.All(cured, member => Assert.Equal(Verdict.Pass, verdicts[member.Id]));
        Assert.Null(checkedAgain.Design);
        Assert.Contains("NOTHING_TO_APPLY", (await Server.SendAsync($"GET /v1/jobs/{again["id"]}/applied")).Text);
    }

    [Theory]
    [InlineData("POST /v1/jobs", """{"projekt": {}}""", "UNKNOWN_FIELD", "projekt")]
    [InlineData(
        "POST /v1/jobs", """{"project": {"members": [{"id": "A", "sectoin": {}}]}}""", "UNKNOWN_FIELD", "sectoin")]
    [InlineData(
        "POST /v1/concrete/check", """{"member": {"section": {"actoins": []}}}""", "UNKNOWN_FIELD", "member.section")]
    [InlineData("POST /v1/jobs", """{"project": """, "INVALID_REQUEST", "broken JSON")]
    [InlineData("POST /v1/jobs", "", "INVALID_REQUEST", "JSON")]
    [InlineData("POST /v1/jobs", "{}", "INVALID_REQUEST", "project: is required")]
    [InlineData("POST /v1/jobs", """{"project": {"format": "reinforce/v2"}}""", "INVALID_REQUEST", "project.format")]
    [InlineData("POST /v1/jobs", """{"request_id": "a\u0000"}""", "INVALID_REQUEST", "request_id")]
    [InlineData("POST /v1/jobs?design=true", "{}", "UNKNOWN_FIELD", "design")]
    [InlineData("GET /v1/jobs?page_sise=1", null, "UNKNOWN_FIELD", "page_sise")]
    [InlineData("GET /v1/jobs?page_size=many", null, "INVALID_REQUEST", "page_size")]
    [InlineData("GET /v1/jobs?page_size=-1", null, "INVALID_REQUEST", "page_size")]
    [InlineData("GET /v1/jobs?page_token=x", null, "INVALID_REQUEST", "page_token")]
    public async Task A_bad_request_is_a_400_with_a_reason_that_names_the_place(
        string route, string? body, string reason, string place)
    {
        var (status, text) = await Server.SendAsync(route, body);
        var error = JsonNode.Parse(text)!;
        Assert.Equal((HttpStatusCode.BadRequest, reason), (status, (string?)error["details"]![0]!["reason"]));
        Assert.Contains(place, (string?)error["message"]);
    }

    [Fact]
    public async Task Requests_past_a_limit_are_refused_by_its_name()
    {
        var deep = await Server.SendAsync("POST /v1/jobs", $$"""{"x": {{new string('[', 10_000)}}}""");
        Assert.Contains("depth of 64", deep.Text);

        foreach (var chunked in new[] { false, true })
        {
            var large = await Server.SendAsync("POST /v1/jobs", new string(' ', 2 << 20), request =>
                (request.Headers.TransferEncodingChunked, request.Headers.ExpectContinue) = (chunked, true));
            Assert.Equal(HttpStatusCode.BadRequest, large.Status);
            Assert.Contains("limit of 1 MB a request", large.Text);
        }
    }

    [Fact]
    public async Task Without_authentication_a_page_from_another_site_cannot_use_the_server()
    {
        var rebound = await Server.SendAsync("GET /v1/jobs", change: request => request.Headers.Host = "other.example");
        Assert.Equal(HttpStatusCode.Forbidden, rebound.Status);
        var form =
            await Server.SendAsync("POST /v1/jobs", change: request => request.Content = new StringContent("{}"));
        Assert.Contains("Content-Type", form.Text);
    }

    [Fact]
    public async Task OpenAPI_describes_the_routes_with_the_names_that_they_use()
    {
        var api = await Server.JsonAsync("GET /openapi/v1.json");
        var results = api["paths"]!["/v1/jobs/{id}/results"]!["get"]!;
        Assert.Equal(
            ["id", "page_size", "page_token"], results["parameters"]!.AsArray().Select(it => (string?)it!["name"]));
        var token = api["components"]!["schemas"]!["ListResultsResponse"]!["properties"]!["next_page_token"]!;
        Assert.Contains("last page", (string?)token["description"]);
    }

    [Theory]
    [InlineData("GET /healthz")]
    [InlineData("GET /readyz")]
    public async Task The_server_is_healthy(string route) =>
        Assert.Equal((HttpStatusCode.OK, "Healthy"), await Server.SendAsync(route));

    public sealed class Fixture : IAsyncLifetime
    {
        internal TestServer Server { get; private set; } = null!;

        public async ValueTask InitializeAsync() => Server = await TestServer.StartAsync("--max-request-mb=1");

        public ValueTask DisposeAsync() => Server.DisposeAsync();
    }
}
