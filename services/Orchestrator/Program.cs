using Reinforce.Hosting;
using Reinforce.Orchestrator;

return await Server.RunAsync("orchestrator", ReadSettings, new OrchestratorRole());

Settings ReadSettings() => Settings.Read(args) is { Broker: not null } settings
    ? settings
    : throw new SettingsException(
        "REINFORCE_BROKER is not set, so no service could be reached. 'reinforce serve' needs no broker.");
