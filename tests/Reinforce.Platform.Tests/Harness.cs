using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Google.Rpc;
using Grpc.Core;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Reinforce.Hosting;

namespace Reinforce.Platform.Tests;

internal static class Harness
{
    /// <summary>Only ends a test that would hang; nothing is timed by it.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(100);

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static Settings SettingsOf(params string[] flags) => Settings.From([], flags);

    public static async Task UntilAsync(Func<Task<bool>> condition, string what)
    {
        for (var waiting = Stopwatch.StartNew(); !await condition(); await Task.Delay(50, Token))
            Assert.True(waiting.Elapsed < Patience, $"Gave up waiting until {what}.");
    }

    public static Task UntilAsync(Func<bool> condition, string what) =>
        UntilAsync(() => Task.FromResult(condition()), what);

    /// <summary>Skips a test for want of a tool, except in CI, which must have them all.</summary>
    public static void Require(bool available, string reason)
    {
        Assert.True(available || string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), reason);
        Assert.SkipUnless(available, reason);
    }

    public static async Task<(int Code, string Output, string Error)> ExecuteAsync(
        string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        try
        {
            using var process = Process.Start(start)!;
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync().WaitAsync(Patience);
            return (process.ExitCode, await output, await error);
        }
        catch (System.ComponentModel.Win32Exception)
        {
            return (127, "", $"{program} is not installed.");
        }
    }

    public static int[] FreePorts(int count)
    {
        var listeners = Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0)).ToList();
        listeners.ForEach(listener => listener.Start());
        int[] ports = [.. listeners.Select(listener => ((IPEndPoint)listener.LocalEndpoint).Port)];
        listeners.ForEach(listener => listener.Dispose());
        return ports;
    }

    /// <summary>A stand-in for somebody else's server, on loopback.</summary>
    public static async Task<WebApplication> StandInAsync(RequestDelegate answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
            kestrel.Listen(IPAddress.Loopback, 0, listener => listener.Protocols = HttpProtocols.Http1));
        var app = builder.Build();
        app.Run(answer);
        await app.StartAsync();
        return app;
    }

    /// <returns>The reason, then the fields at fault.</returns>
    public static async Task<string> RefusalAsync(Func<Task> call)
    {
        var status = (await Assert.ThrowsAsync<RpcException>(call)).GetRpcStatus()!;
        var fields = status.GetDetail<BadRequest>()?.FieldViolations.Select(violation => violation.Field) ?? [];
        return string.Join(' ', [status.GetDetail<ErrorInfo>().Reason, .. fields]).TrimEnd();
    }
}

internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("reinforce-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
