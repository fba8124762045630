using Reinforce.Hosting;
using Reinforce.Orchestrator;
using Reinforce.Services;

namespace Reinforce.Cli;

internal static class Roles
{
    /// <summary>The orchestrator and every service, for one process.</summary>
    public static IRole[] All(bool keepsJobs) =>
    [
        new OrchestratorRole(keepsJobs),
        ConcreteApi.Role, FrpApi.Role, MasonryApi.Role, RigidityApi.Role, SurveyApi.Role,
    ];
}
