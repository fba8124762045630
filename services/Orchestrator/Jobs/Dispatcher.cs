using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting;
using Reinforce.Hosting.Queues;
using Reinforce.Orchestrator.Storage;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Sends the batches that are due. It holds nothing that the store does not.</summary>
internal sealed class Dispatcher(
    BatchStore batches, WorkBus queue, Settings settings, Pulse pulse, ILogger<Dispatcher> logger)
    : StoreLoop(pulse, logger)
{
    /// <summary>The lease until the broker confirms: all the delay that a crash between the two can cause.</summary>
    private static readonly TimeSpan Sending = TimeSpan.FromSeconds(10);

    private bool released = settings.Broker is not null;

    protected override async Task StepAsync(CancellationToken stopping)
    {
        if (!released)
            await batches.ReleaseAllAsync(stopping);
        released = true;

        var leased = await batches.LeaseAsync(settings.Window, Sending, stopping);
        if (leased.Count == 0)
            return;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        limit.CancelAfter(Sending);
        var sends = leased.ToDictionary(batch => batch, batch => SendAsync(batch, limit.Token));
        var all = Task.WhenAll(sends.Values);
        await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        await batches.RenewAsync(leased.Where(batch => sends[batch].IsCompletedSuccessfully), settings.Lease, stopping);
        if (!all.IsCompletedSuccessfully)
        {
            await batches.RenewAsync(
                leased.Where(batch => !sends[batch].IsCompletedSuccessfully), TimeSpan.Zero, stopping);
            throw new IOException($"The broker took no batch: {all.Exception?.InnerException?.Message ?? "time-out"}");
        }
    }

    private async Task SendAsync(LeasedBatch leased, CancellationToken cancellation)
    {
        using var span = Telemetry.Traces.StartActivity("dispatch", ActivityKind.Internal, leased.TraceParent);
        span?.SetTag("reinforce.job", leased.Batch.JobId);
        await queue.SendAsync(leased.Service, leased.Batch, cancellation).WaitAsync(cancellation);
    }
}
