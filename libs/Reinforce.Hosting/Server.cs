using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting.Access;
using Reinforce.Hosting.Api;
using Reinforce.Hosting.Queues;

namespace Reinforce.Hosting;

/// <summary>What a host runs: a service or the orchestrator. One process may run any number of them.</summary>
public interface IRole
{
    void AddTo(IServiceCollection services, Settings settings);

    void Map(WebApplication app);
}

/// <summary>The one call that gives roles their ports, queue, authentication, health checks and telemetry.</summary>
public static class Server
{
    /// <summary>Runs until SIGTERM or Ctrl+C.</summary>
    /// <returns>The exit code: 2 for unusable settings.</returns>
    public static async Task<int> RunAsync(string name, Func<Settings> settings, params IRole[] roles)
    {
        try
        {
            var chosen = settings();
            await using var app = Build(name, chosen, roles);
            await app.StartAsync();
            if (chosen.Broker is null && roles.Length == 1)
                Console.WriteLine("REINFORCE_BROKER is not set: this service answers direct calls only.");
            Console.WriteLine($"Reinforce {name}: REST {app.Urls.First()} gRPC {app.Urls.Last()}");
            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception error) when (error is SettingsException or IOException or UnauthorizedAccessException
            or System.Net.Sockets.SocketException or CryptographicException)
        {
            await Console.Error.WriteLineAsync($"error: {error.Message}");
            return 2;
        }
    }

    public static WebApplication Build(string name, Settings settings, params IRole[] roles)
    {
        // The empty builder reads no appsettings.json and no ASPNETCORE_URLS: nothing but Settings opens a port.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrel(kestrel => Listen(kestrel, settings));
        builder.Logging.AddSimpleConsole(console =>
            {
                console.SingleLine = true;
                console.UseUtcTimestamp = true;
                console.TimestampFormat = "yyyy-MM-ddTHH:mm:ssZ ";
            })
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Reinforce", LogLevel.Information)
            // RunAsync reports a failed start in one line.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);

        var services = builder.Services;
        services.AddSingleton(new Tenants(settings));
        builder.AddTelemetry(name);
        services.AddApi(settings);
        AddRoles(services, settings, roles);

        var app = builder.Build();
        foreach (var variable in settings.Unknown)
            app.Logger.UnknownSetting(variable);
        app.UseApi();
        foreach (var role in roles)
            role.Map(app);
        return app;
    }

    /// <summary>The roles and their queues with no port, log or exporter, for a tool that must start quickly.</summary>
    public static IHost BuildEmbedded(Settings settings, params IRole[] roles)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>();
        AddRoles(builder.Services, settings, roles);
        return builder.Build();
    }

    private static void AddRoles(IServiceCollection services, Settings settings, IRole[] roles)
    {
        services.AddSingleton(settings).AddSingleton(TimeProvider.System);
        WorkBus.AddTo(services, settings);
        foreach (var role in roles)
            role.AddTo(services, settings);
    }

    private static void Listen(KestrelServerOptions kestrel, Settings settings)
    {
        var certificate = settings.TlsCertificate is { } path
            ? X509Certificate2.CreateFromPemFile(path, settings.TlsKey)
            : null;
        kestrel.AddServerHeader = false;
        // Five more bytes frame a gRPC message.
        kestrel.Limits.MaxRequestBodySize = settings.MaxRequestBytes + 5L;

        // Without TLS a port cannot tell HTTP/1.1 from HTTP/2, so each has its own.
        foreach (var (port, protocol) in
            new[] { (settings.HttpPort, HttpProtocols.Http1), (settings.GrpcPort, HttpProtocols.Http2) })
        {
            kestrel.Listen(settings.Address, port, listener =>
            {
                listener.Protocols = certificate is null ? protocol : HttpProtocols.Http1AndHttp2;
                if (certificate is not null)
                    listener.UseHttps(certificate);
            });
        }
    }

    /// <summary>Leaves Ctrl+C to the program that embeds the host.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
