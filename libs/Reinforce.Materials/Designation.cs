using System.Text;

namespace Reinforce.Materials;

/// <summary>Brings a class or grade, however it was typed, to Latin capitals without spaces or hyphens.</summary>
internal static class Designation
{
    // Cyrillic letters that look like the Latin ones, the multiplication sign, and a decimal comma.
    private const string Typed = "АВСМХІЕ×*,";
    private const string Latin = "ABCMXIEXX.";

    public static string Normal(string text)
    {
        var normal = new StringBuilder(text.Length);
        foreach (var letter in text.ToUpperInvariant())
        {
            if (!char.IsWhiteSpace(letter) && letter is not ('-' or '–' or '‑'))
                normal.Append(Typed.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var i ? Latin[i] : letter);
        }

        return normal.ToString();
    }
}
