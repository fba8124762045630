using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Npgsql;

namespace Reinforce.Platform.Tests.Cluster;

/// <summary>The tests that share the servers run one after another, since they break them on purpose.</summary>
[CollectionDefinition(nameof(WithServers))]
public sealed class WithServers : ICollectionFixture<ClusterFixture>;

/// <summary>The servers and the hosts, started when a test first needs them and kept for the next.</summary>
public sealed class ClusterFixture : IAsyncDisposable
{
    public const string OrchestratorHost = "Reinforce.Services.Orchestrator";
    public const string ConcreteHost = "Reinforce.Services.Concrete";
    public const string FaultyHost = "Reinforce.FaultyWorker";
    public const string SurveyHost = "Reinforce.Services.Survey";

    private readonly Lazy<Task<Servers>> servers = new(Servers.StartAsync);
    private readonly ConcurrentDictionary<string, HostProcess> hosts = [];
    private WebApplication? collector;

    internal TemporaryFolder Barriers { get; } = new();

    /// <summary>The bodies of the hosts' OTLP trace exports.</summary>
    internal ConcurrentBag<byte[]> Traces { get; } = [];

    internal HostProcess this[string assembly] => hosts[assembly];

    internal string Logs => string.Join('\n', hosts.Values.Select(host => host.Log));

    internal Task<Servers> ServersAsync() => servers.Value;

    /// <summary>Leaves exactly these hosts running.</summary>
    internal async Task RunOnlyAsync(params string[] assemblies)
    {
        await ServersAsync();
        collector ??= await StandInAsync(async context =>
        {
            using var body = new MemoryStream();
            await context.Request.Body.CopyToAsync(body);
            Traces.Add(body.ToArray());
        });
        foreach (var (assembly, host) in hosts.Where(pair => pair.Value.HasExited || !assemblies.Contains(pair.Key)))
        {
            hosts.TryRemove(assembly, out _);
            await host.DisposeAsync();
        }

        await Task.WhenAll(
            assemblies.Except(hosts.Keys).Select(async assembly => hosts[assembly] = await StartAsync(assembly)));
    }

    /// <summary>One more host, which the caller ends.</summary>
    internal async Task<HostProcess> StartAsync(string assembly, params string[] flags)
    {
        var variables = new Dictionary<string, string>
        {
            ["REINFORCE_BROKER"] = (await ServersAsync()).Broker,
            ["REINFORCE_DATABASE"] = (await ServersAsync()).Database,
            ["REINFORCE_DATA"] = Barriers.Path,
            // With one thread, a member at a barrier holds up the rest of its job.
            ["REINFORCE_THREADS"] = "1",
            ["REINFORCE_WINDOW"] = "4",
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector!.Urls.Single(),
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_METRICS_EXPORTER"] = "none",
            ["OTEL_BSP_SCHEDULE_DELAY"] = "500",
            ["BARRIERS"] = Barriers.Path,
        };
        return await HostProcess.StartAsync(assembly, variables, flags);
    }

    internal async Task<string> NewDatabaseAsync()
    {
        var (name, server) = ($"test_{Guid.NewGuid():N}", (await ServersAsync()).Database);
        await using var source = NpgsqlDataSource.Create(server);
        await using var command = source.CreateCommand($"CREATE DATABASE {name}");
        await command.ExecuteNonQueryAsync(Token);
        return $"{server};Database={name}";
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var host in hosts.Values)
            await host.DisposeAsync();
        if (collector is not null)
            await collector.DisposeAsync();
        if (servers is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await servers.Value).DisposeAsync();
        Barriers.Dispose();
    }
}
