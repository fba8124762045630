using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>A field that breaks a rule declared in the protos.</summary>
/// <param name="Field">The path from the validated message, such as <c>section.bars[2].area_mm2</c>.</param>
/// <param name="Key">The key of the text that explains it.</param>
/// <param name="Arguments">The text's arguments, the same in every locale.</param>
public sealed record Violation(string Field, string Key, IReadOnlyList<string> Arguments)
{
    public Notice ToNotice() => Notices.About(Field, NoticeKind.Invalid, Key, [.. Arguments.Select(text => (Arg)text)]);
}
