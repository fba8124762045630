using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace Reinforce.Interchange.Step;

/// <summary>Where one record lies in the file: from its # to after its semicolon.</summary>
internal readonly record struct StepEntry(int Id, int Start, int End, string Type);

/// <summary>
/// An ISO 10303-21 file, indexed in one pass. A record's attributes are parsed only when it is asked for, so the
/// geometry of furniture and pipes costs nothing.
/// </summary>
internal sealed class StepFile
{
    private static readonly SearchValues<byte> Marks = SearchValues.Create("';/"u8);

    private readonly List<StepEntry> entries = [];
    private readonly Dictionary<int, int> indexOf = [];
    private readonly Dictionary<string, string> types = [];
    private long budget;

    public StepFile(ReadOnlyMemory<byte> bytes, string name)
    {
        (Bytes, Name) = (bytes, name);
        var text = bytes.Span;
        var at = SkipBlanks(text, text.StartsWith(Encoding.UTF8.Preamble) ? 3 : 0);
        if (!text[at..].StartsWith("ISO-10303-21"u8))
            throw InputException.At(name, 0, "this is not an IFC file: it does not start with ISO-10303-21");

        for (; !text[at..].StartsWith("END-ISO-10303-21"u8); at = SkipBlanks(text, at))
        {
            var end = EndOfStatement(text, at);
            if (text[at] == '#')
            {
                Index(text, at, end);
            }
            else if (text[at..].StartsWith("ENDSEC"u8))
            {
                EndOfData = at;
            }
            else if (text[at..].StartsWith("FILE_SCHEMA"u8))
            {
                Schema = Encoding.ASCII.GetString(text[at..end]).Split('\'').ElementAtOrDefault(1)?.ToUpperInvariant()
                    ?? "";
            }

            at = end;
        }

        if (entries.Count == 0 || EndOfData < entries[^1].End)
            throw InputException.At(name, 0, "the file has no complete DATA section");

        // Shared geometry is read again for each use, but nested sharing must not multiply the work without end.
        budget = 200L * bytes.Length + 50_000_000;
    }

    public ReadOnlyMemory<byte> Bytes { get; }

    public string Name { get; }

    public string Schema { get; } = "";

    /// <summary>The offset of the ENDSEC that closes the data.</summary>
    public int EndOfData { get; }

    public IReadOnlyList<StepEntry> Entries => entries;

    public StepRecord this[int id] => indexOf.TryGetValue(id, out var index)
        ? Read(entries[index])
        : throw new UnreadableException($"#{id} is referred to, but is not in the file");

    public IEnumerable<StepRecord> All(string type) => entries.Where(entry => entry.Type == type).Select(Read);

    public StepRecord Read(StepEntry entry)
    {
        if ((budget -= entry.End - entry.Start) < 0)
        {
            throw Refusal(
                entry.Start,
                "the geometry is shared and nested beyond the limit of 200 times the file's size");
        }

        var text = Bytes.Span[entry.Start..entry.End];
        return new StepRecord(this, entry, StepParser.Attributes(text, entry.Id));
    }

    public InputException Refusal(int offset, string cause) =>
        InputException.At(Name, Bytes.Span[..Math.Min(offset, Bytes.Length)].Count((byte)'\n') + 1, cause);

    /// <summary>Skips white space and comments. An open comment runs to the end.</summary>
    internal static int SkipBlanks(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length)
        {
            if (text[at] <= ' ')
                at++;
            else if (text[at..].StartsWith("/*"u8))
                at = text[(at + 2)..].IndexOf("*/"u8) is >= 0 and var close ? at + close + 4 : text.Length;
            else
                break;
        }

        return at;
    }

    private int EndOfStatement(ReadOnlySpan<byte> text, int start)
    {
        for (var at = start; text[at..].IndexOfAny(Marks) is >= 0 and var found;)
        {
            at += found;
            if (text[at] == ';')
                return at + 1;
            if (text[at] == '/')
                at = Math.Max(SkipBlanks(text, at), at + 1);
            else if (StepText.EndOfString(text, at) is >= 0 and var close)
                at = close;
            else
                break;
        }

        throw Refusal(start, "the file is cut short: it ends before END-ISO-10303-21");
    }

    private void Index(ReadOnlySpan<byte> text, int start, int end)
    {
        var isNumbered = Utf8Parser.TryParse(text[(start + 1)..end], out int id, out var digits) && id >= 0;
        var at = SkipBlanks(text, start + 1 + digits);
        if (!isNumbered || text[at] != '=')
            throw Refusal(start, "a record must start with #number=");

        at = SkipBlanks(text, at + 1);
        Span<char> letters = stackalloc char[80];
        var length = 0;
        for (; length < letters.Length && (char.IsAsciiLetterOrDigit((char)text[at]) || text[at] == '_'); at++)
            letters[length++] = char.ToUpperInvariant((char)text[at]);
        if (!types.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(letters[..length], out var type))
            types.Add(type = letters[..length].ToString(), type);
        if (!indexOf.TryAdd(id, entries.Count))
            throw Refusal(start, $"#{id} is defined twice");
        entries.Add(new StepEntry(id, start, end, type));
    }
}
