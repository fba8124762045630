using System.Data.Common;
using Npgsql;
using Reinforce.Hosting;

namespace Reinforce.Orchestrator.Storage;

internal sealed class PostgresDatabase(string connectionString) : Database
{
    private const int LockSpace = 0x52464F52;
    private readonly NpgsqlDataSource source = NpgsqlDataSource.Create(Parse(connectionString));

    public override bool NamesParameters => false;

    // The time-out frees the lock of an orchestrator that is frozen or cut off.
    public override Task LockAsync(Session session, StoreLock name) => session.ExecuteAsync(
        "SELECT set_config('idle_in_transaction_session_timeout', '30s', true), pg_advisory_xact_lock($1, $2)",
        LockSpace, (int)name);

    public override ValueTask DisposeAsync() => source.DisposeAsync();

    protected override async ValueTask<DbConnection> TakeAsync(CancellationToken cancellation)
    {
        try
        {
            return await source.OpenConnectionAsync(cancellation);
        }
        catch (System.Net.Sockets.SocketException error)
        {
            // Npgsql wraps every failure to connect but that of the name lookup.
            throw new NpgsqlException(error.Message, error);
        }
    }

    protected override ValueTask ReturnAsync(DbConnection connection) => connection.DisposeAsync();

    private static NpgsqlConnectionStringBuilder Parse(string connectionString)
    {
        try
        {
            // Later keys win, so these are defaults.
            var parsed = new NpgsqlConnectionStringBuilder(
                $"Maximum Pool Size=20;Command Timeout=120;GSS Encryption Mode=Disable;{connectionString}");
            return parsed.Host is null ? throw new FormatException() : parsed;
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            // The parser's own message may quote the password.
            throw new SettingsException(
                "REINFORCE_DATABASE must look like 'Host=db;Database=reinforce;Username=reinforce;Password=...'.");
        }
    }
}
