using System.Text.RegularExpressions;

namespace Reinforce.Reports.Tests;

/// <summary>Reads typeset equations back as a person would key them in. A symbol becomes a question mark.</summary>
internal static partial class Typeset
{
    /// <summary>Each equation's sides.</summary>
    public static IEnumerable<string[]> InPage(XElement page) => page.All("div")
        .Where(div => (string?)div.Attribute("class") == "equation")
        .Select(div => Sides(string.Concat(div.All("math").Select(MathMl))));

    /// <inheritdoc cref="InPage"/>
    public static IEnumerable<string[]> InWord(XElement document) => document.All("tc")
        .Where(cell => cell.All("oMath").Any())
        .Select(cell => Sides(string.Concat(cell.All("oMath").Select(OfficeMath))));

    private static string MathMl(XElement element)
    {
        var parts = element.Elements().Select(MathMl).ToList();
        return element.Name.LocalName switch
        {
            "mi" or "msub" => "?",
            "mn" or "mo" or "mtext" => element.Value,
            "mfrac" => $"(({parts[0]})/({parts[1]}))",
            "msup" => $"{parts[0]}^({parts[1]})",
            "msqrt" => $"sqrt({parts[0]})",
            "mroot" => $"(({parts[0]})^(1/{parts[1]}))",
            _ => string.Concat(parts),
        };
    }

    private static string OfficeMath(XElement element)
    {
        var parts = element.Elements().Where(each => !each.Name.LocalName.EndsWith("Pr", StringComparison.Ordinal))
            .Select(OfficeMath).ToList();
        string Bracket(string name) => element.Elements().First().All(name).Single().FirstAttribute!.Value;
        return element.Name.LocalName switch
        {
            "sSub" => "?",
            "t" => element.Value,
            "f" => $"(({parts[0]})/({parts[1]}))",
            "sSup" => $"{parts[0]}^({parts[1]})",
            "rad" => $"(({parts[1]})^(1/{(parts[0] is "" ? "2" : parts[0])}))",
            "d" => Bracket("begChr") + parts[0] + Bracket("endChr"),
            _ => string.Concat(parts),
        };
    }

    private static string[] Sides(string equation)
    {
        var sides = equation.Split('=');
        sides[^1] = sides[^1].Split('\u00A0')[0].TrimEnd('°');
        (string Shown, string Keyed)[] keys =
        [
            (" ", ""), (",", "."), ("−", "-"), ("·", "*"), ("⋅", "*"), ("√", "sqrt"), ("∛", "cbrt"), ("tg", "tan"),
            ("⌈", "ceil("), ("⌉", ")"), ("⌊", "floor("), ("⌋", ")"), ("\u00A0", "d("), ("°", ")"),
            ("arctan", "atand"), ("arcsin", "asin"),
        ];
        return Array.ConvertAll(sides, side => ClosingBar()
            .Replace(keys.Aggregate(side, (text, key) => text.Replace(key.Shown, key.Keyed)), ")")
            .Replace("|", "abs("));
    }

    [GeneratedRegex(@"(?<=[0-9)?]\|*)\|")]
    private static partial Regex ClosingBar();
}
