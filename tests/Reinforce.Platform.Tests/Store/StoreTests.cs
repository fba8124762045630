using Google.Protobuf;
using Reinforce.Hosting;
using Reinforce.Orchestrator.Jobs;
using Reinforce.Orchestrator.Storage;
using Reinforce.Platform.Tests.Cluster;

namespace Reinforce.Platform.Tests.Store;

public sealed class SqliteStoreTests : StoreTests
{
    internal override Task<Func<Database>> NewStoreAsync(TemporaryFolder folder) =>
        Task.FromResult<Func<Database>>(() => new SqliteDatabase(folder["jobs.db"]));
}

[Collection(nameof(WithServers))]
public sealed class PostgresStoreTests(ClusterFixture cluster) : StoreTests
{
    internal override async Task<Func<Database>> NewStoreAsync(TemporaryFolder folder)
    {
        var connectionString = await cluster.NewDatabaseAsync();
        return () => new PostgresDatabase(connectionString);
    }
}

public abstract class StoreTests : IAsyncLifetime
{
    private static readonly TimeSpan Lease = TimeSpan.FromMinutes(1);
    private readonly Clock clock = new();
    private TemporaryFolder folder = null!;
    private Func<Database> open = null!;
    private Database? database;

    private JobStore Jobs => new(database!, clock);

    private BatchStore Batches => new(database!, clock);

    public async ValueTask InitializeAsync() => database = (open = await NewStoreAsync(folder = new()))();

