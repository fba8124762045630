using Reinforce.Hosting;

namespace Reinforce.Orchestrator.Storage;

/// <summary>The schema, a step for each version. A released step never changes; a new one is added after it.</summary>
internal static class Migrations
{
    // Times are milliseconds since 1970, blobs are protobuf, and enums are their protobuf numbers.
    private static readonly (string Both, string Postgres)[] Steps =
    [
        ("""
        CREATE TABLE jobs (
            id TEXT PRIMARY KEY,
            tenant TEXT NOT NULL,
            request_id TEXT,
            request_hash TEXT NOT NULL,
            name TEXT NOT NULL,
            design INTEGER NOT NULL,
            member_count INTEGER NOT NULL,
            state INTEGER NOT NULL,
            stage INTEGER NOT NULL,
            done_items INTEGER NOT NULL,
            total_items INTEGER NOT NULL,
            created_at BIGINT NOT NULL,
            finished_at BIGINT,
            trace_parent TEXT,
            error TEXT,
            summary BYTEA,
            UNIQUE (tenant, request_id));
        CREATE INDEX jobs_by_tenant ON jobs (tenant, created_at, id);
        CREATE INDEX jobs_by_end ON jobs (finished_at);
        CREATE TABLE documents (
            job_id TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            kind INTEGER NOT NULL,
            body BYTEA NOT NULL,
            PRIMARY KEY (job_id, kind));
        CREATE TABLE batches (
            id TEXT PRIMARY KEY,
            job_id TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            service INTEGER NOT NULL,
            ordinal INTEGER NOT NULL,
            failures INTEGER NOT NULL,
            lease_until BIGINT NOT NULL);
        CREATE INDEX batches_in_order ON batches (job_id, service, ordinal);
        CREATE TABLE batch_items (
            batch_id TEXT PRIMARY KEY REFERENCES batches ON DELETE CASCADE,
            body BYTEA NOT NULL);
        CREATE TABLE results (
            job_id TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            stage INTEGER NOT NULL,
            ordinal INTEGER NOT NULL,
            brief BYTEA NOT NULL,
            body BYTEA NOT NULL,
            PRIMARY KEY (job_id, stage, ordinal));
        CREATE TABLE additions (
            job_id TEXT NOT NULL REFERENCES jobs ON DELETE CASCADE,
            ordinal INTEGER NOT NULL,
            body BYTEA NOT NULL,
            PRIMARY KEY (job_id, ordinal));
        """,
        // Compressing these costs more time than writing them.
        """
        ALTER TABLE documents ALTER body SET STORAGE EXTERNAL;
        ALTER TABLE batch_items ALTER body SET STORAGE EXTERNAL;
        ALTER TABLE results ALTER body SET STORAGE EXTERNAL;
        """),
    ];

    public static int Version => Steps.Length;

    /// <summary>Runs in one transaction under a lock, so hosts that start together apply each step once.</summary>
    public static async Task<bool> ApplyAsync(Session session)
    {
        await session.LockAsync(StoreLock.Migration);
        await session.ExecuteAsync("CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)");
        var version = (int)await session.NumberAsync("SELECT COALESCE(MAX(version), 0) FROM migrations");
        if (version > Version)
        {
            throw new SettingsException(
                $"The job store has schema {version}, and this Reinforce knows only {Version}. Upgrade Reinforce.");
        }

        foreach (var (both, postgres) in Steps.Skip(version))
        {
            await session.ExecuteAsync(session.IsPostgres ? both + postgres : both);
            await session.ExecuteAsync("INSERT INTO migrations VALUES ($1)", ++version);
        }

        return true;
    }
}
