using System.Text;
using System.Text.RegularExpressions;

namespace Reinforce.Interchange;

/// <summary>
/// Python and others write NaN and Infinity without quotes, which is not JSON. Quoted, they make one member INVALID
/// in place of the whole file.
/// </summary>
internal static partial class BareNumbers
{
    public static ReadOnlyMemory<byte> Quote(ReadOnlyMemory<byte> json)
    {
        if (json.Span.IndexOf("NaN"u8) < 0 && json.Span.IndexOf("Infinity"u8) < 0)
            return json;

        // Latin-1 has a letter for each byte, so offsets in the text are offsets in the JSON.
        var (quoted, copied) = (new MemoryStream(), 0);
        foreach (var token in Tokens().EnumerateMatches(Encoding.Latin1.GetString(json.Span)))
        {
            if (json.Span[token.Index] is (byte)'"' or (byte)'/')
                continue;
            quoted.Write(json.Span[copied..token.Index]);
            quoted.Write([(byte)'"', .. json.Span.Slice(token.Index, token.Length), (byte)'"']);
            copied = token.Index + token.Length;
        }

        quoted.Write(json.Span[copied..]);
        return quoted.GetBuffer().AsMemory(0, (int)quoted.Length);
    }

    // Strings and comments are matched only to be passed over, and need no end, so that nothing is scanned twice.
    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"?|//[^\n]*|/\*.*?(?:\*/|\z)|NaN|-?Infinity
        """, RegexOptions.Singleline)]
    private static partial Regex Tokens();
}
