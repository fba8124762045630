using System.Diagnostics;
using System.Text;
using RabbitMQ.Client;
using static Reinforce.Platform.Tests.Cluster.ClusterFixture;

namespace Reinforce.Platform.Tests.Cluster;

[Collection(nameof(WithServers))]
public sealed class WholeClusterTests(ClusterFixture cluster)
{
    private static readonly string[] Services = ["Concrete", "Frp", "Masonry", "Rigidity", "Survey"];

    [Fact]
    public async Task The_school_gives_the_same_result_through_RabbitMQ_as_embedded_and_leaves_one_trace()
    {
        using var client = await StartAllAsync();
        var trace = ActivityTraceId.CreateRandom().ToHexString();
        var options = client.Options.WithHeaders([new("traceparent", $"00-{trace}-00f067aa0ba902b7-01")]);
        var job = await client.Calls.CreateJobAsync(new() { Project = Samples.School() }, options);

        var result = await client.ResultAsync(job);
        Assert.Equal(await Samples.EmbeddedAsync(Samples.School()), result);
        Assert.DoesNotContain(result.Members, member => member.Verdict is Verdict.Error or Verdict.Invalid);

        var used = result.Members.Select(member => member.Service.ToString()).Append("Survey").Append("Orchestrator");
        foreach (var name in used.Distinct()
            .Select(host => Encoding.UTF8.GetBytes($"reinforce-{host.ToLowerInvariant()}")))
        {
            // An export begins with its resource, and so with the name of the host that sent it.
            await UntilAsync(
                () => cluster.Traces.Any(export => export.AsSpan(0, Math.Min(400, export.Length)).IndexOf(name) >= 0
                    && export.AsSpan().IndexOf(Convert.FromHexString(trace)) >= 0),
                $"{Encoding.UTF8.GetString(name)} exports a span of the request's trace");
        }

        Assert.True(await cluster[OrchestratorHost].MetricAsync("reinforce_verdicts_total", "PASS") > 0);
        Assert.True(await cluster[ConcreteHost].MetricAsync("reinforce_queue_wait_seconds_count") > 0);
        Assert.True(await cluster[ConcreteHost].MetricAsync("reinforce_batch_duration_seconds_sum") > 0);
    }

    [Fact]
    public async Task The_school_gets_the_same_options_through_RabbitMQ_as_embedded()
    {
        using var client = await StartAllAsync();
        var result = await client.ResultAsync(await client.CreateAsync(Samples.School(), design: true));
        Assert.Equal(await Samples.EmbeddedAsync(Samples.School(), design: true), result);
    }

    [Fact]
    public async Task Every_queue_is_a_quorum_queue()
    {
        using var client = await StartAllAsync();
        await UntilAsync(cluster[OrchestratorHost].IsReadyAsync, "the orchestrator is ready");
        var broker = new ConnectionFactory { Uri = new Uri((await cluster.ServersAsync()).Broker) };
        await using var connection = await broker.CreateConnectionAsync(Token);
        foreach (var queue in Services.Append("Replies").Select(name => $"reinforce-{name.ToLowerInvariant()}"))
        {
            await using var channel = await connection.CreateChannelAsync(cancellationToken: Token);
            var refusal = await Assert.ThrowsAnyAsync<Exception>(() =>
                channel.QueueDeclareAsync(
                    queue, durable: true, exclusive: false, autoDelete: false, cancellationToken: Token));
            Assert.Contains("current is the value 'quorum'", refusal.Message);
        }
    }

    private async Task<JobClient> StartAllAsync()
    {
        await cluster.RunOnlyAsync([OrchestratorHost, .. Services.Select(service => $"Reinforce.Services.{service}")]);
        return new JobClient(cluster[OrchestratorHost].Grpc);
    }
}
