using Reinforce.Reports.Model;

namespace Reinforce.Reports.Formulas;

/// <summary>A part of a typeset formula.</summary>
/// <param name="Width">An estimate in ems, on the wide side.</param>
internal abstract record Node(double Width)
{
    /// <summary>Brackets round it must grow.</summary>
    public bool IsTall => this switch
    {
        Fraction or Root => true,
        Run run => run.Parts.Any(part => part.IsTall),
        Fence fence => fence.Inner.IsTall,
        Power power => power.Base.IsTall,
        _ => false,
    };
}

internal sealed record Numeral(string Digits) : Node(0.55 * Digits.Length);

internal sealed record Variable(string Name) : Node(Symbol.Split(Name) is var (stem, subscript)
    ? 0.75 * stem.Length + 0.42 * subscript.Length
    : 0);

/// <summary>A function's name or a unit.</summary>
internal sealed record Upright(string Text) : Node(0.58 * Text.Length);

/// <summary>A line may break before an operator or an opening bracket, and never before what closes.</summary>
internal sealed record Sign(string Text, bool Closes = false)
    : Node(Text is "+" or "−" or "=" ? 1.3 : 0.15 + 0.55 * Text.Length)
{
    public bool IsOperator => Text is "+" or "−" or "=" or "·";
}

internal sealed record Run(params IReadOnlyList<Node> Parts) : Node(Parts.Sum(part => part.Width));

internal sealed record Fraction(Node Above, Node Below) : Node(Math.Max(Above.Width, Below.Width) + 0.4);

internal sealed record Power(Node Base, Node Exponent) : Node(Base.Width + 0.75 * Exponent.Width);

internal sealed record Root(Node Inner, bool IsCubic) : Node(Inner.Width + 1.1);

internal sealed record Fence(Node Inner, string Open = "(", string Close = ")") : Node(Inner.Width + 1.1);
