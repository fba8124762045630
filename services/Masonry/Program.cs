using Reinforce.Hosting;
using Reinforce.Services;

return await Server.RunAsync("masonry", () => Settings.Read(args, defaultHttpPort: 8130), MasonryApi.Role);
