using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Google.Protobuf;
using Microsoft.Extensions.Logging;
using Reinforce.Contracts;
using Reinforce.Hosting;
using Reinforce.Hosting.Api;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>
/// All that a tenant can do with jobs, for the API and for a program that embeds the orchestrator. Refusals are the
/// exceptions of <see cref="ApiError"/>.
/// </summary>
internal sealed class JobDesk(
    JobStore jobs, ResultStore results, Planner planner, Settings settings, Pulse pulse, ILogger<JobDesk> logger)
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LeastBetweenLooks = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    public async Task<Job> CreateAsync(string tenant, CreateJobRequest request, CancellationToken cancellation)
    {
        if (request.RequestId.Length > 128 || request.RequestId.Any(char.IsControl))
            throw ApiError.Invalid("request_id", "must be at most 128 characters, with no control characters");
        var (given, upload) = (request.Project, request.Files.Count, request.Revision) switch
        {
            (_, 0, null) => (request.Project, null),
            (null, _, null) => Uploads.Read(request.Files),
            (null, 0, var revision) => await ReviseAsync(tenant, revision, cancellation),
            _ => throw ApiError.Invalid("", "give only one of project, files and revision"),
        };
        var project = Admission.Project(given, settings);
        var bytes = InFixedOrder(project);
        var hash = Convert.ToHexStringLower(SHA256.HashData(bytes)) + (request.Design ? "+design" : "");
        if (upload is not null)
            hash += "+" + Convert.ToHexStringLower(SHA256.HashData(upload.Files.ToByteArray()));
        var job = new NewJob(
            tenant, request.RequestId, hash, bytes, Planner.Outline(project), request.Design, Activity.Current?.Id,
            upload);
        var created = await jobs.CreateAsync(job, planner.First(project), settings.MaxRunningJobs, cancellation);
        pulse.Beat();
        return created;
    }

    public async Task<Job> GetAsync(string tenant, string id, CancellationToken cancellation) =>
        await jobs.FindAsync(tenant, Plausible(id), cancellation) ?? throw ApiError.JobNotFound();

    public async Task<ListJobsResponse> ListAsync(string tenant, ListJobsRequest request, CancellationToken token)
    {
        var before = request.PageToken.Split('-') switch
        {
            [""] => (long.MaxValue, ""),
            [var time, var id] when long.TryParse(time, CultureInfo.InvariantCulture, out var at) && IsId(id) =>
                (at, id),
            _ => throw BadToken(),
        };
        var size = PageSize(request.PageSize);
        var found = await jobs.ListAsync(tenant, before, size + 1, token);
        var page = new ListJobsResponse { Jobs = { found.Take(size) } };
        if (found.Count > size && page.Jobs[^1] is var last)
            page.NextPageToken = $"{last.CreateTime.ToDateTimeOffset().ToUnixTimeMilliseconds()}-{last.Id}";
        return page;
    }

    public async IAsyncEnumerable<Job> WatchAsync(
        string tenant, string id, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var (shown, shownAt) = (new Job(), 0L);
        while (true)
        {
            var beat = pulse.Next;
            var job = await GetAsync(tenant, id, cancellation);
            if (!job.Equals(shown) || Stopwatch.GetElapsedTime(shownAt) > KeepAlive)
            {
                (shown, shownAt) = (job, Stopwatch.GetTimestamp());
                yield return job;
            }

            if (job.FinishTime is not null)
                yield break;
            await Task.Delay(LeastBetweenLooks, cancellation);
            await Pulse.WaitAsync(beat, Poll, cancellation);
        }
    }

    public async Task<ListResultsResponse> ResultsAsync(
        string tenant, ListResultsRequest request, CancellationToken cancellation)
    {
        var job = await SucceededAsync(tenant, request.Id, cancellation);
        var first = 0;
        if (request.PageToken.Length > 0)
        {
            var isNumber = int.TryParse(request.PageToken, CultureInfo.InvariantCulture, out first);
            if (!isNumber || first <= 0 || first >= job.MemberCount)
                throw BadToken();
        }

        var members = await results.PageAsync(job.Id, first, PageSize(request.PageSize), cancellation);
        if (members.Count == 0 && job.MemberCount > 0)
            throw ApiError.JobNotFound();
        var next = first + members.Count;
        return new ListResultsResponse
        {
            Members = { members },
            NextPageToken = next < job.MemberCount ? next.ToString(CultureInfo.InvariantCulture) : "",
            Overview = first > 0
                ? null
                : await jobs.ReadAsync(job.Id, Document.Overview, ProjectResult.Parser, cancellation),
        };
    }

    public async Task<Project> AppliedAsync(string tenant, string id, CancellationToken cancellation)
    {
        var job = await SucceededAsync(tenant, id, cancellation);
        var overview = await jobs.ReadAsync(id, Document.Overview, ProjectResult.Parser, cancellation);
        if (!job.Design)
            throw ApiError.NothingToApply("The job was created without 'design'.");
        // A value that could not be read is not in the stored project, so it would be lost.
        if (HasInvalid(overview))
            throw ApiError.NothingToApply("Mend the INVALID members and measurements first.");

        var designed = await results.MemberBriefsAsync(id, cancellation);
        return Designs.Apply(await jobs.ReadAsync(id, Document.Project, Project.Parser, cancellation), designed);
    }

    public async Task<Job> CancelAsync(string tenant, string id, CancellationToken cancellation)
    {
        if (await jobs.CancelAsync(tenant, Plausible(id), cancellation))
            logger.Finished(id, JobState.Cancelled);
        pulse.Beat();
        return await GetAsync(tenant, id, cancellation);
    }

    public async Task DeleteAsync(string tenant, string id, CancellationToken cancellation)
    {
        if (!await jobs.DeleteAsync(tenant, Plausible(id), cancellation))
            throw ApiError.JobNotFound();
        pulse.Beat();
    }

    public static bool HasInvalid(ProjectResult overview) =>
        overview.Summary.Verdicts.ContainsKey(Verdict.Invalid.ShortName())
        || overview.Measurements.Any(measurement => measurement.Verdict == Verdict.Invalid);

    public async Task<Job> SucceededAsync(string tenant, string id, CancellationToken cancellation)
    {
        var job = await GetAsync(tenant, id, cancellation);
        var state = job.State;
        return state == JobState.Succeeded ? job : throw ApiError.NoResults(state.ToString().ToLowerInvariant());
    }

    private async Task<(Project?, Upload?)> ReviseAsync(string tenant, Revision revision, CancellationToken token)
    {
        var id = (await GetAsync(tenant, revision.JobId, token)).Id;
        var project = await jobs.ReadAsync(id, Document.Project, Project.Parser, token);
        var places = project.Members.Index().ToDictionary(pair => pair.Item.Id, pair => pair.Index);
        foreach (var (index, member) in revision.Members.Index())
        {
            if (!places.Remove(member.Id, out var place))
                throw ApiError.Invalid($"revision.members[{index}].id", "is not in that job, or is given twice");
            project.Members[place] = member;
        }

        if (revision.OnlyTheseMembers)
        {
            var named = revision.Members.SelectMany(Routing.MeasurementsOf).ToHashSet();
            var trial = Shallow.Copy(project, Project.MembersFieldNumber, Project.MeasurementsFieldNumber);
            trial.Members.Add(revision.Members);
            trial.Measurements.Add(project.Measurements.Where(measurement => named.Contains(measurement.Id)));
            return (trial, null);
        }

        return await jobs.FindAsync(id, Document.Files, CreateJobRequest.Parser, token) is { } files
            ? (project, new Upload(files, await jobs.ReadAsync(id, Document.Import, JobImport.Parser, token)))
            : (project, null);
    }

    private static bool IsId(string id) => id.Length == 32 && id.All(char.IsAsciiHexDigitLower);

    private static string Plausible(string id) => IsId(id) ? id : throw ApiError.JobNotFound();

    private static Grpc.Core.RpcException BadToken() =>
        ApiError.Invalid("page_token", "is not a next_page_token of this list");

    private static int PageSize(int asked) => asked switch
    {
        < 0 => throw ApiError.Invalid("page_size", "must not be negative"),
        0 => 100,
        _ => Math.Min(asked, 1000),
    };

    // Map entries are sorted, so that one project always has one hash.
    private static byte[] InFixedOrder(Project project)
    {
        var bytes = new byte[project.CalculateSize()];
        using var output = new CodedOutputStream(bytes) { Deterministic = true };
        project.WriteTo(output);
        return bytes;
    }
}
