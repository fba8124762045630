using Reinforce.V1;

namespace Reinforce.Orchestrator.Storage;

/// <summary>What is kept whole for a job. The numbers are stored.</summary>
internal enum Document
{
    Project = 1,

    /// <summary>The project without its measurements, and without the sizes and forces of its members.</summary>
    Outline = 2,

    /// <summary>The <see cref="ProjectResult"/> without its members.</summary>
    Overview = 3,

    /// <summary>A <see cref="CreateJobRequest"/> with only the uploaded files, where there are any.</summary>
    Files = 4,

    /// <summary>The <see cref="JobImport"/> of those files.</summary>
    Import = 5,
}

/// <summary>Items for one service, as a serialized <see cref="WorkItems"/>.</summary>
/// <param name="Ordinal">That of its first item; batches are sent in this order.</param>
internal sealed record PlannedBatch(Service Service, int Ordinal, byte[] Items);

/// <summary>All that is written, in one transaction, when a job enters a stage.</summary>
internal sealed record StagePlan(JobStage Stage, int ItemCount, IReadOnlyList<PlannedBatch> Batches);

/// <summary>What is written when a job succeeds.</summary>
/// <param name="Additions">For each member, what later stages add to the result of its check.</param>
/// <param name="Error">Why the building was not assessed.</param>
internal sealed record Conclusion(ProjectResult Overview, IReadOnlyList<MemberResult> Additions, string? Error);

internal sealed record NewJob(
    string Tenant, string RequestId, string RequestHash, byte[] Project, Project Outline, bool Design,
    string? TraceParent, Upload? Upload = null);

internal sealed record Upload(CreateJobRequest Files, JobImport Import);

/// <summary>An unfinished job whose stage has no batch left.</summary>
internal sealed record WaitingJob(string Id, JobStage Stage, bool Design, string? TraceParent);

internal sealed record LeasedBatch(Service Service, Hosting.Queues.Batch Batch, string? TraceParent, long Until);

/// <summary>The batches of one job for one service that are out and that wait.</summary>
/// <param name="Suspect">Whether these have failed repeatedly.</param>
internal sealed record Backlog(string Tenant, string JobId, Service Service, bool Suspect, int Out, int Waiting);

/// <summary>What takes the place of a batch that failed: batches to try, or results that give up on it.</summary>
internal sealed record Remedy(int Failures, IReadOnlyList<PlannedBatch> Batches, IReadOnlyList<Outcome> Outcomes);
