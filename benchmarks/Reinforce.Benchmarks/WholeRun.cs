using System.Diagnostics;
using System.Text.Json;

namespace Reinforce.Benchmarks;

/// <summary>Times the published tool from start to exit, and reads its answer back.</summary>
internal sealed class WholeRun(string tool) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("reinforce-benchmark-");

    public void Dispose() => folder.Delete(recursive: true);

    public void Check() => Scale("check", ColumnProject.Write, result => string.Join(", ", result.GetProperty("summary")
        .GetProperty("verdicts").EnumerateObject().Select(verdict => $"{verdict.Value} {verdict.Name}")));

    public void Design() => Scale("design", FailingProject.Write, result =>
    {
        var options = result.GetProperty("members").EnumerateArray()
            .Sum(member => member.TryGetProperty("options", out var found) ? found.GetArrayLength() : 0);
        return $"{options} options for {result.GetProperty("design").GetProperty("strengthened_count")} members";
    });

    public void Import()
    {
        var model = Path.Combine(folder.FullName, "model.ifc");
        LargeModel.Write(model, 20_000);
        Console.WriteLine(Header);
        Run(["import", model, "--out", Path.Combine(folder.FullName, "project.json")], 20_000, summary =>
            $"{summary.GetProperty("imported_count")} imported");
    }

    private static string Header =>
        "| Members | Input, MB | Output, MB | Wall, s | CPU, s | Peak memory, MB | Outcome |\n|---|---|---|---|---|---|---|";

    private void Scale(string verb, Action<string, int> write, Func<JsonElement, string> outcome)
    {
        double Of(int members)
        {
            var input = Path.Combine(folder.FullName, "project.json");
            write(input, members);
            return Run([verb, input], members, outcome);
        }

        Console.WriteLine(Header);
        var small = Of(1000);
        Console.WriteLine($"\nTen times the members take {Of(10_000) / small:0.0} times the time to {verb}.\n");
    }

    private double Run(string[] arguments, int members, Func<JsonElement, string> outcome)
    {
        using var result = File.Create(Path.Combine(folder.FullName, "result.json"));
        var start = new ProcessStartInfo(Path.GetFullPath(tool), [.. arguments, "--json"])
        {
            RedirectStandardOutput = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var copying = process.StandardOutput.BaseStream.CopyToAsync(result);
        var (memory, cpu) = Watch(process);
        copying.Wait();
        var seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"reinforce {arguments[0]} ended with {process.ExitCode}.");

        result.Position = 0;
        using var json = JsonDocument.Parse(result);
        Console.WriteLine(
            $"| {members} | {new FileInfo(arguments[1]).Length / 1e6:0} | {result.Length / 1e6:0} | {seconds:0.0} | " +
            $"{cpu:0.0} | {memory / 1e6:0} | {outcome(json.RootElement)} |");
        return seconds;
    }

    /// <summary>The system forgets a process's figures when it exits, so they are read while it runs.</summary>
    private static (long Memory, double Cpu) Watch(Process process)
    {
        (long Memory, double Cpu) seen = default;
        while (!process.WaitForExit(25))
        {
            try
            {
                process.Refresh();
                seen = (Math.Max(seen.Memory, process.PeakWorkingSet64), process.TotalProcessorTime.TotalSeconds);
            }
            catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                process.WaitForExit();
            }
        }

        return seen;
    }
}
