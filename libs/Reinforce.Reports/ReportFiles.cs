using Reinforce.Reports.Chapters;
using Reinforce.Reports.Html;
using Reinforce.Reports.Model;
using Reinforce.Reports.Office;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports;

/// <param name="Write">Writes forwards only, and leaves the stream open.</param>
public sealed record ReportFile(string Name, string ContentType, Action<Stream> Write);

/// <summary>The reports of a result.</summary>
public static class ReportFiles
{
    /// <summary>A larger photograph is named and not shown.</summary>
    public const int MostPhotographBytes = 10 << 20;

    private const string OfficeType = "application/vnd.openxmlformats-officedocument.";

    /// <summary>The styles of <see cref="MemberHtml"/>. They touch nothing outside the class <c>report</c>.</summary>
    public static string Stylesheet => Markup.Resource("report.css");

    /// <summary>Nothing is composed until a file is written. The files may be written at the same time.</summary>
    public static IReadOnlyList<ReportFile> Of(Project project, ProjectResult result, ReportOptions options)
    {
        var report = new Lazy<Report>(() => new Report(project, result, options));
        var document = new Lazy<Document>(() => Outline.Of(report.Value));
        return
        [
            new("report.html", "text/html; charset=utf-8", stream => HtmlWriter.Page(document.Value, stream)),
            new("report.docx", OfficeType + "wordprocessingml.document",
                stream => WordFile.Write(document.Value, stream)),
            new("schedule.xlsx", OfficeType + "spreadsheetml.sheet",
                stream => Workbook.Write(new Schedules(report.Value).Sheets(), stream)),
        ];
    }

    /// <summary>One member's calculation and options as a <c>div</c> with no script, style attribute or id.</summary>
    /// <param name="project">It needs only that member and the prices.</param>
    public static string MemberHtml(Project project, MemberResult member, ReportOptions options)
    {
        var report = new Report(project, new ProjectResult { Members = { member } }, options);
        return HtmlWriter.Fragment(new MemberChapter(report).Of(member, anchor: null));
    }

    /// <summary>Whether the bytes are a PNG or a JPEG that a report can show.</summary>
    public static bool IsPhotograph(byte[] bytes) => Photograph.Of(bytes) is not null;

    /// <summary>Two decimals, and never 1.00 for more than 1.</summary>
    public static string Utilisation(double value, Language language) => new Wording(language).Utilisation(value).Text;
}
