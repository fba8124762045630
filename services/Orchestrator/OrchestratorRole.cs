using System.Data.Common;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting;
using Reinforce.Hosting.Queues;
using Reinforce.Orchestrator.Api;
using Reinforce.Orchestrator.Jobs;
using Reinforce.Orchestrator.Storage;
using Reinforce.Orchestrator.Web;

namespace Reinforce.Orchestrator;

/// <param name="keepsJobs">False for a single run, whose store is in memory.</param>
internal sealed class OrchestratorRole(bool keepsJobs = true) : IRole
{
    public void AddTo(IServiceCollection services, Settings settings)
    {
        services.AddSingleton<Database>(_ => settings.Database is { } connectionString
            ? new PostgresDatabase(connectionString)
            : new SqliteDatabase(keepsJobs ? Path.Combine(settings.Data, "jobs.db") : null));
        services.AddSingleton<JobStore>().AddSingleton<BatchStore>().AddSingleton<ResultStore>();
        services.AddSingleton(new Planner(settings.BatchSize)).AddSingleton<Pulse>().AddSingleton<JobDesk>();
        services.AddSingleton<Outputs>().AddSingleton<IReplyHandler, Collector>();
        services.AddHostedService<StoreCheck>().AddHostedService<Dispatcher>().AddHostedService<Conductor>();
        if (keepsJobs)
            services.AddHostedService<Sweeper>();
        services.AddHealthChecks()
            .AddCheck<StoreCheck>("store", timeout: TimeSpan.FromSeconds(4), failureStatus: null, tags: null);
    }

    public void Map(WebApplication app)
    {
        app.MapGrpcService<JobApi>();
        Downloads.Map(app);
        PageFiles.Map(app);
        PageData.Map(app);
    }

    /// <summary>A host may start before its database server, but not with a store that it can never use.</summary>
    private sealed class StoreCheck(Database database, ILogger<StoreCheck> logger) : IHostedService, IHealthCheck
    {
        public async Task StartAsync(CancellationToken cancellationToken)
        {
            try
            {
                await PingAsync(cancellationToken);
            }
            catch (DbException error) when (error.IsTransient)
            {
                logger.WillRetry(error.Message);
            }
            catch (DbException error)
            {
                throw new SettingsException($"The job store cannot be opened: {error.Message}");
            }
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context, CancellationToken cancellationToken)
        {
            try
            {
                await PingAsync(cancellationToken);
                return HealthCheckResult.Healthy();
            }
            catch (DbException error)
            {
                return HealthCheckResult.Unhealthy(error.Message);
            }
        }

        private Task<long> PingAsync(CancellationToken cancellation) =>
            database.ReadAsync(session => session.NumberAsync("SELECT COUNT(*) FROM migrations"), cancellation);
    }
}
