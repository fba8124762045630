using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Repeats a step on every pulse, and outlasts a database or broker that is away.</summary>
internal abstract class StoreLoop(Pulse pulse, ILogger logger) : BackgroundService
{
    protected static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    protected Pulse Pulse => pulse;

    protected abstract Task StepAsync(CancellationToken stopping);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? lastCause = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            var beat = pulse.Next;
            try
            {
                await StepAsync(stoppingToken);
                lastCause = null;
                await Pulse.WaitAsync(beat, Interval, stoppingToken);
            }
            catch (Exception error)
            {
                if (!stoppingToken.IsCancellationRequested && error.Message != lastCause)
                    logger.WillRetry(lastCause = error.Message);
                await Task.Delay(Interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
