using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Reinforce.Calculation;

/// <summary>
/// All the sheets of one member or measurement. An untraced book serves searches: it skips the checks that do not
/// count, and every check after the first that does not pass.
/// </summary>
internal sealed class Book
{
    private readonly Recorder recorder = new();
    private readonly string root;
    private readonly Sheet scratch;

    /// <param name="root">
    /// The field that the paths of notices start from: the kind of the member or measurement.
    /// </param>
    public Book(Basis basis, RuleSet ruleSet, string root, bool tracing = true)
    {
        Basis = basis;
        RuleSet = ruleSet != RuleSet.Unspecified ? ruleSet
            : basis.RuleSet != RuleSet.Unspecified ? basis.RuleSet
            : RuleSet.Snb;
        Tracing = tracing;
        this.root = root;
        scratch = new Sheet(this, recorder, null);
    }

    public Basis Basis { get; }

    public RuleSet RuleSet { get; }

    public bool Tracing { get; }

    internal Ledger Ledger { get; } = new();

    /// <summary>Methods that a search leaves for another technique to cure.</summary>
    private Predicate<string>? Ignores { get; init; }

    internal static Book For(Member member, Basis basis, bool tracing, Predicate<string>? ignores = null) =>
        new(basis, member.RuleSet, member.KindField()?.Name ?? "", tracing) { Ignores = ignores };

    /// <summary>
    /// Values that later checks build on, such as design strengths. A refusal here ends the whole member.
    /// </summary>
    public T Derive<T>(string method, Func<Sheet, T> derive)
    {
        T result = default!;
        if (Write(method, Stage.Unspecified, "", sheet => result = derive(sheet)) is { } refusal)
            throw refusal;
        return result;
    }

    /// <summary>One check. A refusal ends it, and the member's other checks still run.</summary>
    public void Check(string method, Stage stage, Action<Sheet> check)
    {
        if (!Skips(method, stage))
            Write(method, stage, "", check);
    }

    /// <inheritdoc cref="Check{T}"/>
    public void Check(string method, Stage stage, IReadOnlyList<Combination> loads, Action<Sheet, Combination> check) =>
        Check(method, stage, loads, load => load.Name, check);

    /// <summary>
    /// One check under every load, untraced; the worst is then traced. No loads at all make the member INCOMPLETE.
    /// </summary>
    public void Check<T>(
        string method, Stage stage, IReadOnlyList<T> loads, Func<T, string> name, Action<Sheet, T> check)
    {
        if (Skips(method, stage))
            return;
        if (loads.Count == 0)
        {
            Write(method, stage, "", _ => Need(false, "actions"));
            return;
        }

        var (worst, verdict, utilisation, greatest) = (0, Verdict.Unspecified, -1.0, -1.0);
        for (var i = 0; i < loads.Count && loads.Count > 1; i++)
        {
            scratch.Reset();
            try
            {
                check(scratch, loads[i]);
            }
            catch (RefusalException refusal)
            {
                scratch.Accept(refusal);
            }

            greatest = Math.Max(greatest, scratch.Utilisation);
            if (scratch.IsWorseThan(verdict, utilisation))
                (worst, verdict, utilisation) = (i, scratch.Verdict, scratch.Utilisation);
            if (!Tracing && verdict.Gravity() > Verdict.Pass.Gravity())
                break;
        }

        var given = name(loads[worst]);
        var title = given.Length > 0 ? given : (worst + 1).ToString(CultureInfo.InvariantCulture);
        Write(method, stage, title, sheet => check(sheet, loads[worst]), greatest);
    }

    /// <summary>
    /// Lists a check that applies and was not made, without changing the verdict. Not for strength checks.
    /// </summary>
    public void NotChecked(string method, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (Tracing)
            Ledger.List(method, Notices.Create(NoticeKind.NotChecked, key, arguments));
    }

    /// <summary>A notice about the whole member.</summary>
    public void Note(NoticeKind kind, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (Tracing)
            Ledger.Note(Notices.Create(kind, key, arguments));
    }

    /// <summary>Ends the check, or outside one the member, as INCOMPLETE unless the field is given.</summary>
    /// <param name="field">Its path from the member's kind, as in <c>stirrups.steel</c>.</param>
    public void Need([DoesNotReturnIf(false)] bool given, string field)
    {
        if (!given)
            throw new RefusalException(Verdict.Incomplete, Missing(field));
    }

