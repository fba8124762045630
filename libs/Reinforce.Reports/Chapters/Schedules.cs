using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>The sheets of the workbook. They have every member, and their rows are made as they are written.</summary>
internal sealed class Schedules(Report report)
{
    private readonly Wording say = report.Say;
    private readonly DesignChapter design = new(report);
    private readonly IList<MemberResult> members = report.Result.Members;

    public IEnumerable<(string Name, Table Table)> Sheets() =>
    [
        (say["report.members"], Members()), (say["report.checks"], Checks()), (say["report.options"], Options()),
        (say["report.quantities"], Quantities()), (say["report.defects"], Defects()), (say["report.about"], About()),
    ];

    private static Words Value(bool has, double value) => has ? new Figure("#", value, Measure.Plain) : "";

    private Table Members() => new(
        [
            report.Field("report.member", 14), report.Field("report.description", 28), report.Field("report.storey", 8),
            report.Field("report.group", 10), report.Field("report.kind", 22), report.Field("report.strengthening", 24),
            report.Field("report.verdict", 16), report.Number("report.utilisation", 14),
            report.Number("report.utilisation-before", 14), report.Field("report.governing-check", 50),
            report.Field("report.combination", 12), report.Number("report.not-checked", 10),
            report.Field("report.category", 26), report.Field("report.evidence", 70),
            report.Field("report.what-to-do", 70),
            report.Field("report.best-option", 50), new(report.CostTitle, 16), new("GlobalId", 24),
        ],
        members.Select(member => (Words[])
        [
            member.Id, member.Name, member.Storey, report.Group(member), say.Named("kind", member.Kind),
            member.Techniques.Count > 0 ? say.Technique(string.Join('+', member.Techniques)) : "",
            say.Verdict(member.Verdict), report.Utilisation(member.HasUtilisation, member.Utilisation),
            report.Utilisation(member.HasUtilisationBefore, member.UtilisationBefore), report.Governing(member),
            member.GoverningCombination, say.Count(member.NotChecked.Count), report.Category(member.Condition),
            say.Join(member.Condition?.Reasons ?? []), say.Join(member.Condition?.Advice ?? []),
            member.Options.Count > 0 ? report.Describe(member.Options[0]) : "",
            member.Options.Count > 0 ? say.Money(member.Options[0].Cost) : "", member.GlobalId,
        ]));

    private Table Checks() => new(
        [
            report.Field("report.member", 14), report.Field("report.check", 50), report.Field("report.stage", 28),
            report.Field("report.combination", 12), report.Field("report.criterion", 50),
            report.Number("report.value", 11), report.Number("report.limit", 11), report.Field("report.unit", 8),
            report.Number("report.utilisation", 14), report.Field("report.verdict", 16),
        ],
        members.SelectMany(Checks));

    private IEnumerable<Words[]> Checks(MemberResult member)
    {
        foreach (var check in member.Checks)
        {
            Words[] start = [member.Id, say[check.Method], say.Stage(check.Stage), check.Combination];
            foreach (var criterion in check.Criteria)
            {
                yield return
                [
                    .. start, say[criterion.Key], Value(criterion.HasValue, criterion.Value),
                    Value(criterion.HasLimit, criterion.Limit), say.Unit(criterion.Unit),
                    report.Utilisation(criterion.HasUtilisation, criterion.Utilisation),
                    say.Verdict(criterion.Met ? Verdict.Pass : Verdict.Fail),
                ];
            }

            // A refusal has no criterion, and must not hide behind those that were met before it.
            if (check.Verdict is not (Verdict.Unspecified or Verdict.Pass)
                && (check.Verdict != Verdict.Fail || check.Criteria.All(criterion => criterion.Met)))
            {
                var reasons = say.Join(check.Notices.Where(notice => notice.Kind >= NoticeKind.Missing));
                yield return [.. start, reasons, "", "", "", "", say.Verdict(check.Verdict)];
            }
        }

        foreach (var left in member.NotChecked)
        {
            yield return
                [member.Id, say[left.Method], "", "", say[left.Reason], "", "", "", "",
                    new(say["report.not-checked"], Tone.Open)];
        }
    }

    private Table Options() => new(
        [
            report.Field("report.member", 14), report.Number("report.rank", 7), report.Field("design.option", 30),
            report.Field("report.description", 60), report.Number("report.utilisation", 14), new(report.CostTitle, 16),
            report.Number("report.added-size", 12), report.Number("report.added-weight", 12),
            report.Number("report.carbon", 12),
            .. DesignChapter.Resources.Select(resource => new Field(say.Named("quantity", resource.Name), 12)),
            report.Field("report.notes", 80),
        ],
        from member in members
        from each in member.Options.Index()
        let option = each.Item
        select (Words[])
        [
            member.Id, say.Count(each.Index + 1), say.Technique(option.Technique), say.Join(option.Description, "; "),
            .. design.Figures(option),
            .. DesignChapter.Resources.Select(resource =>
                resource.Accessor.GetValue(option.Quantities ?? new()) is double amount and > 0
                    ? say.Amount(amount)
                    : new Words("")),
            say.Join(option.Notices),
        ]);

    private Table Quantities() => new(
        [report.Field("report.resource", 44), report.Number("report.amount", 14)],
        report.Result.Design is { } summary
            ? [.. design.Bill(summary), [report.CostTitle, say.Money(summary.Cost)]]
            : []);

    private Table Defects()
    {
        var survey = new SurveyChapters(report);
        return new(
            [
                report.Number("report.number", 5), report.Field("report.member", 14), report.Field("report.defect", 22),
                report.Field("report.place", 24), report.Field("report.description", 36),
                report.Field("report.size", 26),
                report.Number("report.width-mm", 9), report.Number("report.depth-mm", 9),
                report.Number("report.length-mm", 9), report.Number("report.area-m2", 9),
                report.Field("report.photograph", 20), report.Field("report.cause", 44),
                report.Field("report.damage-group", 28), report.Field("report.category", 26),
                report.Field("report.repair", 80), report.Field("report.source", 30),
            ],
            from row in survey.AllDefects
            let defect = row.Advice.Defect ?? new()
            select (Words[])
            [
                say.Count(row.Number), row.Element, say[row.Advice.KindKey], defect.Place, defect.Description,
                say.Join(row.Advice.Size, "; "), Value(defect.HasWidthMm, defect.WidthMm),
                Value(defect.HasDepthMm, defect.DepthMm), Value(defect.HasLengthMm, defect.LengthMm),
                Value(defect.HasAreaM2, defect.AreaM2), defect.Photograph, say[row.Advice.Cause],
                Report.Lines([say[row.Advice.GroupKey], survey.NearFailure(row.Advice)]),
                report.Category(row.Condition),
                say.Join(row.Advice.Repairs), survey.Citations(row.Advice),
            ]);
    }

    private Table About()
    {
        List<Words[]> rows = [[report.Project.Name], [say.Say("report.made-by", Report.Version, report.Hash)]];
        if (report.Result.Design is not null && report.IsIllustrative)
            rows.Add([say["report.illustrative"]]);
        if (say.Language != Language.English)
            rows.Add([say["report.translation"]]);
        return new([report.Field("report.about", 110)], rows);
    }
}
