using Microsoft.Extensions.Logging;
using Reinforce.Hosting;
using Reinforce.Orchestrator.Storage;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Deletes the jobs that are past their retention.</summary>
internal sealed class Sweeper(JobStore jobs, Settings settings, Pulse pulse, ILogger<Sweeper> logger)
    : StoreLoop(pulse, logger)
{
    protected override async Task StepAsync(CancellationToken stopping)
    {
        if (settings.Retention > TimeSpan.Zero)
            await jobs.ExpireAsync(settings.Retention, stopping);
        await Task.Delay(TimeSpan.FromMinutes(10), stopping);
    }
}
