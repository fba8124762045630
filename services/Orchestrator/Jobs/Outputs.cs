using Reinforce.Contracts;
using Reinforce.Hosting.Api;
using Reinforce.Interchange;
using Reinforce.Orchestrator.Storage;
using Reinforce.Reports;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>The files that are made of a job. None is stored: each is written when it is asked for.</summary>
internal sealed class Outputs(JobDesk desk, JobStore jobs, ResultStore results)
{
    private const string Result = "result.json";
    private const string Given = "project.yaml";
    private const string Applied = "applied.yaml";
    private const int MostFaults = 1000;

    private static readonly IReadOnlyList<ReportFile> Reports = ReportFiles.Of(new(), new(), new());

    public static Language LanguageOf(string? code) => code switch
    {
        null or "" or "en" => Language.English,
        "ru" => Language.Russian,
        "uk" => Language.Ukrainian,
        _ => throw ApiError.Invalid("language", "must be en, ru or uk"),
    };

    public async Task<JobImport> ImportAsync(string tenant, string id, CancellationToken token)
    {
        var job = await desk.GetAsync(tenant, id, token);
        if (await jobs.FindAsync(id, Document.Import, JobImport.Parser, token) is not { } import)
            return new JobImport();
        if (job.State == JobState.Succeeded && JobDesk.HasInvalid(await OverviewAsync(id, token)))
        {
            var result = await ResultAsync(job, member => member.Verdict == Verdict.Invalid, token);
            var faults = Uploads.Join(await FilesAsync(id, token)).Faults(result);
            import.Faults.Add(faults.Take(MostFaults).Select(fault => fault.ToString()));
        }

        return import;
    }

    public async Task<List<Output>> ListAsync(string tenant, string id, CancellationToken token)
    {
        var job = await desk.SucceededAsync(tenant, id, token);
        List<(string Name, string Type)> files =
            [.. Reports.Select(report => (report.Name, report.ContentType)), (Result, "application/json")];
        // A value that could not be read would be lost from a project that is written out.
        if (!JobDesk.HasInvalid(await OverviewAsync(id, token)))
        {
            files.Add((Given, "application/yaml"));
            if (job.Design)
                files.Add((Applied, "application/yaml"));
        }

        var import = await jobs.FindAsync(id, Document.Import, JobImport.Parser, token) ?? new JobImport();
        files.AddRange(import.AnnotatedModels.Select(name => (name, "application/x-step")));
        var briefs = await results.BriefsAsync(id, JobStage.Check, MemberResult.Parser, token);
        var topics = new Sources([]).ModelOutputs(new ProjectResult { Members = { briefs } }, default, default);
        files.AddRange(topics.Select(file => (file.Name, "application/zip")));
        return files.ConvertAll(file => new Output { Name = file.Name, ContentType = file.Type });
    }

    public async Task<ReportFile> OpenAsync(string tenant, ReadOutputRequest request, CancellationToken token)
    {
        var language = LanguageOf(request.Language);
        var output = (await ListAsync(tenant, request.Id, token)).Find(output => output.Name == request.Name)
            ?? throw ApiError.OutputNotFound();
        return new ReportFile(output.Name, output.ContentType, await WriterAsync(tenant, request, language, token));
    }

    private async Task<Action<Stream>> WriterAsync(
        string tenant, ReadOutputRequest request, Language language, CancellationToken token)
    {
        var (id, name) = (request.Id, request.Name);
        var project = name == Applied
            ? await desk.AppliedAsync(tenant, id, token)
            : await jobs.ReadAsync(id, Document.Project, Project.Parser, token);
        if (name is Given or Applied)
            return stream => ProjectYaml.Write(project, stream);

        var ids = project.Members.Select(member => member.Id).Concat(project.Measurements.Select(each => each.Id));
        if (request.Full.Except(ids).FirstOrDefault() is { } unknown)
            throw ApiError.Invalid("full", $"no member or measurement has the id '{unknown}'");
        var job = await desk.SucceededAsync(tenant, id, token);
        var result = await ResultAsync(job, _ => true, token);
        if (name == Result)
            return stream => MessageJson.Write(result, stream);

        var files = await FilesAsync(id, token);
        var options = new ReportOptions
        {
            Language = language,
            Full = request.Full,
            Photograph = Uploads.Photographs(files, project),
        };
        return ReportFiles.Of(project, result, options).FirstOrDefault(report => report.Name == name)?.Write
            ?? Uploads.Join(files).ModelOutputs(result, language, job.FinishTime.ToDateTimeOffset())
                .Single(model => model.Name == name).Write;
    }

    private async Task<ProjectResult> ResultAsync(Job job, Func<MemberResult, bool> keep, CancellationToken token)
    {
        var result = await OverviewAsync(job.Id, token);
        for (var next = 0; next < job.MemberCount;)
        {
            var page = await results.PageAsync(job.Id, next, 1000, token);
            next += page.Count > 0 ? page.Count : throw ApiError.JobNotFound();
            result.Members.Add(page.Where(keep));
        }

        return result;
    }

    private Task<ProjectResult> OverviewAsync(string id, CancellationToken token) =>
        jobs.ReadAsync(id, Document.Overview, ProjectResult.Parser, token);

    private async Task<IReadOnlyList<SourceFile>> FilesAsync(string id, CancellationToken token) =>
        (await jobs.FindAsync(id, Document.Files, CreateJobRequest.Parser, token))?.Files ?? [];
}
