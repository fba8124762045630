using static System.Buffers.Binary.BinaryPrimitives;

namespace Reinforce.Reports.Pictures;

/// <summary>A PNG or JPEG, known by its content. It is never decoded.</summary>
/// <param name="Format">png or jpeg.</param>
/// <param name="Turns">Quarter turns clockwise that set it upright, as the camera noted.</param>
/// <param name="Exif">Where in the bytes the camera's notes are.</param>
internal sealed record Photograph(
    byte[] Bytes, string Format, int Width, int Height, int Turns = 0, Range Exif = default)
{
    private const double MostWidth = 400;
    private const double MostHeight = 290;

    /// <summary>Upright and in points, so that two fit a page.</summary>
    public (double Width, double Height) Shown
    {
        get
        {
            var (width, height) = Turns % 2 == 0 ? (Width, Height) : (Height, Width);
            var scale = Math.Min(1, Math.Min(MostWidth / width, MostHeight / height));
            return (width * scale, height * scale);
        }
    }

    public static Photograph? Of(byte[]? bytes)
    {
        var found = bytes switch
        {
            null or { Length: < 24 or > ReportFiles.MostPhotographBytes } => null,
            [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, _, _, _, _, 0x49, 0x48, 0x44, 0x52, ..] => new Photograph(
                bytes, "png", ReadInt32BigEndian(bytes.AsSpan(16)), ReadInt32BigEndian(bytes.AsSpan(20))),
            [0xFF, 0xD8, ..] => Jpeg(bytes),
            _ => null,
        };
        return found is { Width: > 0, Height: > 0 } ? found : null;
    }

    private static Photograph? Jpeg(byte[] bytes)
    {
        var exif = default(Range);
        for (var at = 2; at + 10 <= bytes.Length && bytes[at] == 0xFF;)
        {
            var segment = bytes.AsSpan(at);
            var end = at + (segment[1] == 0xFF ? 1 : 2 + ReadUInt16BigEndian(segment[2..]));
            if (segment[1] is >= 0xC0 and <= 0xC2)
            {
                var (height, width) = (ReadUInt16BigEndian(segment[5..]), ReadUInt16BigEndian(segment[7..]));
                return new Photograph(bytes, "jpeg", width, height, TurnsIn(bytes.AsSpan(exif)), exif);
            }

            if (segment[1] == 0xE1 && segment[4..].StartsWith("Exif\0\0"u8))
                exif = at..end;
            at = end;
        }

        return null;
    }

    private static int TurnsIn(ReadOnlySpan<byte> segment)
    {
        // The orientation's entry is tag 0x0112 with one short, in either byte order.
        ReadOnlySpan<byte> big = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0], little = [0x12, 0x01, 3, 0, 1, 0, 0, 0];
        var entry = segment.Length > 10 && segment[10] == 'M' ? big : little;
        var at = segment.IndexOf(entry);
        return at < 0 || at + entry.Length == segment.Length
            ? 0
            : segment[at + entry.Length] switch { 6 => 1, 3 => 2, 8 => 3, _ => 0 };
    }
}
