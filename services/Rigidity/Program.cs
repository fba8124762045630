using Reinforce.Hosting;
using Reinforce.Services;

return await Server.RunAsync("rigidity", () => Settings.Read(args, defaultHttpPort: 8140), RigidityApi.Role);
