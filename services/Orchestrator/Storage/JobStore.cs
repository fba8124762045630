using System.Data.Common;
using System.Security.Cryptography;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Reinforce.Hosting.Api;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Storage;

/// <summary>Jobs and their stages. Every change is one transaction that is harmless to repeat.</summary>
internal sealed class JobStore(Database database, TimeProvider clock)
{
    private const string SelectJob = """
        SELECT id, request_id, name, state, stage, done_items, total_items, member_count, design,
            created_at, finished_at, summary, error, request_hash
        FROM jobs
        """;

    private const string CountRunning = "SELECT COUNT(*) FROM jobs WHERE finished_at IS NULL AND tenant = $1";

    private long Now => clock.GetUtcNow().ToUnixTimeMilliseconds();

    public static string NewId() => RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>Stores a job with its first batches, or finds the one with this request id.</summary>
    public Task<Job> CreateAsync(NewJob job, StagePlan first, int maxRunning, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            var id = NewId();
            var inserted = await session.ExecuteAsync(
                """
                INSERT INTO jobs (id, tenant, request_id, request_hash, name, design, member_count, state, stage,
                    done_items, total_items, created_at, trace_parent)
                VALUES ($1, $2, NULLIF($3, ''), $4, $5, $6, $7, $8, $9, 0, $10, $11, $12) ON CONFLICT DO NOTHING
                """,
                id, job.Tenant, job.RequestId, job.RequestHash, Storable(job.Outline.Name), job.Design ? 1 : 0,
                job.Outline.Members.Count, JobState.Queued, first.Stage, first.ItemCount, Now, job.TraceParent);
            if (inserted == 0)
            {
                var earlier = await session.QueryAsync(
                    row => row.GetString(13) == job.RequestHash ? ReadJob(row) : null,
                    $"{SelectJob} WHERE tenant = $1 AND request_id = $2", job.Tenant, job.RequestId);
                return earlier.SingleOrDefault() ?? throw ApiError.RequestIdReused();
            }

            // Counted twice: first to refuse quickly, then under the lock, which a large job must not hold for long.
            await AdmitAsync(session, job.Tenant, maxRunning);
            await PutAsync(session, id, Document.Project, job.Project);
            await PutAsync(session, id, Document.Outline, job.Outline.ToByteArray());
            if (job.Upload is var (files, import))
            {
                await PutAsync(session, id, Document.Files, files.ToByteArray());
                await PutAsync(session, id, Document.Import, import.ToByteArray());
            }

            await BatchStore.AddAsync(session, id, first.Batches, failures: 0);
            await session.LockAsync(StoreLock.Admission);
            await AdmitAsync(session, job.Tenant, maxRunning);
            return (await FindAsync(session, job.Tenant, id))!;
        }, cancellation);

    public Task<Job?> FindAsync(string tenant, string id, CancellationToken cancellation) =>
        database.ReadAsync(session => FindAsync(session, tenant, id), cancellation);

    /// <summary>The tenant's jobs that are older than the given one, newest first.</summary>
    public Task<List<Job>> ListAsync(
        string tenant, (long Time, string Id) before, int count, CancellationToken token) =>
        database.ReadAsync(session => session.QueryAsync(
            ReadJob,
            $"{SelectJob} WHERE tenant = $1 AND (created_at, id) < ($2, $3) ORDER BY created_at DESC, id DESC LIMIT $4",
            tenant, before.Time, before.Id, count), token);

    /// <returns>Whether this call ended the job.</returns>
    public Task<bool> CancelAsync(string tenant, string id, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            await session.LockAsync(StoreLock.Dispatch);
            var changed = await session.ExecuteAsync(
                "UPDATE jobs SET state = $1, finished_at = $2 WHERE tenant = $3 AND id = $4 AND finished_at IS NULL",
                JobState.Cancelled, Now, tenant, id);
            if (changed == 1)
                await session.ExecuteAsync("DELETE FROM batches WHERE job_id = $1", id);
            return changed == 1;
        }, cancellation);

    /// <summary>Cancels first, so that removing the results holds up no other job.</summary>
    public async Task<bool> DeleteAsync(string tenant, string id, CancellationToken cancellation)
    {
        await CancelAsync(tenant, id, cancellation);
        return 1 == await database.WriteAsync(
            session => session.ExecuteAsync("DELETE FROM jobs WHERE tenant = $1 AND id = $2", tenant, id),
            cancellation);
    }

    /// <summary>Deletes the jobs that finished longer ago than this, each in a transaction of its own.</summary>
    public async Task ExpireAsync(TimeSpan retention, CancellationToken cancellation)
    {
        var limit = Now - (long)retention.TotalMilliseconds;
        const string sql = "DELETE FROM jobs WHERE id IN (SELECT id FROM jobs WHERE finished_at < $1 LIMIT 1)";
        while (await database.WriteAsync(session => session.ExecuteAsync(sql, limit), cancellation) > 0)
        {
        }
    }

    public Task<List<WaitingJob>> WaitingAsync(CancellationToken cancellation) =>
        database.ReadAsync(session => session.QueryAsync(
            row => new WaitingJob(row.GetString(0), (JobStage)row.GetInt32(1), row.GetInt32(2) == 1, Text(row, 3)),
            """
            SELECT id, stage, design, trace_parent FROM jobs
            WHERE finished_at IS NULL AND NOT EXISTS (SELECT 1 FROM batches WHERE job_id = jobs.id)
            ORDER BY member_count
            """), cancellation);

    /// <returns>False if the job has been ended, or moved on by another orchestrator.</returns>
    public Task<bool> AdvanceAsync(WaitingJob job, StagePlan next, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            var changed = await session.ExecuteAsync(
                """
                UPDATE jobs SET stage = $1, done_items = 0, total_items = $2
                WHERE id = $3 AND stage = $4 AND finished_at IS NULL
                """,
                next.Stage, next.ItemCount, job.Id, job.Stage);
            if (changed == 1)
                await BatchStore.AddAsync(session, job.Id, next.Batches, failures: 0);
            return changed == 1;
        }, cancellation);

    public Task<bool> SucceedAsync(WaitingJob job, Conclusion conclusion, CancellationToken cancellation) =>
        database.WriteAsync(async session =>
        {
            var (overview, additions, error) = conclusion;
            if (!await EndAsync(session, job, JobState.Succeeded, overview.Summary.ToByteArray(), error))
                return false;
            await PutAsync(session, job.Id, Document.Overview, overview.ToByteArray());
            await ResultStore.AddToMembersAsync(session, job.Id, additions);
            return true;
        }, cancellation);

    public Task<bool> FailAsync(WaitingJob job, string error, CancellationToken cancellation) =>
        database.WriteAsync(session => EndAsync(session, job, JobState.Failed, null, error), cancellation);

    public async Task<T> ReadAsync<T>(string id, Document kind, MessageParser<T> parser, CancellationToken cancellation)
        where T : class, IMessage<T> =>
        await FindAsync(id, kind, parser, cancellation) ?? throw ApiError.JobNotFound();

    public async Task<T?> FindAsync<T>(string id, Document kind, MessageParser<T> parser, CancellationToken token)
        where T : class, IMessage<T>
    {
        var bodies = await database.ReadAsync(session => session.QueryAsync(
            row => (byte[])row[0],
            "SELECT body FROM documents WHERE job_id = $1 AND kind = $2", id, kind), token);
        return bodies is [var body] ? parser.ParseFrom(body) : null;
    }

    public static string? Text(DbDataReader row, int column) => row.IsDBNull(column) ? null : row.GetString(column);

    private async Task<bool> EndAsync(
        Session session, WaitingJob job, JobState state, byte[]? summary, string? error) =>
        1 == await session.ExecuteAsync(
            """
            UPDATE jobs SET state = $1, finished_at = $2, summary = $3, error = $4
            WHERE id = $5 AND stage = $6 AND finished_at IS NULL
            """,
            state, Now, summary, error is null ? null : Storable(error), job.Id, job.Stage);

    private static async Task AdmitAsync(Session session, string tenant, int maxRunning)
    {
        if (await session.NumberAsync(CountRunning, tenant) > maxRunning)
            throw ApiError.TooManyJobs(maxRunning);
    }

    private static Task<int> PutAsync(Session session, string id, Document kind, byte[] body) =>
        session.ExecuteAsync("INSERT INTO documents VALUES ($1, $2, $3)", id, kind, body);

    private static async Task<Job?> FindAsync(Session session, string tenant, string id) =>
        (await session.QueryAsync(ReadJob, $"{SelectJob} WHERE tenant = $1 AND id = $2", tenant, id)).SingleOrDefault();

    // PostgreSQL's text cannot hold a NUL.
    private static string Storable(string text) => text.Replace('\0', '\uFFFD');

    private static Job ReadJob(DbDataReader row) => new()
    {
        Id = row.GetString(0),
        RequestId = Text(row, 1) ?? "",
        Name = row.GetString(2),
        State = (JobState)row.GetInt32(3),
        Stage = (JobStage)row.GetInt32(4),
        DoneItems = row.GetInt32(5),
        TotalItems = row.GetInt32(6),
        MemberCount = row.GetInt32(7),
        Design = row.GetInt32(8) == 1,
        CreateTime = Time(row, 9),
        FinishTime = Time(row, 10),
        Summary = row.IsDBNull(11) ? null : Summary.Parser.ParseFrom((byte[])row[11]),
        Error = Text(row, 12) ?? "",
    };

    private static Timestamp? Time(DbDataReader row, int column) =>
        row.IsDBNull(column) ? null : DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(column)).ToTimestamp();
}
