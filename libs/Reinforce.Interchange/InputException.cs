namespace Reinforce.Interchange;

/// <summary>A file cannot be used. The message has one line for each fault and is meant for the user.</summary>
public sealed class InputException(IReadOnlyList<InputFault> faults) : Exception(string.Join('\n', faults))
{
    public IReadOnlyList<InputFault> Faults { get; } = faults;

    internal static InputException At(string file, int line, string cause) => new([new(file, line, "", "", cause)]);
}
