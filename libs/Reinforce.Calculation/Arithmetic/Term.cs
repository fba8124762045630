namespace Reinforce.Calculation;

/// <summary>
/// A number in N and mm that remembers how it was calculated. With tracing off it is a bare double and its arithmetic
/// allocates nothing.
/// </summary>
internal readonly struct Term
{
    internal Term(double value, Expression? expression) => (Value, Expression) = (value, expression);

    public double Value { get; }

    internal Expression? Expression { get; }

    public double In(Unit unit) => unit.FromBase(Value);

    public static implicit operator Term(double value) => new(value, null);

    public static Term operator +(Term a, Term b) => Of(a.Value + b.Value, Operation.Add, a, b);

    public static Term operator -(Term a, Term b) => Of(a.Value - b.Value, Operation.Subtract, a, b);

    public static Term operator *(Term a, Term b) => Of(a.Value * b.Value, Operation.Multiply, a, b);

    public static Term operator /(Term a, Term b) => Of(a.Value / b.Value, Operation.Divide, a, b);

    public static Term operator -(Term a) => Of(-a.Value, Operation.Negate, a, default);

    public static bool operator <(Term a, Term b) => a.Value < b.Value;

    public static bool operator >(Term a, Term b) => a.Value > b.Value;

    public static bool operator <=(Term a, Term b) => a.Value <= b.Value;

    public static bool operator >=(Term a, Term b) => a.Value >= b.Value;

    internal static Term Of(double value, Operation operation, Term a, Term b) =>
        a.Expression is null && b.Expression is null
            ? new Term(value, null)
            : new Term(value, Expression.Combine(operation, a, b));
}
