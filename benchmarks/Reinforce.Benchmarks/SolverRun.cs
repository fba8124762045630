using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Reinforce.Benchmarks;

internal static class SolverRun
{
    /// <summary>In one process and with short iterations, so that the whole table takes half a minute.</summary>
    public static bool Measure(string[] options)
    {
        var job = Job.Default
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(6)
            .WithIterationCount(12);
        var config = DefaultConfig.Instance.AddJob(job)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
        var summary = BenchmarkRunner.Run<SolverBenchmarks>(config, options);
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success);
    }
}
