namespace Reinforce.Interchange.Step;

/// <summary>
/// A record is not what its schema says, or is of a form that is not read. It costs one element, not the file.
/// </summary>
internal sealed class UnreadableException(string reason) : Exception(reason);

internal sealed record StepReference(int Id);

/// <summary>An enumeration's value or a flag, without its full stops.</summary>
internal sealed record StepWord(string Name);

/// <summary>A value with its type, as in IFCLENGTHMEASURE(3.5).</summary>
internal sealed record StepTyped(string Type, object? Value);

/// <summary>
/// One record. An attribute is null, a double, a string, a reference, a word, a typed value or a list.
/// </summary>
internal sealed class StepRecord(StepFile file, StepEntry entry, List<object?> attributes)
{
    public int Id => entry.Id;

    public string Type => entry.Type;

    public StepEntry Entry => entry;

    public StepFile File => file;

    public object? this[int index] => attributes.ElementAtOrDefault(index);

    public StepRecord Record(int index) => Optional(index) ?? throw Wrong(index, "a reference");

    public StepRecord? Optional(int index) => this[index] is StepReference reference ? file[reference.Id] : null;

    public IEnumerable<int> Ids(int index) => List(index).OfType<StepReference>().Select(reference => reference.Id);

    public IEnumerable<StepRecord> Records(int index) => Ids(index).Select(id => file[id]);

    public List<object?> List(int index) => this[index] as List<object?> ?? [];

    public double Number(int index) => NumberOf(this[index]) ?? throw Wrong(index, "a number");

    public double Number(int index, double absent) => NumberOf(this[index]) ?? absent;

    public string Text(int index) => (this[index] as string ?? "").Trim();

    public string Word(int index) => (this[index] as StepWord)?.Name ?? "";

    public static double? NumberOf(object? value) => (value is StepTyped typed ? typed.Value : value) as double?;

    public UnreadableException NotRead() => new($"its geometry uses {Type} (#{Id}), which is not read");

    public UnreadableException Wrong(int index, string wanted) =>
        new($"attribute {index + 1} of #{Id} {Type} is not {wanted}");
}
