using Reinforce.Survey.Defects;
using Kind = Reinforce.V1.Member.KindOneofCase;

namespace Reinforce.Survey.Buildings;

/// <summary>Proposes the category of one load-bearing element. Each finding can only make it worse.</summary>
internal sealed class ElementAssessment
{
    private readonly MemberCondition condition = new();
    private readonly Condition given;
    private bool isAssessed;
    private bool isShort;
    private bool hasSigns;

    private ElementAssessment(Condition? stated)
    {
        given = stated ?? new Condition();
        if (Validator.Violations(given) is not [var violation, ..])
            return;

        // Of findings that cannot be read whole, only those that make the category worse are kept.
        Open("survey.unreadable-findings", violation.Field);
        given = new Condition { Nonconformity = given.Nonconformity };
        if (stated!.CollapseDanger)
            given.CollapseDanger = true;
    }

    public static MemberCondition Of(Member member, MemberResult? result, double? age)
    {
        var assessment = new ElementAssessment(member.Condition);
        if (result is not null)
            assessment.Take(member, result);
        return assessment.Conclude(MaterialOf(member), member.Defects, age);
    }

    public static MemberCondition Of(OtherElement element, double? age) =>
        new ElementAssessment(element.Condition).Conclude(element.Material, element.Defects, age);

    private static ElementMaterial MaterialOf(Member member) => member.KindCase switch
    {
        Kind.Pier or Kind.MasonryColumn or Kind.Wall or Kind.Lintel or Kind.CrackedBuilding => ElementMaterial.Masonry,
        Kind.SteelMember => ElementMaterial.Steel,
        Kind.TimberMember => ElementMaterial.Timber,
        Kind.None or Kind.Vibration => ElementMaterial.Unspecified,
        _ => ElementMaterial.Concrete,
    };

    /// <summary>A strengthening that is only designed holds nothing up.</summary>
    private static Verdict Unstrengthened(MemberResult result) =>
        (result.Condition?.UnstrengthenedVerdict, result.Verdict) switch
        {
            (Verdict.Fail, _) => Verdict.Fail,
            (Verdict.Pass, Verdict.Pass) => Verdict.Pass,
            (not Verdict.Pass, Verdict.Fail) => Verdict.Fail,
            _ => Verdict.Incomplete,
        };

    private void Take(Member member, MemberResult result)
    {
        var isStrengthened = result.Techniques.Count > 0;
        var isCured = isStrengthened && given.StrengtheningBuilt && result.Verdict == Verdict.Pass;
        if (!isCured)
        {
            condition.Reasons.AddRange(result.Condition?.CheckSigns ?? []);
            hasSigns = result.Condition?.CheckSigns.Count > 0;
        }

        // The verdict on a steel member is about welding, not about its capacity.
        if (member.KindCase is Kind.SteelMember or Kind.TimberMember)
            return;

        var isPlanned = isStrengthened && !given.StrengtheningBuilt;
        var verdict = isPlanned ? Unstrengthened(result) : result.Verdict;
        isAssessed = verdict is Verdict.Pass or Verdict.Fail;
        isShort = verdict == Verdict.Fail;
        if (isShort && isPlanned)
            Find(Category.Limited, "survey.not-yet-strengthened");
        else if (isShort && result.Utilisation > 1)
            Find(Category.Limited, "survey.overloaded", result.Utilisation);
        else if (isShort)
            Find(Category.Limited, "survey.fails-a-check");
        else if (isCured)
            Find(Category.Serviceable, "survey.strengthened");
    }

    private MemberCondition Conclude(ElementMaterial material, IList<Defect> defects, double? age)
    {
        isAssessed |= given.HasUtilisation;
        if (given.Utilisation > 1)
        {
            isShort = true;
            Find(Category.Limited, "survey.stated-overload", given.Utilisation);
        }

        if (given.Nonconformity)
            Find(Category.Serviceable, "survey.nonconformity");
        foreach (var (index, defect) in defects.Index())
            Take(material, defect, index + 1);
        if (given.Trend is { } trend)
            Take(trend, age);
        AskAboutCollapse();

        if (isAssessed)
            Raise(Category.Normative);
        else if (!given.CollapseDanger)
            Open("survey.not-assessed");
        condition.Category = condition.ProposedCategory;
        if (given.Override is { } stated)
            Take(stated);
        condition.CategoryKey = condition.Category.Key();
        if (condition.Category == Category.Emergency)
            condition.Advice.Add(Notices.Create(NoticeKind.Warning, "survey.secure-member"));
        if (given.StrengtheningBuilt)
            condition.Advice.Add(Notices.Create(NoticeKind.Info, "survey.inspect-twice"));
        return condition;
    }

    private void Take(ElementMaterial material, Defect defect, int number)
    {
        if (Validator.Violations(defect) is [var violation, ..])
        {
            Raise(Category.Serviceable);
            Open("survey.unreadable-defect", number, violation.Field);
            return;
        }

        var advice = Adviser.Advise(material, defect, out var lacking);
        condition.Defects.Add(advice);
        hasSigns |= advice.NearFailure;
        Find(
            advice.Group == DamageGroup.Capacity ? Category.Limited : Category.Serviceable,
            advice.NearFailure ? "survey.sign-in-defect" : "survey.has-defect",
            number, Arg.Key(advice.KindKey), Arg.Key(advice.GroupKey));
        if (lacking is not null)
            Open("survey.size-lacking", number, lacking == "sag" ? "deflection_mm, span_mm" : lacking);
    }

    private void Take(Trend trend, double? age)
    {
        var forecast = RemainingLife.ByTrend(trend, age);
        condition.Checks.AddRange(forecast.Checks);
        condition.Reasons.AddRange(forecast.Notices);
        if (forecast.Years is not { } years)
            return;
        condition.RemainingLifeYears = years;
        if (years == 0)
        {
            isShort = true;
            Find(Category.Limited, "survey.life-used-up");
        }
    }

    private void Take(CategoryOverride stated)
    {
        if (!stated.IsUsable())
        {
            Open("survey.unreadable-findings", "override.reason");
            return;
        }

        // The engineer's own category answers whatever the rules left open.
        condition.Reasons.Add(Categories.Record(stated, condition.ProposedCategory));
        (condition.Category, condition.Provisional) = (stated.Category, false);
    }

    private void AskAboutCollapse()
    {
        if (given.CollapseDanger)
        {
            Find(Category.Emergency, "survey.collapse-found");
        }
        else if (given.HasCollapseDanger && hasSigns)
        {
            Find(Category.Limited, "survey.collapse-denied");
        }
        else if (hasSigns)
        {
            Raise(Category.Emergency);
            Open("survey.collapse-presumed");
        }
        else if (isShort && !given.HasCollapseDanger)
        {
            Open("survey.collapse-unanswered");
        }
    }

    private void Raise(Category category) =>
        condition.ProposedCategory = Categories.Worse(condition.ProposedCategory, category);

    private void Find(Category category, string key, params ReadOnlySpan<Arg> arguments)
    {
        Raise(category);
        var kind = category >= Category.Limited ? NoticeKind.Warning : NoticeKind.Info;
        condition.Reasons.Add(Notices.Create(kind, key, arguments));
    }

    private void Open(string key, params ReadOnlySpan<Arg> arguments)
    {
        condition.Provisional = true;
        condition.Reasons.Add(Notices.Create(NoticeKind.Missing, key, arguments));
    }
}
