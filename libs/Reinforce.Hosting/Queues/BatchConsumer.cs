using System.Diagnostics;
using Google.Protobuf;
using MassTransit;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting.Api;
using Reinforce.Hosting.Workers;
using Reinforce.V1;

namespace Reinforce.Hosting.Queues;

/// <summary>Works through a batch and replies. The batch is acknowledged only after the reply is confirmed.</summary>
internal sealed class BatchConsumer(Worker worker, Settings settings, ILogger<BatchConsumer> logger) : IConsumer<Batch>
{
    public async Task Consume(ConsumeContext<Batch> context)
    {
        var batch = context.Message;
        // Its last worker went away, perhaps because of it. Only the orchestrator can count that and split it.
        var (outcomes, failure) = context.ReceiveContext.Redelivered
            ? (null, "the worker stopped before it finished")
            : await WorkAsync(context);
        if (failure is not null)
            logger.BatchFailed(batch.Id, batch.JobId, failure);

        var reply = new Reply(batch.JobId, batch.Id, outcomes, failure);
        if (settings.Broker is null)
            await (await context.GetSendEndpoint(new Uri($"queue:{WorkBus.Replies}"))).Send(reply);
        else
            await context.Publish(reply, sending => sending.TimeToLive = null);
    }

    private async Task<(byte[]? Outcomes, string? Failure)> WorkAsync(ConsumeContext<Batch> context)
    {
        var service = new KeyValuePair<string, object?>("service", Worker.NameOf(worker.Service));
        if (context.SentTime is { } sent)
            Telemetry.QueueWait.Record(Math.Max(0, (DateTime.UtcNow - sent).TotalSeconds), service);
        var started = Stopwatch.GetTimestamp();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken);
        limit.CancelAfter(settings.BatchTimeout);
        var token = limit.Token;

        // A thread of its own: the pool must stay free for heartbeats, and a runaway member can be left behind.
        var work = Task.Factory.StartNew(
            () => Work(context.Message, token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            return await work.WaitAsync(token);
        }
        catch (OperationCanceledException) when (!context.CancellationToken.IsCancellationRequested)
        {
            worker.Abandon(work);
            return (null, $"it took longer than {settings.BatchTimeout.TotalSeconds} s");
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return (null, error.Message);
        }
        finally
        {
            Telemetry.BatchTime.Record(Stopwatch.GetElapsedTime(started).TotalSeconds, service);
        }
    }

    private (byte[]? Outcomes, string? Failure) Work(Batch batch, CancellationToken cancellation)
    {
        if (UnknownFields.ParseWhole(WorkItems.Parser, batch.Items) is not { } items)
            return (null, UnknownFields.Explanation);

        var outcomes = new Outcomes();
        foreach (var item in items.Items)
        {
            cancellation.ThrowIfCancellationRequested();
            outcomes.Items.Add(Perform(item, items.Basis));
        }

        return (outcomes.ToByteArray(), null);
    }

    private Outcome Perform(WorkItem item, Basis basis)
    {
        try
        {
            return worker.Perform(item, basis);
        }
        // A want of memory may be a neighbour's doing, so it fails the batch, which is tried again.
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            logger.ItemThrew(error);
            return ItemOutcome.Fault(item, error.Message);
        }
    }
}
