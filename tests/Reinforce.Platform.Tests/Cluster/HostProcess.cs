using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace Reinforce.Platform.Tests.Cluster;

/// <summary>A host in a process of its own, on free loopback ports.</summary>
internal sealed class HostProcess : IAsyncDisposable
{
    private readonly Process process = new();
    private readonly ConcurrentQueue<string> lines = [];
    private string[] banner = [];

    public string Rest => banner[3];

    public string Grpc => banner[5];

    public bool HasExited => process.HasExited;

    public string Log => string.Join('\n', lines);

    public static async Task<HostProcess> StartAsync(
        string assembly, Dictionary<string, string> variables, params string[] arguments)
    {
        var host = new HostProcess();
        var path = Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll");
        var start = new ProcessStartInfo("dotnet", [path, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var name in start.Environment.Keys.Where(name => name.Split('_')[0] is "REINFORCE" or "OTEL").ToList())
            start.Environment.Remove(name);
        start.Environment["REINFORCE_HTTP_PORT"] = start.Environment["REINFORCE_GRPC_PORT"] = "0";
        foreach (var (name, value) in variables)
            start.Environment[name] = value;

        host.process.StartInfo = start;
        host.process.OutputDataReceived += (_, line) => host.lines.Enqueue(line.Data ?? "");
        host.process.ErrorDataReceived += (_, line) => host.lines.Enqueue(line.Data ?? "");
        host.process.Start();
        host.process.BeginOutputReadLine();
        host.process.BeginErrorReadLine();
        static bool IsBanner(string line) => line.StartsWith("Reinforce ", StringComparison.Ordinal);
        await UntilAsync(() => host.HasExited || host.lines.Any(IsBanner), $"{assembly} starts");
        host.banner = host.lines.FirstOrDefault(IsBanner)?.Split(' ') ?? [];
        return host;
    }

    /// <summary>The sum of a Prometheus counter over the series whose line has this label.</summary>
    public async Task<double> MetricAsync(string name, string label = "")
    {
        using var http = new HttpClient();
        return (await http.GetStringAsync($"{Rest}/metrics", Token)).Split('\n')
            .Where(line => line.StartsWith(name + "{", StringComparison.Ordinal) && line.Contains(label))
            .Sum(line => double.Parse(line[(line.IndexOf('}') + 2)..].Split(' ')[0], CultureInfo.InvariantCulture));
    }

    public async Task<bool> IsReadyAsync()
    {
        using var http = new HttpClient();
        return (await http.GetAsync($"{Rest}/readyz", Token)).IsSuccessStatusCode;
    }

    /// <summary>SIGTERM.</summary>
    public Task TerminateAsync() => ExecuteAsync("kill", process.Id.ToString(CultureInfo.InvariantCulture));

    public async Task<int> ExitCodeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    /// <summary>SIGKILL.</summary>
    public Task KillAsync()
    {
        process.Kill();
        return ExitCodeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        process.Dispose();
    }
}
