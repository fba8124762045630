using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Interchange;

/// <summary>
/// Any message in the protobuf JSON mapping. It is written with snake_case field names, full enum names and sorted
/// map keys, so that equal messages give equal bytes.
/// </summary>
public static class MessageJson
{
    private const int FlushBytes = 1 << 16;

    private static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.Create(UnicodeRanges.All);

    /// <summary>Reads UTF-8 JSON into any message, by the rules of project files.</summary>
    /// <param name="name">What faults call the text, such as "request".</param>
    /// <exception cref="InputException">The text is not such a message.</exception>
    public static IMessage Read(ReadOnlyMemory<byte> json, MessageDescriptor type, string name)
    {
        if (!Utf8.IsValid(json.Span))
            throw InputException.At(name, 0, "the text is not UTF-8");

        var reader = new MessageReader(SourceText.FromJson(name, TextDecoding.ToUtf8(json, name, out _)));
        var message = reader.Read(type);
        return reader.Faults.Any() ? throw new InputException([.. reader.Faults]) : message;
    }

    /// <summary>Writes UTF-8 and a final line break, and leaves the stream open.</summary>
    public static void Write(IMessage message, Stream stream, bool indented = true)
    {
        var options = new JsonWriterOptions
        {
            Indented = indented,
            NewLine = "\n",
            Encoder = Encoder,
            SkipValidation = true,
        };
        using (var writer = new Utf8JsonWriter(stream, options))
            WriteMessage(writer, message, MessagePlan.Of(message.Descriptor));
        stream.WriteByte((byte)'\n');
        stream.Flush();
    }

    internal static IEnumerable<(string Key, object Value)> Sorted(IDictionary map) => map.Keys.Cast<object>()
        .Select(key => (Key: Convert.ToString(key, CultureInfo.InvariantCulture)!, Value: map[key]!))
        .OrderBy(entry => entry.Key, StringComparer.Ordinal);

    private static void WriteMessage(Utf8JsonWriter writer, IMessage message, MessagePlan plan)
    {
        if (plan.IsWellKnown)
        {
            writer.WriteRawValue(JsonFormatter.Default.Format(message));
            return;
        }

        writer.WriteStartObject();
        foreach (var field in plan.Fields)
        {
            if (field.ValueToWrite(message) is not { } value)
                continue;
            writer.WritePropertyName(field.JsonName);
            WriteField(writer, field, value);
        }

        writer.WriteEndObject();
        if (writer.BytesPending > FlushBytes)
            writer.Flush();
    }

    private static void WriteField(Utf8JsonWriter writer, FieldPlan field, object value)
    {
        if (field.IsList)
        {
            var list = (IList)value;
            writer.WriteStartArray();
            for (var index = 0; index < list.Count; index++)
                WriteValue(writer, field, list[index]!);
            writer.WriteEndArray();
        }
        else if (field.IsMap)
        {
            writer.WriteStartObject();
            foreach (var (key, item) in Sorted((IDictionary)value))
            {
                writer.WritePropertyName(key);
                WriteValue(writer, field, item);
            }

            writer.WriteEndObject();
        }
        else
        {
            WriteValue(writer, field, value);
        }
    }

    private static void WriteValue(Utf8JsonWriter writer, FieldPlan field, object value)
    {
        switch (value)
        {
            case string text:
                writer.WriteStringValue(text);
                break;
            case double number when double.IsFinite(number):
                writer.WriteNumberValue(number);
                break;
            case float number when float.IsFinite(number):
                writer.WriteNumberValue(number);
                break;
            case IMessage message:
                WriteMessage(writer, message, field.Message);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case Enum when field.Words.FullName((int)value) is { } name:
                writer.WriteStringValue(name);
                break;
            case Enum or int or uint:
                writer.WriteNumberValue(Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            case ByteString bytes:
                writer.WriteBase64StringValue(bytes.Span);
                break;
            default:
                // The mapping writes 64-bit integers, NaN and the infinities as strings.
                writer.WriteStringValue(Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
        }
    }
}
