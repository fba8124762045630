using Reinforce.Verification.Manual;

namespace Reinforce.Verification.Experiments;

/// <summary>The manual's tables and plots from a folder of test databases.</summary>
internal sealed class Laboratory(string folder)
{
    private readonly (string Name, string Axis, List<Comparison> Comparisons)[] topics =
    [
        ("frp-flexure", "Cylinder strength, MPa", [.. FrpFlexureTests.Compare(folder)]),
        ("frp-shear", "Effective depth, mm", [.. FrpShearTests.Compare(folder)]),
        ("punching", "Tension bars, %", [.. PunchingTests.Compare(folder)]),
        ("corroded-beams", "Mass lost, %", [.. CorrodedBeamTests.Compare(folder)]),
        ("columns", "Axial force over the concrete's squash load", [.. ColumnTests.Compare(folder)]),
    ];

    public IEnumerable<Block> Blocks() =>
    [
        new("laboratory", Table(topics.SelectMany(topic => topic.Comparisons).Where(each => each.IsHeadline))),
        new("plate-ends", FrpFlexureTests.PlateEnds(folder)),
        .. topics.Select(topic => new Block(topic.Name, Section(topic.Name, topic.Comparisons))),
    ];

    public IEnumerable<(string Name, string Svg)> Plots() =>
        from topic in topics
        from plot in Plotted(topic.Name, topic.Comparisons)
        select (plot.Name, Plot.Of(plot.Comparison, topic.Axis));

    private static IEnumerable<(string Name, Comparison Comparison)> Plotted(string topic, List<Comparison> all) =>
        all.Where(each => each.IsHeadline).Select((each, i) => ($"{topic}-{i + 1}", each));

    private static string Table(IEnumerable<Comparison> comparisons) =>
        Markdown.Table(Comparison.Header, comparisons.Select(each => each.Row()));

    private static string Section(string topic, List<Comparison> comparisons)
    {
        var plots = Plotted(topic, comparisons)
            .Select(plot => $"![{plot.Comparison.Data}: {plot.Comparison.Rule}](verification/{plot.Name}.svg)");
        var leftOut =
            from each in comparisons
            where each.LeftOut.Length > 0
            group each.Rule by (each.Data, each.LeftOut) into rules
            let isEveryRule = rules.Count() == comparisons.Count(each => each.Data == rules.Key.Data)
            select new[] { rules.Key.Data + (isEveryRule ? "" : $" ({string.Join("; ", rules)})"), rules.Key.LeftOut };
        return string.Join(
            "\n\n", Table(comparisons), string.Join('\n', plots), Markdown.Table("Tests | Rows left out", leftOut));
    }
}
