using System.Collections.Concurrent;
using System.Data.Common;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>
/// Moves a job on when its stage has no batch left. Two orchestrators may both plan the move; the store takes one.
/// </summary>
internal sealed class Conductor(
    JobStore jobs, ResultStore results, Planner planner, Pulse pulse, ILogger<Conductor> logger)
    : StoreLoop(pulse, logger)
{
    /// <summary>More than one, so that a small job does not wait while a huge one is planned.</summary>
    private const int AtOnce = 4;

    private readonly ConcurrentDictionary<string, bool> moving = [];

    protected override async Task StepAsync(CancellationToken stopping)
    {
        foreach (var job in await jobs.WaitingAsync(stopping))
        {
            if (moving.Count < AtOnce && moving.TryAdd(job.Id, true))
                _ = Task.Run(() => MoveAsync(job, stopping), stopping);
        }
    }

    private async Task MoveAsync(WaitingJob job, CancellationToken stopping)
    {
        using var span = Telemetry.Traces.StartActivity("next stage", ActivityKind.Internal, job.TraceParent);
        try
        {
            await AdvanceOrFailAsync(job, stopping);
        }
        catch (Exception error)
        {
            if (!stopping.IsCancellationRequested)
                logger.WillRetry(error.Message);
            await Task.Delay(Interval, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        moving.TryRemove(job.Id, out _);
        Pulse.Beat();
    }

    private async Task AdvanceOrFailAsync(WaitingJob job, CancellationToken stopping)
    {
        try
        {
            if (job.Stage != JobStage.SumUp)
                await jobs.AdvanceAsync(job, await PlanNextAsync(job, stopping), stopping);
            else if (await jobs.SucceedAsync(job, await ConcludeAsync(job, stopping), stopping))
                logger.Finished(job.Id, JobState.Succeeded);
        }
        catch (Exception error) when (error is not (DbException or OperationCanceledException))
        {
            // Nothing is changed if the cause is that the job was deleted meanwhile.
            if (!await jobs.FailAsync(job, $"The job could not go on: {error.Message}", stopping))
                return;
            logger.JobThrew(job.Id, error);
            logger.Finished(job.Id, JobState.Failed);
        }
    }

    private async Task<StagePlan> PlanNextAsync(WaitingJob job, CancellationToken token)
    {
        if (job.Stage == JobStage.Design || (job.Stage == JobStage.Check && !job.Design))
        {
            var outline = await jobs.ReadAsync(job.Id, Document.Outline, Project.Parser, token);
            return Planner.SumUp(outline, await MembersAsync(job, outline, token));
        }

        var project = await jobs.ReadAsync(job.Id, Document.Project, Project.Parser, token);
        var measurements = await results.BodiesAsync(job.Id, JobStage.Measure, MeasurementResult.Parser, token);
        // Members take the findings, not the way to them.
        measurements.ForEach(measurement => measurement.Checks.Clear());
        return job.Stage == JobStage.Measure
            ? planner.Check(project, measurements)
            : planner.Design(project, measurements, await MembersAsync(job, project, token));
    }

    private async Task<Conclusion> ConcludeAsync(WaitingJob job, CancellationToken token)
    {
        var outline = await jobs.ReadAsync(job.Id, Document.Outline, Project.Parser, token);
        var fault = (await results.BriefsAsync(job.Id, JobStage.SumUp, Notice.Parser, token)).Single();
        return Gathering.Conclude(
            outline,
            await results.BodiesAsync(job.Id, JobStage.Measure, MeasurementResult.Parser, token),
            await MembersAsync(job, outline, token),
            job.Design ? await results.BodiesAsync(job.Id, JobStage.Design, ProjectResult.Parser, token) : null,
            (await results.BodiesAsync(job.Id, JobStage.SumUp, ProjectResult.Parser, token)).Single(),
            fault.Text.Length > 0 ? fault.Text : null);
    }

    private async Task<List<MemberResult>> MembersAsync(WaitingJob job, Project project, CancellationToken token)
    {
        var members = await results.BriefsAsync(job.Id, JobStage.Check, MemberResult.Parser, token);
        return members.Select(result => result.Id).SequenceEqual(project.Members.Select(member => member.Id))
            ? members
            : throw new InvalidDataException("the stored results do not match the project's members.");
    }
}
