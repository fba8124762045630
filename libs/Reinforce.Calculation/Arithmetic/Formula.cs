namespace Reinforce.Calculation;

/// <summary>The functions of traced arithmetic, for <c>using static</c>.</summary>
internal static class Formula
{
    public static Term Pi => new(Math.PI, Expression.Pi);

    public static Term Min(Term a, Term b) => Apply(Operation.Min, a, b);

    public static Term Min(Term a, Term b, Term c) => Min(Min(a, b), c);

    public static Term Max(Term a, Term b) => Apply(Operation.Max, a, b);

    public static Term Max(Term a, Term b, Term c) => Max(Max(a, b), c);

    public static Term Clamp(Term x, Term least, Term greatest) => Min(Max(x, least), greatest);

    public static Term Sq(Term x) => Term.Of(x.Value * x.Value, Operation.Power, x, 2);

    public static Term Pow(Term x, Term exponent) => Apply(Operation.Power, x, exponent);

    public static Term Sqrt(Term x) => Apply(Operation.Sqrt, x);

    public static Term Cbrt(Term x) => Apply(Operation.Cbrt, x);

    public static Term Abs(Term x) => Apply(Operation.Abs, x);

    public static Term Ln(Term x) => Apply(Operation.Ln, x);

    public static Term Exp(Term x) => Apply(Operation.Exp, x);

    public static Term Ceiling(Term x) => Apply(Operation.Ceil, x);

    public static Term Floor(Term x) => Apply(Operation.Floor, x);

    public static Term Sin(Term degrees) => Apply(Operation.Sind, degrees);

    public static Term Cos(Term degrees) => Apply(Operation.Cosd, degrees);

    public static Term Tan(Term degrees) => Apply(Operation.Tand, degrees);

    public static Term AtanDegrees(Term x) => Apply(Operation.Atand, x);

    public static Term AsinRadians(Term x) => Apply(Operation.Asin, x);

    /// <summary>Linear between the table's two nearest rows, and level beyond its ends. The arguments rise.</summary>
    public static Term Interpolate(Term x, ReadOnlySpan<double> arguments, ReadOnlySpan<double> values)
    {
        if (x <= arguments[0])
            return values[0];
        for (var i = 1; i < arguments.Length; i++)
        {
            if (x.Value == arguments[i])
                return values[i];
            if (x < arguments[i])
            {
                var (x0, y0) = (arguments[i - 1], values[i - 1]);
                return y0 + (Literal(values[i], x) - y0) * (x - x0) / (Literal(arguments[i], x) - x0);
            }
        }

        return double.IsNaN(x.Value) ? double.NaN : values[^1];
    }

    /// <summary>
    /// A number that stays visible in the formula, where the compiler would fold it into its neighbour.
    /// </summary>
    private static Term Literal(double value, Term beside) =>
        beside.Expression?.Recorder is { On: true } recorder
            ? new Term(value, Expression.Number(value, recorder))
            : value;

    private static Term Apply(Operation operation, Term a, Term b = default) =>
        Term.Of(Expression.Apply(operation, a.Value, b.Value), operation, a, b);
}
