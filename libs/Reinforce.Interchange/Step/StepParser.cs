using System.Globalization;
using System.Text;

namespace Reinforce.Interchange.Step;

/// <summary>Parses the attributes of one record.</summary>
internal ref struct StepParser
{
    private const int GreatestDepth = 32;

    private readonly ReadOnlySpan<byte> text;
    private readonly int id;
    private int at;

    private StepParser(ReadOnlySpan<byte> text, int id)
    {
        this.text = text;
        this.id = id;
        at = text.IndexOf((byte)'=') + 1;
    }

    // The record ends in a semicolon, at which every loop stops.
    private byte Next => text[at = Math.Min(StepFile.SkipBlanks(text, at), text.Length - 1)];

    public static List<object?> Attributes(ReadOnlySpan<byte> record, int id)
    {
        var parser = new StepParser(record, id);
        parser.Token();
        return parser.List(0);
    }

    private List<object?> List(int depth)
    {
        if (Next != '(' || depth > GreatestDepth)
        {
            throw Malformed(
                depth > GreatestDepth ? $"is nested deeper than the limit of {GreatestDepth}" : "lacks a bracket");
        }

        var values = new List<object?>();
        at++;
        while (Next != ')')
        {
            values.Add(Value(depth));
            if (Next == ',')
                at++;
            else if (Next != ')')
                throw Malformed("lacks a comma or a bracket");
        }

        at++;
        return values;
    }

    private object? Value(int depth)
    {
        switch (Next)
        {
            case (byte)'(':
                return List(depth + 1);
            case (byte)'\'' when StepText.EndOfString(text, at) is >= 0 and var end:
                var content = text[(at + 1)..(end - 1)];
                at = end;
                return StepText.Decode(content);
        }

        var token = Token();
        return token switch
        {
            [(byte)'$' or (byte)'*'] or [(byte)'"', ..] => null,
            [(byte)'#', .. var digits] when int.TryParse(digits, CultureInfo.InvariantCulture, out var target) =>
                new StepReference(target),
            [(byte)'.', .. var word, (byte)'.'] => new StepWord(Encoding.ASCII.GetString(word).ToUpperInvariant()),
            [_, ..] when Next == '(' => new StepTyped(
                Encoding.ASCII.GetString(token).ToUpperInvariant(), List(depth + 1).FirstOrDefault()),
            _ when double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) &&
                double.IsFinite(number) => number,
            _ => throw Malformed("has a value that cannot be read"),
        };
    }

    private ReadOnlySpan<byte> Token()
    {
        _ = Next;
        var start = at;
        while (text[at] > ' ' && text[at] is not ((byte)',' or (byte)'(' or (byte)')' or (byte)';' or (byte)'/'))
            at++;
        return text[start..at];
    }

    private readonly UnreadableException Malformed(string cause) => new($"#{id} {cause}");
}
