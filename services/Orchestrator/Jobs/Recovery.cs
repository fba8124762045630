using Google.Protobuf;
using Reinforce.Hosting.Workers;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>
/// What follows when a batch kills or hangs its worker. One failure is put down to chance. After that the batch is
/// halved on each failure, and an item that fails three more times on its own is an error.
/// </summary>
internal static class Recovery
{
    public const int SuspectAfter = 2;
    public const int GiveUpAfter = SuspectAfter + 3;

    public static Remedy For(Service service, int failures, byte[] batch, string cause)
    {
        var work = WorkItems.Parser.ParseFrom(batch);
        var items = work.Items;
        if (failures >= SuspectAfter && items.Count > 1)
        {
            var halves = items.Chunk((items.Count + 1) / 2).Select(half => new PlannedBatch(
                service, half[0].Ordinal, new WorkItems { Basis = work.Basis, Items = { half } }.ToByteArray()));
            return new Remedy(SuspectAfter, [.. halves], []);
        }

        return failures < GiveUpAfter
            ? new Remedy(failures, [new PlannedBatch(service, items[0].Ordinal, batch)], [])
            : new Remedy(failures, [], [ItemOutcome.Fault(items[0], cause)]);
    }
}
