using System.Text;
using Reinforce.V1;

namespace Reinforce.Reports;

/// <param name="Write">Writes forwards only, and leaves the stream open.</param>
public sealed record ReportFile(string Name, string ContentType, Action<Stream> Write);

/// <summary>The reports of a result. Nothing is composed until a file is written.</summary>
public static class ReportFiles
{
    public static string Stylesheet => "";

    public static IReadOnlyList<ReportFile> Of(Project project, ProjectResult result, ReportOptions options) =>
    [
        new("report.html", "text/html; charset=utf-8", it => HtmlReport.Write(project, result, options.Language, it)),
    ];

    public static string MemberHtml(Project project, MemberResult member, ReportOptions options)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(project, new ProjectResult { Members = { member } }, options.Language, stream);
        var page = Encoding.UTF8.GetString(stream.ToArray());
        return page[page.IndexOf("<h2>", StringComparison.Ordinal)..];
    }
}
