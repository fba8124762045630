using Reinforce.Hosting.Queues;
using Reinforce.Orchestrator.Jobs;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Storage;

/// <summary>
/// The outbox. A batch is a row until its results are stored, in the transaction that deletes the row; so whichever
/// reply comes first counts, and no other. Locks are taken in one order: dispatch, the job, its batches.
/// </summary>
internal sealed class BatchStore(Database database, TimeProvider clock)
{
    private long Now => clock.GetUtcNow().ToUnixTimeMilliseconds();

    /// <summary>Leases the batches that are due, as far as each service's window has room.</summary>
    public Task<List<LeasedBatch>> LeaseAsync(int window, TimeSpan lease, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            await session.LockAsync(StoreLock.Dispatch);
            var now = Now;
            var until = now + (long)lease.TotalMilliseconds;
            var leased = new List<LeasedBatch>();
            foreach (var (backlog, count) in FairShare.Of(await BacklogsAsync(session, now), window))
            {
                leased.AddRange(await session.QueryAsync(
                    row => new LeasedBatch(
                        backlog.Service,
                        new Batch(backlog.JobId, row.GetString(0), (byte[])row[1]),
                        JobStore.Text(row, 2), until),
                    $"""
                    SELECT due.id, body, trace_parent
                    FROM (SELECT id, job_id, ordinal FROM batches
                        WHERE job_id = $1 AND service = $2 AND lease_until <= $3
                            AND failures {(backlog.Suspect ? ">=" : "<")} {Recovery.SuspectAfter}
                        ORDER BY ordinal LIMIT $4) due
                    JOIN batch_items ON batch_id = due.id JOIN jobs ON jobs.id = job_id
                    ORDER BY ordinal
                    """,
                    backlog.JobId, backlog.Service, now, count));
            }

            await session.ExecuteEachAsync(
                "UPDATE batches SET lease_until = $1 WHERE id = $2",
                leased.Select(batch => new object[] { until, batch.Batch.Id }));
            return leased;
        }, cancellation);

    /// <summary>Makes these leases end so long from now, unless they have been changed meanwhile.</summary>
    public Task RenewAsync(IEnumerable<LeasedBatch> leased, TimeSpan lease, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            await session.LockAsync(StoreLock.Dispatch);
            var until = Now + (long)lease.TotalMilliseconds;
            await session.ExecuteEachAsync(
                "UPDATE batches SET lease_until = $1 WHERE id = $2 AND lease_until = $3",
                leased.Select(batch => new object[] { until, batch.Batch.Id, batch.Until }));
            return true;
        }, cancellation);

    /// <summary>Makes every batch due: queues in memory did not outlive the last process.</summary>
    public Task ReleaseAllAsync(CancellationToken cancellation) => database.WriteAsync(async session =>
    {
        await session.LockAsync(StoreLock.Dispatch);
        return await session.ExecuteAsync("UPDATE batches SET lease_until = 0 WHERE lease_until > 0");
    }, cancellation);

    /// <returns>False if the batch has been settled already, or its job has ended.</returns>
    public Task<bool> CompleteAsync(
        string jobId, string batchId, IReadOnlyList<Outcome> outcomes, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            if (await HoldAsync(session, jobId) is not { } stage || !await RemoveAsync(session, jobId, batchId))
                return false;
            await ResultStore.AddAsync(session, jobId, stage, outcomes);
            return true;
        }, cancellation);

    /// <summary>
    /// Replaces a batch that failed by the remedy for its service, earlier failures and items. The new batches have
    /// new ids, so no failure counts twice.
    /// </summary>
    /// <returns>Null if the report is stale.</returns>
    public Task<Remedy?> ReplaceAsync(
        string jobId, string batchId, Func<Service, int, byte[], Remedy> cure, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            if (await HoldAsync(session, jobId) is not { } stage)
                return null;
            var remedies = await session.QueryAsync(
                row => cure((Service)row.GetInt32(0), row.GetInt32(1), (byte[])row[2]),
                "SELECT service, failures, body FROM batches JOIN batch_items ON batch_id = id WHERE id = $1", batchId);
            if (remedies is not [var remedy] || !await RemoveAsync(session, jobId, batchId))
                return null;
            await AddAsync(session, jobId, remedy.Batches, remedy.Failures);
            await ResultStore.AddAsync(session, jobId, stage, remedy.Outcomes);
            return remedy;
        }, cancellation);

    public static async Task AddAsync(Session session, string jobId, IEnumerable<PlannedBatch> batches, int failures)
    {
        foreach (var chunk in batches.Select(batch => (Id: JobStore.NewId(), Batch: batch)).Chunk(100))
        {
            await session.ExecuteEachAsync(
                "INSERT INTO batches VALUES ($1, $2, $3, $4, $5, 0)",
                chunk.Select(row => new object[] { row.Id, jobId, row.Batch.Service, row.Batch.Ordinal, failures }));
            await session.ExecuteEachAsync(
                "INSERT INTO batch_items VALUES ($1, $2)",
                chunk.Select(row => new object[] { row.Id, row.Batch.Items }));
        }
    }

    // An update, because that locks the job's row in PostgreSQL.
    private static async Task<JobStage?> HoldAsync(Session session, string jobId) =>
        (await session.QueryAsync(
            row => (JobStage?)row.GetInt32(0),
            "UPDATE jobs SET state = $1 WHERE id = $2 AND finished_at IS NULL RETURNING stage",
            JobState.Running, jobId))
        .SingleOrDefault();

    private static async Task<bool> RemoveAsync(Session session, string jobId, string batchId) =>
        1 == await session.ExecuteAsync("DELETE FROM batches WHERE id = $1 AND job_id = $2", batchId, jobId);

    private static Task<List<Backlog>> BacklogsAsync(Session session, long now) => session.QueryAsync(
        row => new Backlog(
            row.GetString(0), row.GetString(1), (Service)row.GetInt32(2), row.GetInt32(3) == 1,
            (int)row.GetInt64(4), (int)row.GetInt64(5)),
        $"""
        SELECT tenant, job_id, service, suspect, sent, total - sent
        FROM (SELECT job_id, service, CASE WHEN failures >= {Recovery.SuspectAfter} THEN 1 ELSE 0 END AS suspect,
                SUM(CASE WHEN lease_until > $1 THEN 1 ELSE 0 END) AS sent, COUNT(*) AS total
            FROM batches GROUP BY 1, 2, 3) backlog
        JOIN jobs ON id = job_id ORDER BY created_at
        """,
        now);
}
