namespace Reinforce.Calculation;

/// <summary>
/// What a member's checks tell of it as it stands. The building is assessed without the traces, so this goes into
/// the member's condition.
/// </summary>
internal sealed class Standing
{
    private readonly List<Notice> signs = [];
    private Verdict unstrengthened;
    private bool hasBefore;

    public void Enter(Check check)
    {
        if (check.Stage is Stage.Existing or Stage.Before)
            unstrengthened = Verdicts.Graver(unstrengthened, check.Verdict);
        hasBefore |= check.Stage == Stage.Before;
        if (check.Stage is Stage.Strengthened or Stage.Information)
            return;

        if (check.Labels.ContainsKey("near_failure"))
            Add(Notices.Create(NoticeKind.Warning, "survey.sign-in-check", Arg.Key(check.Method)));
        foreach (var notice in check.Notices.Where(notice => notice.Key == "material.bars-left-out"))
            Add(Notices.Create(NoticeKind.Warning, "survey.sign-in-bars"));
    }

    public void Enter(MeasurementResult measurement)
    {
        if (measurement.Notices.Any(notice => notice.Key == "survey.strength-lost"))
            Add(Notices.Create(NoticeKind.Warning, "survey.sign-in-measurement", measurement.Id));
    }

    public void Fill(MemberResult result)
    {
        if (signs.Count == 0 && result.Techniques.Count == 0)
            return;
        result.Condition = new MemberCondition { CheckSigns = { signs } };

        // Without a superseded check, what the strengthening is there for was never checked without it.
        if (result.Techniques.Count > 0)
        {
            result.Condition.UnstrengthenedVerdict =
                hasBefore ? unstrengthened : Verdicts.Graver(unstrengthened, Verdict.Incomplete);
        }
    }

    private void Add(Notice sign)
    {
        if (!signs.Contains(sign))
            signs.Add(sign);
    }
}
