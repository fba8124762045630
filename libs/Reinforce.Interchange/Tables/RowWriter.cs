using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Interchange.Tables;

/// <summary>
/// Writes the cells of a row into a message. A heading is a field's path as in a project file, so every field that a
/// member has can be a column.
/// </summary>
/// <param name="append">
/// Each row adds an item to the first list on a path. Otherwise a list without an index is its first item.
/// </param>
internal sealed partial class RowWriter(Table table, bool append)
{
    private const int LongestList = 1000;

    private readonly Dictionary<(MessageDescriptor, int), Part[]?> paths = [];
    private readonly Dictionary<IList, IMessage> added = new(ReferenceEqualityComparer.Instance);

    /// <summary>The paths of a message's fields, to the given depth.</summary>
    public static IEnumerable<string> PathsOf(MessageDescriptor type, int depth) =>
        type.Fields.InFieldNumberOrder().SelectMany(field => field.FieldType != FieldType.Message ? [field.Name]
            : depth > 1 ? PathsOf(field.MessageType, depth - 1).Select(inner => $"{field.Name}.{inner}")
            : []);

    public bool Has(MessageDescriptor type, int column) => PathOf(type, column) is not null;

    public void StartRow() => added.Clear();

    /// <returns>The path written, as validation would name it.</returns>
    public string Write(IMessage message, GridRow row, int column)
    {
        var (parts, names, isFirstList) = (PathOf(message.Descriptor, column)!, new List<string>(), true);
        foreach (var (field, index) in parts[..^1])
        {
            if (field.Accessor.GetValue(message) is not IList list)
            {
                if (!field.Accessor.HasValue(message))
                    field.Accessor.SetValue(message, field.Message.Create());
                message = (IMessage)field.Accessor.GetValue(message);
                names.Add(field.Descriptor.Name);
                continue;
            }

            if (append && isFirstList && index is null && !added.ContainsKey(list))
                list.Add(added[list] = field.Message.Create());
            var at = index ?? (added.ContainsKey(list) ? list.Count - 1 : 0);
            while (list.Count <= at)
                list.Add(field.Message.Create());
            (message, isFirstList) = ((IMessage)list[at]!, false);
            names.Add(string.Create(CultureInfo.InvariantCulture, $"{field.Descriptor.Name}[{at}]"));
        }

        var last = parts[^1].Field;
        if (last.Accessor.GetValue(message) is IList values)
        {
            var cell = Table.Cell(row, column);
            object?[] items = cell is string text
                ? text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                : new[] { cell };
            foreach (var item in items)
                values.Add(Value(last, item, row, column));
        }
        else
        {
            last.Accessor.SetValue(message, Value(last, Table.Cell(row, column), row, column));
        }

        return string.Join('.', names.Append(last.Descriptor.Name));
    }

    private object Value(FieldPlan field, object? cell, GridRow row, int column)
    {
        var text = Table.TextOf(cell);
        InputException Wrong(string cause) => table.Fault(row, column, $"{Spelling.Quote(text)} {cause}");
        return field.Type switch
        {
            FieldType.Double when field.Descriptor.Name == "day" && table.Date(row, column) is { } date => table.Day(
                date,
                column),
            FieldType.String when cell is BrokenCells.Text or DateTime => throw Wrong(
                "is an error or a date, where text is wanted"),
            FieldType.String => text,
            FieldType.Double => table.Number(cell, row, column),
            FieldType.Int32 => table.Number(cell, row, column) is var whole
            && double.IsInteger(whole)
            && Math.Abs(whole) < int.MaxValue
                ? (int)whole
                : throw Wrong("is not a whole number"),
            FieldType.Bool => text.ToLowerInvariant() switch
            {
                "true" or "yes" or "1" or "да" or "так" or "истина" => true,
                "false" or "no" or "0" or "нет" or "ні" or "ложь" => false,
                _ => throw Wrong("is neither yes nor no"),
            },
            FieldType.Enum => field.Words.Box(
                field.Words.Find(text) ?? throw Wrong($"is not one of: {string.Join(", ", field.Words.Choices)}")),
            _ => throw Wrong("cannot be given in a table"),
        };
    }

    private Part[]? PathOf(MessageDescriptor type, int column)
    {
        if (paths.TryGetValue((type, column), out var known))
            return known;
        var (parts, plan) = (new List<Part>(), (MessagePlan?)MessagePlan.Of(type));
        foreach (var name in table.Headings[column].Split('.'))
        {
            var indexed = Indexed().Match(name);
            var field = plan?.Find(Table.Fold(indexed.Success ? indexed.Groups[1].Value : name));
            var index = indexed.Success
                ? int.Parse(indexed.Groups[2].ValueSpan, CultureInfo.InvariantCulture)
                : (int?)null;
            if (field is null || field.IsMap || (index is not null && (!field.IsList || index >= LongestList)))
                return paths[(type, column)] = null;
            parts.Add(new Part(field, index));
            plan = field.Type == FieldType.Message ? field.Message : null;
        }

        return paths[(type, column)] = plan is null ? [.. parts] : null;
    }

    [GeneratedRegex(@"^(.*)\[\s*([0-9]{1,6})\s*\]\s*$")]
    private static partial Regex Indexed();

    private sealed record Part(FieldPlan Field, int? Index);
}
