using Google.Protobuf;
using Grpc.Core;
using Microsoft.Extensions.Hosting;
using Reinforce.Hosting.Access;
using Reinforce.Orchestrator.Jobs;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Api;

internal sealed class JobApi(JobDesk desk, Outputs outputs, IHostApplicationLifetime lifetime)
    : JobService.JobServiceBase
{
    public override Task<Job> CreateJob(CreateJobRequest request, ServerCallContext context) =>
        desk.CreateAsync(Tenants.Of(context), request, context.CancellationToken);

    public override Task<Job> GetJob(GetJobRequest request, ServerCallContext context) =>
        desk.GetAsync(Tenants.Of(context), request.Id, context.CancellationToken);

    public override Task<ListJobsResponse> ListJobs(ListJobsRequest request, ServerCallContext context) =>
        desk.ListAsync(Tenants.Of(context), request, context.CancellationToken);

    public override async Task WatchJob(
        WatchJobRequest request, IServerStreamWriter<Job> responseStream, ServerCallContext context)
    {
        // A watcher must not hold up a shutdown: it gets UNAVAILABLE, and asks again.
        using var watch =
            CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        await foreach (var job in desk.WatchAsync(Tenants.Of(context), request.Id, watch.Token))
            await responseStream.WriteAsync(job);
    }

    public override Task<ListResultsResponse> ListResults(ListResultsRequest request, ServerCallContext context) =>
        desk.ResultsAsync(Tenants.Of(context), request, context.CancellationToken);

    public override Task<Project> GetAppliedProject(GetAppliedProjectRequest request, ServerCallContext context) =>
        desk.AppliedAsync(Tenants.Of(context), request.Id, context.CancellationToken);

    public override Task<JobImport> GetImport(GetImportRequest request, ServerCallContext context) =>
        outputs.ImportAsync(Tenants.Of(context), request.Id, context.CancellationToken);

    public override async Task<ListOutputsResponse> ListOutputs(
        ListOutputsRequest request, ServerCallContext context) =>
        new() { Outputs = { await outputs.ListAsync(Tenants.Of(context), request.Id, context.CancellationToken) } };

    public override async Task ReadOutput(
        ReadOutputRequest request, IServerStreamWriter<OutputPiece> responseStream, ServerCallContext context)
    {
        var file = await outputs.OpenAsync(Tenants.Of(context), request, context.CancellationToken);
        await foreach (var piece in Pieces.Of(file.Write, context.CancellationToken))
            await responseStream.WriteAsync(new OutputPiece { Content = ByteString.CopyFrom(piece.Span) });
    }

    public override Task<Job> CancelJob(CancelJobRequest request, ServerCallContext context) =>
        desk.CancelAsync(Tenants.Of(context), request.Id, context.CancellationToken);

    public override async Task<DeleteJobResponse> DeleteJob(DeleteJobRequest request, ServerCallContext context)
    {
        await desk.DeleteAsync(Tenants.Of(context), request.Id, context.CancellationToken);
        return new DeleteJobResponse();
    }
}
