namespace Reinforce.Calculation;

/// <summary>The page that one check is written on: its steps, figures and notices.</summary>
internal sealed partial class Sheet
{
    private readonly Recorder recorder;
    private readonly Check? check;

    internal Sheet(Book book, Recorder recorder, Check? check)
    {
        Book = book;
        this.recorder = recorder;
        this.check = check;
    }

    public Book Book { get; }

    /// <summary>
    /// Work that only the reader needs, such as charts and required sizes, is skipped when this is off.
    /// </summary>
    public bool Tracing => check is not null;

    /// <summary>An input, given in its unit.</summary>
    public Term Given(string symbol, Unit unit, double value, string? name = null) =>
        Enter(symbol, unit, default, unit.ToBase(value), Origin.Input, name);

    /// <summary>The engineer's own value in place of a table's or a step's, given in its unit.</summary>
    public Term Stated(string symbol, Unit unit, double value, string? name = null) =>
        Enter(symbol, unit, default, unit.ToBase(value), Origin.Stated, name);

    /// <summary>A table's value or a method's constant, given in its unit.</summary>
    public Term Table(string symbol, Unit unit, Citation citation, double value, string? name = null) =>
        Enter(symbol, unit, citation, unit.ToBase(value), Origin.Table, name);

    /// <summary>A finding of a measurement, given in its unit.</summary>
    public Term Measured(string symbol, Unit unit, string measurement, double value, string? name = null)
    {
        var term = Enter(symbol, unit, default, unit.ToBase(value), Origin.Measured, name);
        Info("common.from-measurement", symbol, measurement);
        return term;
    }

    /// <summary>The outcome of an iteration, in N and mm.</summary>
    public Term Solved(
        string symbol, Unit unit, Citation citation, double value, double? residual = null, string? name = null)
    {
        var term = Enter(symbol, unit, citation, value, Origin.Solved, name);
        if (check is not null && residual is { } left)
            check.Steps[^1].Residual = left;
        return term;
    }

    /// <summary>
    /// A calculated line. With a name it is also a figure in <c>values</c>, where the unit is appended.
    /// </summary>
    public Term Step(string symbol, Unit unit, Citation citation, Term formula, string? name = null) =>
        Enter(symbol, unit, citation, formula, Origin.Formula, name);

    /// <summary>A figure for <c>values</c> that needs no line of its own. The unit is appended to the name.</summary>
    public void Value(string name, Unit unit, Term value)
    {
        if (check is not null)
            check.Values[name + unit.Suffix] = Finite(name, value).In(unit) + 0.0;
    }

    /// <summary>A finding in words, as the key of a text.</summary>
    public void Label(string name, string key)
    {
        if (check is not null)
            check.Labels[name] = key;
    }

    /// <summary>
    /// A side calculation that leaves no trace and verifies nothing. A refusal in it ends this check.
    /// </summary>
    public T Aside<T>(Func<Sheet, T> calculate) => Book.Aside(calculate);

    public void Chart(Chart chart) => check?.Charts.Add(chart);

    public void Info(string key, params ReadOnlySpan<Arg> arguments) => Note(NoticeKind.Info, key, arguments);

    public void Warn(string key, params ReadOnlySpan<Arg> arguments) => Note(NoticeKind.Warning, key, arguments);

    /// <summary>The step just written departs from the print.</summary>
    public void Erratum(string key, params ReadOnlySpan<Arg> arguments) => Note(NoticeKind.Erratum, key, arguments);

    /// <summary>The step just written is not in the publication.</summary>
    public void Derived(string key, params ReadOnlySpan<Arg> arguments) => Note(NoticeKind.Derived, key, arguments);

    /// <summary>The step just written was not confirmed against the code's official text.</summary>
    public void Unconfirmed(string key, params ReadOnlySpan<Arg> arguments) =>
        Note(NoticeKind.Unconfirmed, key, arguments);

    private void Note(NoticeKind kind, string key, ReadOnlySpan<Arg> arguments)
    {
        if (check is not null)
            Add(check, Notices.Create(kind, key, arguments));
    }

    private static void Add(Check check, Notice notice)
    {
        if (check.Notices.Any(given => given.Text == notice.Text))
            return;
        if (check.Steps.Count > 0)
            notice.Step = check.Steps.Count - 1;
        check.Notices.Add(notice);
    }

    private Term Enter(string symbol, Unit unit, Citation citation, Term term, Origin origin, string? name)
    {
        Finite(symbol, term);
        if (check is null)
            return term.Value;

        var step = new Step { Symbol = symbol, Value = term.In(unit) + 0.0, Unit = unit.Symbol, Origin = origin };
        if (citation.Source is not null)
            step.Citation = citation.ToString();
        if (term.Expression is { } expression)
        {
            step.Formula = Printer.Symbols(expression);
            step.Substitution = Printer.Numbers(expression, term.Value, unit);
        }

        check.Steps.Add(step);
        if (name is not null)
            Value(name, unit, term);
        return new Term(term.Value, Expression.Named(symbol, term.Value, unit, recorder));
    }

    private static Term Finite(string symbol, Term term) => double.IsFinite(term.Value)
        ? term
        : throw new RefusalException(Verdict.Error, Notices.Create(NoticeKind.Fault, "common.not-finite", symbol));
}
