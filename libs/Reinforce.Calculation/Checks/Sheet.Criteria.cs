using System.Diagnostics.CodeAnalysis;

namespace Reinforce.Calculation;

// What decides a sheet's verdict: its criteria and its refusals.
internal sealed partial class Sheet
{
    /// <summary>Unspecified until something has been verified.</summary>
    public Verdict Verdict { get; private set; }

    /// <summary>Negative without a strength criterion; infinite when a capacity is nil.</summary>
    public double Utilisation { get; private set; } = -1;

    /// <summary>Key of the first criterion that was not met.</summary>
    internal string? Unmet { get; private set; }

    internal Notice? Refusal { get; private set; }

    /// <summary>
    /// A strength or serviceability criterion. The demand is a magnitude; no capacity is never enough.
    /// </summary>
    public bool Verify(string key, Unit unit, Term demand, Term capacity)
    {
        if (Finite(key, demand) < 0)
            Fault("common.negative-demand", Arg.Key(key));
        var utilisation = Finite(key, capacity) > 0 ? demand.Value / capacity.Value : double.PositiveInfinity;
        Utilisation = Math.Max(Utilisation, utilisation);
        return Judge(key, Relation.Strength, unit, demand, capacity, capacity > 0 && demand <= capacity, utilisation);
    }

    /// <summary>A detailing rule. It fails the check when broken, and has no utilisation.</summary>
    public bool AtMost(string key, Unit unit, Term value, Term limit) =>
        Judge(key, Relation.AtMost, unit, Finite(key, value), Finite(key, limit), value <= limit, double.NaN);

    /// <inheritdoc cref="AtMost"/>
    public bool AtLeast(string key, Unit unit, Term value, Term limit) =>
        Judge(key, Relation.AtLeast, unit, Finite(key, value), Finite(key, limit), value >= limit, double.NaN);

    /// <summary>Ends the check as OUT_OF_SCOPE unless the condition holds.</summary>
    public void RequireInScope([DoesNotReturnIf(false)] bool holds, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (!holds)
            Refuse(Verdict.OutOfScope, NoticeKind.OutOfScope, key, arguments);
    }

    /// <summary>
    /// Ends the check as FAIL unless the condition holds: the member is inadequate, and has no capacity to show.
    /// </summary>
    public void RequireAdequate([DoesNotReturnIf(false)] bool holds, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (!holds)
            Refuse(Verdict.Fail, NoticeKind.Failure, key, arguments);
    }

    /// <summary>Ends the check as INCOMPLETE, for a reason other than one absent field.</summary>
    public void RequireEnough([DoesNotReturnIf(false)] bool holds, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (!holds)
            Refuse(Verdict.Incomplete, NoticeKind.Missing, key, arguments);
    }

    /// <inheritdoc cref="Book.Need"/>
    public void Need([DoesNotReturnIf(false)] bool given, string field) => Book.Need(given, field);

    /// <summary>Ends the check as ERROR, as when an iteration does not converge.</summary>
    [DoesNotReturn]
    public void Fault(string key, params ReadOnlySpan<Arg> arguments) =>
        Refuse(Verdict.Error, NoticeKind.Fault, key, arguments);

    /// <summary>
    /// The least value in the range that is enough, or null. It scans before it halves, since more is not always
    /// better, and the trials leave no trace. A trial that is refused is not enough.
    /// </summary>
    public double? Least(double from, double to, Func<Sheet, double, bool> isEnough)
    {
        const int Scans = 24;
        bool Enough(double x)
        {
            try
            {
                return Aside(trial => isEnough(trial, x));
            }
            catch (RefusalException)
            {
                return false;
            }
        }

        if (Enough(from))
            return from;
        for (var (i, low) = (1, from); i <= Scans; i++)
        {
            var high = from + (to - from) * i * i / (Scans * Scans);
            if (!Enough(high))
            {
                low = high;
                continue;
            }

            for (var halvings = 0; halvings < 60 && high - low > 1e-9 * Math.Abs(high); halvings++)
            {
                var middle = (low + high) / 2;
                (low, high) = Enough(middle) ? (low, middle) : (middle, high);
            }

            return high;
        }

        return null;
    }

    internal bool IsWorseThan(Verdict verdict, double utilisation) =>
        Verdict != verdict ? Verdict.Gravity() > verdict.Gravity() : Utilisation > utilisation;

    internal void Reset() => (Verdict, Utilisation, Unmet, Refusal) = (Verdict.Unspecified, -1, null, null);

    internal void Accept(RefusalException refusal)
    {
        Verdict = Verdicts.Graver(Verdict, refusal.Verdict);
        Refusal = refusal.Notice;
        if (refusal.Verdict == Verdict.Fail && Utilisation <= 1)
            Utilisation = double.PositiveInfinity;
        check?.Notices.Add(refusal.Notice);
    }

    [DoesNotReturn]
    private void Refuse(Verdict verdict, NoticeKind kind, string key, ReadOnlySpan<Arg> arguments)
    {
        var notice = Notices.Create(kind, key, arguments);
        if (check is { Steps.Count: > 0 })
            notice.Step = check.Steps.Count - 1;
        throw new RefusalException(verdict, notice);
    }

    private bool Judge(string key, Relation relation, Unit unit, Term value, Term limit, bool met, double utilisation)
    {
        Verdict = Verdicts.Graver(Verdict, met ? Verdict.Pass : Verdict.Fail);
        if (!met)
            Unmet ??= key;
        if (check is null)
            return met;

        var criterion = new Criterion
        {
            Key = key,
            Relation = relation,
            Value = value.In(unit) + 0.0,
            Limit = limit.In(unit) + 0.0,
            Unit = unit.Symbol,
            ValueSymbol = value.Expression is null ? "" : Printer.Symbols(value.Expression),
            LimitSymbol = limit.Expression is null ? "" : Printer.Symbols(limit.Expression),
            Met = met,
        };
        if (double.IsFinite(utilisation))
            criterion.Utilisation = utilisation;
        check.Criteria.Add(criterion);
        return met;
    }
}
