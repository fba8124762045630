using System.Globalization;
using System.Text;

namespace Reinforce.Calculation;

/// <summary>Writes an expression in symbols, and again in numbers.</summary>
internal static class Printer
{
    private const int LeastDigits = 4;
    private const int MostDigits = 15;

    public static string Symbols(Expression expression) => Write(new StringBuilder(), expression, null).ToString();

    /// <summary>
    /// With as few digits as let a calculator reach the result: a small difference of large numbers needs more.
    /// </summary>
    public static string Numbers(Expression expression, double result, Unit unit)
    {
        var digits = LeastDigits;
        while (digits < MostDigits && !(Math.Abs(Evaluate(expression, digits) - result) <= 2e-4 * Math.Abs(result)))
            digits++;

        var text = new StringBuilder();
        Operand(text, expression, digits, unit.Exponent != 0 && Precedence(expression) < 2);
        if (unit.Exponent != 0)
            text.Append(CultureInfo.InvariantCulture, $" * 1e{-unit.Exponent}");
        return text.ToString();
    }

    private static double Evaluate(Expression node, int digits) => node.Left is null
        ? double.Parse(Leaf(node, digits), CultureInfo.InvariantCulture)
        : Expression.Apply(
            node.Operation, Evaluate(node.Left, digits), node.Right is null ? 0 : Evaluate(node.Right, digits));

    private static string Leaf(Expression node, int digits)
    {
        if (node.Operation == Operation.Number)
            return Digits.Plain(node.Value, Math.Max(digits, 6));
        var shown = Digits.Plain(node.Unit.FromBase(node.Value), digits);
        return node.Unit.Exponent == 0 || node.Value == 0 || shown.Contains('e', StringComparison.Ordinal)
            ? Digits.Plain(node.Value, digits)
            : string.Create(CultureInfo.InvariantCulture, $"{shown}e{node.Unit.Exponent}");
    }

    private static int Precedence(Expression node) => node.Operation switch
    {
        Operation.Add or Operation.Subtract or Operation.Negate => 1,
        Operation.Multiply or Operation.Divide => 2,
        Operation.Power => 3,
        _ => 4,
    };

    private static StringBuilder Write(StringBuilder text, Expression node, int? digits)
    {
        if (node.Left is null)
        {
            return text.Append(
                node.Operation == Operation.Symbol && digits is null ? node.Symbol : Leaf(node, digits ?? LeastDigits));
        }

        var own = Precedence(node);
        if (node.Operation == Operation.Negate)
            return Operand(text.Append('-'), node.Left, digits, Precedence(node.Left) < 2);
        if (own == 4)
        {
            text.Append(node.Operation.ToString().ToLowerInvariant()).Append('(');
            return Arguments(text, node, digits).Append(')');
        }

        var right = node.Right!;
        var isPower = node.Operation == Operation.Power;
        Operand(text, node.Left, digits, isPower ? Precedence(node.Left) <= own : Precedence(node.Left) < own);
        text.Append(node.Operation switch
        {
            Operation.Add => " + ",
            Operation.Subtract => " - ",
            Operation.Multiply => " * ",
            Operation.Divide => " / ",
            _ => "^",
        });
        var associates = node.Operation is Operation.Add or Operation.Multiply;
        return Operand(text, right, digits, associates ? Precedence(right) < own : Precedence(right) <= own);
    }

    private static StringBuilder Arguments(StringBuilder text, Expression node, int? digits)
    {
        if (node.Right is null)
            return Write(text, node.Left!, digits);
        _ =
            node.Left!.Operation == node.Operation
                ? Arguments(text, node.Left, digits)
                : Write(text, node.Left, digits);
        return Write(text.Append("; "), node.Right, digits);
    }

    private static StringBuilder Operand(StringBuilder text, Expression node, int? digits, bool bracket)
    {
        var isNumeral =
            node.Operation == Operation.Number || (node.Operation == Operation.Symbol && digits is not null);
        var showsSign = node.Operation == Operation.Negate || (isNumeral && node.Value < 0);
        return bracket || showsSign ? Write(text.Append('('), node, digits).Append(')') : Write(text, node, digits);
    }
}
