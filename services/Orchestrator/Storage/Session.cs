using System.Data.Common;

namespace Reinforce.Orchestrator.Storage;

/// <summary>Statements on one connection. Parameters are <c>$1</c>, <c>$2</c> and so on.</summary>
internal sealed class Session(
    Database database, DbConnection connection, DbTransaction? transaction, CancellationToken cancellation)
{
    public bool IsPostgres => database is PostgresDatabase;

    public Task LockAsync(StoreLock name) => database.LockAsync(this, name);

    /// <returns>The number of rows changed.</returns>
    public async Task<int> ExecuteAsync(string sql, params object?[] values)
    {
        await using var command = Command(sql, values);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    public async Task<List<T>> QueryAsync<T>(Func<DbDataReader, T> read, string sql, params object?[] values)
    {
        await using var command = Command(sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancellation))
            rows.Add(read(reader));
        return rows;
    }

    public async Task<long> NumberAsync(string sql, params object?[] values) =>
        (await QueryAsync(row => row.GetInt64(0), sql, values)).Single();

    /// <summary>One statement for each row: in one round trip to a server, or prepared once in SQLite.</summary>
    public async Task ExecuteEachAsync(string sql, IEnumerable<object?[]> rows)
    {
        if (connection.CanCreateBatch)
        {
            foreach (var chunk in rows.Chunk(200))
            {
                await using var batch = connection.CreateBatch();
                foreach (var row in chunk)
                {
                    var statement = batch.CreateBatchCommand();
                    statement.CommandText = sql;
                    Bind(statement.Parameters, statement.CreateParameter, row);
                    batch.BatchCommands.Add(statement);
                }

                await batch.ExecuteNonQueryAsync(cancellation);
            }

            return;
        }

        await using var command = Command(sql, []);
        foreach (var row in rows)
        {
            Bind(command.Parameters, command.CreateParameter, row);
            await command.ExecuteNonQueryAsync(cancellation);
        }
    }

    private DbCommand Command(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.Transaction = transaction;
        command.CommandText = sql;
        Bind(command.Parameters, command.CreateParameter, values);
        return command;
    }

    private void Bind(DbParameterCollection parameters, Func<DbParameter> create, object?[] values)
    {
        parameters.Clear();
        foreach (var value in values)
        {
            var parameter = create();
            if (database.NamesParameters)
                parameter.ParameterName = $"${parameters.Count + 1}";
            parameter.Value = value is Enum ? Convert.ToInt32(value, null) : value ?? DBNull.Value;
            parameters.Add(parameter);
        }
    }
}
