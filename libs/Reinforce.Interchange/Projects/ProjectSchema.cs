using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Buf.Validate;
using Google.Protobuf.Reflection;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>A JSON Schema of project files, made from the protos, so that editors complete and check them.</summary>
public static partial class ProjectSchema
{
    public static void Write(Stream stream)
    {
        var (comments, definitions) = (Comments(), new JsonObject());
        JsonObject Reference(MessageDescriptor type)
        {
            if (definitions.TryAdd(type.Name, null))
                definitions[type.Name] = Of(type, comments, Reference);
            return new JsonObject { ["$ref"] = "#/definitions/" + type.Name };
        }

        var schema = Of(Project.Descriptor, comments, Reference);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema["properties"]!["format"]!["const"] = ProjectFile.Format;
        schema["required"] = new JsonArray("format");
        schema["definitions"] = definitions;
        using var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        schema.WriteTo(writer);
    }

    private static JsonObject Of(
        MessageDescriptor type, Dictionary<string, string> comments, Func<MessageDescriptor, JsonObject> reference)
    {
        var (properties, needs) = (new JsonObject(), new JsonArray());
        foreach (var field in type.Fields.InFieldNumberOrder())
        {
            var rules = field.GetOptions()?.GetExtension(ValidateExtensions.Field) ?? new FieldRules();
            var item = field.FieldType == FieldType.Message
                ? new JsonObject { ["allOf"] = new JsonArray(reference(field.MessageType)) }
                : Scalar(field, rules.Repeated?.Items ?? rules);
            var schema = field.IsRepeated ? new JsonObject { ["type"] = "array", ["items"] = item } : item;
            schema["description"] = comments.GetValueOrDefault($"{type.Name}.{field.Name}", "");
            properties[field.Name] = schema;
            if (field.JsonName != field.Name)
            {
                properties[field.JsonName] = new JsonObject
                {
                    ["doNotSuggest"] = true,
                    ["allOf"] = new JsonArray(schema.DeepClone()),
                };
            }

            if (rules.Required || rules.String?.MinLen > 0)
            {
                var spellings = new[] { field.Name, field.JsonName }
                    .Distinct()
                    .Select(name => new JsonObject { ["required"] = new JsonArray(name) });
                needs.Add(new JsonObject { ["anyOf"] = new JsonArray([.. spellings]) });
            }
        }

        var message = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["additionalProperties"] = false,
        };
        if (needs.Count > 0)
            message["allOf"] = needs;
        return message;
    }

    private static JsonObject Scalar(FieldDescriptor field, FieldRules rules)
    {
        if (field.FieldType == FieldType.Enum)
        {
            var names = new EnumWords(field.EnumType).Choices.Concat(
                field.EnumType.Values.Skip(1).Select(value => value.Name));
            return new JsonObject { ["enum"] = new JsonArray([.. names.Select(name => JsonValue.Create(name))]) };
        }

        var schema = new JsonObject
        {
            ["type"] = field.FieldType switch
            {
                FieldType.Bool => "boolean",
                FieldType.Double => "number",
                FieldType.String => new JsonArray("string", "number"),
                _ => "integer",
            },
        };
        (string Name, bool? IsGiven, double? Value)[] bounds =
        [
            ("minimum", rules.Double?.HasGte, rules.Double?.Gte),
            ("exclusiveMinimum", rules.Double?.HasGt, rules.Double?.Gt),
            ("maximum", rules.Double?.HasLte, rules.Double?.Lte),
            ("exclusiveMaximum", rules.Double?.HasLt, rules.Double?.Lt),
            ("minimum", rules.Int32?.HasGte, rules.Int32?.Gte),
            ("maximum", rules.Int32?.HasLte, rules.Int32?.Lte),
            ("maxLength", rules.String?.HasMaxLen, rules.String?.MaxLen),
        ];
        foreach (var bound in bounds.Where(bound => bound.IsGiven == true))
            schema[bound.Name] = bound.Value;
        return schema;
    }

    /// <summary>Generated descriptors have no comments, so they are read from the protos' own text.</summary>
    private static Dictionary<string, string> Comments()
    {
        var (comments, assembly) = (new Dictionary<string, string>(), typeof(ProjectSchema).Assembly);
        foreach (var name in assembly.GetManifestResourceNames())
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var (message, comment) = ("", "");
            while (reader.ReadLine()?.Trim() is { } line)
            {
                if (line.StartsWith("message ", StringComparison.Ordinal))
                    message = line.Split(' ')[1];
                else if (Field().Match(line) is { Success: true } field)
                    comments[$"{message}.{field.Groups[1].Value}"] = comment.Trim();
                comment = line.StartsWith("//", StringComparison.Ordinal) ? comment + line[2..] : "";
            }
        }

        return comments;
    }

    [GeneratedRegex(@"^[^/]*?(\w+) = \d+")]
    private static partial Regex Field();
}
