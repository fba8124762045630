using static Reinforce.Verification.Manual.Markdown;
using Cases = Reinforce.Testing.Verification;

namespace Reinforce.Verification.Manual;

/// <summary>One of a case's figures beside ours.</summary>
internal sealed record Compared(ExpectedFigure Expected, double Ours)
{
    public double FromReference => From(Expected.Value!.Value);

    public double? FromPrint => Expected.Printed is { } printed ? From(printed) : null;

    public bool Agrees => Math.Abs(FromReference) <= Expected.Tolerance + 1e-9;

    // Nothing can be relative to zero, so there the difference itself is taken.
    private double From(double value) => (Ours - value) / (value == 0 ? 1 : Math.Abs(value));
}

internal sealed record ReferenceCase(string Id, string? Departure, IReadOnlyList<Compared> Figures)
{
    public string Link => $"[{Id}](../examples/verification/{Id}.yaml)";

    public bool IsPrinted => Figures.Any(figure => figure.FromPrint is not null);

    public bool Departs => Figures.Any(figure => (float)Math.Abs(figure.FromPrint ?? 0) > 0.01f);

    public static ReferenceCase Of(string id)
    {
        var (expected, result) = (Cases.Expected(id), Examples.Check(Cases.Project(id)));
        var figures = expected.Figures
            .Where(figure => figure.Value is not null)
            .Select(figure => new Compared(figure, Cases.Found(result, expected, figure) ?? double.NaN));
        return new(id, expected.Departure, [.. figures]);
    }
}

/// <summary>The cases in examples/verification, as the product calculates them now.</summary>
internal sealed class ReferenceCases
{
    public IReadOnlyList<ReferenceCase> All { get; } = [.. Cases.Ids("").Select(ReferenceCase.Of)];

    public IEnumerable<string[]> Summary()
    {
        var figures = All.SelectMany(each => each.Figures).ToList();
        var printed = All.Where(each => each.IsPrinted).ToList();
        var departing = printed.Count(each => each.Departs);
        yield return
        [
            $"[Model-derived values](#reference-cases) of {All.Count} reference cases",
            $"{figures.Count(figure => figure.Agrees)} of {figures.Count} figures are within their tolerance; the " +
            $"largest difference is {Percent(figures.Max(figure => Math.Abs(figure.FromReference)), 2)}",
        ];
        yield return
        [
            $"[Printed values](#cases-with-printed-values) of {printed.Count} of those cases",
            $"{printed.Count - departing} agree within 1 %; {departing} depart, each for a stated reason",
        ];
    }

    public string Printed() => Table(
        "Case | Figure | Printed | Ours | Difference | Reason",
        All.SelectMany(each => each.Figures.Where(figure => figure.FromPrint is not null).Select((figure, i) =>
            new[]
            {
                i == 0 ? each.Link : "",
                $"`{figure.Expected.Name}`",
                Figure(figure.Expected.Printed!.Value),
                Figure(figure.Ours),
                Percent(figure.FromPrint!.Value),
                i == 0 ? each.Departure ?? "" : "",
            })));

    public string Derived() => Table(
        "Case | Figure | Model-derived | Ours | Difference",
        from each in All
        where !each.IsPrinted
        let figure = each.Figures.Reverse().MaxBy(figure => Math.Round(Math.Abs(figure.FromReference), 4))
        select new[]
        {
            each.Link,
            $"`{figure.Expected.Name}`",
            Figure(figure.Expected.Value!.Value),
            Figure(figure.Ours),
            Percent(figure.FromReference, 2),
        });
}
