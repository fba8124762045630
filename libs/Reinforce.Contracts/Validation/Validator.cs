using Google.Protobuf;

namespace Reinforce.Contracts;

/// <summary>
/// Evaluates the <c>buf.validate</c> rules of the protos by a plan that is built once for each message type.
/// Whatever the rules say, it also refuses NaN, the infinities, undefined enum values and the two stand-ins below.
/// </summary>
public static class Validator
{
    /// <summary>What a file reader puts in an <c>int32</c> whose text it could not read.</summary>
    public const int UnreadableInt32 = int.MinValue;

    /// <summary>What a file reader puts in a <c>uint32</c> whose text it could not read.</summary>
    public const uint UnreadableUInt32 = uint.MaxValue;

    /// <summary>One violation for each wrong field, in the order of the protos, up to about a hundred.</summary>
    /// <exception cref="NotSupportedException">The protos declare a rule that this class does not know.</exception>
    public static IReadOnlyList<Violation> Violations(IMessage message)
    {
        var found = new List<Violation>();
        MessageCheck.Of(message.Descriptor).Run(message, found);
        return found;
    }
}
