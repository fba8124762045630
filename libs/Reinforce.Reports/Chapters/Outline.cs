using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>The order of the chapters. A survey has that of GOST 31937-2011, with its annexes last.</summary>
internal static class Outline
{
    public static Document Of(Report report)
    {
        var say = report.Say;
        var (survey, members, design) =
            (new SurveyChapters(report), new MemberChapter(report), new DesignChapter(report));
        var title = report.Project.Name.Length > 0 ? report.Project.Name : say["report.untitled"];
        List<Block> blocks =
        [
            new Paragraph(Role.Title, title),
            new Paragraph(Role.Subtitle, say[survey.IsSurvey ? "report.survey-title" : "report.check-title"]),
            new Heading(1, say["report.conclusion"], "_c0"),
            .. new Conclusion(report, survey.IsSurvey).Blocks(),
            new Contents(say["report.contents"]),
        ];

        var number = 0;
        void Chapter(string key, IEnumerable<Block> content, bool newPage = false)
        {
            if (content.ToList() is { Count: > 0 } filled)
                blocks.AddRange([new Heading(1, $"{++number}. {say[key]}", $"_c{number}", newPage), .. filled]);
        }

        if (survey.IsSurvey)
        {
            Chapter("report.category-and-evidence", survey.Evidence(), newPage: true);
            Chapter("report.causes", survey.Causes());
            Chapter("report.design-brief", survey.Brief());
            Chapter("report.summary-form", survey.Form(), newPage: true);
        }

        Chapter("report.signatures", survey.Signatures());
        Chapter("report.all-members", members.Summary(), newPage: survey.IsSurvey);
        Chapter("report.defect-schedule", survey.Defects());
        Chapter("report.measurements", new MeasurementChapter(report).Blocks());
        Chapter("report.calculations", members.All(), newPage: true);
        Chapter("report.building-calculations", survey.IsSurvey ? survey.Calculations() : []);
        Chapter("report.photographs", survey.Photographs(), newPage: true);
        Chapter("report.strengthening", design.Blocks(), newPage: true);
        return new Document(title, say.Code, $"Reinforce {Report.Version} · {report.Hash[..16]}", blocks);
    }
}
