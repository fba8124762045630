using Google.Protobuf.Reflection;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>A member's options side by side, and the best of all members with their quantities.</summary>
internal sealed class DesignChapter(Report report)
{
    private readonly Wording say = report.Say;

    public static IList<FieldDescriptor> Resources => Quantities.Descriptor.Fields.InFieldNumberOrder();

    public IEnumerable<Block> Blocks()
    {
        if (report.Result.Design is not { } design || design.StrengthenedCount + design.UnsolvedMembers.Count == 0)
            yield break;
        Field[] fields =
        [
            report.Field("report.member", 13), report.Field("report.best-option", 50),
            report.Number("report.before", 11),
            report.Number("report.after", 11), new(report.CostTitle, 15, IsNumber: true),
        ];
        var rows =
            from member in report.Result.Members
            where member.Verdict == Verdict.Fail
            let best = member.Options.FirstOrDefault()
            select (Words[])
            [
                report.Mark(member.Id),
                best is null ? new Words(say["report.none-works"], Tone.Fail) : report.Describe(best),
                report.Utilisation(member.HasUtilisation, member.Utilisation),
                best is null ? "" : report.Utilisation(best.HasUtilisation, best.Utilisation),
                best is null ? "" : say.Money(best.Cost),
            ];
        Words[] total =
            [new(say["report.total"], Tone.Strong), "", "", "", say.Money(design.Cost) with { Tone = Tone.Strong }];
        yield return new Table(fields, rows.Append(total));
        if (report.IsIllustrative)
            yield return new Paragraph(Role.Caution, say["report.illustrative"]);
        yield return new Paragraph(Role.Note, say["report.apply-options"]);
        if (design.StrengthenedCount > 0)
        {
            yield return new Paragraph(Role.Label, say["report.quantities"]);
            yield return new Table(
                [report.Field("report.resource", 70), report.Number("report.amount", 30)], [.. Bill(design)]);
        }
    }

    public IEnumerable<Words[]> Bill(DesignSummary design)
    {
        foreach (var field in Resources)
        {
            if (field.Accessor.GetValue(design.Quantities ?? new()) is double amount and > 0)
                yield return [say.Named("quantity", field.Name), say.Amount(amount)];
        }

        yield return [say["report.added-weight"], say.Amount(design.Values.GetValueOrDefault("added_weight_kg"))];
        yield return [say["report.carbon"], say.Amount(design.Values.GetValueOrDefault("embodied_carbon_kg"))];
    }

    public IEnumerable<Block> Options(MemberResult member)
    {
        if (member.Options.Count > 0)
        {
            yield return new Paragraph(Role.Label, say["report.options-best-first"]);
            Field[] fields =
            [
                report.Field("design.option", 40), report.Number("report.utilisation-short", 12),
                new(report.CostTitle, 14, IsNumber: true), report.Number("report.added-size", 11),
                report.Number("report.added-weight", 11), report.Number("report.carbon", 11),
            ];
            yield return new Table(fields, [.. member.Options.Select((option, index) => (Words[])
                [$"{index + 1}. {report.Describe(option)}", .. Figures(option)])]);
        }

        var notes =
            from each in member.Options.Index()
            from notice in each.Item.Notices
            where notice.Key != "design.illustrative"
            group each.Index + 1 by say[notice] into numbers
            let word = say[numbers.Count() > 1 ? "report.options" : "design.option"]
            select new Paragraph(Role.Note, new($"{word} {string.Join(", ", numbers)}. ", Tone.Strong), numbers.Key);
        if (member.Options.Count > 0 && report.IsIllustrative)
            yield return new Paragraph(Role.Small, say["report.illustrative"]);
        foreach (var note in notes)
            yield return note;

        if (member.Rejected.Count > 0)
            yield return new Paragraph(Role.Label, say["report.rejected"]);
        foreach (var alike in member.Rejected.GroupBy(rejection => say.Join(rejection.Reasons)))
        {
            var names = string.Join(", ", alike.Select(rejection => say.Technique(rejection.Technique)));
            yield return new Paragraph(Role.Item, names + ". ", new(alike.Key, Tone.Faint));
        }
    }

    /// <summary>Utilisation, cost, added size, added weight and embodied carbon.</summary>
    public IEnumerable<Words> Figures(Option option) =>
    [
        report.Utilisation(option.HasUtilisation, option.Utilisation), say.Money(option.Cost),
        .. ((string[])["added_size_mm", "added_weight_kg", "embodied_carbon_kg"])
            .Select(name => option.Values.TryGetValue(name, out var value) ? say.Amount(value) : new Words("")),
    ];
}
