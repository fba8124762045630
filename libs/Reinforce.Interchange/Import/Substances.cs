using System.Text.RegularExpressions;

namespace Reinforce.Interchange.Import;

internal enum Substance
{
    Unknown,
    Concrete,
    Masonry,
    Steel,
    Timber,
}

/// <summary>What a material's name says of it. It only proposes a kind of member, which a table can overrule.</summary>
internal static partial class Substances
{
    public static Substance Of(string name) =>
        Masonry().IsMatch(name) ? Substance.Masonry
        : Concrete().IsMatch(name) ? Substance.Concrete
        : Steel().IsMatch(name) ? Substance.Steel
        : Timber().IsMatch(name) ? Substance.Timber
        : ClassIn(name) is not null ? Substance.Concrete
        : Substance.Unknown;

    /// <summary>A class such as C25/30 or B25 that stands as a word in the name.</summary>
    public static string? ClassIn(string name) => Class().Match(name) is { Success: true } match ? match.Value : null;

    [GeneratedRegex(
        @"brick|masonry|block|stone|mauerwerk|ziegel|aerated|кирпич|кладк|цегл|камен|блок|газобетон",
        RegexOptions.IgnoreCase)]
    private static partial Regex Masonry();

    [GeneratedRegex(@"concrete|b[eé]ton|бетон|\bж/?б\b", RegexOptions.IgnoreCase)]
    private static partial Regex Concrete();

    [GeneratedRegex(
        @"steel|metal|stahl|alumin|стал[ьи]|метал|\b[SCС] ?(235|245|255|275|345|355|460)|\bA(36|572|992)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Steel();

    [GeneratedRegex(@"timber|wood|holz|glulam|дерев|древес|сосна", RegexOptions.IgnoreCase)]
    private static partial Regex Timber();

    [GeneratedRegex(@"(?<![\p{L}\d])([CС]\d{1,2}/\d{2}|[BВ](7[.,]5|[12]2[.,]5|[1-6][05]))(?![\p{L}\d])")]
    private static partial Regex Class();
}