    public async ValueTask DisposeAsync()
    {
        if (database is not null)
            await database.DisposeAsync();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task Hosts_that_start_together_migrate_once()
    {
        var counts = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(async () =>
        {
            await using var own = open();
            return await own.ReadAsync(session => session.NumberAsync("SELECT COUNT(*) FROM migrations"), Token);
        })));
        Assert.All(counts, count => Assert.Equal(Migrations.Version, count));
    }

    [Fact]
    public async Task A_store_of_a_later_release_is_refused()
    {
        await database!.WriteAsync(session => session.ExecuteAsync("INSERT INTO migrations VALUES (999)"), Token);
        await using var older = open();
        var refusal = await Assert.ThrowsAsync<SettingsException>(() => new JobStore(older, clock).WaitingAsync(Token));
        Assert.Contains("schema 999", refusal.Message);
    }

    [Fact]
    public async Task One_request_id_makes_one_job_for_each_tenant_even_at_the_same_moment()
    {
        var jobs = await Task.WhenAll(Enumerable.Range(0, 5).Select(_ => Task.Run(() => CreateAsync(requestId: "r"))));
        Assert.Single(jobs.DistinctBy(job => job.Id));
        Assert.NotEqual(jobs[0].Id, (await CreateAsync(requestId: "r", tenant: "other")).Id);
        Assert.Equal("REQUEST_ID_REUSED request_id", await RefusalAsync(() => CreateAsync(members: 4, requestId: "r")));
    }

    [Fact]
    public async Task The_limit_of_running_jobs_holds_against_simultaneous_requests_and_lifts_when_one_ends()
    {
        var attempts = Enumerable.Range(0, 8).Select(_ => Task.Run(() => CreateAsync(maxRunning: 3))).ToArray();
        await ((Task)Task.WhenAll(attempts)).ContinueWith(_ => { }, Token);
        Assert.Equal(3, attempts.Count(attempt => attempt.IsCompletedSuccessfully));
        Assert.Equal("TOO_MANY_JOBS", await RefusalAsync(() => CreateAsync(maxRunning: 3)));

        await CreateAsync(tenant: "other", maxRunning: 3);
        await Jobs.CancelAsync("acme", (await attempts.First(attempt => attempt.IsCompletedSuccessfully)).Id, Token);
        Assert.Equal(JobState.Queued, (await CreateAsync(maxRunning: 3)).State);
    }

    [Fact]
    public async Task Dispatchers_share_one_window_and_send_a_batch_again_only_when_its_lease_ends()
    {
        await CreateAsync();
        var rounds = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => LeaseAsync(window: 3))));
        var sent = rounds.SelectMany(round => round).Select(leased => leased.Batch.Id).ToList();
        Assert.Equal((3, 3), (sent.Count, sent.Distinct().Count()));

        clock.Now += Lease - TimeSpan.FromSeconds(1);
        Assert.Empty(await LeaseAsync(window: 3));
        clock.Now += TimeSpan.FromSeconds(1);
        Assert.Equal(sent, (await LeaseAsync(window: 3)).Select(leased => leased.Batch.Id));
    }

    [Fact]
    public async Task The_first_reply_counts_and_no_other()
    {
        var job = await CreateAsync();
        var batch = (await LeaseAsync())[0];
        Assert.True(await CompleteAsync(batch, "first"));
        Assert.False(await CompleteAsync(batch, "second"));
        Assert.Null(await FailAsync(batch));

        var stored = await new ResultStore(database!).PageAsync(job.Id, 0, 100, Token);
        Assert.Equal(["first", "first"], stored.Select(result => result.Name));
        Assert.Equal(2, (await Jobs.FindAsync("acme", job.Id, Token))!.DoneItems);
    }

    [Fact]
    public async Task A_batch_that_keeps_failing_is_split_until_the_guilty_member_stands_alone()
    {
        var job = await CreateAsync(members: 100);
        var failures = 0;
        while (await LeaseAsync() is { Count: > 0 } round)
        {
            foreach (var batch in round)
            {
                if (Items(batch).All(item => item.Member.Id != "B-37"))
                    await CompleteAsync(batch);
                else if (await FailAsync(batch) is not null && await FailAsync(batch) is null)
                    failures++;
            }
        }

        var results = await new ResultStore(database!).PageAsync(job.Id, 0, 1000, Token);
        Assert.Equal(Enumerable.Range(0, 100).Select(index => $"B-{index}"), results.Select(result => result.Id));
        Assert.Equal("B-37", Assert.Single(results, result => result.Verdict == Verdict.Error).Id);
        // One by chance, 25 → 13 → 6 → 3 → 1, and three alone.
        Assert.Equal(1 + 4 + 3, failures);
    }

    [Fact]
    public async Task Only_one_orchestrator_moves_a_job_on_and_only_when_its_batches_are_done()
    {
        await CreateAsync();
        foreach (var batch in await LeaseAsync())
        {
            Assert.Empty(await Jobs.WaitingAsync(Token));
            await CompleteAsync(batch);
        }

        var waiting = Assert.Single(await Jobs.WaitingAsync(Token));
        var next = Planner.SumUp(new Project(), []);
        var moves = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => Jobs.AdvanceAsync(waiting, next, Token))));
        Assert.Single(moves, moved => moved);
        Assert.Equal(Service.Survey, Assert.Single(await LeaseAsync()).Service);
    }

    [Fact]
    public async Task A_cancelled_job_sends_nothing_and_takes_no_reply()
    {
        var job = await CreateAsync();
        var batch = Assert.Single(await LeaseAsync(window: 1));
        Assert.False(await Jobs.CancelAsync("other", job.Id, Token));
        Assert.True(await Jobs.CancelAsync("acme", job.Id, Token));
        Assert.False(await CompleteAsync(batch));
        Assert.Empty(await LeaseAsync());
        Assert.Empty(await Jobs.WaitingAsync(Token));
    }

    [Fact]
    public async Task Retention_removes_all_of_an_old_finished_job_and_nothing_of_a_running_one()
    {
        var old = await CreateAsync();
        await CompleteAsync((await LeaseAsync())[0]);
        await Jobs.CancelAsync("acme", old.Id, Token);
        var (running, recent) = (await CreateAsync(), await CreateAsync());
        clock.Now += TimeSpan.FromDays(2);
        await Jobs.CancelAsync("acme", recent.Id, Token);

        clock.Now += TimeSpan.FromDays(29);
        await Jobs.ExpireAsync(TimeSpan.FromDays(30), Token);
        var left = await Jobs.ListAsync("acme", (long.MaxValue, ""), 10, Token);
        Assert.Equal(new[] { running.Id, recent.Id }.Order(), left.Select(job => job.Id).Order());
        const string sql = "SELECT (SELECT COUNT(*) FROM results) + (SELECT COUNT(*) FROM documents WHERE job_id = $1)";
        Assert.Equal(0, await database!.ReadAsync(session => session.NumberAsync(sql, old.Id), Token));
    }

    [Fact]
    public async Task A_page_is_cut_short_before_it_outgrows_a_gRPC_message()
    {
        var job = await CreateAsync();
        foreach (var batch in await LeaseAsync())
            await CompleteAsync(batch, new string('x', 1_000_000));
        Assert.Equal(3, (await new ResultStore(database!).PageAsync(job.Id, 0, 100, Token)).Count);
    }

    internal abstract Task<Func<Database>> NewStoreAsync(TemporaryFolder folder);

    private static WorkItem[] Items(LeasedBatch leased) => [.. WorkItems.Parser.ParseFrom(leased.Batch.Items).Items];

    private Task<Job> CreateAsync(int members = 8, string requestId = "", string tenant = "acme", int maxRunning = 100)
    {
        var project = new Project { Name = "Школа'); --\0" };
        project.Members.Add(Enumerable.Range(0, members).Select(index => new Member { Id = $"B-{index}" }));
        var job = new NewJob(tenant, requestId, $"hash of {members}", project.ToByteArray(), project, false, null);
        return Jobs.CreateAsync(job, new Planner(batchSize: 50).First(project), maxRunning, Token);
    }

    private Task<List<LeasedBatch>> LeaseAsync(int window = 100) => Batches.LeaseAsync(window, Lease, Token);

    private Task<bool> CompleteAsync(LeasedBatch leased, string name = "")
    {
        var outcomes = Items(leased).Select(item => new Outcome
        {
            Ordinal = item.Ordinal,
            Body = new MemberResult { Id = item.Member.Id, Name = name }.ToByteString(),
        });
        return Batches.CompleteAsync(leased.Batch.JobId, leased.Batch.Id, [.. outcomes], Token);
    }

    private Task<Remedy?> FailAsync(LeasedBatch leased) => Batches.ReplaceAsync(
        leased.Batch.JobId, leased.Batch.Id,
        (service, failures, items) => Recovery.For(service, failures + 1, items, "lost"), Token);

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
