using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Reinforce.Interchange;

/// <summary>Names and numbers as people type them.</summary>
internal static partial class Spelling
{
    private const string Cyrillic = "авсенікмортху";
    private const string LatinLookAlikes = "abcehikmoptxy";
    private const int LongestQuote = 60;

    /// <summary>Drops what does not tell two names apart: case, separators and Cyrillic look-alikes.</summary>
    public static string Fold(string name)
    {
        var folded = new StringBuilder(name.Length);
        foreach (var letter in name.ToLowerInvariant())
        {
            if (letter is '_' or '-' || char.IsWhiteSpace(letter))
                continue;
            var index = Cyrillic.IndexOf(letter, StringComparison.Ordinal);
            folded.Append(index < 0 ? letter : LatinLookAlikes[index]);
        }

        return folded.ToString();
    }

    /// <summary>The known name that the user most likely meant; a name that only lacks its unit comes first.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var typed = Fold(name.Length > LongestQuote ? name[..LongestQuote] : name);
        return known.MinBy(candidate =>
        {
            var folded = Fold(candidate);
            var distance = Distance(typed, folded);
            return typed.Length > 2 && folded.StartsWith(typed, StringComparison.Ordinal) ? distance / 10.0 : distance;
        });
    }

    public static string Quote(string text) => text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    /// <summary>Reads a number with a decimal point or an unambiguous decimal comma.</summary>
    /// <returns>Null, or why the text is no number.</returns>
    public static string? ReadNumber(string text, out double number)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
            return null;

        var plain = text.Trim().Replace('−', '-');
        if (plain.Length == 0)
            return "the value is missing; give a number or remove the field";
        if (ThousandsOrDecimals().IsMatch(plain))
        {
            var (whole, fraction) = (plain.Replace(",", "", StringComparison.Ordinal), plain.Replace(',', '.'));
            return $"{Quote(text)} can be read in two ways; write {whole} or {fraction}";
        }

        if (SpacedThousands().IsMatch(plain))
            plain = string.Concat(plain.Where(letter => !char.IsWhiteSpace(letter)));
        if (double.TryParse(plain.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out number))
            return null;

        return plain.TrimStart('+', '-').ToLowerInvariant() is ".nan" or ".inf"
            ? $"{Quote(text)} is not a finite number"
            : $"{Quote(text)} is not a number; the unit is in the field's name";
    }

    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var replaced = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[b.Length];
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(\s[0-9]{3})+([.,][0-9]+)?$")]
    private static partial Regex SpacedThousands();
}
