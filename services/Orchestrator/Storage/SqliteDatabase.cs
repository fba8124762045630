using System.Data;
using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace Reinforce.Orchestrator.Storage;

/// <summary>One connection, used in turn: SQLite has one writer anyway.</summary>
/// <param name="path">The file, or null for a store that lasts as long as the process.</param>
internal sealed class SqliteDatabase(string? path) : Database
{
    private readonly SemaphoreSlim turn = new(1);

    private readonly SqliteConnection shared = new(
        new SqliteConnectionStringBuilder { DataSource = path ?? ":memory:", Pooling = false }.ToString());

    public override bool NamesParameters => true;

    // A transaction here is BEGIN IMMEDIATE, which already shuts out every other writer.
    public override Task LockAsync(Session session, StoreLock name) => Task.CompletedTask;

    public override async ValueTask DisposeAsync()
    {
        await turn.WaitAsync();
        await shared.DisposeAsync();
        turn.Release();
    }

    protected override async ValueTask<DbConnection> TakeAsync(CancellationToken cancellation)
    {
        await turn.WaitAsync(cancellation);
        try
        {
            if (shared.State != ConnectionState.Open)
                Open();
            return shared;
        }
        catch
        {
            shared.Close();
            turn.Release();
            throw;
        }
    }

    protected override ValueTask ReturnAsync(DbConnection connection)
    {
        turn.Release();
        return ValueTask.CompletedTask;
    }

    private void Open()
    {
        if (Path.GetDirectoryName(path) is { } folder)
            Directory.CreateDirectory(folder);
        shared.Open();
        using var command = shared.CreateCommand();
        // FULL: an acknowledged job must survive a power cut, not only the end of the process.
        command.CommandText = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON";
        command.ExecuteNonQuery();
    }
}
