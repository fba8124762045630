using static System.FormattableString;

namespace Reinforce.Verification.Experiments;

/// <summary>Test over calculated against one property of the specimens, as SVG.</summary>
internal static class Plot
{
    private const int Left = 40, Right = 390, Top = 44, Bottom = 224;
    private const double Highest = 3;

    public static string Of(Comparison comparison, string axis)
    {
        var trials = comparison.Trials;
        var greatest = trials.Max(trial => trial.X);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(greatest / 6)));
        var step = decade * ((double[])[1, 2, 5, 10]).First(size => 6 * size * decade >= greatest);
        var steps = (int)Math.Ceiling(greatest / step);
        double X(double x) => Math.Round(Left + (Right - Left) * x / (steps * step));
        double Y(double ratio) => Math.Round(Bottom - (Bottom - Top) * Math.Min(ratio, Highest) / Highest);
        string Dots(bool isBelow, string paint)
        {
            var dots = trials.Where(trial => trial.IsBelowDesign == isBelow)
                .Select(trial => Invariant($"M{X(trial.X)} {Y(trial.Ratio)}h.01"))
                .Distinct();
            return $"""<path d="M0 0{string.Concat(dots)}" stroke-width="4" stroke-linecap="round" {paint}/>""";
        }

        return string.Join(
            '\n',
            [
                """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 410 264" width="410" """ +
                """font-family="sans-serif" font-size="11" text-anchor="middle">""",
                """<rect width="410" height="264" fill="#fff"/>""",
                Text(205, 15, $"{comparison.Data}: {comparison.Rule}"),
                Text(205, 31, "Test / calculated. Red: the test failed below the design value."),
                .. Enumerable.Range(0, 7).Select(i => i * Highest / 6).Select(ratio =>
                    Invariant($"""<path d="M{Left} {Y(ratio)}H{Right}" stroke="{(ratio == 1 ? "#000" : "#ddd")}"/>""") +
                    Text(Left - 18, Y(ratio) + 4, Invariant($"{(ratio == Highest ? "≥ " : "")}{ratio}"))),
                .. Enumerable.Range(0, steps + 1)
                    .Select(i => Text(X(i * step), Bottom + 15, Digits.Plain(i * step, 4))),
                Text((Left + Right) / 2, Bottom + 32, axis),
                Dots(isBelow: false, """stroke="#1f6fb2" opacity=".6" """),
                Dots(isBelow: true, """stroke="#d1242f" """),
                "</svg>\n",
            ]);
    }

    private static string Text(double x, double y, string text) =>
        Invariant($"""<text x="{x}" y="{y}">{text}</text>""");
}
