using System.Diagnostics;
using System.Text.Json;

namespace Reinforce.Benchmarks;

/// <summary>Times <c>reinforce check --json</c> from start to exit, and reads its results back.</summary>
internal static class WholeRun
{
    public static bool Measure(string tool)
    {
        var folder = Directory.CreateTempSubdirectory("reinforce-benchmark-");
        try
        {
            Console.WriteLine(
                "| Columns | Input, MB | Output, MB | Wall, s | CPU, s | Peak memory, MB | Pass | Fail |");
            Console.WriteLine("|---|---|---|---|---|---|---|---|");
            if (Run(tool, folder.FullName, 1000) is not { } small
                || Run(tool, folder.FullName, 10_000) is not { } large)
            {
                return false;
            }

            Console.WriteLine($"\nTen times the columns take {large / small:0.0} times the time.");
            return true;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double? Run(string tool, string folder, int columns)
    {
        string input = Path.Combine(folder, "columns.json"), output = Path.Combine(folder, "result.json");
        ColumnProject.Write(input, columns);
        using var result = File.Create(output);
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo(
                Path.GetFullPath(tool), ["check", input, "--json"]) { RedirectStandardOutput = true })!;
        var copying = process.StandardOutput.BaseStream.CopyToAsync(result);
        var (memory, cpu) = Watch(process);
        copying.Wait();
        var seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
            return null;

        result.Position = 0;
        using var json = JsonDocument.Parse(result);
        var verdicts = json.RootElement.GetProperty("members").EnumerateArray()
            .Select(member => member.GetProperty("verdict").GetString()).ToList();
        int pass = verdicts.Count(v => v == "VERDICT_PASS"), fail = verdicts.Count(v => v == "VERDICT_FAIL");
        Console.WriteLine(
            $"| {columns} | {new FileInfo(input).Length / 1e6:0} | {result.Length / 1e6:0} | {seconds:0.0} | " +
            $"{cpu:0.0} | {memory / 1e6:0} | {pass} | {fail} |");
        return pass + fail == columns ? seconds : null;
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
