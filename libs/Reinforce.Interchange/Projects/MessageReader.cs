using System.Collections;
using System.Text;
using System.Text.Json;
using Buf.Validate;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>A member or a measurement, and where it starts in the source.</summary>
internal sealed class Subject(string kind, int offset)
{
    public string Kind => kind;

    public int Offset => offset;

    public string Id { get; set; } = "";

    /// <summary>Why a field holds a stand-in for its value, by path.</summary>
    public Dictionary<string, string> Misreads => field ??= [];

    public override string ToString() => Id.Length == 0 ? Kind : $"{Kind} {Id}";
}

/// <summary>Fills a message from JSON in one pass, led by the protobuf descriptors.</summary>
internal sealed class MessageReader(SourceText source)
{
    public const int MostFaults = 20;

    private readonly List<(string Name, int Index)> path = [];
    private readonly List<(int Offset, Subject? Subject, string Field, string Cause)> faults = [];
    private Subject? subject;
    private int subjectDepth;

    public List<Subject> Subjects { get; } = [];

    public IEnumerable<InputFault> Faults => faults.Select(fault => new InputFault(
        source.Name, source.LineAt(fault.Offset), fault.Subject?.ToString() ?? "", fault.Field, fault.Cause));

    public IMessage Read(MessageDescriptor type)
    {
        var plan = MessagePlan.Of(type);
        var message = plan.Create();
        var reader = source.ReaderAt(0);
        try
        {
            reader.Read();
            if (reader.TokenType != JsonTokenType.StartObject)
                throw InputException.At(source.Name, 1, ExpectedFields(plan));
            Fill(ref reader, message, plan);

            // Throws if anything follows the message.
            reader.Read();
        }
        catch (JsonException broken)
        {
            var cause = broken.Message.Split(" LineNumber:")[0];
            throw InputException.At(source.Name, (int)(broken.LineNumber ?? 0) + 1, $"broken JSON: {cause}");
        }
        catch (InvalidOperationException) when (reader.ValueIsEscaped)
        {
            throw InputException.At(source.Name, source.LineAt((int)reader.TokenStartIndex), "a broken \\u escape");
        }

        return message;
    }

