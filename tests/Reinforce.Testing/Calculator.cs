using System.Globalization;
using System.Text.RegularExpressions;

namespace Reinforce.Testing;

/// <summary>
/// Evaluates a printed substitution as a checking engineer would. It shares no code with the printer.
/// </summary>
public sealed partial class Calculator
{
    private readonly Queue<string> tokens;

    private Calculator(string text) => tokens = new(Token().Matches(text).Select(match => match.Value));

    public static double Evaluate(string text)
    {
        var calculator = new Calculator(text);
        var value = calculator.Sum();
        return calculator.tokens.Count == 0 ? value : throw new FormatException($"Something is left over in {text}");
    }

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() == token;

    private double Sum()
    {
        var value = Take("-") ? -Product() : Product();
        while (tokens.TryPeek(out var next) && next is "+" or "-")
            value = tokens.Dequeue() == "+" ? value + Product() : value - Product();
        return value;
    }

    private double Product()
    {
        var value = Power();
        while (tokens.TryPeek(out var next) && next is "*" or "/")
            value = tokens.Dequeue() == "*" ? value * Power() : value / Power();
        return value;
    }

    private double Power() => Atom() is var value && Take("^") ? Math.Pow(value, Atom()) : value;

    private double Atom()
    {
        if (char.IsAsciiDigit(tokens.Peek()[0]))
            return double.Parse(tokens.Dequeue(), CultureInfo.InvariantCulture);
        var name = tokens.Peek() == "(" ? "" : tokens.Dequeue();
        if (!Take("("))
            throw new FormatException($"{name} is not a number.");
        List<double> arguments = [Sum()];
        while (Take(";"))
            arguments.Add(Sum());
        var x = Take(")") ? arguments[0] : throw new FormatException("A bracket is not closed.");
        return name switch
        {
            "" => x,
            "min" => arguments.Min(),
            "max" => arguments.Max(),
            "sqrt" => Math.Sqrt(x),
            "cbrt" => Math.Cbrt(x),
            "abs" => Math.Abs(x),
            "ln" => Math.Log(x),
            "exp" => Math.Exp(x),
            "ceil" => Math.Ceiling(x),
            "floor" => Math.Floor(x),
            "sind" => Math.Sin(x * Math.PI / 180),
            "cosd" => Math.Cos(x * Math.PI / 180),
            "tand" => Math.Tan(x * Math.PI / 180),
            "atand" => Math.Atan(x) * 180 / Math.PI,
            "asin" => Math.Asin(x),
            _ => throw new FormatException($"{name} is not a function."),
        };
    }

    [GeneratedRegex(@"[0-9.]+(e-?[0-9]+)?|[a-z]+|\S")]
    private static partial Regex Token();
}
