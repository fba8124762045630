using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Reinforce.Hosting;
using Reinforce.Hosting.Access;
using Reinforce.Orchestrator.Jobs;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>The whole cluster in memory. It starts in the background, while the files are read.</summary>
internal sealed class EmbeddedJobs : Jobs
{
    private readonly IHost host;
    private readonly Task started;

    public EmbeddedJobs()
    {
        // A broker or database in the environment is some server's, and a local run must leave it alone.
        string[] honoured = ["REINFORCE_THREADS", "REINFORCE_BATCH_SIZE", "REINFORCE_BATCH_TIMEOUT_SECONDS"];
        var variables = honoured.ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name) ?? "");
        // A queue in memory loses nothing, so no batch need be sent again.
        var settings = Settings.From(variables, ["--lease-seconds=86400"]);
        host = Server.BuildEmbedded(settings, Roles.All(keepsJobs: false));
        started = Task.Run(() => host.StartAsync());
    }

    private JobDesk Desk => host.Services.GetRequiredService<JobDesk>();

    public override async ValueTask DisposeAsync()
    {
        await started.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await host.StopAsync();
        await ((IAsyncDisposable)host).DisposeAsync();
    }

    protected override async Task<Job> CreateAsync(CreateJobRequest request, CancellationToken cancellation)
    {
        var job = await Desk.CreateAsync(Tenants.Local, request, cancellation);
        await started;
        return job;
    }

    protected override async Task<Job> FinishAsync(Job job, Action<Job> progress, CancellationToken cancellation)
    {
        await foreach (var state in Desk.WatchAsync(Tenants.Local, job.Id, cancellation))
            progress(job = state);
        return job;
    }

    protected override Task<ListResultsResponse> ResultsAsync(
        ListResultsRequest request, CancellationToken cancellation) =>
        Desk.ResultsAsync(Tenants.Local, request, cancellation);
}
