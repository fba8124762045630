using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Contracts;

/// <summary>Finds the measurements that a message names, without visiting the parts that cannot name one.</summary>
internal static class MeasurementFields
{
    private static readonly ConcurrentDictionary<MessageDescriptor, FieldDescriptor[]> Leads = new();

    public static IEnumerable<string> Find(IMessage message)
    {
        foreach (var field in Leads.GetOrAdd(message.Descriptor, LeadsOf))
        {
            var found = field.Accessor.GetValue(message) switch
            {
                string { Length: > 0 } id => [id],
                IMessage inner => Find(inner),
                IList list => list.OfType<IMessage>().SelectMany(Find),
                _ => [],
            };
            foreach (var id in found)
                yield return id;
        }
    }

    private static FieldDescriptor[] LeadsOf(MessageDescriptor type) =>
        [.. type.Fields.InFieldNumberOrder().Where(field => LeadsToOne(field, []))];

    private static bool LeadsToOne(FieldDescriptor field, HashSet<MessageDescriptor> seen) =>
        field.FieldType == FieldType.Message
            ? seen.Add(field.MessageType) &&
              field.MessageType.Fields.InFieldNumberOrder().Any(inner => LeadsToOne(inner, seen))
            : field.Name == "measurement";
}
