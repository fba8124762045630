using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi.Models;
using Reinforce.V1;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Reinforce.Hosting.Api;

/// <summary>What every host answers: gRPC with its REST mirror, OpenAPI, reflection, health and metrics.</summary>
internal static class Endpoints
{
    /// <summary>Marks a health check whose failure only a restart cures.</summary>
    public const string Liveness = "live";

    public static void AddApi(this IServiceCollection services, Settings settings)
    {
        services
            .AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = settings.MaxRequestBytes;
                grpc.Interceptors.Add<ApiInterceptor>();
            })
            .AddJsonTranscoding(json => json.TypeRegistry = Gate.ErrorTypes);
        services.AddGrpcReflection().AddGrpcHealthChecks();
        services.AddGrpcSwagger().AddSwaggerGen(Describe);
        services.PostConfigure<Microsoft.AspNetCore.Grpc.JsonTranscoding.GrpcJsonTranscodingOptions>(ProtoNames.Use);
    }

    public static void UseApi(this WebApplication app)
    {
        app.UseRouting();
        // So that one URL, that of the REST port, serves every client.
        app.UseGrpcWeb(new GrpcWebOptions { DefaultEnabled = true });
        app.UseMiddleware<Gate>();
        var open = app.MapGroup("").AllowAnonymous();
        open.MapHealthChecks("/healthz", new HealthCheckOptions { Predicate = check => check.Tags.Contains(Liveness) });
        open.MapHealthChecks("/readyz");
        open.MapPrometheusScrapingEndpoint();
        open.MapSwagger("/openapi/{documentName}.json");
        app.MapGrpcHealthChecksService().AllowAnonymous();
        app.MapGrpcReflectionService();
    }

    private static void Describe(SwaggerGenOptions swagger)
    {
        swagger.SwaggerDoc("v1", new OpenApiInfo { Title = "Reinforce", Version = "v1" });
        swagger.CustomSchemaIds(type => type.FullName!.Replace("Reinforce.V1.", "").Replace("+Types+", "."));
        var comments = Path.ChangeExtension(typeof(Project).Assembly.Location, "xml");
        if (File.Exists(comments))
        {
            swagger.IncludeXmlComments(comments);
            swagger.IncludeGrpcXmlComments(comments, includeControllerXmlComments: true);
        }

        swagger.SchemaFilter<ProtoNames>();
        swagger.OperationFilter<ProtoNames>();
        var bearer = new OpenApiSecurityScheme
        {
            Type = SecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "An API key or a JWT",
            Reference = new OpenApiReference { Type = ReferenceType.SecurityScheme, Id = "bearer" },
        };
        swagger.AddSecurityDefinition("bearer", bearer);
        swagger.AddSecurityRequirement(new OpenApiSecurityRequirement { [bearer] = [] });
    }
}
