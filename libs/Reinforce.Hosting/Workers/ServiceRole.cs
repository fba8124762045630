using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Reinforce.Hosting.Api;

namespace Reinforce.Hosting.Workers;

/// <summary>An engineering service: it consumes its queue, and answers through <typeparamref name="TApi"/>.</summary>
/// <typeparam name="TApi">A gRPC service whose constructor takes <see cref="DirectCalls"/>.</typeparam>
public sealed class ServiceRole<TApi>(Worker worker) : IRole where TApi : class
{
    public void AddTo(IServiceCollection services, Settings settings)
    {
        services.AddSingleton(worker);
        services.AddSingleton(provider =>
            ActivatorUtilities.CreateInstance<TApi>(provider, new DirectCalls(worker, settings)));
        services.AddHealthChecks().AddCheck(
            Worker.NameOf(worker.Service),
            () => worker.IsStuck
                ? HealthCheckResult.Unhealthy("A calculation does not end.")
                : HealthCheckResult.Healthy(),
            [Endpoints.Liveness]);
    }

    public void Map(WebApplication app) => app.MapGrpcService<TApi>();
}
