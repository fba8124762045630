using System.Net;
using System.Text;
using Google.Protobuf;
using Grpc.Core;
using Reinforce.Platform.Tests.Tool;

namespace Reinforce.Platform.Tests.Api;

public sealed class UploadTests
{
    private const string Pixel =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    [Fact]
    public async Task Uploaded_files_give_the_result_of_the_tool_and_every_output()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new JobClient(server.Grpc);
        var folder = Repository.PathTo("examples", "bim");
        string[] paths = [Path.Combine(folder, "hall.ifc"), Path.Combine(folder, "hall.xlsx")];
        var files = paths.Select(path => new SourceFile
        {
            Name = Path.GetFileName(path),
            Content = ByteString.CopyFrom(File.ReadAllBytes(path)),
        });
        var first = await RunAsync(client, new() { Files = { files } });
        // A revision keeps the files, so it too can write the model.
        var job = await RunAsync(client, new() { Revision = new() { JobId = first.Id }, Design = true });

        var names = (await client.Calls.ListOutputsAsync(new() { Id = job.Id }, client.Options)).Outputs
            .Select(output => output.Name).ToList();
        Assert.Equal(
            "report.html report.docx schedule.xlsx result.json project.yaml applied.yaml hall.checked.ifc failing.bcf",
            string.Join(' ', names));
        foreach (var name in names.Where(name => Path.GetExtension(name) is ".docx" or ".xlsx" or ".bcf"))
        {
            using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(await ReadAsync(client, job, name)));
            Assert.NotEmpty(zip.Entries);
        }

        var local = await ToolRun.OfAsync(["design", .. paths, "--json"]);
        Assert.Equal(local.Output, Encoding.UTF8.GetString(await ReadAsync(client, job, "result.json")));
        var route = $"GET /v1/jobs/{job.Id}/outputs";
        Assert.Equal((HttpStatusCode.OK, local.Output), await server.SendAsync($"{route}/result.json"));
        Assert.NotEmpty((await client.Calls.GetImportAsync(new() { Id = job.Id }, client.Options)).Summary.Elements);

        var missing = await server.SendAsync($"{route}/jobs.db");
        Assert.Equal(HttpStatusCode.NotFound, missing.Status);
        Assert.Contains("OUTPUT_NOT_FOUND", missing.Text);
        Assert.Contains("en, ru or uk", (await server.SendAsync($"{route}/report.html?language=de")).Text);
    }

    [Fact]
    public async Task Unused_rows_and_wrong_values_are_reported_with_their_places()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new JobClient(server.Grpc);
        var beams = Text("beams.yaml", Samples.Yaml(Samples.BeamYaml("B-1", 100, width: "wide")));
        var forces = Text("forces.csv", "id,name,moment_y_knm\nB-9,ULS,10\n");
        var job = await RunAsync(client, new() { RequestId = "once", Files = { beams, forces } });
        var import = await client.Calls.GetImportAsync(new() { Id = job.Id }, client.Options);
        Assert.Contains("forces.csv", Assert.Single(import.Omissions));
        Assert.StartsWith("beams.yaml:6", Assert.Single(import.Faults));

        Task<string> Refusal(CreateJobRequest request) => RefusalAsync(() => RunAsync(client, request));
        Assert.Equal("REQUEST_ID_REUSED request_id", await Refusal(new() { RequestId = "once", Files = { beams } }));
        Assert.Equal("INVALID_REQUEST files", await Refusal(new() { Files = { Text("a.ifc", "no model") } }));
        Assert.Equal("INVALID_REQUEST", await Refusal(new() { Files = { beams }, Project = Samples.Beams(1) }));
        Assert.Equal("LIMIT_EXCEEDED files", await Refusal(new() { Files = { Enumerable.Repeat(beams, 51) } }));
        Assert.Equal(
            "INVALID_REQUEST revision.members[0].id",
            await Refusal(new() { Revision = new() { JobId = job.Id, Members = { Samples.Beams(1).Members } } }));
    }

    [Fact]
    public async Task A_photograph_comes_from_the_upload_and_never_from_the_disk()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new JobClient(server.Grpc);
        var picture = new SourceFile { Name = "crack.png", Content = ByteString.FromBase64(Pixel) };
        await File.WriteAllBytesAsync(server.Data["crack.png"], picture.Content.ToByteArray(), Token);
        var project = Text("beams.yaml", Samples.Yaml(Samples.BeamYaml("B-1", 100))
            + $"    defects: [{{kind: crack, width_mm: 0.1, photograph: '{server.Data["crack.png"]}'}}]\n");

        async Task<string> ReportAsync(params SourceFile[] files) => Encoding.UTF8.GetString(
            await ReadAsync(client, await RunAsync(client, new() { Files = { files } }), "report.html"));
        Assert.DoesNotContain(Pixel, await ReportAsync(project));
        Assert.Contains(Pixel, await ReportAsync(project, picture));
    }

    private static SourceFile Text(string name, string text) =>
        new() { Name = name, Content = ByteString.CopyFromUtf8(text) };

    private static async Task<Job> RunAsync(JobClient client, CreateJobRequest request) =>
        await client.FinishAsync(await client.Calls.CreateJobAsync(request, client.Options));

    private static async Task<byte[]> ReadAsync(JobClient client, Job job, string name)
    {
        using var call = client.Calls.ReadOutput(new() { Id = job.Id, Name = name }, client.Options);
        var pieces = await call.ResponseStream.ReadAllAsync(Token).ToListAsync(Token);
        return [.. pieces.SelectMany(piece => piece.Content)];
    }
}
