using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.V1;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Reinforce.Interchange;

/// <summary>Writes a project as YAML that is fit to edit, and that reads back as the same project.</summary>
public static partial class ProjectYaml
{
    private const int MostFieldsOnOneLine = 4;

    /// <summary>Writes UTF-8 and leaves the stream open.</summary>
    public static void Write(Project project, Stream stream)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        WriteMessage(emitter, project, MessagePlan.Of(Project.Descriptor));
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
    }

    private static void WriteMessage(Emitter emitter, IMessage message, MessagePlan plan)
    {
        var given = plan.Fields.Select(field => (Field: field, Value: field.ValueToWrite(message)))
            .Where(entry => entry.Value is not null).ToList();
        var fitsOneLine = message is not Project && given.Count <= MostFieldsOnOneLine
            && given.TrueForAll(entry => entry.Value is not (IMessage or ICollection));
        emitter.Emit(new MappingStart(default, default, true, fitsOneLine ? MappingStyle.Flow : MappingStyle.Block));
        foreach (var (field, value) in given)
        {
            emitter.Emit(new Scalar(field.Descriptor.Name));
            WriteField(emitter, field, value!);
        }

        emitter.Emit(new MappingEnd());
    }

    private static void WriteField(Emitter emitter, FieldPlan field, object value)
    {
        if (field.IsList)
        {
            var style = field.Type == FieldType.Message ? SequenceStyle.Block : SequenceStyle.Flow;
            emitter.Emit(new SequenceStart(default, default, true, style));
            foreach (var item in (IList)value)
                WriteValue(emitter, field, item);
            emitter.Emit(new SequenceEnd());
        }
        else if (field.IsMap)
        {
            emitter.Emit(new MappingStart());
            foreach (var (key, item) in MessageJson.Sorted((IDictionary)value))
            {
                emitter.Emit(Text(key));
                WriteValue(emitter, field, item);
            }

            emitter.Emit(new MappingEnd());
        }
        else
        {
            WriteValue(emitter, field, value);
        }
    }

    private static void WriteValue(Emitter emitter, FieldPlan field, object value)
    {
        if (value is IMessage message && !field.Message.IsWellKnown)
        {
            WriteMessage(emitter, message, field.Message);
            return;
        }

        emitter.Emit(value switch
        {
            string text => Text(text),
            bool flag => new Scalar(flag ? "true" : "false"),
            Enum => new Scalar(field.Words.ShortName((int)value) ?? "unknown"),
            ByteString bytes => Text(bytes.ToBase64()),
            IMessage known => Text(JsonElement.Parse(JsonFormatter.Default.Format(known)).ToString()),
            _ => new Scalar(Convert.ToString(value, CultureInfo.InvariantCulture)!),
        });
    }

    /// <summary>Quotes whatever any YAML reader could take for a number, a date, a flag or null.</summary>
    private static Scalar Text(string text) => new(
        default, default, text, PlainText().IsMatch(text) ? ScalarStyle.Any : ScalarStyle.DoubleQuoted, true, true);

    [GeneratedRegex(@"^(?!(?i:null|true|false|yes|no|on|off|y|n)\z)\p{L}[\p{L}0-9 _./-]*\z")]
    private static partial Regex PlainText();
}
