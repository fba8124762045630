using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Reinforce.Interchange;
using Reinforce.Reports;

namespace Reinforce.Orchestrator.Web;

/// <summary>The page itself. It holds nothing of any tenant, so it needs no key.</summary>
internal static class PageFiles
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static void Map(WebApplication app)
    {
        app.MapGet("/", http => SendAsync(http, "index.html")).AllowAnonymous();
        app.MapGet("/web/{file}", http => SendAsync(http, $"{http.Request.RouteValues["file"]}")).AllowAnonymous();
    }

    private static async Task SendAsync(HttpContext http, string name)
    {
        var response = http.Response;
        await using var content = Open(name);
        if (content is null)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-cache";
        response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".json" => "application/json",
            ".svg" => "image/svg+xml",
            _ => "text/plain",
        } + "; charset=utf-8";
        await content.CopyToAsync(response.Body, http.RequestAborted);
    }

    private static Stream? Open(string name) => name switch
    {
        "report.css" => new MemoryStream(Encoding.UTF8.GetBytes(ReportFiles.Stylesheet)),
        "schema.json" => new MemoryStream(Schema, writable: false),
        _ => typeof(PageFiles).Assembly.GetManifestResourceStream($"web/{name}"),
    };

    private static byte[] Schema => field ??= WriteSchema();

    private static byte[] WriteSchema()
    {
        using var stream = new MemoryStream();
        ProjectSchema.Write(stream);
        return stream.ToArray();
    }
}
