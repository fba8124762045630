using System.Globalization;
using System.Text;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.Contracts;

namespace Reinforce.Interchange;

/// <summary>Turns one JSON token into the value of a field that is not a message.</summary>
internal static class ScalarReader
{
    /// <param name="cause">Why the token does not fit the field, or null.</param>
    /// <returns>The value. With a cause, a stand-in that validation refuses, or null if the type has none.</returns>
    public static object? Read(ref Utf8JsonReader reader, FieldPlan field, out string? cause)
    {
        cause = null;
        var isNumber = reader.TokenType == JsonTokenType.Number;
        if (isNumber && field.Type == FieldType.Double && reader.TryGetDouble(out var quick))
            return quick;

        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray or JsonTokenType.Null)
        {
            cause = reader.TokenType == JsonTokenType.Null ? "the value is missing" : "expected a single value";
            reader.Skip();
            return StandIn(field);
        }

        var text = reader.TokenType == JsonTokenType.String
            ? reader.GetString()!
            : Encoding.UTF8.GetString(reader.ValueSpan);
        var value = field.Type switch
        {
            FieldType.String => text,
            FieldType.Bool => ReadFlag(text, out cause),
            FieldType.Enum => ReadWord(text, isNumber, field.Words, out cause),
            FieldType.Bytes => ReadBytes(text, out cause),
            _ => ReadNumber(text, field.Type, out cause),
        };
        return cause is null ? value : StandIn(field);
    }

    private static object? StandIn(FieldPlan field) => field.Type switch
    {
        FieldType.Double => double.NaN,
        FieldType.Int32 => Validator.UnreadableInt32,
        FieldType.UInt32 => Validator.UnreadableUInt32,
        FieldType.Enum => field.Words.Box(-1),
        _ => null,
    };

    private static bool? ReadFlag(string text, out string? cause)
    {
        bool? flag = text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" => true,
            "false" or "no" => false,
            _ => null,
        };
        cause = flag is null ? $"{Spelling.Quote(text)} is neither true nor false" : null;
        return flag;
    }

    private static object? ReadWord(string text, bool isNumber, EnumWords words, out string? cause)
    {
        var number = words.Find(text);
        if (number is null && isNumber && int.TryParse(text, CultureInfo.InvariantCulture, out var given))
            number = words.FullName(given) is null ? null : given;

        cause = number is null ? $"{Spelling.Quote(text)} is not one of: {string.Join(", ", words.Choices)}" : null;
        return number is null ? null : words.Box(number.Value);
    }

    private static ByteString? ReadBytes(string text, out string? cause)
    {
        var isValid = System.Buffers.Text.Base64.IsValid(text);
        cause = isValid ? null : "expected base64";
        return isValid ? ByteString.FromBase64(text) : null;
    }

    private static object? ReadNumber(string text, FieldType type, out string? cause)
    {
        cause = Spelling.ReadNumber(text, out var number);
        if (cause is not null || type == FieldType.Double)
            return number;
        if (type == FieldType.Float)
            return (float)number;

        const double LargestExact = 1L << 53;
        object? whole = !double.IsInteger(number) ? null : type switch
        {
            FieldType.Int32 or FieldType.SInt32 or FieldType.SFixed32 =>
                Math.Abs(number) <= int.MaxValue ? (int)number : null,
            FieldType.UInt32 or FieldType.Fixed32 => number is >= 0 and <= uint.MaxValue ? (uint)number : null,
            FieldType.UInt64 or FieldType.Fixed64 => number is >= 0 and < LargestExact ? (ulong)number : null,
            _ => Math.Abs(number) < LargestExact ? (long)number : null,
        };
        if (whole is null)
            cause = $"{Spelling.Quote(text)} is not a whole number in this field's range";
        return whole;
    }
}
