using System.Collections;
using Google.Protobuf;

namespace Reinforce.Hosting;

public static class Shallow
{
    /// <summary>A message that shares its parts with the source, whatever fields the protos gain.</summary>
    /// <param name="without">Numbers of the fields to leave out.</param>
    public static T Copy<T>(T source, params ReadOnlySpan<int> without) where T : IMessage, new()
    {
        var copy = new T();
        foreach (var field in source.Descriptor.Fields.InFieldNumberOrder())
        {
            var accessor = field.Accessor;
            if (without.Contains(field.FieldNumber) || (field.HasPresence && !accessor.HasValue(source)))
                continue;
            switch (accessor.GetValue(source))
            {
                case IDictionary map:
                    foreach (DictionaryEntry entry in map)
                        ((IDictionary)accessor.GetValue(copy))[entry.Key] = entry.Value;
                    break;
                case IList list:
                    foreach (var item in list)
                        ((IList)accessor.GetValue(copy)).Add(item);
                    break;
                case var value:
                    accessor.SetValue(copy, value);
                    break;
            }
        }

        return copy;
    }
}
