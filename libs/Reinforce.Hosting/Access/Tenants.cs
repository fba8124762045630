using System.Net;
using Grpc.Core;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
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
    private readonly Settings settings;
    private readonly KeyFile file;
    private readonly Lock refreshing = new();
    private Dictionary<string, string> tenantByHash = [];
    private long readAt;
    private bool closed;

    internal Tenants(Settings settings)
    {
        this.settings = settings;
        file = new KeyFile(settings.KeysFile);
        if (settings.KeysRequired && !file.Exists)
            throw new SettingsException($"The key file {settings.KeysFile} is missing. Run 'reinforce keys create'.");
        closed = settings.JwtAuthority is not null;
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

    internal void AddTo(IServiceCollection services)
    {
        services.AddSingleton(this);
        if (settings.JwtAuthority is not { } authority)
            return;
        // AddAuthentication would bring data protection, which writes a key ring that bearer tokens do not need.
        services.AddAuthenticationCore().AddWebEncoders();
        new AuthenticationBuilder(services).AddJwtBearer(options =>
        {
            options.Authority = authority.OriginalString;
            options.Audience = settings.JwtAudience;
            options.RequireHttpsMetadata = !authority.IsLoopback;
            options.MapInboundClaims = false;
            options.TokenValidationParameters.ClockSkew = TimeSpan.FromMinutes(1);
        });
    }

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
        if (settings.JwtAuthority is null)
            return null;

        var result = await context.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme);
        var claims = result.Principal?.FindAll(settings.JwtTenantClaim).Select(claim => claim.Value).ToArray();
        return claims is [{ Length: > 0 and <= 200 } tenant] && !tenant.Any(char.IsControl) ? tenant : null;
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
