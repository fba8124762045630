namespace Reinforce.Calculation;

/// <summary>Sums a book's sheets up to one verdict.</summary>
internal sealed class Ledger
{
    private MemberResult? entries;
    private Standing? standing;
    private Check? governing;
    private double governingUtilisation = -1;
    private double before = -1;
    private Verdict worst;

    /// <summary>A member on which nothing was verified has not passed.</summary>
    public Verdict Verdict => Passed > 0 || HasTrouble ? worst : Verdict.Incomplete;

    public bool HasTrouble => worst.Gravity() > Verdict.Pass.Gravity();

    /// <summary>The number of checks that count and have passed.</summary>
    public int Passed { get; private set; }

    public double Utilisation { get; private set; } = -1;

    public string GoverningMethod { get; private set; } = "";

    public string? Unmet { get; private set; }

    public Standing Standing => standing ??= new Standing();

    public Notice? Refusal { get; private set; }

    private MemberResult Entries => entries ??= new MemberResult();

    public void Enter(string method, Stage stage, Sheet sheet, Check? check, double utilisation)
    {
        if (check is not null)
        {
            check.Verdict = sheet.Verdict;
            if (IsShown(utilisation))
                check.Utilisation = utilisation;
            Entries.Checks.Add(check);
            Standing.Enter(check);
        }

        if (stage is Stage.Existing or Stage.Before)
            before = Math.Max(before, utilisation);

        // Wrong input is wrong in whichever stage it is noticed.
        if (stage is Stage.Before or Stage.Information && sheet.Verdict != Verdict.Invalid)
            return;

        Passed += stage.Counts() && sheet.Verdict == Verdict.Pass ? 1 : 0;
        Utilisation = Math.Max(Utilisation, utilisation);
        if (sheet.Refusal is { } refusal && check is not null)
        {
            var notice = refusal.Clone();
            notice.ClearStep();
            Note(notice);
            if (notice.Kind is NoticeKind.Missing or NoticeKind.OutOfScope)
                List(method, notice);
        }

        if (sheet.IsWorseThan(worst, governingUtilisation))
        {
            (worst, governingUtilisation, governing) = (sheet.Verdict, sheet.Utilisation, check);
            (GoverningMethod, Unmet, Refusal) = (method, sheet.Unmet, sheet.Refusal);
        }
    }

    public void Refuse(Verdict verdict, Notice notice)
    {
        Note(notice);
        if (verdict.Gravity() > worst.Gravity())
            (worst, governing, GoverningMethod, Unmet, Refusal) = (verdict, null, "", null, notice);
    }

    public void Note(Notice notice)
    {
        if (!Entries.Notices.Contains(notice))
            Entries.Notices.Add(notice);
    }

    public void List(string method, Notice reason)
    {
        if (!Entries.NotChecked.Any(listed => listed.Method == method))
            Entries.NotChecked.Add(new NotChecked { Method = method, Reason = reason });
    }

    public Drawing Drawing(string key)
    {
        if (Entries.Drawings.FirstOrDefault(drawing => drawing.Key == key) is { } known)
            return known;
        Entries.Drawings.Add(new Drawing { Key = key });
        return Entries.Drawings[^1];
    }

    public MemberResult Fill(MemberResult result)
    {
        if (Passed == 0 && !HasTrouble)
            Note(Notices.Create(NoticeKind.Missing, "common.nothing-verified"));
        result.Checks.AddRange(Entries.Checks);
        result.Notices.AddRange(Entries.Notices);
        result.NotChecked.AddRange(Entries.NotChecked);
        result.Drawings.AddRange(Entries.Drawings);
        result.Verdict = Verdict;
        result.GoverningCheck = GoverningMethod;
        standing?.Fill(result);
        if (Verdict is Verdict.Invalid or Verdict.Error)
            return result;

        if (IsShown(Utilisation))
            result.Utilisation = Utilisation;
        if (result.Techniques.Count > 0 && IsShown(before))
            result.UtilisationBefore = before;
        if (governing is not null)
        {
            result.GoverningCombination = governing.Combination;
            result.Values.MergeFrom(governing.Values);
        }

        return result;
    }

    /// <summary>A measurement need verify nothing: it passes when nothing stands against its findings.</summary>
    public MeasurementResult Fill(MeasurementResult result)
    {
        result.Checks.AddRange(Entries.Checks);
        result.Notices.AddRange(Entries.Notices);
        result.Verdict = HasTrouble ? worst : Verdict.Pass;
        if (result.Verdict is not (Verdict.Invalid or Verdict.Error))
        {
            foreach (var check in result.Checks)
                result.Values.MergeFrom(check.Values);
        }

        if (result.Verdict != Verdict.Pass)
            result.Findings = null;
        return result;
    }

    private static bool IsShown(double utilisation) => utilisation >= 0 && double.IsFinite(utilisation);
}
