using System.Data.Common;

namespace Reinforce.Orchestrator.Storage;

/// <summary>The locks that make several orchestrators take turns. Their numbers are shared between versions.</summary>
internal enum StoreLock
{
    Migration = 1,
    Dispatch = 2,
    Admission = 3,
}

/// <summary>What differs between SQLite and PostgreSQL. The SQL of the store is the same for both.</summary>
internal abstract class Database : IAsyncDisposable
{
    private bool migrated;

    public Task<T> ReadAsync<T>(Func<Session, Task<T>> work, CancellationToken cancellation) =>
        RunAsync(work, inTransaction: false, cancellation);

    /// <summary>Commits when the work returns, and rolls back when it throws.</summary>
    public Task<T> WriteAsync<T>(Func<Session, Task<T>> work, CancellationToken cancellation) =>
        RunAsync(work, inTransaction: true, cancellation);

    /// <summary>Holds the lock until the session's transaction ends.</summary>
    public abstract Task LockAsync(Session session, StoreLock name);

    /// <summary>Whether parameters must be named <c>$1</c>, <c>$2</c> rather than stand in order.</summary>
    public abstract bool NamesParameters { get; }

    public abstract ValueTask DisposeAsync();

    protected abstract ValueTask<DbConnection> TakeAsync(CancellationToken cancellation);

    protected abstract ValueTask ReturnAsync(DbConnection connection);

    private async Task<T> RunAsync<T>(Func<Session, Task<T>> work, bool inTransaction, CancellationToken cancellation)
    {
        var connection = await TakeAsync(cancellation);
        try
        {
            // On first use rather than at start-up, so that a host can start before its database.
            if (!migrated)
                migrated = await TransactAsync(connection, Migrations.ApplyAsync, cancellation);
            return inTransaction
                ? await TransactAsync(connection, work, cancellation)
                : await work(new Session(this, connection, null, cancellation));
        }
        finally
        {
            await ReturnAsync(connection);
        }
    }

    private async Task<T> TransactAsync<T>(
        DbConnection connection, Func<Session, Task<T>> work, CancellationToken cancellation)
    {
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        var result = await work(new Session(this, connection, transaction, cancellation));
        await transaction.CommitAsync(cancellation);
        return result;
    }
}
