using System.Collections;
using System.Globalization;
using Buf.Validate;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Contracts;

/// <summary>The plan for one field: its presence, its count of items, and then each value.</summary>
internal sealed class FieldCheck
{
    // A member with a wrong column of forces would otherwise bury its report in one notice a row.
    private const int MostViolations = 100;

    private readonly string name;
    private readonly IFieldAccessor accessor;
    private readonly bool hasPresence;
    private readonly bool isRequired;
    private readonly bool skipsZero;
    private readonly bool wantsUnique;
    private readonly ulong leastItems;
    private readonly ulong mostItems = ulong.MaxValue;
    private readonly ValueRule[] valueRules;
    private readonly ValueRule[] keyRules = [];
    private readonly MessageDescriptor? innerType;
    private MessageCheck? inner;

    public FieldCheck(FieldDescriptor field)
    {
        var rules = field.GetOptions()?.GetExtension(ValidateExtensions.Field) ?? new FieldRules();
        (name, accessor, hasPresence) = (field.Name, field.Accessor, field.HasPresence);
        isRequired = rules.Required;
        skipsZero = rules.Ignore == Ignore.IfZeroValue && !hasPresence;
        if (rules.Ignore == Ignore.Always)
            throw ValueRules.Unknown(field, "ignore");

        var own = rules.Clone();
        own.ClearRequired();
        own.ClearIgnore();
        var value = field.IsMap ? field.MessageType.FindFieldByNumber(2) : field;
        if (field.IsMap)
        {
            var map = own.Map ?? new MapRules();
            ValueRules.Allow(field, own, "map");
            ValueRules.Allow(field, map, "min_pairs", "max_pairs", "keys", "values");
            (leastItems, mostItems) = (map.MinPairs, map.HasMaxPairs ? map.MaxPairs : ulong.MaxValue);
            keyRules = ValueRules.For(field.MessageType.FindFieldByNumber(1), map.Keys);
            own = map.Values;
        }
        else if (field.IsRepeated)
        {
            var list = own.Repeated ?? new RepeatedRules();
            ValueRules.Allow(field, own, "repeated");
            ValueRules.Allow(field, list, "min_items", "max_items", "unique", "items");
            (leastItems, mostItems) = (list.MinItems, list.HasMaxItems ? list.MaxItems : ulong.MaxValue);
            wantsUnique = list.Unique;
            own = list.Items;
        }

        valueRules = ValueRules.For(value, own);
        innerType = value.FieldType == FieldType.Message ? value.MessageType : null;
    }

    public void Run(IMessage message, List<Violation> found)
    {
        if (found.Count >= MostViolations)
            return;

        var value = hasPresence && !accessor.HasValue(message) ? null : accessor.GetValue(message);
        if (value is null || ((isRequired || skipsZero) && !hasPresence && IsZero(value)))
        {
            if (isRequired)
                found.Add(new(name, "input.required", []));
            return;
        }

        if (value is ICollection items)
            CheckItems(items, found);
        else
            Check(value, null, found);
    }

    private static bool IsZero(object value) =>
        value is 0.0 or 0f or "" or false or 0 or 0u or 0L or 0UL or ICollection { Count: 0 }
            or ByteString { IsEmpty: true } || (value is Enum && (int)value == 0);

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private void CheckItems(ICollection items, List<Violation> found)
    {
        if ((ulong)items.Count < leastItems)
            found.Add(new(name, "input.too-few", [Text(leastItems), Text(items.Count)]));
        else if ((ulong)items.Count > mostItems)
            found.Add(new(name, "input.too-many", [Text(mostItems), Text(items.Count)]));
        else if (wantsUnique && items.Cast<object>().Distinct().Count() < items.Count)
            found.Add(new(name, "input.repeats", []));

        if (items is IList list)
        {
            for (var index = 0; index < list.Count && found.Count < MostViolations; index++)
                Check(list[index]!, index, found);
            return;
        }

        var map = (IDictionary)items;
        foreach (var key in map.Keys.Cast<object>().OrderBy(Text, StringComparer.Ordinal))
        {
            if (ValueRules.FirstBroken(keyRules, key) is { } violation)
                found.Add(violation with { Field = Place(key) });
            Check(map[key]!, key, found);
        }
    }

    /// <summary>Paths are put together on the way back, so that a valid message costs no strings.</summary>
    private void Check(object value, object? position, List<Violation> found)
    {
        if (innerType is null)
        {
            if (ValueRules.FirstBroken(valueRules, value) is { } violation)
                found.Add(violation with { Field = Place(position) });
            return;
        }

        var before = found.Count;

        // Found on first use, since message types may contain themselves.
        (inner ??= MessageCheck.Of(innerType)).Run((IMessage)value, found);
        for (var index = before; index < found.Count; index++)
            found[index] = found[index] with { Field = $"{Place(position)}.{found[index].Field}" };
    }

    private string Place(object? position) => position switch
    {
        null => name,
        string key => $"{name}[\"{key}\"]",
        _ => $"{name}[{Text(position)}]",
    };
}
