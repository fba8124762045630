using System.Data.Common;
using Google.Protobuf;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Storage;

/// <summary>A row for each item of each stage. Its key is the item's place, so no item can have two results.</summary>
internal sealed class ResultStore(Database database)
{
    /// <summary>Under the 4 MB that gRPC clients accept by default.</summary>
    private const int PageBytes = 3 << 20;

    // Not a join: PostgreSQL expects one row of a job newer than its statistics, and would scan the job for each row.
    private const string Addition =
        "(SELECT body FROM additions WHERE additions.job_id = results.job_id AND additions.ordinal = results.ordinal)";

    private const string Members = """
        FROM results
        WHERE results.job_id = $1 AND stage = $2 AND results.ordinal >= $3 AND results.ordinal < $4
        ORDER BY results.ordinal
        """;

    public static async Task AddAsync(Session session, string jobId, JobStage stage, IReadOnlyList<Outcome> outcomes)
    {
        await session.ExecuteEachAsync(
            "INSERT INTO results VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING",
            outcomes.Select(item =>
                new object[] { jobId, stage, item.Ordinal, item.Brief.ToByteArray(), item.Body.ToByteArray() }));
        await session.ExecuteAsync("UPDATE jobs SET done_items = done_items + $1 WHERE id = $2", outcomes.Count, jobId);
    }

    /// <summary>They are kept beside the traces and merged on reading, which saves writing every trace twice.</summary>
    public static Task AddToMembersAsync(Session session, string jobId, IReadOnlyList<MemberResult> additions) =>
        session.ExecuteEachAsync(
            "INSERT INTO additions VALUES ($1, $2, $3)",
            additions.Index()
                .Where(addition => addition.Item.CalculateSize() > 0)
                .Select(addition => new object[] { jobId, addition.Index, addition.Item.ToByteArray() }));

    public Task<List<T>> BodiesAsync<T>(string jobId, JobStage stage, MessageParser<T> parser, CancellationToken token)
        where T : IMessage<T> => ReadAsync("body", jobId, stage, parser, token);

    public Task<List<T>> BriefsAsync<T>(string jobId, JobStage stage, MessageParser<T> parser, CancellationToken token)
        where T : IMessage<T> => ReadAsync("brief", jobId, stage, parser, token);

    /// <summary>Every member's result without its trace and notices, but with its options and condition.</summary>
    public async Task<List<MemberResult>> MemberBriefsAsync(string jobId, CancellationToken cancellation) =>
        (await database.ReadAsync(session => session.QueryAsync(
            Row, $"SELECT results.brief, {Addition} {Members}", jobId, JobStage.Check, 0, int.MaxValue),
            cancellation)).ConvertAll(Merged);

    /// <summary>Whole member results from this place on: as many as fit a page, and at least one.</summary>
    public async Task<List<MemberResult>> PageAsync(string jobId, int first, int count, CancellationToken cancellation)
    {
        var rows = await database.ReadAsync(async session =>
        {
            var sizes = await session.QueryAsync(
                row => row.GetInt32(0), $"SELECT LENGTH(results.body) + COALESCE(LENGTH({Addition}), 0) {Members}",
                jobId, JobStage.Check, first, first + count);
            var room = PageBytes;
            var fitting = Math.Max(1, sizes.TakeWhile(size => (room -= size) >= 0).Count());
            return await session.QueryAsync(
                Row, $"SELECT results.body, {Addition} {Members}", jobId, JobStage.Check, first, first + fitting);
        }, cancellation);

        return rows.ConvertAll(Merged);
    }

    private static (byte[] Body, byte[] Addition) Row(DbDataReader row) => ((byte[])row[0], row[1] as byte[] ?? []);

    private static MemberResult Merged((byte[] Body, byte[] Addition) row)
    {
        var result = MemberResult.Parser.ParseFrom(row.Body);
        result.MergeFrom(row.Addition);
        return result;
    }

    private async Task<List<T>> ReadAsync<T>(
        string column, string jobId, JobStage stage, MessageParser<T> parser, CancellationToken cancellation)
        where T : IMessage<T>
    {
        var rows = await database.ReadAsync(session => session.QueryAsync(
            row => (byte[])row[0], $"SELECT {column} FROM results WHERE job_id = $1 AND stage = $2 ORDER BY ordinal",
            jobId, stage), cancellation);
        return rows.ConvertAll(parser.ParseFrom);
    }
}
