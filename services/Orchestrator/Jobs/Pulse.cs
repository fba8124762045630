namespace Reinforce.Orchestrator.Jobs;

/// <summary>
/// Wakes this process's loops when it has changed the store. It only saves waiting: they also look at intervals,
/// for leases that end and for what other orchestrators do.
/// </summary>
internal sealed class Pulse
{
    private TaskCompletionSource next = Fresh();

    /// <summary>Take this before reading the store, so that a change during the read is not missed.</summary>
    public Task Next => Volatile.Read(ref next).Task;

    public void Beat() => Interlocked.Exchange(ref next, Fresh()).SetResult();

    public static async Task WaitAsync(Task beat, TimeSpan atMost, CancellationToken cancellation)
    {
        await beat.WaitAsync(atMost, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
    }

    private static TaskCompletionSource Fresh() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
