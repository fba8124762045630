using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Reinforce.Calculation;

/// <summary>The load that a member carries during the works, which every kind names alike.</summary>
internal static class WorksLoad
{
    /// <summary>As a share of the design load, where it is given so.</summary>
    public static double? Ratio(Member member) => Given(member, "load_ratio_during_works") is var (field, kind)
        ? (double)field.Accessor.GetValue(kind)
        : null;

    public static bool CanBeLowered(Member member) => Ratio(member) > 0 || Given(member, "works") is not null;

    public static Member Scale(Member member, double share)
    {
        if (Given(member, "load_ratio_during_works") is var (ratio, kind))
            ratio.Accessor.SetValue(kind, share * (double)ratio.Accessor.GetValue(kind));
        if (Given(member, "works") is var (works, owner) && works.Accessor.GetValue(owner) is Combination forces)
            works.Accessor.SetValue(owner, forces.Scaled(share));
        return member;
    }

    private static (FieldDescriptor Field, IMessage Kind)? Given(Member member, string name) =>
        member.KindMessage() is { } kind && kind.Descriptor.FindFieldByName(name) is { } field &&
        field.Accessor.HasValue(kind)
            ? (field, kind)
            : null;
}
