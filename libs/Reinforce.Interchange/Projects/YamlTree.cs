using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Reinforce.Interchange;

/// <summary>A YAML value. An alias is the very node that it names, so the tree is no larger than the file.</summary>
/// <param name="Size">About the bytes it takes with its aliases written out.</param>
/// <param name="Depth">The levels below it, likewise.</param>
internal abstract record YamlValue(int Line, long Size, int Depth);

/// <param name="Text">Null for YAML's null.</param>
internal sealed record YamlScalar(int Line, string? Text) : YamlValue(Line, (Text?.Length ?? 1) + 3, 0);

internal sealed record YamlList(int Line, long Size, int Depth, List<YamlValue> Items) : YamlValue(Line, Size, Depth);

internal sealed record YamlMapping(int Line, long Size, int Depth, List<(YamlScalar Key, YamlValue Value)> Entries)
    : YamlValue(Line, Size, Depth);

/// <summary>Parses one YAML document, resolving aliases and merge keys within the stated limits.</summary>
internal sealed partial class YamlTree
{
    private readonly Dictionary<AnchorName, YamlValue> anchors = [];
    private readonly string name;
    private readonly Parser parser;
    private long mergedEntries;

    private YamlTree(string text, string name)
    {
        this.name = name;
        parser = new Parser(new StringReader(text));
    }

    private int Line => (int)(parser.Current?.Start.Line ?? 1);

    public static YamlValue Parse(string text, string name)
    {
        var tree = new YamlTree(text, name);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException broken)
        {
            var hint = FalseSpace().Match(text) is { Success: true } found
                ? $" Line {text.AsSpan(0, found.Index).Count('\n') + 1} has a tab or a no-break space for a space."
                : "";
            throw InputException.At(name, (int)broken.Start.Line, $"broken YAML: {broken.Message}{hint}");
        }
        catch (Exception broken) when (broken is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet's scanner reports some unclosed brackets and bad escapes this way.
            throw InputException.At(name, tree.Line, "broken YAML: look for an unclosed bracket or quote near here");
        }
    }

    private YamlValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        YamlValue? root = null;
        while (parser.TryConsume<DocumentStart>(out var start))
        {
            var value = ReadValue(0);
            parser.Consume<DocumentEnd>();
            if (value is YamlScalar { Text: null or "" })
                continue;
            if (root is not null)
                throw InputException.At(name, (int)start.Start.Line, "a second YAML document starts here; keep one");
            root = value;
        }

        return root ?? throw InputException.At(name, 0, "the file is empty");
    }

    private YamlValue ReadValue(int depth)
    {
        var line = Line;
        CheckLimits(line, 0, depth);
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value)
                ?? throw InputException.At(name, line, $"the alias *{alias.Value} names no complete anchor above it");
        }

        var start = parser.Consume<NodeEvent>();
        YamlValue value = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => new YamlScalar(line, null),
            Scalar scalar => new YamlScalar(line, scalar.Value),
            SequenceStart => ReadList(line, depth),
            _ => ReadMapping(line, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor] = value;
        return value;
    }

    private YamlList ReadList(int line, int depth)
    {
        var items = new List<YamlValue>();
        var (size, below) = (2L, 0);
        var (tight, spaced, previousEnd) = (false, false, -1L);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            if (parser.Current is Scalar { Style: ScalarStyle.Plain, Value: [.., >= '0' and <= '9'] } number)
            {
                var touches = previousEnd >= 0 && number.Start.Index == previousEnd + 1;
                tight |= touches && number.Value.All(char.IsAsciiDigit);
                spaced |= previousEnd >= 0 && !touches;
                previousEnd = number.End.Index;
            }

            var item = ReadValue(depth + 1);
            items.Add(item);
            (size, below) = (size + item.Size, Math.Max(below, item.Depth));
            CheckLimits(line, size, depth + below + 1);
        }

        // [12,5, 13,1] would silently become four numbers.
        if (tight && spaced)
        {
            throw InputException.At(name, line,
                "this list seems to have decimal commas; write decimal points, and a space after each comma");
        }

        return new(line, size, below + 1, items);
    }

    private YamlMapping ReadMapping(int line, int depth)
    {
        var entries = new List<(YamlScalar Key, YamlValue Value)>();
        var merged = new List<YamlValue>();
        var (size, below) = (2L, 0);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var keyLine = Line;
            if (ReadValue(depth + 1) is not YamlScalar { Text: not null } key)
                throw InputException.At(name, keyLine, "a key must be a name");

            var value = ReadValue(depth + 1);
            if (key.Text == "<<")
                merged.AddRange(value is YamlList list ? list.Items : [value]);
            else
                entries.Add((key, value));
            (size, below) = (size + key.Size + value.Size, Math.Max(below, value.Depth));
            CheckLimits(keyLine, size, depth + below + (key.Text == "<<" ? 0 : 1));
        }

        if (merged.Count == 0)
            return new(line, size, below + 1, entries);

        Merge(entries, merged, line);
        return new(line, 2 + entries.Sum(entry => entry.Key.Size + entry.Value.Size),
            1 + entries.Select(entry => entry.Value.Depth).DefaultIfEmpty().Max(), entries);
    }

    /// <summary>A mapping's own keys win, then those of the earlier source.</summary>
    private void Merge(List<(YamlScalar Key, YamlValue Value)> entries, List<YamlValue> sources, int line)
    {
        var taken = new HashSet<string>();
        var counted = 0;
        foreach (var source in sources)
        {
            if (source is not YamlMapping mapping)
                throw InputException.At(name, line, "'<<' takes a mapping or a list of mappings");

            // A key that a source has twice is kept twice, to be reported like any other duplicate.
            for (; counted < entries.Count; counted++)
                taken.Add(Spelling.Fold(entries[counted].Key.Text!));
            entries.AddRange(mapping.Entries.Where(entry => !taken.Contains(Spelling.Fold(entry.Key.Text!))));
            mergedEntries += mapping.Entries.Count;
            CheckLimits(line, mergedEntries * 16, 0);
        }
    }

    private void CheckLimits(int line, long size, int depth)
    {
        if (depth > ProjectLimits.Depth)
            throw InputException.At(name, line, $"nested deeper than the limit of {ProjectLimits.Depth} levels");
        if (size > ProjectLimits.ExpandedYamlBytes)
        {
            throw InputException.At(name, line,
                $"aliases expand past the limit of {ProjectLimits.ExpandedYamlBytes >> 20} MB");
        }
    }

    [GeneratedRegex(@"^ *[\t\u00A0]|:\u00A0", RegexOptions.Multiline)]
    private static partial Regex FalseSpace();
}
