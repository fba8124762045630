using Reinforce.Orchestrator.Storage;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Shares each service's window between tenants first, and then between a tenant's jobs.</summary>
internal static class FairShare
{
    /// <returns>How many batches to send from each backlog.</returns>
    public static List<(Backlog Backlog, int Count)> Of(IEnumerable<Backlog> backlogs, int window) =>
        [.. backlogs.GroupBy(backlog => backlog.Service).SelectMany(service => Fill([.. service], window))];

    private static IEnumerable<(Backlog, int)> Fill(Backlog[] backlogs, int window)
    {
        var byTenant = Totals(backlogs, backlog => backlog.Tenant);
        var byJob = Totals(backlogs, backlog => backlog.JobId);
        var shares = backlogs.ToDictionary(backlog => backlog, _ => 0);

        // Suspects go one at a time, so that one which kills its worker takes no other suspect with it.
        var suspectIsOut = backlogs.Any(backlog => backlog.Suspect && backlog.Out > 0);
        for (var room = window - byJob.Values.Sum(); room > 0; room--)
        {
            var next = backlogs
                .Where(backlog => shares[backlog] < backlog.Waiting && !(backlog.Suspect && suspectIsOut))
                .MinBy(backlog => (byTenant[backlog.Tenant], byJob[backlog.JobId], backlog.Waiting));
            if (next is null)
                break;
            shares[next]++;
            byTenant[next.Tenant]++;
            byJob[next.JobId]++;
            suspectIsOut |= next.Suspect;
        }

        return backlogs.Where(backlog => shares[backlog] > 0).Select(backlog => (backlog, shares[backlog]));
    }

    private static Dictionary<string, int> Totals(Backlog[] backlogs, Func<Backlog, string> key) =>
        backlogs.AggregateBy(key, 0, (total, backlog) => total + backlog.Out).ToDictionary();
}
