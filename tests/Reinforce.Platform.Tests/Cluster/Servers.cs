using System.Globalization;
using Docker.DotNet.Models;
using DotNet.Testcontainers.Containers;
using Testcontainers.PostgreSql;
using Testcontainers.RabbitMq;

namespace Reinforce.Platform.Tests.Cluster;

/// <summary>A real RabbitMQ and PostgreSQL on loopback, which keep their ports when they are restarted.</summary>
internal abstract class Servers : IAsyncDisposable
{
    protected int[] Ports { get; } = FreePorts(4);

    public string Broker => $"amqp://guest:guest@127.0.0.1:{Ports[0]}";

    public string Database => $"Host=127.0.0.1;Port={Ports[1]};Username=postgres;Password=postgres";

    /// <summary>Containers where a Docker engine answers, unless TEST_SERVERS=local; else installed packages.</summary>
    public static async Task<Servers> StartAsync()
    {
        var docker = Environment.GetEnvironmentVariable("TEST_SERVERS") != "local"
            && (Path.Exists("/var/run/docker.sock") || Environment.GetEnvironmentVariable("DOCKER_HOST") is not null)
            && (await ExecuteAsync("docker", "info")).Code == 0;
        if (!docker)
        {
            var (code, _, missing) = await ExecuteAsync("bash", LocalServers.Script, "check");
            Require(code == 0, $"No Docker engine answers, and {missing}");
        }

        Servers servers = docker ? new ContainerServers() : new LocalServers();
        try
        {
            await servers.LaunchAsync();
            return servers;
        }
        catch
        {
            await servers.DisposeAsync();
            throw;
        }
    }

    public abstract Task RestartBrokerAsync();

    public abstract Task RestartDatabaseAsync();

    public abstract ValueTask DisposeAsync();

    protected abstract Task LaunchAsync();

    private sealed class LocalServers : Servers
    {
        public static readonly string Script = Repository.PathTo("scripts", "servers");
        private readonly TemporaryFolder folder = new();

        public override Task RestartBrokerAsync() => RunAsync("crash-broker");

        public override Task RestartDatabaseAsync() => RunAsync("crash-database");

        public override async ValueTask DisposeAsync()
        {
            await RunAsync("stop");
            folder.Dispose();
        }

        protected override Task LaunchAsync() =>
            RunAsync("start", [.. Ports.Select(port => port.ToString(CultureInfo.InvariantCulture))]);

        private async Task RunAsync(string command, params string[] arguments)
        {
            var (code, _, error) = await ExecuteAsync("bash", [Script, command, folder.Path, .. arguments]);
            Assert.True(code == 0, $"servers {command}: {error}");
        }
    }

    private sealed class ContainerServers : Servers
    {
        private readonly RabbitMqContainer broker;
        private readonly PostgreSqlContainer database;

        public ContainerServers()
        {
            broker = new RabbitMqBuilder("rabbitmq:3.13.7").WithUsername("guest").WithPassword("guest")
                .WithPortBinding(Ports[0], RabbitMqBuilder.RabbitMqPort)
                .WithCreateParameterModifier(OnLoopback).Build();
            database = new PostgreSqlBuilder("postgres:15.10")
                .WithPortBinding(Ports[1], PostgreSqlBuilder.PostgreSqlPort)
                .WithCreateParameterModifier(OnLoopback).Build();
        }

        public override Task RestartBrokerAsync() => RestartAsync(broker);

        public override Task RestartDatabaseAsync() => RestartAsync(database);

        public override async ValueTask DisposeAsync()
        {
            await broker.DisposeAsync();
            await database.DisposeAsync();
        }

        protected override Task LaunchAsync() => Task.WhenAll(broker.StartAsync(), database.StartAsync());

        private static void OnLoopback(CreateContainerParameters container)
        {
            foreach (var binding in container.HostConfig!.PortBindings!.Values.SelectMany(bindings => bindings))
                binding.HostIP = "127.0.0.1";
        }

        private static async Task RestartAsync(IContainer container)
        {
            await container.StopAsync();
            await container.StartAsync();
        }
    }
}
