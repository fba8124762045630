namespace Reinforce.Reports.Formulas;

/// <summary>Reads a step's formula or substitution, and gives it the form in which it is written by hand.</summary>
internal sealed class FormulaParser
{
    private const string Delimiters = " ()+-*/^;";
    private const int MostDepth = 100;

    private readonly string text;
    private readonly Wording say;
    private int at;
    private int depth;

    private FormulaParser(string text, Wording say) => (this.text, this.say) = (text, say);

    /// <summary>What is outside the grammar, as from a newer service, is shown as it is.</summary>
    public static Node Parse(string text, Wording say)
    {
        var parser = new FormulaParser(text, say);
        try
        {
            return parser.Sum() is var node && parser.at == text.Length ? node : new Upright(text);
        }
        catch (FormatException)
        {
            return new Upright(text);
        }
    }

    private static Node Bare(Node node) => node is Fence { Open: "(" } fence ? fence.Inner : node;

    private static Node Joined(List<Node> parts) => parts.Count == 1 ? parts[0] : new Run(parts);

    private static Node Product(IEnumerable<Node> factors) =>
        Joined([.. factors.SelectMany(factor => (Node[])[new Sign("·"), factor]).Skip(1)]);

    private bool Take(char sign)
    {
        while (at < text.Length && text[at] == ' ')
            at++;
        if (at == text.Length || text[at] != sign)
            return false;
        at++;
        return true;
    }

    private Node Sum()
    {
        if (++depth > MostDepth)
            throw new FormatException();
        List<Node> parts = Take('-') ? [new Sign("−"), Term()] : [Term()];
        while ((Take('+') ? "+" : Take('-') ? "−" : null) is { } sign)
            parts.AddRange(new Sign(sign), Term());
        depth--;
        return Joined(parts);
    }

    /// <summary>Each run of factors stands over the divisors that follow it.</summary>
    private Node Term()
    {
        List<Node> factors = [];
        do
        {
            List<Node> above = [Raised()], below = [];
            while (Take('*'))
                above.Add(Raised());
            while (Take('/'))
                below.Add(Raised());
            factors.AddRange(below.Count == 0 ? above : [new Fraction(Bare(Product(above)), Bare(Product(below)))]);
        }
        while (Take('*'));
        return Product(factors);
    }

    private Node Raised()
    {
        var atom = Atom();
        return Take('^')
            ? new Power(atom is Numeral or Variable or Fence ? atom : new Fence(atom), Bare(Atom()))
            : atom;
    }

    private Node Atom()
    {
        if (Take('('))
            return new Fence(Arguments());

        var start = at;
        var isNumber = at < text.Length && char.IsAsciiDigit(text[at]);
        bool InExponent() => isNumber && text[at] == '-' && text[at - 1] == 'e';
        while (at < text.Length && (!Delimiters.Contains(text[at]) || InExponent()))
            at++;
        var word = at > start ? text[start..at] : throw new FormatException();
        return isNumber ? Number(word) : Take('(') ? Function(word, Arguments()) : new Variable(word);
    }

    private Node Arguments()
    {
        List<Node> parts = [Sum()];
        while (Take(';'))
            parts.AddRange(new Sign(";", Closes: true), Sum());
        return Take(')') ? Joined(parts) : throw new FormatException();
    }

    private Node Number(string word)
    {
        if (word.Split('e') is not [var mantissa, var exponent])
            return new Numeral(say.Decimal(word));
        var scale = new Power(
            new Numeral("10"),
            exponent is ['-', .. var size] ? new Run(new Sign("−"), new Numeral(size)) : new Numeral(exponent));
        return mantissa == "1" ? scale : Product([new Numeral(say.Decimal(mantissa)), scale]);
    }

    private Node Function(string name, Node argument) => name switch
    {
        "sqrt" or "cbrt" => new Root(argument, name == "cbrt"),
        "abs" => new Fence(argument, "|", "|"),
        "ceil" => new Fence(argument, "⌈", "⌉"),
        "floor" => new Fence(argument, "⌊", "⌋"),
        "sind" => OfDegrees("sin", argument),
        "cosd" => OfDegrees("cos", argument),
        "tand" => OfDegrees(say["report.tan"], argument),
        "atand" => new Run(new Upright("arc" + say["report.tan"]), new Fence(argument)),
        "asin" => new Run(new Upright("arcsin"), new Fence(argument)),
        _ => new Run(new Upright(name), new Fence(argument)),
    };

    private static Run OfDegrees(string name, Node angle) =>
        new(new Upright(name + "\u00A0"), angle is Numeral or Variable ? angle : new Fence(angle), new Upright("°"));
}
