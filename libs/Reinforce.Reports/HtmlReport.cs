using System.Net;
using System.Text;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Reports;

/// <summary>The whole calculation as one page that needs no other file.</summary>
public sealed class HtmlReport
{
    private const string Style = "body{font:15px/1.4 sans-serif;max-width:70em;margin:2em auto}"
        + "table{border-collapse:collapse}td,th{border:1px solid #ccc;padding:.2em .6em;text-align:left}";

    private readonly TextWriter page;
    private readonly Language language;

    private HtmlReport(TextWriter page, Language language) => (this.page, this.language) = (page, language);

    /// <summary>Writes UTF-8 and leaves the stream open.</summary>
    public static void Write(Project project, ProjectResult result, Language language, Stream stream)
    {
        using var page = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        new HtmlReport(page, language).Write(project.Name, result);
    }

    private void Write(string name, ProjectResult result)
    {
        var code = language switch { Language.Russian => "ru", Language.Ukrainian => "uk", _ => "en" };
        page.WriteLine($"<!DOCTYPE html><html lang=\"{code}\"><meta charset=\"utf-8\"><style>{Style}</style>");
        Element("title", name);
        Element("h1", name);
        page.WriteLine("<table>");
        Row("th", Text("report.member"), Text("report.governing-check"), Text("report.utilisation"),
            Text("report.verdict"));
        foreach (var member in result.Members)
        {
            var utilisation = member.HasUtilisation ? Number(member.Utilisation) : "";
            Row("td", member.Id, Text(member.GoverningCheck), utilisation, member.Verdict.ShortName());
        }

        page.WriteLine("</table>");
        foreach (var measurement in result.Measurements)
            Chapter(measurement.Id, measurement.Name, measurement.Verdict, measurement.Notices, measurement.Checks);
        foreach (var member in result.Members)
        {
            Chapter(member.Id, member.Name, member.Verdict, member.Notices, member.Checks);
            foreach (var left in member.NotChecked)
            {
                Element(
                    "p", $"{Text("report.not-checked")}: {Text(left.Method)}. {Texts.Format(left.Reason, language)}");
            }
        }

        page.WriteLine("</html>");
    }

    private void Chapter(
        string id, string name, Verdict verdict, IEnumerable<Notice> notices, IEnumerable<Check> checks)
    {
        Element("h2", $"{id} {name}: {verdict.ShortName()}");
        Write(notices);
        foreach (var check in checks)
            Write(check);
    }

    private void Write(Check check)
    {
        Element(
            "h3", Text(check.Method) + (check.Verdict == Verdict.Unspecified ? "" : $": {check.Verdict.ShortName()}"));
        if (check.Stage is Stage.Before or Stage.Information)
            Element("p", Text("report.not-counted"));
        if (check.Combination.Length > 0)
            Element("p", $"{Text("report.combination")}: {check.Combination}");

        page.WriteLine("<table>");
        foreach (var step in check.Steps)
            Row("td", step.Symbol, step.Formula, step.Substitution, $"{Number(step.Value)} {step.Unit}", step.Citation);
        page.WriteLine("</table>");
        foreach (var criterion in check.Criteria)
        {
            var sign = criterion.Relation == Relation.AtLeast ? criterion.Met ? "≥" : "<" : criterion.Met ? "≤" : ">";
            var sides = $"{Number(criterion.Value)} {sign} {Number(criterion.Limit)} {criterion.Unit}";
            Element("p", $"{(criterion.Met ? "✓" : "✗")} {Text(criterion.Key)}: {sides}");
        }

        Write(check.Notices);
    }

    private void Write(IEnumerable<Notice> notices)
    {
        foreach (var notice in notices)
            Element("p", (notice.Field.Length > 0 ? $"{notice.Field}: " : "") + Texts.Format(notice, language));
    }

    private void Row(string tag, params ReadOnlySpan<string> cells)
    {
        page.Write("<tr>");
        foreach (var cell in cells)
            Element(tag, cell);
        page.WriteLine("</tr>");
    }

    /// <summary>The only way by which text reaches the page.</summary>
    private void Element(string tag, string text) => page.Write($"<{tag}>{WebUtility.HtmlEncode(text)}</{tag}>");

    private string Text(string key) => Texts.Get(key, language);

    private string Number(double value) => Texts.Number(value, language);
}
