using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>Which service a member goes to, read from the <c>service</c> options in the protos.</summary>
public static class Routing
{
    private static readonly Dictionary<MessageDescriptor, Service> Services = ReadOptions();

    /// <summary>A member without a kind goes to the concrete service, which reports it as invalid.</summary>
    public static Service ServiceOf(Member member)
    {
        if (member.KindField() is not { } kind)
            return Service.Concrete;
        var service = Services[kind.MessageType];
        foreach (var technique in member.Techniques())
            service = Services.GetValueOrDefault(technique.Field.MessageType, service);
        return service;
    }

    /// <summary>Every service that has a technique for this kind of member.</summary>
    public static IReadOnlyList<Service> DesignersOf(Member member) =>
        member.KindField() is { } kind
            ? [.. MemberParts.TechniqueFields(kind).Select(field => ServiceOf(kind, field)).Distinct().Order()]
            : [];

    public static Service ServiceOf(FieldDescriptor kind) => Services[kind.MessageType];

    public static Service ServiceOf(FieldDescriptor kind, FieldDescriptor technique) =>
        Services.GetValueOrDefault(technique.MessageType, Services[kind.MessageType]);

    /// <summary>The ids in every field called <c>measurement</c>, at any depth.</summary>
    public static IEnumerable<string> MeasurementsOf(IMessage message) => MeasurementFields.Find(message);

    private static Dictionary<MessageDescriptor, Service> ReadOptions()
    {
        var services = new Dictionary<MessageDescriptor, Service>();
        var kinds = MemberParts.Kind.Fields;
        foreach (var field in kinds.Concat(kinds.SelectMany(MemberParts.TechniqueFields)))
        {
            if (field.MessageType.GetOptions()?.GetExtension(RoutingExtensions.Service) is { } service and not 0)
                services[field.MessageType] = service;
        }

        return services;
    }
}
