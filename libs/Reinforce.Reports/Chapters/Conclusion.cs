using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>The first page: the category, what fails, what to do, the cost, and what could not be checked.</summary>
internal sealed class Conclusion(Report report, bool isSurvey)
{
    private const int MostFailures = 8;
    private const int MostGaps = 5;
    private const int MostNames = 8;

    private readonly Wording say = report.Say;
    private readonly ProjectResult result = report.Result;

    public IEnumerable<Block> Blocks()
    {
        var failing = report.WorstFirst.Where(member => member.Verdict == Verdict.Fail).ToList();
        return [.. Findings(), .. Failures(failing), .. Actions(failing), .. Gaps(), .. Provenance()];
    }

    private IEnumerable<Block> Findings()
    {
        if (report.Project.Building is { Address.Length: > 0 } facts)
            yield return new Paragraph(Role.Normal, facts.Address);
        if (result.Building is { CategoryKey.Length: > 0 } building)
        {
            var category = report.Category(building.CategoryKey, building.Provisional);
            var tone = building.Category >= Category.Limited ? Tone.Fail : Tone.Strong;
            yield return new Paragraph(Role.Finding, say["report.condition-category"] + ": ", new(category, tone));
        }

        if (isSurvey && result.Building is not { SummaryComplete: true })
            yield return new Paragraph(Role.Caution, say["report.draft"]);

        var counts = report.WorstFirst.CountBy(member => member.Verdict)
            .SelectMany(count => (Words[])[" · ", say.Verdict(count.Key), $": {count.Value}"]);
        if (result.Members.Count > 0)
            yield return new Paragraph(Role.Normal, [say.Say("tool.members", result.Members.Count), .. counts]);
    }

    private IEnumerable<Block> Failures(List<MemberResult> failing)
    {
        if (failing.Count == 0)
            yield break;
        yield return new Paragraph(Role.Label, say["report.what-fails"]);
        var designed = result.Design is not null;
        Field[] fields =
        [
            report.Field("report.member", 13), report.Field("report.governing-check", 36),
            report.Number("report.utilisation-short", 12), report.Field("report.best-option", designed ? 26 : 0),
            new(report.CostTitle, 15, IsNumber: true),
        ];
        Words[] Row(MemberResult member) =>
        [
            report.Mark(member.Id), report.Governing(member),
            report.Utilisation(member.HasUtilisation, member.Utilisation),
            member.Options is [var best, ..]
                ? say.Technique(best.Technique)
                : new Words(say["report.none-works"], Tone.Fail),
            member.Options.Count > 0 ? say.Money(member.Options[0].Cost) : "",
        ];
        var shown = designed ? fields.Length : 3;
        yield return new Table(fields[..shown], [.. failing.Take(MostFailures).Select(member => Row(member)[..shown])]);
        if (failing.Count > MostFailures)
        {
            yield return new Paragraph(
                Role.Normal, say.Say("report.also-fail", Names([.. failing.Skip(MostFailures).Select(m => m.Id)])));
        }
    }

    private IEnumerable<Block> Actions(List<MemberResult> failing)
    {
        List<Words[]> items = [.. result.Building?.Advice.Select(advice => (Words[])[say[advice]]) ?? []];

        // A pass that rests on a strengthening says nothing of the member as it stands today.
        var unbuilt = result.Members
            .Where(member => member is { Verdict: Verdict.Pass, Techniques.Count: > 0 })
            .Where(member => report.Input(member.Id)?.Condition?.StrengtheningBuilt != true)
            .Select(member => member.Id)
            .ToList();
        if (unbuilt.Count > 0)
            items.Add([say.Say("report.build-strengthening", Names(unbuilt))]);
        if (failing.Count > 0 && result.Design is null)
            items.Add([say["report.not-designed"]]);
        if (result.Design is { StrengthenedCount: > 0 } design)
        {
            var total =
                say.Say("report.total-cost", design.StrengthenedCount, say.Money(design.Cost).Text, design.Currency);
            items.Add([new(total, Tone.Strong), report.IsIllustrative ? " " + say["report.illustrative"] : ""]);
        }

        if (result.Design is { UnsolvedMembers.Count: > 0 })
            items.Add([new(say.Say("report.unsolved", Names(result.Design.UnsolvedMembers)), Tone.Fail)]);
        return Listed("report.what-to-do", items);
    }

    private IEnumerable<Block> Gaps()
    {
        var undecided =
            from member in report.WorstFirst
            where member.Verdict is not (Verdict.Pass or Verdict.Fail)
            group member.Id by member.Verdict into ids
            select (Words[])[say.Verdict(ids.Key), ": " + Names([.. ids])];
        var skipped = (
            from member in result.Members
            from method in member.NotChecked.Select(left => left.Method).Distinct()
            group member.Id by method into ids
            orderby ids.Count() descending
            select ids).ToList();
        List<Words[]> items =
        [
            .. undecided,
            .. skipped.Take(MostGaps).Select(ids => (Words[])[$"{say[ids.Key]}: {Names([.. ids])}"]),
        ];
        if (skipped.Count > MostGaps)
            items.Add([say.Say("report.more-gaps", skipped.Count - MostGaps)]);
        var unusable = result.Measurements.Where(each => each.Verdict != Verdict.Pass).Select(each => each.Id).ToList();
        if (unusable.Count > 0)
            items.Add([say.Say("report.unusable-measurements", Names(unusable))]);

        // What the summary form lacks is said above, where there is such a form.
        var limits = result.Building?.Notices.Where(each => each.Kind is not (NoticeKind.Info or NoticeKind.Missing));
        items.AddRange(limits?.Take(MostGaps).Select(notice => (Words[])[say[notice]]) ?? []);
        return Listed("report.what-not-checked", items);
    }

    private IEnumerable<Block> Provenance()
    {
        yield return new Paragraph(Role.Small, say.Say("report.made-by", Report.Version, report.Hash));
        if (say.Language != Language.English)
            yield return new Paragraph(Role.Small, say["report.translation"]);
    }

    private IEnumerable<Block> Listed(string key, List<Words[]> items) => items.Count == 0
        ? []
        : [new Paragraph(Role.Label, say[key]), .. items.Select(item => new Paragraph(Role.Item, item))];

    private string Names(IList<string> ids) => ids.Count <= MostNames
        ? string.Join(", ", ids)
        : say.Say("report.and-more", string.Join(", ", ids.Take(MostNames)), ids.Count - MostNames);
}
