using System.Collections;
using Buf.Validate;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Interchange.Tests;

/// <summary>Seeded messages of any type, with values on, beside and far from the limits of their fields.</summary>
/// <param name="unreadable">Also NaN, infinities and undefined enum values, where a rule speaks of them.</param>
internal sealed class RandomMessages(int seed, bool unreadable)
{
    private static readonly string[] Words =
        ["", "B-1", "null", "1.10", "no", " edge ", "Простенок №1", "a: b # c", "two\nlines", "🧱", "<<", new('я', 61)];

    private readonly Random random = new(seed);

    /// <summary>Every message type that a project or a result can hold.</summary>
    public static IEnumerable<MessageDescriptor> Types => typeof(Project).Assembly.GetTypes()
        .Where(type => type.IsAssignableTo(typeof(IMessage)) && type.Namespace == typeof(Project).Namespace)
        .Select(type => ((IMessage)Activator.CreateInstance(type)!).Descriptor)
        .OrderBy(type => type.FullName, StringComparer.Ordinal);

    public IMessage Next(MessageDescriptor type, int depth)
    {
        var message = type.Parser.ParseFrom([]);
        foreach (var field in type.Fields.InDeclarationOrder().OrderBy(_ => random.Next()))
        {
            var item = field.IsMap ? field.MessageType.FindFieldByNumber(2) : field;
            var isMessage = item.FieldType == FieldType.Message;
            var isForeign = isMessage && item.MessageType.File.Package != type.File.Package;
            if (random.Next(4) == 0 || isForeign || (isMessage && depth == 0))
                continue;

            var rules = field.GetOptions()?.GetExtension(ValidateExtensions.Field);
            for (var count = field.IsRepeated ? random.Next(3) : 1; count > 0; count--)
            {
                var value = Value(item, rules?.Repeated?.Items ?? rules?.Map?.Values ?? rules, depth);
                if (field.IsMap)
                    ((IDictionary)field.Accessor.GetValue(message))[$"key{random.Next(9)}"] = value;
                else if (field.IsRepeated)
                    ((IList)field.Accessor.GetValue(message)).Add(value);
                else
                    field.Accessor.SetValue(message, value);
            }
        }

        return message;
    }

    private object Value(FieldDescriptor field, FieldRules? rules, int depth) => field.FieldType switch
    {
        FieldType.Message => Next(field.MessageType, depth - 1),
        FieldType.String => Pick(Words),
        FieldType.Bool => random.Next(2) == 0,
        FieldType.Bytes => ByteString.CopyFromUtf8(Pick(Words)),
        FieldType.Enum => Enum.ToObject(field.EnumType.ClrType,
            unreadable && rules?.Enum?.DefinedOnly == true
                && random.Next(5) == 0 ? 999 : Pick([.. field.EnumType.Values]).Number),
        FieldType.Double => Number(rules?.Double),
        FieldType.Int32 => Pick([0, 3, rules?.Int32?.Gte ?? 0, rules?.Int32?.Lte ?? 0]) + random.Next(-1, 2),
        FieldType.UInt32 => (uint)random.Next(1000),
        FieldType.Int64 => (long)random.Next(1000),
        FieldType.UInt64 => (ulong)random.Next(1000),
        _ => throw new NotSupportedException(field.FullName),
    };

    private double Number(DoubleRules? rules)
    {
        if (rules is null)
            return random.NextDouble() * Math.Pow(10, random.Next(-8, 22));
        if (unreadable && random.Next(10) == 0)
            return Pick([double.NaN, double.PositiveInfinity, double.NegativeInfinity]);

        var (low, high) = (rules.Gt + rules.Gte, rules.Lt + rules.Lte);
        var near = Pick([low, high, low + (high - low) * random.NextDouble()]);
        return Pick([near, near, near - 1e-3, near + 1e-3]);
    }

    private T Pick<T>(ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];
}
