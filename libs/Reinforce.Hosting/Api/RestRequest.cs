using Google.Protobuf;
using Google.Protobuf.Reflection;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Http;
using Reinforce.Interchange;

namespace Reinforce.Hosting.Api;

/// <summary>
/// Transcoding drops the fields that it does not know, and a misspelt load must not vanish. So it is shown an empty
/// object, and the real body is read by the rules of project files. No route has both a body and path parameters.
/// </summary>
internal static class RestRequest
{
    /// <summary>Runs before transcoding, whose own refusals have no reason.</summary>
    public static void Prepare(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is not { } route)
            return;
        var request = context.Request;
        var hasBody = route.HttpRule.Body == "*";
        foreach (var (name, values) in request.Query)
        {
            var field = route.MethodDescriptor.InputType.Fields.InFieldNumberOrder()
                .FirstOrDefault(field => name == field.Name || name == field.JsonName);
            if (hasBody || field is null)
                throw ApiError.UnknownField(name, "unknown query parameter");
            if (values.Count > 1)
                throw ApiError.Invalid(name, "given twice");
            if (field.FieldType == FieldType.Int32 && values != "" && !int.TryParse(values, out _))
                throw ApiError.Invalid(name, "must be a whole number");
        }

        request.Query = new QueryCollection(request.Query.Where(pair => pair.Value != "").ToDictionary());
        if (!hasBody)
            return;
        // A web page on another site cannot send this type unasked.
        if (!request.HasJsonContentType())
            throw ApiError.Invalid("", "Content-Type must be application/json");
        context.Items[typeof(RestRequest)] = request.Body;
        request.Body = new MemoryStream("{}"u8.ToArray());
    }

    /// <param name="transcoded">The request as transcoding read it from the path and the query.</param>
    public static async Task<IMessage> ReadAsync(IMessage transcoded, HttpContext context, Settings settings)
    {
        if (context.Items[typeof(RestRequest)] is not Stream body)
            return transcoded;
        try
        {
            using var bytes = new MemoryStream();
            await body.CopyToAsync(bytes, context.RequestAborted);
            return MessageJson.Read(bytes.GetBuffer().AsMemory(0, (int)bytes.Length), transcoded.Descriptor, "request");
        }
        catch (BadHttpRequestException error)
        {
            throw error.StatusCode == StatusCodes.Status413PayloadTooLarge
                ? Gate.TooLarge(settings)
                : ApiError.Invalid("", error.Message);
        }
        catch (InputException error)
        {
            var violations = error.Faults.Select(fault => (PathOf(fault), fault.Cause)).ToList();
            throw error.Faults[0].Cause.StartsWith("unknown field", StringComparison.Ordinal)
                ? ApiError.UnknownFields(violations)
                : ApiError.Invalid(violations);
        }
    }

    /// <summary>The reader knows a project's member by its id: <c>project.members["B-1"].beam.width_mm</c>.</summary>
    private static string PathOf(InputFault fault) => fault.Subject.Split(' ', 2) switch
    {
        [var kind, var id] => $"project.{kind}s[\"{id}\"].{fault.Field}".TrimEnd('.'),
        [{ Length: > 0 } kind] => $"project.{kind}s[].{fault.Field}".TrimEnd('.'),
        _ => fault.Field,
    };
}
