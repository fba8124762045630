using System.Text.Json;
using Google.Protobuf.Reflection;

namespace Reinforce.Interchange;

/// <summary>The full (<c>VERDICT_OUT_OF_SCOPE</c>) and short (<c>out_of_scope</c>) names of an enum's values.</summary>
internal sealed class EnumWords(EnumDescriptor descriptor)
{
    private readonly string prefix = JsonNamingPolicy.SnakeCaseUpper.ConvertName(descriptor.Name) + "_";

    public IEnumerable<string> Choices => descriptor.Values.Where(value => value.Number != 0).Select(Short);

    public string? FullName(int number) => descriptor.FindValueByNumber(number)?.Name;

    public string? ShortName(int number) => descriptor.FindValueByNumber(number) is { } value ? Short(value) : null;

    public int? Find(string word)
    {
        if (descriptor.FindValueByName(word) is { } exact)
            return exact.Number;

        // Separators are kept: between digits they tell M2_5 from M25.
        var typed = Parts(word);
        return descriptor.Values.FirstOrDefault(value => Parts(Short(value)) == typed || Parts(value.Name) == typed)
            ?.Number;
    }

    /// <summary>An enum value of the generated type, as a list or a setter needs it.</summary>
    public object Box(int number) => Enum.ToObject(descriptor.ClrType, number);

    private static string Parts(string word) =>
        string.Join('_', word.Trim().Split('_', '-', ' ', '/', '.', ',').Select(Spelling.Fold));

    private string Short(EnumValueDescriptor value) =>
        (value.Name.StartsWith(prefix, StringComparison.Ordinal) ? value.Name[prefix.Length..] : value.Name)
        .ToLowerInvariant();
}
