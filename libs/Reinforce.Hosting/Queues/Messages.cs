namespace Reinforce.Hosting.Queues;

// Protobuf travels as bytes: MassTransit's JSON would silently empty its oneofs, lists and maps.
// The names and namespace of these records are on the wire.

/// <summary>Work for one service.</summary>
/// <param name="Items">A serialized <c>WorkItems</c>.</param>
public sealed record Batch(string JobId, string Id, byte[] Items);

/// <summary>A worker's answer: a serialized <c>Outcomes</c>, or why there is none.</summary>
public sealed record Reply(string JobId, string BatchId, byte[]? Outcomes, string? Failure);

/// <summary>The orchestrator's end of the reply queue. A reply is acknowledged when the task completes.</summary>
public interface IReplyHandler
{
    Task HandleAsync(Reply reply, CancellationToken cancellation);
}
