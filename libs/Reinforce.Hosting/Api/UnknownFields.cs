using Google.Protobuf;

namespace Reinforce.Hosting.Api;

/// <summary>
/// Protobuf skips the fields it does not know. A newer client's load or defect, skipped by an older server, could
/// turn a failure into a pass.
/// </summary>
internal static class UnknownFields
{
    public const string Explanation = "the message has a field that this version of Reinforce does not know";

    /// <returns>The message, or null if it has unknown fields.</returns>
    public static T? ParseWhole<T>(MessageParser<T> parser, byte[] bytes) where T : class, IMessage<T>
    {
        var message = parser.WithDiscardUnknownFields(true).ParseFrom(bytes);
        return message.CalculateSize() == bytes.Length ? message : null;
    }

    public static void Refuse(IMessage message)
    {
        var bytes = message.ToByteArray();
        if (message.Descriptor.Parser.WithDiscardUnknownFields(true).ParseFrom(bytes).CalculateSize() != bytes.Length)
            throw ApiError.UnknownField("", Explanation);
    }
}
