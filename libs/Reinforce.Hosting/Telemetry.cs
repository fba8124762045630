using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Reinforce.Hosting;

/// <summary>Traces and metrics. Nothing leaves the process unless an OTLP endpoint is configured.</summary>
public static class Telemetry
{
    private const string Name = "Reinforce";
    private static readonly Meter Meter = new(Name);

    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300],
    };

    public static ActivitySource Traces { get; } = new(Name);

    public static Counter<long> Verdicts { get; } =
        Meter.CreateCounter<long>("reinforce.verdicts", description: "Member results stored, by verdict");

    public static Counter<long> Jobs { get; } =
        Meter.CreateCounter<long>("reinforce.jobs", description: "Jobs finished, by state");

    public static Counter<long> Replies { get; } = Meter.CreateCounter<long>(
        "reinforce.replies", description: "Workers' replies: stored, repeated (and dropped) or failed");

    internal static Histogram<double> QueueWait { get; } = Meter.CreateHistogram(
        "reinforce.queue.wait", "s", "From sending a batch to the start of its work", advice: Seconds);

    internal static Histogram<double> BatchTime { get; } =
        Meter.CreateHistogram("reinforce.batch.duration", "s", "A worker's time on a batch", advice: Seconds);

    internal static void AddTelemetry(this IHostApplicationBuilder builder, string host)
    {
        // The exporters read the host's configuration, not the environment, and else fall back to localhost.
        var variables = new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable();
        var configuration = builder.Configuration;
        configuration.AddInMemoryCollection(
            variables.Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal)));

        var telemetry = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService($"reinforce-{host}").AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter(Name)
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation()
                .AddPrometheusExporter());

        if (configuration["OTEL_EXPORTER_OTLP_ENDPOINT"] is not { Length: > 0 } endpoint)
            return;
        if (!Uri.TryCreate(endpoint, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
            throw new SettingsException("OTEL_EXPORTER_OTLP_ENDPOINT must be a URL such as http://collector:4317.");
        telemetry.WithTracing(tracing => tracing
            .AddSource(Name, "MassTransit")
            .AddAspNetCoreInstrumentation(options => options.Filter =
                context => context.Request.Path.Value is not ("/healthz" or "/readyz" or "/metrics"))
            .AddOtlpExporter());
        if (configuration["OTEL_METRICS_EXPORTER"] != "none")
            telemetry.WithMetrics(metrics => metrics.AddOtlpExporter());
    }
}
