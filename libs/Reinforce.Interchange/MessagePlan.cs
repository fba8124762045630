using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Interchange;

/// <summary>What reading and writing need to know of a message type, worked out once.</summary>
internal sealed class MessagePlan
{
    private static readonly ConcurrentDictionary<MessageDescriptor, MessagePlan> Plans = new();

    private MessagePlan(MessageDescriptor descriptor)
    {
        Descriptor = descriptor;
        Fields = [.. descriptor.Fields.InDeclarationOrder().Select(field => new FieldPlan(field))];
        IsWellKnown = descriptor.File.Package == "google.protobuf";
    }

    public MessageDescriptor Descriptor { get; }

    public FieldPlan[] Fields { get; }

    /// <summary>Timestamps, durations and their kin have a JSON form of their own.</summary>
    public bool IsWellKnown { get; }

    public static MessagePlan Of(MessageDescriptor descriptor) => Plans.GetOrAdd(descriptor, key => new(key));

    public IMessage Create() => (IMessage)Activator.CreateInstance(Descriptor.ClrType)!;

    public FieldPlan? FindExact(ReadOnlySpan<byte> name)
    {
        foreach (var field in Fields)
        {
            if (name.SequenceEqual(field.SnakeCase) || name.SequenceEqual(field.CamelCase))
                return field;
        }

        return null;
    }

    public FieldPlan? Find(string name)
    {
        var folded = Spelling.Fold(name);
        return Array.Find(Fields, field => field.Folded == folded);
    }
}

internal sealed class FieldPlan
{
    private readonly FieldDescriptor value;
    private readonly bool hasPresence;

    public FieldPlan(FieldDescriptor descriptor)
    {
        Descriptor = descriptor;
        Accessor = descriptor.Accessor;
        IsMap = descriptor.IsMap;
        IsList = descriptor.IsRepeated && !IsMap;
        hasPresence = descriptor.HasPresence;
        value = IsMap ? descriptor.MessageType.FindFieldByNumber(2) : descriptor;
        Type = value.FieldType;
        Oneof = descriptor.RealContainingOneof;
        SnakeCase = Encoding.UTF8.GetBytes(descriptor.Name);
        CamelCase = Encoding.UTF8.GetBytes(descriptor.JsonName);
        JsonName = JsonEncodedText.Encode(descriptor.Name);
        Folded = Spelling.Fold(descriptor.Name);
    }

    public FieldDescriptor Descriptor { get; }

    public IFieldAccessor Accessor { get; }

    public bool IsMap { get; }

    public bool IsList { get; }

    /// <summary>The type of the field, of a list's items or of a map's values.</summary>
    public FieldType Type { get; }

    public OneofDescriptor? Oneof { get; }

    public byte[] SnakeCase { get; }

    public byte[] CamelCase { get; }

    public JsonEncodedText JsonName { get; }

    public string Folded { get; }

    // Found on first use, since message types may contain themselves.
    public MessagePlan Message => field ??= MessagePlan.Of(value.MessageType);

    public EnumWords Words => field ??= new(value.EnumType);

    /// <summary>The field's value, or null where the protobuf JSON mapping leaves the field out.</summary>
    public object? ValueToWrite(IMessage message)
    {
        if (hasPresence)
            return Accessor.HasValue(message) ? Accessor.GetValue(message) : null;

        var held = Accessor.GetValue(message);
        return held switch
        {
            0.0 or "" or false or 0 or 0u or 0L or 0UL or 0f => null,
            System.Collections.ICollection { Count: 0 } or ByteString { IsEmpty: true } => null,
            Enum when (int)held == 0 => null,
            _ => held,
        };
    }
}
