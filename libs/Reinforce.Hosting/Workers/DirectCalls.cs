using Grpc.Core;
using Reinforce.Hosting.Api;
using Reinforce.V1;

namespace Reinforce.Hosting.Workers;

/// <summary>The calls that every service answers in the same way.</summary>
public sealed class DirectCalls
{
    private readonly Worker worker;

    // Calls wait their turn, so that a burst of them cannot take every thread of the host.
    private readonly TaskScheduler threads;

    internal DirectCalls(Worker worker, Settings settings)
    {
        this.worker = worker;
        threads = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, settings.Threads).ConcurrentScheduler;
    }

    public Task<MemberResult> CheckAsync(CheckMemberRequest request, ServerCallContext context)
    {
        var member = request.Member ?? throw ApiError.Invalid("member", "is required");
        var basis = Admission.Basis(request.Basis);
        return RunAsync(() => worker.Check(member, basis), context);
    }

    public async Task CheckEachAsync(
        IAsyncStreamReader<CheckMemberRequest> requests, IServerStreamWriter<MemberResult> results,
        ServerCallContext context)
    {
        await foreach (var request in requests.ReadAllAsync(context.CancellationToken))
        {
            UnknownFields.Refuse(request);
            await results.WriteAsync(await CheckAsync(request, context), context.CancellationToken);
        }
    }

    public Task<DesignGroupResponse> DesignAsync(DesignGroupRequest request, ServerCallContext context)
    {
        if (request.Members.Count == 0)
            throw ApiError.Invalid("members", "at least one is required");
        Admission.Items("members", request.Members, member => member.Id);
        var basis = Admission.Basis(request.Basis);
        return RunAsync(
            () => new DesignGroupResponse { Members = { worker.Discipline.Design(request.Members, basis) } }, context);
    }

    public Task<MeasurementResult> ReduceAsync(ReduceMeasurementRequest request, ServerCallContext context)
    {
        var measurement = request.Measurement ?? throw ApiError.Invalid("measurement", "is required");
        return RunAsync(() => worker.Discipline.Reduce(measurement), context);
    }

    private Task<T> RunAsync<T>(Func<T> work, ServerCallContext context) =>
        Task.Factory.StartNew(work, context.CancellationToken, TaskCreationOptions.DenyChildAttach, threads);
}
