using Grpc.Core;
using Grpc.Net.Client;

namespace Reinforce.Platform.Tests;

/// <summary>The job API as a user's program sees it.</summary>
internal sealed class JobClient(string url, string? key = null) : IDisposable
{
    public GrpcChannel Channel { get; } = GrpcChannel.ForAddress(url);

    public JobService.JobServiceClient Calls => new(Channel);

    public CallOptions Options => new(
        key is null ? [] : [new("authorization", $"Bearer {key}")], DateTime.UtcNow + Patience, Token);

    public async Task<Job> CreateAsync(Project project, string requestId = "", bool design = false) =>
        await Calls.CreateJobAsync(new() { Project = project, RequestId = requestId, Design = design }, Options);

    public async Task<Job> GetAsync(Job job) => await Calls.GetJobAsync(new() { Id = job.Id }, Options);

    public async Task<Job> CancelAsync(Job job) => await Calls.CancelJobAsync(new() { Id = job.Id }, Options);

    public async Task<Job> FinishAsync(Job job)
    {
        using var watch = Calls.WatchJob(new() { Id = job.Id }, Options);
        return await watch.ResponseStream.ReadAllAsync(Token).LastAsync(Token);
    }

    public async Task<ProjectResult> ResultAsync(Job job, int pageSize = 1000)
    {
        job = await FinishAsync(job);
        Assert.Equal((JobState.Succeeded, ""), (job.State, job.Error));
        var request = new ListResultsRequest { Id = job.Id, PageSize = pageSize };
        var result = new ProjectResult();
        do
        {
            var page = await Calls.ListResultsAsync(request, Options);
            Assert.InRange(page.Members.Count, 0, pageSize);
            result.MergeFrom(page.Overview);
            result.Members.Add(page.Members);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);
        return result;
    }

    public void Dispose() => Channel.Dispose();
}
