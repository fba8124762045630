using Reinforce.Reports.Model;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Chapters;

/// <summary>The table of all members, and each one's inputs, drawings, checks and options.</summary>
internal sealed class MemberChapter(Report report)
{
    private readonly Wording say = report.Say;
    private readonly Calculation calculation = new(report.Say);

    public IEnumerable<Block> Summary()
    {
        var members = report.Result.Members;
        if (members.Count == 0)
            yield break;
        Field[] fields =
        [
            report.Field("report.member", 13), report.Field("report.kind", 18),
            report.Field("report.governing-check", 30),
            report.Number("report.before", 12), report.Number("report.utilisation-short", 12),
            report.Field("report.verdict", 15),
        ];
        yield return new Table(fields, members.Select(member => (Words[])
        [
            report.Mark(member.Id), say.Named("kind", member.Kind), report.Governing(member),
            report.Utilisation(member.HasUtilisationBefore, member.UtilisationBefore),
            report.Utilisation(member.HasUtilisation, member.Utilisation), Verdict(member),
        ]));
        if (members.Any(member => member.NotChecked.Count > 0))
            yield return new Paragraph(Role.Small, say["report.asterisk"]);
    }

    public IEnumerable<Block> All()
    {
        if (report.Result.Members.Count == 0)
            yield break;
        yield return new Paragraph(Role.Small, say["report.how-to-read"]);
        if (report.InFull.Count < report.Result.Members.Count)
        {
            yield return new Paragraph(
                Role.Note,
                say.Say("report.selection", report.InFull.Count, report.Result.Members.Count, Report.MostInFull));
        }

        if (report.LeftOut > 0)
            yield return new Paragraph(Role.Caution, say.Say("report.left-out", report.LeftOut));
        foreach (var block in report.InFull.SelectMany(member => Of(member, report.Anchor(member.Id))))
            yield return block;
    }

    public IEnumerable<Block> Of(MemberResult member, string? anchor)
    {
        yield return new Heading(2, member.Name.Length > 0 ? $"{member.Id} — {member.Name}" : member.Id, anchor);
        yield return new Paragraph(Role.Small, string.Join(" · ", Facts(member)));
        yield return new Paragraph(Role.Finding, [say.Verdict(member.Verdict), .. Utilisations(member)]);
        foreach (var notice in member.Notices)
            yield return calculation.Note(notice);
        if (member.Drawings.Select(each => DrawingSketch.Of(each, say)).OfType<Sketch>().ToList() is [_, ..] drawings)
            yield return new Gallery(drawings);
        IEnumerable<Block> rest =
        [
            .. new Inputs(say).Of(report.Input(member.Id)?.KindMessage()),
            .. Checks(member),
            .. Condition(member.Condition),
            .. new DesignChapter(report).Options(member),
            .. calculation.Of(member.Checks.Concat(member.Condition?.Checks ?? [])),
        ];
        foreach (var block in rest)
            yield return block;
    }

    private Words Verdict(MemberResult member) =>
        say.Verdict(member.Verdict) is var verdict && member.NotChecked.Count > 0
        ? verdict with { Text = verdict.Text + "*" }
        : verdict;

    private IEnumerable<string> Facts(MemberResult member)
    {
        yield return say.Named("kind", member.Kind);
        if (member.Techniques.Count > 0)
            yield return say.Technique(string.Join('+', member.Techniques));
        (string Key, string Value)[] facts =
        [
            ("report.storey", member.Storey), ("report.group", report.Group(member)),
            ("report.rule-set", member.RuleSet == RuleSet.Unspecified
                ? ""
                : say.Citation($"{member.RuleSet}".ToUpperInvariant())),
            ("GlobalId", member.GlobalId),
        ];
        foreach (var (key, value) in facts.Where(fact => fact.Value.Length > 0))
            yield return $"{say[key]}: {value}";
    }

    private IEnumerable<Words> Utilisations(MemberResult member)
    {
        Words[] Figure(string key, double value) =>
            [$" · {say[key]} ", say.Utilisation(value) with { Tone = value > 1 ? Tone.Fail : Tone.Strong }];
        var strengthened = member.Techniques.Count > 0;
        return
        [
            .. member.HasUtilisationBefore ? Figure("report.utilisation-before", member.UtilisationBefore) : [],
            .. member.HasUtilisation
                ? Figure(strengthened ? "report.utilisation-after" : "report.utilisation", member.Utilisation)
                : [],
        ];
    }

    private IEnumerable<Block> Checks(MemberResult member)
    {
        var decided = member.Checks.Where(check => check.Verdict != V1.Verdict.Unspecified).ToList();
        if (decided.Count > 0)
        {
            yield return new Paragraph(Role.Label, say["report.checks"]);
            Field[] fields =
            [
                report.Field("report.check", 34), report.Field("report.stage", 20),
                report.Field("report.combination", 17),
                report.Number("report.utilisation-short", 14), report.Field("report.verdict", 15),
            ];
            yield return new Table(fields, decided.ConvertAll(check => (Words[])
            [
                say[check.Method], say.Stage(check.Stage), check.Combination,
                report.Utilisation(check.HasUtilisation, check.Utilisation),
                say.Verdict(check.Verdict) is var verdict && check.Stage.Counts()
                    ? verdict
                    : verdict with { Tone = Tone.Faint },
            ]));
        }

        if (member.NotChecked.Count > 0)
            yield return new Paragraph(Role.Label, say["report.not-checked"]);
        foreach (var left in member.NotChecked)
            yield return new Paragraph(Role.Item, say[left.Method] + ". ", new(say[left.Reason], Tone.Faint));
    }

    private IEnumerable<Block> Condition(MemberCondition? condition)
    {
        if (condition is null or { CategoryKey: "" })
            yield break;
        yield return new Paragraph(Role.Label, $"{say["report.condition-category"]}: {report.Category(condition)}");
        foreach (var notice in condition.Reasons.Concat(condition.Advice))
            yield return new Paragraph(Role.Item, say[notice]);
        foreach (var advice in condition.Defects)
            yield return new Paragraph(Role.Item, SurveyChapters.Described(advice, say).ReplaceLineEndings(" · "));
    }
}
