using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Net.Http.Headers;
using Reinforce.Hosting.Access;
using Reinforce.Hosting.Api;
using Reinforce.Orchestrator.Jobs;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Api;

/// <summary><c>ReadOutput</c> for REST: the file itself, where transcoding would give base64 in JSON.</summary>
internal static class Downloads
{
    public static void Map(WebApplication app) => app.MapGet("/v1/jobs/{id}/outputs/{name}", SendAsync);

    private static async Task SendAsync(HttpContext http)
    {
        var (route, query, response) = (http.Request.RouteValues, http.Request.Query, http.Response);
        if (query.Keys.Except(["language", "full"]).FirstOrDefault() is { } unknown)
            throw ApiError.Invalid(unknown, "unknown query parameter");
        var request = new ReadOutputRequest
        {
            Id = $"{route["id"]}",
            Name = $"{route["name"]}",
            Language = query["language"].ToString(),
            Full = { query["full"].OfType<string>() },
        };
        var file = await http.RequestServices.GetRequiredService<Outputs>()
            .OpenAsync(Tenants.Of(http), request, http.RequestAborted);

        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(file.Name);
        response.Headers.ContentDisposition = disposition.ToString();
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.ContentType = file.ContentType;
        await foreach (var piece in Pieces.Of(file.Write, http.RequestAborted))
            await response.Body.WriteAsync(piece, http.RequestAborted);
    }
}
