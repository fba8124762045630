using Reinforce.Hosting;
using Reinforce.Services;

return await Server.RunAsync("survey", () => Settings.Read(args, defaultHttpPort: 8150), SurveyApi.Role);
