using System.Net;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Reinforce.Hosting.Api;

namespace Reinforce.Hosting.Access;

/// <summary>Tells whose request this is, from an API key or a JWT.</summary>
public sealed class Tenants
{
    /// <summary>The one tenant of a host without authentication.</summary>
    public const string Local = "local";

    private static readonly TimeSpan KeyRefresh = TimeSpan.FromSeconds(1);
    private readonly JwtAuthority? authority;
    private readonly KeyFile file;
    private readonly Lock refreshing = new();
    private Dictionary<string, string> tenantByHash = [];
    private long readAt;
    private bool closed;

    internal Tenants(Settings settings)
    {
        authority = settings.JwtAuthority is { } url ? new JwtAuthority(url, settings) : null;
        file = new KeyFile(settings.KeysFile);
        if (settings.KeysRequired && !file.Exists)
            throw new SettingsException($"The key file {settings.KeysFile} is missing. Run 'reinforce keys create'.");
        closed = authority is not null;
        ReadKeys();
        if (!closed && !IPAddress.IsLoopback(settings.Address))
        {
            throw new SettingsException(
                $"Refusing to listen on {settings.Address} without authentication. " +
                "Make a key with 'reinforce keys create', or set REINFORCE_JWT_AUTHORITY.");
        }
    }

    /// <summary>The tenant of a request that has passed the gate.</summary>
    public static string Of(HttpContext context) =>
        context.Items[typeof(Tenants)] as string ?? throw new InvalidOperationException("The request has no tenant.");

    public static string Of(ServerCallContext context) => Of(context.GetHttpContext());

    internal async Task IdentifyAsync(HttpContext context) =>
        context.Items[typeof(Tenants)] = await FindAsync(context) ?? throw ApiError.Unauthenticated();

    private async Task<string?> FindAsync(HttpContext context)
    {
        RefreshKeys(context);
        if (!closed)
            return IsLoopback(context.Request.Host.Host) ? Local : throw ApiError.ForeignHost();

        var header = context.Request.Headers.Authorization.ToString();
        if (!header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase))
            return null;
        var token = header["Bearer ".Length..].Trim();
        if (token.StartsWith(KeyFile.KeyPrefix, StringComparison.Ordinal))
            return tenantByHash.GetValueOrDefault(KeyFile.Hash(token));
        return authority is null ? null : await authority.TenantOfAsync(token);
    }

    // A web page can point its own domain at 127.0.0.1; the Host header gives that away.
    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private void RefreshKeys(HttpContext context)
    {
        lock (refreshing)
        {
            if (TimeProvider.System.GetElapsedTime(readAt) < KeyRefresh)
                return;
            try
            {
                ReadKeys();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or SettingsException)
            {
                // The unreadable change may have been a revocation.
                tenantByHash = [];
                var logger = context.RequestServices.GetService<ILogger<Tenants>>() ?? NullLogger<Tenants>.Instance;
                logger.KeysUnreadable(error.Message);
            }
        }
    }

    private void ReadKeys()
    {
        readAt = TimeProvider.System.GetTimestamp();
        closed |= file.Exists;
        tenantByHash = file.Read().DistinctBy(key => key.Sha256).ToDictionary(key => key.Sha256, key => key.Tenant);
    }
}
