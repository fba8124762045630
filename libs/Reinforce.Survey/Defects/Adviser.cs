namespace Reinforce.Survey.Defects;

/// <summary>Gives a defect its damage group, likely cause and repairs.</summary>
internal static class Adviser
{
    private static readonly string[] Groups = ["survey.group-1", "survey.group-2", "survey.group-3"];

    private static readonly (string Field, string Key)[] Sizes =
    [
        ("width_mm", "defect.size-width"), ("depth_mm", "defect.size-depth"), ("length_mm", "defect.size-length"),
        ("area_m2", "defect.size-area"), ("loss_percent", "defect.size-loss"), ("courses", "defect.size-courses"),
        ("deflection_mm", "defect.size-deflection"), ("span_mm", "defect.size-span"),
    ];

    /// <summary>Every rule that fits has its say: the worst group, the first cause, and all the repairs.</summary>
    /// <param name="lacking">A size without which a graver finding cannot be ruled out.</param>
    public static DefectAdvice Advise(ElementMaterial material, Defect defect, out string? lacking)
    {
        var rules = DefectRule.All.Where(rule => rule.Fits(material, defect)).ToList();
        lacking = rules.Select(rule => rule.Lacks).FirstOrDefault(size => size is not null);
        var group = rules.Select(rule => rule.Group).DefaultIfEmpty().Max();
        if (group == DamageGroup.Unspecified)
            group = DamageGroup.Durability;
        var repairs = rules.SelectMany(rule => rule.Repairs).Distinct().DefaultIfEmpty("repair.no-rule");
        var cause = rules.Select(rule => rule.Cause).FirstOrDefault(key => key is not null) ?? "cause.not-known";
        return new DefectAdvice
        {
            Defect = defect.Clone(),
            KindKey = KeyOf(defect.Kind),
            Size =
            {
                from size in Sizes
                let value = DefectRule.Size(defect, size.Field)
                where value is not null
                select Notices.Create(NoticeKind.Info, size.Key, value.Value),
            },
            Group = group,
            GroupKey = Groups[(int)group - 1],
            NearFailure = rules.Any(rule => rule.NearFailure),
            Cause = Notices.Create(NoticeKind.Info, cause),
            Repairs = { repairs.Select(key => Notices.Create(NoticeKind.Info, key)) },
            Citations = { rules.Select(rule => rule.Citation).Distinct() },
        };
    }

    public static string KeyOf(DefectKind kind) =>
        "defect." + System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());
}
