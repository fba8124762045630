using Reinforce.FaultyWorker;
using Reinforce.Hosting;
using Reinforce.Hosting.Workers;
using Reinforce.Services;

var role = new ServiceRole<ConcreteApi>(new Saboteur(Environment.GetEnvironmentVariable("BARRIERS") ?? "."));
return await Server.RunAsync("concrete", () => Settings.Read(args), role);
