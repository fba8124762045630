using System.Collections.Concurrent;
using Buf.Validate;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Contracts;

/// <summary>The plan for one message type.</summary>
internal sealed class MessageCheck
{
    private static readonly ConcurrentDictionary<MessageDescriptor, MessageCheck> Plans = new();

    private readonly FieldCheck[] fields;
    private readonly OneofDescriptor[] requiredOneofs;

    private MessageCheck(MessageDescriptor descriptor)
    {
        if (descriptor.GetOptions()?.GetExtension(ValidateExtensions.Message)?.CalculateSize() > 0)
            throw new NotSupportedException($"{descriptor.FullName}: rules on a whole message are not supported.");

        fields = [.. descriptor.Fields.InDeclarationOrder().Select(field => new FieldCheck(field))];
        requiredOneofs = [.. descriptor.Oneofs.Where(IsRequired)];
    }

    public static MessageCheck Of(MessageDescriptor descriptor) => Plans.GetOrAdd(descriptor, key => new(key));

    public void Run(IMessage message, List<Violation> found)
    {
        foreach (var oneof in requiredOneofs)
        {
            if (oneof.Accessor.GetCaseFieldDescriptor(message) is null)
                found.Add(new(oneof.Name, "input.one-of", [string.Join(", ", oneof.Fields.Select(it => it.Name))]));
        }

        foreach (var field in fields)
            field.Run(message, found);
    }

    private static bool IsRequired(OneofDescriptor oneof) =>
        oneof.GetOptions()?.GetExtension(ValidateExtensions.Oneof)?.Required == true;
}
