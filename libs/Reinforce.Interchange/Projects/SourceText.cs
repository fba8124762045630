using System.Text.Json;

namespace Reinforce.Interchange;

/// <summary>A project as JSON, which YAML is turned into, and the way back from an offset to the user's line.</summary>
internal sealed class SourceText(string name, ReadOnlyMemory<byte> json, Func<LineMap> mapLines)
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = ProjectLimits.Depth,
    };

    private readonly Lazy<LineMap> lines = new(mapLines);

    public string Name => name;

    public static SourceText FromJson(string name, ReadOnlyMemory<byte> json)
    {
        json = BareNumbers.Quote(json);
        return new(name, json, () => LineMap.OfText(json.Span));
    }

    public Utf8JsonReader ReaderAt(int offset) => new(json.Span[offset..], Options);

    public int LineAt(int offset) => lines.Value.LineAt(offset);

    /// <summary>Follows a path from the value at an offset, as far as the file has it.</summary>
    /// <returns>The offset of the last key or item that was found.</returns>
    public int Follow(int start, string path)
    {
        var reader = ReaderAt(start);
        reader.Read();
        var found = 0;
        foreach (var step in path.Split(['.', '[', ']', '"'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = reader.TokenType switch
            {
                JsonTokenType.StartObject => EnterField(ref reader, step),
                JsonTokenType.StartArray when int.TryParse(step, out var index) => EnterItem(ref reader, index),
                _ => null,
            };
            if (next is null)
                break;
            found = next.Value;
        }

        return start + found;
    }

    private static int? EnterField(ref Utf8JsonReader reader, string name)
    {
        var folded = Spelling.Fold(name);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var offset = (int)reader.TokenStartIndex;
            var matches = Spelling.Fold(reader.GetString()!) == folded;
            reader.Read();
            if (matches)
                return offset;
            reader.Skip();
        }

        return null;
    }

    private static int? EnterItem(ref Utf8JsonReader reader, int index)
    {
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (index-- == 0)
                return (int)reader.TokenStartIndex;
            reader.Skip();
        }

        return null;
    }
}
