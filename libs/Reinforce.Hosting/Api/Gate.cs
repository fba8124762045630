using System.Buffers;
using System.Buffers.Binary;
using System.Globalization;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Grpc.Core;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Reinforce.Hosting.Access;

namespace Reinforce.Hosting.Api;

/// <summary>
/// Turns away strangers and oversized requests before their bodies are read. An endpoint is closed unless it is
/// marked anonymous.
/// </summary>
internal sealed class Gate(RequestDelegate next, Tenants tenants, Settings settings, ILogger<Gate> logger)
{
    public static TypeRegistry ErrorTypes { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    public static bool IsGrpc(HttpContext context) =>
        context.Request.ContentType?.StartsWith("application/grpc", StringComparison.OrdinalIgnoreCase) == true;

    public static RpcException TooLarge(Settings settings) =>
        ApiError.OverLimit("", "MB a request (REINFORCE_MAX_REQUEST_MB)", settings.MaxRequestBytes >> 20);

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null)
                await tenants.IdentifyAsync(context);
            var announced = IsGrpc(context) ? await FirstMessageLengthAsync(context) : context.Request.ContentLength;
            if (announced > settings.MaxRequestBytes)
                throw TooLarge(settings);
            RestRequest.Prepare(context);
            await next(context);
        }
        catch (RpcException refusal) when (!context.Response.HasStarted)
        {
            await RefuseAsync(context, refusal.GetRpcStatus()!);
        }
        // gRPC and its REST mirror explain their own failures, so this one comes from a plain route.
        catch (Exception error) when (!context.Response.HasStarted && error is not BadHttpRequestException
            && !context.RequestAborted.IsCancellationRequested)
        {
            var route = context.GetEndpoint()?.DisplayName ?? "";
            await RefuseAsync(context, ApiInterceptor.Explain(error, route, logger).GetRpcStatus()!);
        }
    }

    // A gRPC message starts with a flag byte and its length.
    private static async Task<long?> FirstMessageLengthAsync(HttpContext context)
    {
        var reader = context.Request.BodyReader;
        var buffer = (await reader.ReadAtLeastAsync(5, context.RequestAborted)).Buffer;
        long? length = buffer.Length < 5 ? null : BinaryPrimitives.ReadUInt32BigEndian(buffer.Slice(1, 4).ToArray());
        reader.AdvanceTo(buffer.Start);
        return length;
    }

    private static async Task RefuseAsync(HttpContext context, Google.Rpc.Status status)
    {
        var response = context.Response;
        response.Clear();
        if (IsGrpc(context))
        {
            response.ContentType = "application/grpc";
            response.Headers.GrpcStatus = status.Code.ToString(CultureInfo.InvariantCulture);
            response.Headers.GrpcMessage = status.Message;
            response.Headers["grpc-status-details-bin"] = Convert.ToBase64String(status.ToByteArray());
            return;
        }

        response.StatusCode = (Code)status.Code switch
        {
            Code.Unauthenticated => StatusCodes.Status401Unauthorized,
            Code.PermissionDenied => StatusCodes.Status403Forbidden,
            Code.NotFound => StatusCodes.Status404NotFound,
            Code.Internal => StatusCodes.Status500InternalServerError,
            Code.Unavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };
        if (response.StatusCode == StatusCodes.Status401Unauthorized)
            response.Headers.WWWAuthenticate = "Bearer";
        response.ContentType = "application/json; charset=utf-8";
        var formatter = new JsonFormatter(JsonFormatter.Settings.Default.WithTypeRegistry(ErrorTypes));
        await response.WriteAsync(formatter.Format(status), context.RequestAborted);
    }
}
