using System.Text.RegularExpressions;
using k8s;
using k8s.Models;
using Reinforce.Hosting;
using Reinforce.Hosting.Queues;
using YamlDotNet.Core;
using DeserializerBuilder = YamlDotNet.Serialization.DeserializerBuilder;

namespace Reinforce.Platform.Tests.Repo;

/// <summary>The deployment files set what the hosts read. Their syntax is checked by .ci/lint.</summary>
public sealed partial class DeploymentTests
{
    private static readonly Service[] Services = [.. Enum.GetValues<Service>().Skip(1)];

    private static readonly Dictionary<string, string> Image = Assignment().Matches(Read("Dockerfile"))
        .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

    [Fact]
    public void Compose_builds_every_host_with_settings_that_it_reads()
    {
        var compose = new DeserializerBuilder().Build()
            .Deserialize(new MergingParser(new Parser(new StringReader(Read("docker-compose.yml")))));
        dynamic services = ((Dictionary<object, object>)compose!)["services"];
        foreach (var host in Services.Select(service => service.ToString()).Append("Orchestrator"))
        {
            var service = services[host.ToLowerInvariant()];
            Assert.Equal($"services/{host}", (string)service["build"]["args"]["PROJECT"]);
            var variables = (Dictionary<object, object>)service["environment"];
            var settings = InImage(variables.Select(pair => ((string)pair.Key, (string)pair.Value)));
            Assert.True((bool)services.ContainsKey(settings.Broker!.Host));
            Assert.Equal(host == "Orchestrator", settings.Database is not null);
            Assert.Contains(
                $"keys:{Path.GetDirectoryName(Image["REINFORCE_KEYS_FILE"])}:ro", (List<object>)service["volumes"]);
        }

        var image = InImage([]);
        Assert.Equal(
            [$"127.0.0.1:8080:{image.HttpPort}", $"127.0.0.1:8081:{image.GrpcPort}"],
            (List<object>)services["orchestrator"]["ports"]);
    }

    [Fact]
    public async Task Kubernetes_runs_every_host_with_settings_that_it_reads_and_scales_on_its_queue()
    {
        var (code, yaml, error) = await ExecuteAsync("kubectl", "kustomize", Repository.PathTo("k8s"));
        Require(code != 127, error);
        Assert.True(code == 0, error);
        var documents = yaml.Split("\n---\n")
            .ToLookup(document => document.StartsWith("apiVersion: keda", StringComparison.Ordinal));
        var objects = KubernetesYaml.LoadAllFromString(string.Join("\n---\n", documents[false]), null, strict: true);
        var shared = objects.OfType<V1ConfigMap>().Single();

        var deployments = objects.OfType<V1Deployment>().ToList();
        Assert.Equal(Services.Select(WorkBus.NameOf).Append("reinforce-orchestrator").Order(),
            deployments.Select(it => it.Name()).Order());
        foreach (var deployment in deployments)
        {
            var container = deployment.Spec.Template.Spec.Containers.Single();
            Assert.Equal(shared.Name(), container.EnvFrom.Single().ConfigMapRef.Name);
            Assert.All(container.Env, variable => Assert.NotNull(variable.ValueFrom.SecretKeyRef));
            var secrets = container.Env.Select(variable => (variable.Name, "amqp://secret"));
            var settings = InImage([.. shared.Data.Select(pair => (pair.Key, pair.Value)), .. secrets]);
            Assert.NotNull(settings.Broker);
            Assert.Equal(deployment.Name() == "reinforce-orchestrator", settings.Database is not null);
            Assert.Equal([settings.HttpPort, settings.GrpcPort], container.Ports.Select(port => port.ContainerPort));
            Assert.Equal(
                ("/healthz", "/readyz"), (container.LivenessProbe.HttpGet.Path, container.ReadinessProbe.HttpGet.Path));
            var budget = objects.OfType<V1PodDisruptionBudget>().Single(it => it.Name() == deployment.Name());
            Assert.Equal(deployment.Spec.Selector.MatchLabels, budget.Spec.Selector.MatchLabels);
        }

        foreach (var queue in Services.Select(WorkBus.NameOf))
        {
            var scaler = Assert.Single(documents[true], document => document.Contains($"queueName: {queue}\n"));
            Assert.Contains($"scaleTargetRef:\n    name: {queue}\n", scaler);
            Assert.Contains("protocol: http", scaler);
            Assert.Contains("excludeUnacknowledged: \"false\"", scaler);
        }
    }

    [Fact]
    public void The_manual_lists_every_setting_and_no_other()
    {
        var listed = Variable().Matches(Read("docs/operations.md")).Select(match => match.Value).Distinct();
        Assert.Equal(SettingsOf().Known.Append("REINFORCE_API_KEY").Order(), listed.Order());
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathTo(path));

    private static Settings InImage(IEnumerable<(string Name, string Value)> variables)
    {
        var settings = Settings.From(Image.Concat(variables.ToDictionary()), []);
        Assert.Empty(settings.Unknown);
        return settings;
    }

    [GeneratedRegex(@"(REINFORCE_\w+)=(\S+)")]
    private static partial Regex Assignment();

    [GeneratedRegex("REINFORCE_[A-Z_]+")]
    private static partial Regex Variable();
}