    /// <summary>
    /// Like <see cref="Need"/>, but names every field that is not given, so that one round supplies them all.
    /// </summary>
    public void NeedAll(params ReadOnlySpan<(bool Given, string Field)> fields)
    {
        string? first = null;
        foreach (var (given, field) in fields)
        {
            if (given)
                continue;
            first ??= field;
            Ledger.Note(Missing(field));
        }

        Need(first is null, first ?? "");
    }

    /// <summary>Makes the member INVALID unless the condition holds.</summary>
    /// <inheritdoc cref="Need" path="/param"/>
    public void RequireValid(
        [DoesNotReturnIf(false)] bool holds, string field, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (!holds)
            throw new RefusalException(Verdict.Invalid, Notices.About(Path(field), NoticeKind.Invalid, key, arguments));
    }

    /// <summary>What a measurement found. An unknown id is INVALID, and a rejected measurement INCOMPLETE.</summary>
    public Findings Measured(string id, string field)
    {
        var measurement = Basis.Measurements.FirstOrDefault(result => result.Id == id);
        RequireValid(measurement is not null, field, "common.unknown-measurement", id);
        if (Tracing)
            Ledger.Standing.Enter(measurement);
        if (measurement.Verdict == Verdict.Pass)
            return measurement.Findings ?? new Findings();

        // Its own notices say what to measure next.
        foreach (var reason in measurement.Notices.Where(notice => notice.Kind >= NoticeKind.Missing))
            Ledger.Note(new Notice(reason) { Kind = NoticeKind.Missing, Field = Path(field) });
        throw new RefusalException(
            Verdict.Incomplete, Notices.About(Path(field), NoticeKind.Missing, "common.rejected-measurement", id));
    }

    /// <summary>The view with this title, or null when not tracing.</summary>
    public Pen? Draw(string key = "drawing.section") => Tracing ? new Pen(Ledger.Drawing(key)) : null;

    /// <summary>Runs the checks and gives their sum. Nothing that goes wrong inside escapes.</summary>
    public MemberResult Run(MemberResult result, Action<Book> checks)
    {
        Run(checks);
        result.RuleSet = RuleSet;
        return Ledger.Fill(result);
    }

    /// <summary>Runs a reduction. Its findings are kept only if it passes.</summary>
    public MeasurementResult Run(MeasurementResult result, Action<Book> reduce)
    {
        Run(reduce);
        return Ledger.Fill(result);
    }

    internal void Run(Action<Book> checks)
    {
        try
        {
            checks(this);
        }
        catch (RefusalException refusal)
        {
            if (!refusal.Entered)
                Ledger.Refuse(refusal.Verdict, refusal.Notice);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Ledger.Refuse(Verdict.Error, Notices.Create(NoticeKind.Fault, "common.fault", fault.Message));
        }
    }

    internal T Aside<T>(Func<Sheet, T> trial)
    {
        var wasOn = recorder.On;
        recorder.On = false;
        try
        {
            return trial(new Sheet(this, recorder, null));
        }
        finally
        {
            recorder.On = wasOn;
        }
    }

    private bool Skips(string method, Stage stage) =>
        !Tracing && (!stage.Counts() || Ledger.HasTrouble || Ignores?.Invoke(method) == true);

    private Notice Missing(string field) =>
        Notices.About(Path(field), NoticeKind.Missing, "common.missing", Path(field));

    private string Path(string field) => field.Length == 0 ? root : $"{root}.{field.TrimStart('.')}";

    private RefusalException? Write(
        string method, Stage stage, string combination, Action<Sheet> write, double greatest = -1)
    {
        var check = Tracing ? new Check { Method = method, Stage = stage, Combination = combination } : null;
        var sheet = new Sheet(this, recorder, check);
        RefusalException? refused = null;
        var wasOn = recorder.On;
        recorder.On = Tracing;
        try
        {
            write(sheet);
        }
        catch (RefusalException refusal)
        {
            sheet.Accept(refusal);
            refusal.Entered = true;
            refused = refusal;
        }
        finally
        {
            recorder.On = wasOn;
        }

        Ledger.Enter(method, stage, sheet, check, Math.Max(greatest, sheet.Utilisation));
        return refused;
    }
}
