using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Reinforce.Interchange.Step;

/// <summary>Strings as ISO 10303-21 writes them.</summary>
internal static partial class StepText
{
    /// <summary>The offset after the string that opens here, or -1 if it never closes.</summary>
    public static int EndOfString(ReadOnlySpan<byte> text, int open)
    {
        for (var at = open + 1; text[at..].IndexOf((byte)'\'') is >= 0 and var found;)
        {
            at += found + 1;
            if (text[at..].StartsWith("'"u8))
                at++;
            else
                return at;
        }

        return -1;
    }

    /// <summary>
    /// Raw bytes above ASCII are against the standard but common: they are UTF-8, or else Windows-1251.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> content)
    {
        var encoding = Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        var text = encoding.GetString(content).ReplaceLineEndings("").Replace("''", "'", StringComparison.Ordinal);
        var page = Encoding.Latin1;
        return !text.Contains('\\') ? text : Escape().Replace(text, match =>
        {
            var escape = match.Value;
            switch (escape)
            {
                case [_, 'P', var letter, _]:
                    page = CodePagesEncodingProvider.Instance.GetEncoding(28591 + letter - 'A') ?? Encoding.Latin1;
                    return "";
                case [_, 'S', _, var letter]:
                    return page.GetString([(byte)(letter + 128)]);
                case [_, 'X', '\\', ..]:
                    return Encoding.Latin1.GetString(Convert.FromHexString(escape[3..]));
                case [_, 'X', var width, ..]:
                    var wide = width == '2' ? Encoding.BigEndianUnicode : new UTF32Encoding(true, false);
                    return wide.GetString(Convert.FromHexString(escape[4..^4]));
                default:
                    return "\\";
            }
        });
    }

    public static string Quote(string text) => "'" + Unprintable().Replace(
        text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("'", "''", StringComparison.Ordinal),
        match => char.IsSurrogatePair(match.Value, 0)
            ? string.Create(CultureInfo.InvariantCulture, $"\\X4\\{char.ConvertToUtf32(match.Value, 0):X8}\\X0\\")
            : $"\\X2\\{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(match.Value))}\\X0\\") + "'";

    [GeneratedRegex(@"\\(?:\\|P[A-I]\\|S\\[ -~]|X\\[0-9A-Fa-f]{2}|X[24]\\(?:[0-9A-Fa-f]{4})*\\X0\\)")]
    private static partial Regex Escape();

    [GeneratedRegex(@"[\uD800-\uDBFF][\uDC00-\uDFFF]|[^ -~\uD800-\uDFFF]+|[\uD800-\uDFFF]")]
    private static partial Regex Unprintable();
}
