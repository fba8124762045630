using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>A member's kind and techniques, whichever they are. Every kind names them <c>strengthening</c>.</summary>
public static class MemberParts
{
    internal static readonly OneofDescriptor Kind = Member.Descriptor.Oneofs.Single(oneof => oneof.Name == "kind");

    /// <summary>The names of the techniques of all kinds.</summary>
    public static IReadOnlySet<string> TechniqueNames { get; } =
        Kind.Fields.SelectMany(TechniqueFields).Select(technique => technique.Name).ToHashSet();

    public static FieldDescriptor? KindField(this Member member) =>
        member.KindCase == Member.KindOneofCase.None ? null : Member.Descriptor.Fields[(int)member.KindCase];

    public static IMessage? KindMessage(this Member member) =>
        (IMessage?)member.KindField()?.Accessor.GetValue(member);

    public static FieldDescriptor? StrengtheningField(FieldDescriptor kind) =>
        kind.MessageType.FindFieldByName("strengthening");

    /// <summary>The techniques that a kind of member can take.</summary>
    public static IEnumerable<FieldDescriptor> TechniqueFields(FieldDescriptor kind) =>
        StrengtheningField(kind)?.MessageType.Fields.InFieldNumberOrder()
            .Where(field => field.RealContainingOneof is not null) ?? [];

    /// <summary>The techniques that the member has: at most one from each <c>oneof</c>.</summary>
    public static IEnumerable<(FieldDescriptor Field, IMessage Message)> Techniques(this Member member)
    {
        if (member.KindField() is not { } kind ||
            StrengtheningField(kind)?.Accessor.GetValue(member.KindMessage()) is not IMessage strengthening)
        {
            yield break;
        }

        foreach (var oneof in strengthening.Descriptor.Oneofs)
        {
            if (!oneof.IsSynthetic && oneof.Accessor.GetCaseFieldDescriptor(strengthening) is { } field)
                yield return (field, (IMessage)field.Accessor.GetValue(strengthening));
        }
    }

    /// <summary>A result that says who the member is, and nothing more yet.</summary>
    public static MemberResult EmptyResult(this Member member) => new()
    {
        Id = member.Id,
        Name = member.Name,
        Storey = member.Storey,
        GlobalId = member.GlobalId,
        Kind = member.KindField()?.Name ?? "",
        Techniques = { member.Techniques().Select(technique => technique.Field.Name) },
        Service = Routing.ServiceOf(member),
    };
}
