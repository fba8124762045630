namespace Reinforce.Reports;

/// <summary>How a report is to be written.</summary>
public sealed record ReportOptions
{
    public Language Language { get; init; }

    /// <summary>Ids of the members and measurements whose calculations are printed whatever their verdicts.</summary>
    public IReadOnlyCollection<string> Full { get; init; } = [];

    /// <summary>
    /// Gives the bytes of a PNG or JPEG for the path that a defect names, or null. The reports themselves never open
    /// a file, so without this a photograph is only named.
    /// </summary>
    public Func<string, byte[]?>? Photograph { get; init; }
}
