using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.OpenApi.Models;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Reinforce.Hosting.Api;

/// <summary>
/// Makes REST and OpenAPI name fields as the protos and result.json do (<c>next_page_token</c>). Transcoding writes
/// camelCase and has no setting for it, so its serializer is reached by reflection; the API tests hold that in place.
/// </summary>
internal sealed class ProtoNames : ISchemaFilter, IOperationFilter
{
    public static void Use(GrpcJsonTranscodingOptions options)
    {
        foreach (var name in (string[])["UnarySerializerOptions", "ServerStreamingSerializerOptions"])
        {
            var property = options.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic);
            var serializer = property?.GetValue(options) as JsonSerializerOptions
                ?? throw new InvalidOperationException($"JSON transcoding no longer has {name}.");
            serializer.TypeInfoResolver = serializer.TypeInfoResolver!.WithAddedModifier(Rename);
        }
    }

    public void Apply(OpenApiSchema schema, SchemaFilterContext context)
    {
        if (DescriptorOf(context.Type) is { } message && schema.Properties.Count > 0)
            schema.Properties = schema.Properties.ToDictionary(pair => NameOf(message, pair.Key), pair => pair.Value);
    }

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        foreach (var parameter in operation.Parameters.Where(parameter => parameter.In == ParameterLocation.Query))
            parameter.Name = JsonNamingPolicy.SnakeCaseLower.ConvertName(parameter.Name);
    }

    private static void Rename(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object || DescriptorOf(type.Type) is not { } message)
            return;
        // The others are second names for reading, which RestRequest does instead.
        var written = message.Fields.InDeclarationOrder().ToDictionary(field => field.JsonName, field => field.Name);
        foreach (var property in type.Properties.ToArray())
        {
            if (written.TryGetValue(property.Name, out var name))
                property.Name = name;
            else
                type.Properties.Remove(property);
        }
    }

    private static MessageDescriptor? DescriptorOf(Type type) =>
        type.GetProperty("Descriptor", BindingFlags.Public | BindingFlags.Static)?.GetValue(null) as MessageDescriptor;

    private static string NameOf(MessageDescriptor message, string jsonName) =>
        message.Fields.InDeclarationOrder().FirstOrDefault(field => field.JsonName == jsonName)?.Name ?? jsonName;
}
