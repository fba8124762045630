using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Reinforce.Interchange;

/// <summary>The one place where the bytes of a user's text file become UTF-8.</summary>
internal static class TextDecoding
{
    /// <param name="assumedWindows1251">The file marked no encoding and was not UTF-8: tell the user.</param>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes, string name, out bool assumedWindows1251)
    {
        assumedWindows1251 = false;
        (Encoding? Encoding, int Mark) found = bytes.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
            [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
            [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
            [> 0, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
            [0, > 0, ..] => (new UnicodeEncoding(true, false, true), 0),
            _ => (null, 0),
        };
        bytes = bytes[found.Mark..];
        if (found.Encoding is not null)
            bytes = Transcode(bytes.Span, found.Encoding, name);

        if (bytes.Span.Contains((byte)0))
            throw InputException.At(name, 0, "this is not a text file");
        if (Utf8.IsValid(bytes.Span))
            return bytes;

        // One pasted letter in another encoding must not turn every name of a UTF-8 file into nonsense.
        var (good, bad, firstBad) = CountNonAscii(bytes.Span);
        if (found.Mark > 0 || good > bad)
        {
            var line = bytes.Span[..firstBad].Count((byte)'\n') + 1;
            throw InputException.At(name, line, "the file is UTF-8, but this line is not; type it again");
        }

        assumedWindows1251 = true;
        return Transcode(bytes.Span, CodePagesEncodingProvider.Instance.GetEncoding(1251)!, name);
    }

    private static (int Good, int Bad, int FirstBad) CountNonAscii(ReadOnlySpan<byte> bytes)
    {
        var (good, bad, firstBad) = (0, 0, 0);
        for (var offset = 0; offset < bytes.Length;)
        {
            if (Rune.DecodeFromUtf8(bytes[offset..], out _, out var length) == OperationStatus.Done)
                good += length > 1 ? 1 : 0;
            else if (bad++ == 0)
                firstBad = offset;
            offset += length;
        }

        return (good, bad, firstBad);
    }

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding from, string name)
    {
        try
        {
            return Encoding.UTF8.GetBytes(from.GetString(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw InputException.At(name, 0, $"the file starts as {from.WebName} but is cut short or damaged");
        }
    }
}
