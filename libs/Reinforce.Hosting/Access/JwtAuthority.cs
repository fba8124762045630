using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace Reinforce.Hosting.Access;

/// <summary>An OpenID Connect provider. Its issuer and keys are fetched when first needed, and kept fresh.</summary>
internal sealed class JwtAuthority(Uri authority, Settings settings)
{
    private readonly JsonWebTokenHandler handler = new();

    private readonly TokenValidationParameters rules = new()
    {
        ValidAudience = settings.JwtAudience,
        ClockSkew = TimeSpan.FromMinutes(1),
        ConfigurationManager = new ConfigurationManager<OpenIdConnectConfiguration>(
            $"{authority.AbsoluteUri.TrimEnd('/')}/.well-known/openid-configuration",
            new OpenIdConnectConfigurationRetriever(),
            new HttpDocumentRetriever { RequireHttps = !authority.IsLoopback }),
    };

    /// <returns>Null unless the token is valid and names exactly one tenant.</returns>
    public async Task<string?> TenantOfAsync(string token)
    {
        var result = await handler.ValidateTokenAsync(token, rules);
        if (!result.IsValid)
            return null;
        var claims = result.ClaimsIdentity.FindAll(settings.JwtTenantClaim).Select(claim => claim.Value).ToArray();
        return claims is [{ Length: > 0 and <= 200 } tenant] && !tenant.Any(char.IsControl) ? tenant : null;
    }
}
