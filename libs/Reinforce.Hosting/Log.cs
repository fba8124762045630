using Microsoft.Extensions.Logging;

namespace Reinforce.Hosting;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Error, "No API key is accepted until the key file can be read: {Cause}")]
    public static partial void KeysUnreadable(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "{Variable} is not a setting of Reinforce, and is ignored.")]
    public static partial void UnknownSetting(this ILogger logger, string variable);

    [LoggerMessage(LogLevel.Error, "An item threw, and gets the verdict ERROR.")]
    public static partial void ItemThrew(this ILogger logger, Exception error);

    [LoggerMessage(LogLevel.Warning, "Batch {Batch} of job {Job} is handed back: {Cause}")]
    public static partial void BatchFailed(this ILogger logger, string batch, string job, string cause);

    [LoggerMessage(LogLevel.Warning, "The store did not answer a request: {Cause}")]
    public static partial void StoreUnavailable(this ILogger logger, string cause);

    [LoggerMessage(LogLevel.Error, "{Method} threw.")]
    public static partial void CallThrew(this ILogger logger, string method, Exception error);
}
