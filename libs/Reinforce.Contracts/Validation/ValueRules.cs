using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Buf.Validate;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Contracts;

/// <summary>Gives null for a good value, and otherwise a violation whose field is still to be filled in.</summary>
internal delegate Violation? ValueRule(object value);

/// <summary>Turns the rules declared for a single number, text or enum value into delegates.</summary>
internal static class ValueRules
{
    public static ValueRule[] For(FieldDescriptor field, FieldRules? rules)
    {
        rules ??= new FieldRules();
        var typeName = field.FieldType.ToString().ToLowerInvariant();
        Allow(field, rules, typeName);
        var declared = Declared(rules).FirstOrDefault().Value as IMessage;
        return field.FieldType switch
        {
            FieldType.Double or FieldType.Float or FieldType.Int32 or FieldType.UInt32 or FieldType.Int64
                or FieldType.UInt64 => [.. ForNumber(field, declared)],
            FieldType.String => [.. ForText(field, rules.String ?? new StringRules())],
            FieldType.Enum => [ForEnum(field, rules.Enum ?? new EnumRules())],
            _ => declared is null ? [] : throw Unknown(field, typeName),
        };
    }

    public static Violation? FirstBroken(ValueRule[] rules, object value)
    {
        foreach (var rule in rules)
        {
            if (rule(value) is { } violation)
                return violation;
        }

        return null;
    }

    /// <summary>A rule that was skipped in silence would let bad input through.</summary>
    public static void Allow(FieldDescriptor field, IMessage rules, params string[] known)
    {
        foreach (var (name, _) in Declared(rules))
        {
            if (!known.Contains(name))
                throw Unknown(field, name);
        }
    }

    public static NotSupportedException Unknown(FieldDescriptor field, string rule) =>
        new($"{field.FullName}: the validation rule '{rule}' is not supported.");

    private static IEnumerable<(string Name, object Value)> Declared(IMessage rules) =>
        from field in rules.Descriptor.Fields.InDeclarationOrder()
        where field.IsRepeated ? ((IList)field.Accessor.GetValue(rules)).Count > 0 : field.Accessor.HasValue(rules)
        where field.Name != "example"
        select (field.Name, field.Accessor.GetValue(rules));

    private static IEnumerable<ValueRule> ForNumber(FieldDescriptor field, IMessage? rules)
    {
        yield return value => value is Validator.UnreadableInt32 or Validator.UnreadableUInt32
            || !double.IsFinite(Number(value)) ? Broken("input.not-a-number") : null;
        if (rules is null)
            yield break;

        var (low, high) = (double.MinValue, double.MaxValue);
        foreach (var (name, declared) in Declared(rules).Where(rule => rule.Name != "finite"))
        {
            double[] limits = declared is IList list ? [.. list.Cast<object>().Select(Number)] : [Number(declared)];
            var (limit, shown) = (limits[0], string.Join(", ", limits.Select(Text)));
            (string Key, Func<double, bool> Holds) rule = name switch
            {
                "gt" => ("input.above", number => number > limit),
                "gte" => ("input.at-least", number => number >= limit),
                "lt" => ("input.below", number => number < limit),
                "lte" => ("input.at-most", number => number <= limit),
                "in" or "const" => ("input.among", number => limits.Contains(number)),
                _ => throw Unknown(field, name),
            };
            (low, high) = (name is "gt" or "gte" ? limit : low, name is "lt" or "lte" ? limit : high);
            yield return value => rule.Holds(Number(value)) ? null : Broken(rule.Key, shown, Text(Number(value)));
        }

        // In buf.validate crossed bounds mean "outside the range".
        if (low > high)
            throw Unknown(field, "a lower bound above the upper");
    }

    private static IEnumerable<ValueRule> ForText(FieldDescriptor field, StringRules rules)
    {
        Allow(field, rules, "len", "min_len", "max_len", "pattern", "const", "in");
        var least = rules.HasLen ? rules.Len : rules.MinLen;
        var most = rules.HasLen ? rules.Len : rules.HasMaxLen ? rules.MaxLen : ulong.MaxValue;
        if (least > 0)
        {
            yield return value => Length(value) >= least ? null
                : Length(value) == 0 ? Broken("input.required") : Broken("input.too-short", Text(least));
        }

        if (most < ulong.MaxValue)
            yield return value => Length(value) <= most ? null : Broken("input.too-long", Text(most));

        if (rules.HasPattern)
        {
            // RE2's final $ does not match before a trailing line break, as .NET's does.
            var pattern = rules.Pattern.EndsWith('$') && !rules.Pattern.EndsWith(@"\$", StringComparison.Ordinal)
                ? rules.Pattern[..^1] + @"\z"
                : rules.Pattern;
            var regex = new Regex(pattern, RegexOptions.CultureInvariant);
            yield return value => regex.IsMatch((string)value) ? null : Broken("input.pattern", rules.Pattern);
        }

        string[] allowed = rules.HasConst ? [rules.Const] : [.. rules.In];
        if (allowed.Length > 0)
            yield return value => allowed.Contains(value) ? null : Broken("input.choice", string.Join(", ", allowed));
    }

    private static ValueRule ForEnum(FieldDescriptor field, EnumRules rules)
    {
        Allow(field, rules, "defined_only", "in", "not_in");
        var allowed = field.EnumType.Values
            .Where(value => !rules.NotIn.Contains(value.Number))
            .Where(value => rules.In.Count == 0 || rules.In.Contains(value.Number))
            .ToList();
        var numbers = allowed.Select(value => value.Number).ToHashSet();

        // Every enum starts with PREFIX_UNSPECIFIED, and users write the names without the prefix.
        var prefix = field.EnumType.Values[0].Name.LastIndexOf('_') + 1;
        var words = allowed.Where(value => value.Number != 0).Select(value => value.Name[prefix..].ToLowerInvariant());
        return value => numbers.Contains((int)value) ? null : Broken("input.choice", string.Join(", ", words));
    }

    private static ulong Length(object text)
    {
        var count = 0UL;
        foreach (var _ in ((string)text).EnumerateRunes())
            count++;
        return count;
    }

    private static double Number(object value) =>
        value is double number ? number : Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static Violation Broken(string key, params string[] arguments) => new("", key, arguments);
}
