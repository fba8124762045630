using System.Runtime.CompilerServices;

namespace Reinforce.Calculation;

/// <summary>Functions are printed by these names in lower case; those that end in "d" work in degrees.</summary>
internal enum Operation
{
    Number, Symbol, Add, Subtract, Multiply, Divide, Power, Min, Max,
    Negate, Sqrt, Cbrt, Abs, Ln, Exp, Ceil, Floor, Sind, Cosd, Tand, Atand, Asin,
}

/// <summary>The switch that all the terms of one calculation share.</summary>
internal sealed class Recorder
{
    public bool On { get; set; }
}

/// <summary>A node of the tree that a traced term carries.</summary>
internal sealed class Expression(Operation operation, Recorder? recorder)
{
    public static readonly Expression Pi = new(Operation.Symbol, null) { Symbol = "π", Value = Math.PI };

    public Operation Operation => operation;

    public Recorder? Recorder => recorder;

    public Expression? Left { get; private init; }

    public Expression? Right { get; private init; }

    public string Symbol { get; private init; } = "";

    public double Value { get; private init; }

    public Unit Unit { get; private init; } = Unit.Ratio;

    public static Expression Number(double value, Recorder? recorder) =>
        new(Operation.Number, recorder) { Value = value };

    public static Expression Named(string symbol, double value, Unit unit, Recorder recorder) =>
        new(Operation.Symbol, recorder) { Symbol = symbol, Value = value, Unit = unit };

    public static Expression? Combine(Operation operation, Term a, Term b)
    {
        if ((a.Expression?.Recorder ?? b.Expression?.Recorder) is not { On: true } recorder)
            return null;

        // A part that a member does not have is a bare 0 or 1, and stays out of the printed formula.
        var (bareA, bareB) = (a.Expression is null, b.Expression is null);
        switch (operation)
        {
            case Operation.Add or Operation.Subtract when bareB && b.Value == 0:
            case Operation.Multiply or Operation.Divide when bareB && b.Value == 1:
                return a.Expression;
            case Operation.Add when bareA && a.Value == 0:
            case Operation.Multiply when bareA && a.Value == 1:
                return b.Expression;
            case Operation.Multiply when (bareA && a.Value == 0) || (bareB && b.Value == 0):
            case Operation.Divide when bareA && a.Value == 0:
                return null;
            default:
                return new Expression(operation, recorder)
                {
                    Left = a.Expression ?? Number(a.Value, recorder),
                    Right = operation >= Operation.Negate ? null : b.Expression ?? Number(b.Value, recorder),
                };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Apply(Operation operation, double a, double b) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        Operation.Divide => a / b,
        Operation.Power => Math.Pow(a, b),
        Operation.Min => Math.Min(a, b),
        Operation.Max => Math.Max(a, b),
        Operation.Negate => -a,
        Operation.Sqrt => Math.Sqrt(a),
        Operation.Cbrt => Math.Cbrt(a),
        Operation.Abs => Math.Abs(a),
        Operation.Ln => Math.Log(a),
        Operation.Exp => Math.Exp(a),
        Operation.Ceil => Math.Ceiling(a),
        Operation.Floor => Math.Floor(a),
        Operation.Sind => double.SinPi(a / 180),
        Operation.Cosd => double.CosPi(a / 180),
        Operation.Tand => double.TanPi(a / 180),
        Operation.Atand => double.AtanPi(a) * 180,
        Operation.Asin => Math.Asin(a),
        _ => double.NaN,
    };
}
