using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Reinforce.Reports;

/// <summary>Writes HTML or XML. Whatever fills a hole of an interpolated string is escaped.</summary>
internal sealed class Markup(TextWriter writer) : IDisposable
{
    // Beside markup: what XML forbids, and the controls that would turn the figures after a name back to front.
    private static readonly SearchValues<char> Special = SearchValues.Create(
        "<>&\"\0\x01\x02\x03\x04\x05\x06\a\b\v\f\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\e\x1C\x1D\x1E\x1F"
        + "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069\uFFFE\uFFFF");

    private readonly TextWriter writer = writer;

    public Markup(Stream stream, bool leaveOpen)
        : this(new StreamWriter(stream, new UTF8Encoding(false), 1 << 15, leaveOpen))
    {
    }

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>For the library's own markup only.</summary>
    public Markup Raw(string markup)
    {
        writer.Write(markup);
        return this;
    }

    public Markup Put([InterpolatedStringHandlerArgument("")] Template template) => this;

    public void Dispose() => writer.Dispose();

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        private readonly TextWriter writer;

        public Template(int literalLength, int formattedCount, Markup markup) => writer = markup.writer;

        public void AppendLiteral(string markup) => writer.Write(markup);

        public void AppendFormatted(long number) => writer.Write(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(double number, string format = "0.##") =>
            writer.Write(number.ToString(format, CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text)
        {
            var rest = text.AsSpan();
            while (rest.IndexOfAny(Special) is >= 0 and var at)
            {
                writer.Write(rest[..at]);
                writer.Write(rest[at] switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    _ => "\uFFFD",
                });
                rest = rest[(at + 1)..];
            }

            writer.Write(rest);
        }
    }
}
