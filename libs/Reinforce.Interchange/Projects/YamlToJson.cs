using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Reinforce.Interchange;

/// <summary>
/// Rewrites YAML as JSON, so that one reader serves both. Every scalar becomes a string and gets its type from the
/// field it fills: the id <c>1.10</c> stays "1.10", and the name <c>no</c> stays "no".
/// </summary>
internal static class YamlToJson
{
    public static SourceText Convert(string yaml, string name)
    {
        var root = YamlTree.Parse(yaml, name);
        var buffer = new ArrayBufferWriter<byte>();
        var lines = new LineMap();
        using (var writer = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(root, writer, lines);
        return new(name, buffer.WrittenMemory, () => lines);
    }

    private static void Write(YamlValue value, Utf8JsonWriter writer, LineMap lines)
    {
        Mark(value, writer, lines);
        switch (value)
        {
            case YamlScalar scalar:
                writer.WriteStringValue(scalar.Text);
                break;
            case YamlList list:
                writer.WriteStartArray();
                foreach (var item in list.Items)
                    Write(item, writer, lines);
                writer.WriteEndArray();
                break;
            case YamlMapping mapping:
                writer.WriteStartObject();
                foreach (var (key, item) in mapping.Entries)
                {
                    Mark(key, writer, lines);
                    writer.WritePropertyName(key.Text!);
                    Write(item, writer, lines);
                }

                writer.WriteEndObject();
                break;
        }
    }

    private static void Mark(YamlValue value, Utf8JsonWriter writer, LineMap lines) =>
        lines.Add((int)(writer.BytesCommitted + writer.BytesPending), value.Line);
}
