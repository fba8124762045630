using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>An orchestrator, in this process or on a server.</summary>
internal abstract class Jobs : IAsyncDisposable
{
    /// <returns>The job as it ended, and its whole result.</returns>
    public async Task<(Job Job, ProjectResult Result)> RunAsync(
        CreateJobRequest request, Action<Job> progress, CancellationToken cancellation)
    {
        var job = await FinishAsync(await CreateAsync(request, cancellation), progress, cancellation);
        if (job.State != JobState.Succeeded)
            throw new ToolException(ExitCode.Fault, job.Error.Length > 0 ? job.Error : $"job {job.Id} was cancelled");

        var next = new ListResultsRequest { Id = job.Id, PageSize = 1000 };
        ProjectResult? result = null;
        do
        {
            var page = await ResultsAsync(next, cancellation);
            result ??= page.Overview;
            result.Members.Add(page.Members);
            next.PageToken = page.NextPageToken;
        }
        while (next.PageToken.Length > 0);
        return (job, result);
    }

    public abstract ValueTask DisposeAsync();

    protected abstract Task<Job> CreateAsync(CreateJobRequest request, CancellationToken cancellation);

    /// <summary>Reports each change until the job has ended.</summary>
    protected abstract Task<Job> FinishAsync(Job job, Action<Job> progress, CancellationToken cancellation);

    protected abstract Task<ListResultsResponse> ResultsAsync(
        ListResultsRequest request, CancellationToken cancellation);
}
