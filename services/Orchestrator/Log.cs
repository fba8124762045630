using Microsoft.Extensions.Logging;
using Reinforce.Hosting;
using Reinforce.V1;

namespace Reinforce.Orchestrator;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Warning, "Will try again: {Cause}")]
    public static partial void WillRetry(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "Job {Job} cannot go on.")]
    public static partial void JobThrew(this ILogger logger, string job, Exception error);

    /// <summary>Counts it too.</summary>
    public static void Finished(this ILogger logger, string job, JobState state)
    {
        Telemetry.Jobs.Add(1, new KeyValuePair<string, object?>("state", state.ToString().ToUpperInvariant()));
        logger.JobEnded(job, state);
    }

    [LoggerMessage(LogLevel.Information, "Job {Job}: {State}")]
    private static partial void JobEnded(this ILogger logger, string job, JobState state);
}
