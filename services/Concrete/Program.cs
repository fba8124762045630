using Reinforce.Hosting;
using Reinforce.Services;

return await Server.RunAsync("concrete", () => Settings.Read(args, defaultHttpPort: 8110), ConcreteApi.Role);
