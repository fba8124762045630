// Checks one beam with the library. Given a server's gRPC address, it also runs a job there with the generated client.
using Grpc.Core;
using Grpc.Net.Client;
using Reinforce.Concrete;
using Reinforce.Contracts;
using Reinforce.V1;

var member = new Member
{
    Id = "B-1",
    Beam = new Beam
    {
        Rectangle = new Rectangle { WidthMm = 300, HeightMm = 600 },
        Concrete = new ConcreteMaterial { Class = "C20/25" },
        Steel = new BarSteel { Grade = "S400" },
        BottomBars = { new BarLayer { Bars = "4d20", AxisDistanceMm = 45 } },
        Actions = { new Combination { MomentYKnm = 200, ShearKn = 70 } },
    },
};
Show("library", new ConcreteDiscipline().Check(member, new Basis()));

if (args is [var address])
{
    using var channel = GrpcChannel.ForAddress(address);
    var jobs = new JobService.JobServiceClient(channel);
    var project = new Project { Format = "reinforce/v1", Members = { member } };
    var job = await jobs.CreateJobAsync(new CreateJobRequest { Project = project });
    using var progress = jobs.WatchJob(new WatchJobRequest { Id = job.Id });
    await progress.ResponseStream.ReadAllAsync().LastAsync();
    Show("server", (await jobs.ListResultsAsync(new ListResultsRequest { Id = job.Id })).Members[0]);
}

static void Show(string source, MemberResult result) =>
    Console.WriteLine($"{source}: {result.Id} {result.Verdict.ShortName()} {Texts.Number(result.Utilisation)}");
