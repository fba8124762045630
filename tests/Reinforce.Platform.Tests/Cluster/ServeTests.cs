using System.Globalization;
using Reinforce.Hosting.Access;
using Reinforce.Orchestrator.Storage;

namespace Reinforce.Platform.Tests.Cluster;

public sealed class ServeTests
{
    [Fact]
    public async Task An_acknowledged_job_survives_SIGKILL_and_completes_after_a_restart()
    {
        using var data = new TemporaryFolder();
        Job job;
        await using (var first = await HostProcess.StartAsync("reinforce", [], "serve", "--data", data.Path))
        {
            using var before = new JobClient(first.Grpc);
            job = await before.CreateAsync(LargeJob.Project(), "once");
            await first.KillAsync();
        }

        await using (var database = new SqliteDatabase(data["jobs.db"]))
        {
            var stored = await new JobStore(database, TimeProvider.System).FindAsync(Tenants.Local, job.Id, Token);
            Assert.Null(stored!.FinishTime);
        }

        var port = FreePorts(1)[0].ToString(CultureInfo.InvariantCulture);
        await using var second =
            await HostProcess.StartAsync("reinforce", [], "serve", "--data", data.Path, "--grpc-port", port);
        using var after = new JobClient($"http://127.0.0.1:{port}");
        Assert.Equal(job.Id, (await after.CreateAsync(LargeJob.Project(), "once")).Id);
        await LargeJob.AssertSameAsEmbeddedAsync(await after.ResultAsync(job));
    }
}
