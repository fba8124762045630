using System.Data.Common;
using Microsoft.Extensions.Logging;
using Reinforce.Contracts;
using Reinforce.Hosting;
using Reinforce.Hosting.Queues;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Stores the workers' replies. While the database is away they stay unacknowledged in the queue.</summary>
internal sealed class Collector(BatchStore batches, Pulse pulse, ILogger<Collector> logger) : IReplyHandler
{
    public async Task HandleAsync(Reply reply, CancellationToken cancellation)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                Count(reply, await StoreAsync(reply, cancellation));
                pulse.Beat();
                return;
            }
            catch (DbException error)
            {
                if (attempt == 0)
                    logger.WillRetry(error.Message);
                await Task.Delay(TimeSpan.FromMilliseconds(500), cancellation);
            }
        }
    }

    /// <returns>The outcomes stored, or null if the reply came too late to count.</returns>
    private async Task<IReadOnlyList<Outcome>?> StoreAsync(Reply reply, CancellationToken cancellation)
    {
        if (reply.Outcomes is null)
        {
            var remedy = await batches.ReplaceAsync(
                reply.JobId, reply.BatchId,
                (service, failures, items) => Recovery.For(service, failures + 1, items, reply.Failure ?? ""),
                cancellation);
            return remedy?.Outcomes;
        }

        var outcomes = Outcomes.Parser.ParseFrom(reply.Outcomes).Items;
        return await batches.CompleteAsync(reply.JobId, reply.BatchId, outcomes, cancellation) ? outcomes : null;
    }

    private static void Count(Reply reply, IReadOnlyList<Outcome>? stored)
    {
        var fate = stored is null ? "repeated" : reply.Outcomes is null ? "failed" : "stored";
        Telemetry.Replies.Add(1, new KeyValuePair<string, object?>("fate", fate));
        foreach (var (verdict, count) in (stored ?? []).Where(item => item.Verdict != 0).CountBy(item => item.Verdict))
            Telemetry.Verdicts.Add(count, new KeyValuePair<string, object?>("verdict", verdict.ShortName()));
    }
}
