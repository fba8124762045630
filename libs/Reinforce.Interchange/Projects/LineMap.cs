namespace Reinforce.Interchange;

/// <summary>Which line of the user's file each stretch of JSON came from.</summary>
internal sealed class LineMap
{
    private readonly List<int> offsets = [0];
    private readonly List<int> lines = [1];

    public static LineMap OfText(ReadOnlySpan<byte> text)
    {
        var map = new LineMap();
        var end = text.Contains((byte)'\n') ? (byte)'\n' : (byte)'\r';
        var line = 1;
        foreach (var range in text.Split(end))
            map.Add(range.Start.Value, line++);
        return map;
    }

    /// <summary>From this offset on, the text is from that line. Offsets come in rising order.</summary>
    public void Add(int offset, int line)
    {
        if (offset == offsets[^1])
        {
            lines[^1] = line;
        }
        else if (line != lines[^1])
        {
            offsets.Add(offset);
            lines.Add(line);
        }
    }

    public int LineAt(int offset)
    {
        var index = offsets.BinarySearch(offset);
        return lines[index >= 0 ? index : ~index - 1];
    }
}
