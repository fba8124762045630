using Reinforce.Hosting;
using Reinforce.Services;

return await Server.RunAsync("frp", () => Settings.Read(args, defaultHttpPort: 8120), FrpApi.Role);
