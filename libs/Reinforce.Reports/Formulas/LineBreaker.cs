namespace Reinforce.Reports.Formulas;

/// <summary>
/// Breaks an equation into lines that fit an A4 page, since browsers do not break MathML and nothing breaks a fraction.
/// </summary>
internal sealed class LineBreaker
{
    /// <summary>In ems.</summary>
    public const double Limit = 34;

    private readonly List<List<Node>> lines = [[]];
    private readonly List<Node> waiting = [];
    private double used;

    public static List<Run> Lines(IEnumerable<Node> parts)
    {
        var breaker = new LineBreaker();
        foreach (var part in parts)
            breaker.Place(part);
        return breaker.lines.ConvertAll(line => new Run(line));
    }

    /// <summary>The same value as a row of parts, with brackets that may stand on different lines.</summary>
    private static IReadOnlyList<Node>? Opened(Node node) => node switch
    {
        Run { Parts: [Upright function, Fence { Open: "(" } fence, ..] } run =>
            [new Sign(function.Text + "("), fence.Inner, new Sign(")", Closes: true), .. run.Parts.Skip(2)],
        Run run => run.Parts,
        Fence fence => [new Sign(fence.Open), fence.Inner, new Sign(fence.Close, Closes: true)],
        Fraction fraction => [Enclosed(fraction.Above), new Sign("/"), Enclosed(fraction.Below)],
        Root root => [new Sign(root.IsCubic ? "∛" : "√"), new Fence(root.Inner)],
        Power { Base: Fence fence } power =>
            [new Sign(fence.Open), fence.Inner, new Power(new Sign(fence.Close, Closes: true), power.Exponent)],
        _ => null,
    };

    private static Node Enclosed(Node node) => node is Run or Fraction ? new Fence(node) : node;

    private void Place(Node node)
    {
        if (node is Sign { Closes: false })
        {
            waiting.Add(node);
            return;
        }

        var width = waiting.Sum(sign => sign.Width) + node.Width;
        if (used + width > Limit && node is not (Sign or Power { Base: Sign }))
        {
            var parts = width > Limit ? Opened(node) : null;

            // A side that needs several lines starts on one of its own, unless little stands before it.
            if (parts is null ? used > 0 : waiting is [{ } first, ..] && first == new Sign("=") && used > Limit / 4)
            {
                lines.Add([]);
                used = 0;
            }

            if (parts is not null)
            {
                foreach (var part in parts)
                    Place(part);
                return;
            }
        }

        lines[^1].AddRange([.. waiting, node]);
        waiting.Clear();
        used += width;
    }
}
