using Reinforce.Reports.Model;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Chapters;

/// <summary>The parts of a survey report by GOST 31937-2011.</summary>
internal sealed class SurveyChapters(Report report)
{
    /// <summary>Of the elements' evidence, and of the defects. The workbook has them all.</summary>
    public const int MostRows = 1000;

    private const int MostBytesOfPhotographs = 100 << 20;

    private readonly Wording say = report.Say;
    private readonly BuildingResult building = report.Result.Building ?? new();

    /// <summary>A project of bare members is a calculation, and gets no empty survey forms.</summary>
    public bool IsSurvey { get; } = report.Result.Building is not null && (report.Project.Building is not null
        || report.Project.Members.Any(member => member.Defects.Count > 0 || member.Condition is not null));

    public IEnumerable<(int Number, string Element, MemberCondition Condition, DefectAdvice Advice)> AllDefects =>
        report.Elements
            .SelectMany(element => element.Condition.Defects.Select(advice => (element, advice)))
            .Select((row, index) => (index + 1, row.element.Name, row.element.Condition, row.advice));

    public static string Described(DefectAdvice advice, Wording say) => Report.Lines(
        [say[advice.KindKey], advice.Defect?.Place ?? "", advice.Defect?.Description ?? "",
            say.Join(advice.Size, "; ")]);

    public IEnumerable<Block> Evidence()
    {
        var category = building.CategoryKey.Length > 0
            ? report.Category(building.CategoryKey, building.Provisional)
            : say["report.not-established"];
        yield return new Paragraph(Role.Finding, say["report.condition-category"] + ": ", new(category, Tone.Strong));
        foreach (var item in Items(building.Reasons))
            yield return item;
        foreach (var notice in building.Notices)
            yield return new Calculation(say).Note(notice);

        var elements = report.Elements
            .Where(each => each.Condition.Category != Category.Normative || each.Condition.Provisional)
            .OrderByDescending(each => each.Condition.Category)
            .ToList();
        Field[] fields =
            [report.Field("report.member", 15), report.Field("report.category", 22),
                report.Field("report.evidence", 63)];
        var rows = elements.Select(each => (Words[])
            [report.Mark(each.Name), report.Category(each.Condition), say.Join(each.Condition.Reasons)]);
        foreach (var block in Limited(fields, rows, elements.Count))
            yield return block;
    }

    public IEnumerable<Block> Causes() => Items(building.Causes);

    public IEnumerable<Block> Brief()
    {
        // Members with the same advice share a row.
        var advised = (
            from element in report.Elements
            where element.Condition.Advice.Count > 0
            orderby element.Condition.Category descending
            group element.Name by say.Join(element.Condition.Advice) into names
            select (Words[])[string.Join(", ", names), names.Key]).ToList();
        Field[] fields = [report.Field("report.members", 30), report.Field("report.what-to-do", 70)];
        return [.. Items(building.Advice), .. Limited(fields, advised, advised.Count)];
    }

    public IEnumerable<Block> Form()
    {
        if (!building.SummaryComplete)
            yield return new Paragraph(Role.Caution, say["report.draft"]);
        var rows = building.Summary.Select(row => (Words[])
        [
            say.Count(row.Number), say[row.Key],
            new(say[row.Value], row.Value?.Kind == NoticeKind.Missing ? Tone.Faint : Tone.Plain),
        ]);
        if (building.Summary.Count > 0)
            yield return new Table([new("", 5, IsNumber: true), new("", 47), new("", 48)], [.. rows]);
    }

    public IEnumerable<Block> Signatures()
    {
        (SignatoryRole Role, string Key)[] roles =
        [
            (SignatoryRole.Surveyor, "report.made"), (SignatoryRole.HeadOfDepartment, "report.checked"),
            (SignatoryRole.Approver, "report.approved"),
        ];
        var rows =
            from role in roles
            from person in building.Signatories.Where(person => person.Role == role.Role).DefaultIfEmpty(new())
            select (Words[])[say[role.Key], person.Position, person.Name, "", ""];
        Field[] fields =
        [
            new("", 20), report.Field("report.post", 24), report.Field("report.name", 24),
            report.Field("report.signature", 19), report.Field("report.date", 13),
        ];
        yield return new Table(fields, [.. rows]) { IsForm = true };
    }

    public IEnumerable<Block> Defects()
    {
        Field[] fields =
        [
            report.Number("report.number", 5), report.Field("report.member", 11), report.Field("report.defect", 19),
            report.Field("report.cause", 19), report.Field("report.repair", 46),
        ];
        var rows = AllDefects.Select(row => (Words[])
        [
            say.Count(row.Number), report.Mark(row.Element),
            Report.Lines(
            [
                Described(row.Advice, say),
                row.Advice.Defect is { Photograph.Length: > 0 } ? say.Say("report.photograph-number", row.Number) : "",
            ]),
            new(
                Report.Lines([say[row.Advice.Cause], say[row.Advice.GroupKey], NearFailure(row.Advice)]),
                row.Advice.NearFailure ? Tone.Fail : Tone.Plain),
            Report.Lines([say.Join(row.Advice.Repairs), Citations(row.Advice) is [_, ..] cited ? $"[{cited}]" : ""]),
        ]);
        return Limited(fields, rows, AllDefects.Count());
    }

    public string NearFailure(DefectAdvice advice) => advice.NearFailure ? say["report.near-failure"] : "";

    public string Citations(DefectAdvice advice) => string.Join("; ", advice.Citations.Select(say.Citation));

    public IEnumerable<Block> Calculations() => new Calculation(say).Of(
        building.Checks.Concat(building.OtherElements.SelectMany(element => element.Condition?.Checks ?? [])));

    /// <summary>Each has the number of its defect. One that cannot be shown is named, so that it is missed.</summary>
    public IEnumerable<Block> Photographs()
    {
        var room = MostBytesOfPhotographs;
        foreach (var (number, element, _, advice) in AllDefects.Take(MostRows))
        {
            if (advice.Defect is not { Photograph: { Length: > 0 } path })
                continue;
            var caption = $"{say.Say("report.photograph-number", number)}. {element}: "
                + Described(advice, say).ReplaceLineEndings(" · ");
            var photograph = room > 0 ? Photograph.Of(report.Options.Photograph?.Invoke(path)) : null;
            room -= photograph?.Bytes.Length ?? 0;
            yield return photograph is not null && room >= 0
                ? new Photo(photograph, caption)
                : new Paragraph(Role.Note, caption + " — ", new(say.Say("report.no-photograph", path), Tone.Strong));
        }
    }

    private IEnumerable<Block> Items(IEnumerable<Notice> notices) =>
        notices.Select(notice => new Paragraph(Role.Item, say[notice]));

    private IEnumerable<Block> Limited(Field[] fields, IEnumerable<Words[]> rows, int count)
    {
        if (count > 0)
            yield return new Table(fields, [.. rows.Take(MostRows)]);
        if (count > MostRows)
            yield return new Paragraph(Role.Caution, say.Say("report.more-rows", count - MostRows));
    }
}