    private void Fill(ref Utf8JsonReader reader, IMessage message, MessagePlan plan)
    {
        Span<bool> seen = stackalloc bool[plan.Fields.Length];
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var offset = (int)reader.TokenStartIndex;
            var field = plan.FindExact(reader.ValueSpan) ?? plan.Find(reader.GetString()!);
            if (field is null)
            {
                if (faults.Count < MostFaults)
                    Fault(offset, UnknownField(reader.GetString()!, plan));
                reader.Skip();
                continue;
            }

            path.Add((field.Descriptor.Name, -1));
            reader.Read();
            if (seen[field.Descriptor.Index])
                Refuse(ref reader, offset, "given twice");
            else if (!IsAbsent(ref reader, field))
                ReadField(ref reader, message, field, offset);
            seen[field.Descriptor.Index] = true;
            path.RemoveAt(path.Count - 1);
        }
    }

    /// <summary>A number left blank is a mistake, not a zero; a blank list or mapping is an empty one.</summary>
    private static bool IsAbsent(ref Utf8JsonReader reader, FieldPlan field) =>
        reader.TokenType == JsonTokenType.Null || (IsBlank(ref reader) && (field.IsList || field.IsMap));

    private static bool IsBlank(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.String && reader.ValueSpan.IsEmpty;

    private void ReadField(ref Utf8JsonReader reader, IMessage message, FieldPlan field, int offset)
    {
        if (field.Oneof?.Accessor.GetCaseFieldDescriptor(message) is { } rival)
            Refuse(ref reader, offset, $"cannot stand beside '{rival.Name}'; give one of them");
        else if (field.IsList)
            ReadList(ref reader, (IList)field.Accessor.GetValue(message), field, offset);
        else if (field.IsMap)
            ReadMap(ref reader, (IDictionary)field.Accessor.GetValue(message), field, offset);
        else if (ReadValue(ref reader, field) is { } value)
            field.Accessor.SetValue(message, value);
    }

    private void ReadList(ref Utf8JsonReader reader, IList list, FieldPlan field, int offset)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            Refuse(ref reader, offset, "expected a list: items that start with '- ', or [a, b]");
            return;
        }

        var name = field.Descriptor.Name;
        var holdsSubjects = field.Descriptor.ContainingType == Project.Descriptor
            && name is "members" or "measurements";
        var most = holdsSubjects
            ? field.Descriptor.GetOptions().GetExtension(ValidateExtensions.Field).Repeated.MaxItems
            : ProjectLimits.ListItems;
        for (var index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
        {
            if ((ulong)index == most)
            {
                throw InputException.At(source.Name, source.LineAt(offset),
                    $"'{name}' has over {most} items, the limit");
            }

            path[^1] = (name, index);
            if ((holdsSubjects ? ReadSubject(ref reader, field) : ReadValue(ref reader, field)) is { } value)
                list.Add(value);
        }
    }

    private object? ReadSubject(ref Utf8JsonReader reader, FieldPlan field)
    {
        subject = new(field.Descriptor.Name[..^1], (int)reader.TokenStartIndex);
        subjectDepth = path.Count;
        Subjects.Add(subject);
        var value = ReadValue(ref reader, field);
        if (value is IMessage message)
            subject.Id = (string)field.Message.FindExact("id"u8)!.Accessor.GetValue(message);
        subject = null;
        return value;
    }

    private void ReadMap(ref Utf8JsonReader reader, IDictionary map, FieldPlan field, int offset)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            Refuse(ref reader, offset, "expected names with their values");
            return;
        }

        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (key, keyOffset) = (reader.GetString()!, (int)reader.TokenStartIndex);
            path[^1] = ($"{field.Descriptor.Name}[\"{key}\"]", -1);
            reader.Read();
            if (map.Contains(key))
                Refuse(ref reader, keyOffset, "given twice");
            else if (ReadValue(ref reader, field) is { } value)
                map.Add(key, value);
        }
    }

    private object? ReadValue(ref Utf8JsonReader reader, FieldPlan field)
    {
        var offset = (int)reader.TokenStartIndex;
        if (field.Type == FieldType.Message)
            return ReadMessage(ref reader, field.Message, offset);

        var value = ScalarReader.Read(ref reader, field, out var cause);
        if (cause is null)
            return value;

        // The stand-in makes this member INVALID, and lets the others be checked.
        if (value is not null && subject is not null)
            subject.Misreads[Path()] = cause;
        else
            Fault(offset, cause);
        return value;
    }

    private IMessage? ReadMessage(ref Utf8JsonReader reader, MessagePlan plan, int offset)
    {
        if (plan.IsWellKnown)
            return ReadWellKnown(ref reader, plan, offset);

        var message = plan.Create();
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            Fill(ref reader, message, plan);
        }
        else if (!IsBlank(ref reader))
        {
            Refuse(ref reader, offset, ExpectedFields(plan));
        }

        return message;
    }

    private IMessage? ReadWellKnown(ref Utf8JsonReader reader, MessagePlan plan, int offset)
    {
        try
        {
            return JsonParser.Default.Parse(JsonElement.ParseValue(ref reader).GetRawText(), plan.Descriptor);
        }
        catch (Exception wrong) when (wrong is InvalidProtocolBufferException or InvalidJsonException)
        {
            Fault(offset, wrong.Message);
            return null;
        }
    }

    private static string ExpectedFields(MessagePlan plan) => "expected fields with their values, such as "
        + string.Join(", ", plan.Fields.Take(6).Select(field => field.Descriptor.Name));

    private static string UnknownField(string name, MessagePlan plan)
    {
        var unknown = $"unknown field {Spelling.Quote(name)}";
        if (name.Length > 0 && name.All(char.IsAsciiDigit))
            return $"{unknown}; if it follows a decimal comma, write a decimal point";

        var nearest = Spelling.Nearest(name, plan.Fields.Select(field => field.Descriptor.Name));
        return nearest is null ? unknown : $"{unknown}; the nearest known name is '{nearest}'";
    }

    private void Refuse(ref Utf8JsonReader reader, int offset, string cause)
    {
        Fault(offset, cause);
        reader.Skip();
    }

    private void Fault(int offset, string cause)
    {
        if (faults.Count < MostFaults)
            faults.Add((offset, subject, Path(), cause));
    }

    private string Path()
    {
        var text = new StringBuilder();
        foreach (var (name, index) in path.Skip(subject is null ? 0 : subjectDepth))
        {
            text.Append(text.Length > 0 ? "." : "").Append(name);
            if (index >= 0)
                text.Append('[').Append(index).Append(']');
        }

        return text.ToString();
    }
}
