using System.Data.Common;
using Google.Protobuf;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Microsoft.Extensions.Logging;

namespace Reinforce.Hosting.Api;

/// <summary>Admits a request only when all of it is understood, and gives every failure a reason.</summary>
internal sealed class ApiInterceptor(Settings settings, ILogger<ApiInterceptor> logger) : Interceptor
{
    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(
        TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            return await continuation(await AdmitAsync(request, context), context);
        }
        catch (Exception error) when (NeedsReason(error, context))
        {
            throw Explain(error, context.Method, logger);
        }
    }

    public override async Task ServerStreamingServerHandler<TRequest, TResponse>(
        TRequest request, IServerStreamWriter<TResponse> responseStream, ServerCallContext context,
        ServerStreamingServerMethod<TRequest, TResponse> continuation)
    {
        try
        {
            await continuation(await AdmitAsync(request, context), responseStream, context);
        }
        catch (Exception error) when (NeedsReason(error, context))
        {
            throw Explain(error, context.Method, logger);
        }
    }

    private static bool NeedsReason(Exception error, ServerCallContext context) =>
        error is not RpcException && !context.CancellationToken.IsCancellationRequested;

    private async Task<T> AdmitAsync<T>(T request, ServerCallContext context)
    {
        var http = context.GetHttpContext();
        var message = (IMessage)request!;
        if (!Gate.IsGrpc(http))
            return (T)await RestRequest.ReadAsync(message, http, settings);
        UnknownFields.Refuse(message);
        return request;
    }

    public static RpcException Explain(Exception error, string call, ILogger logger)
    {
        if (error is DbException)
            logger.StoreUnavailable(error.Message);
        else if (error is not OperationCanceledException)
            logger.CallThrew(call, error);
        return error is DbException or OperationCanceledException ? ApiError.Unavailable() : ApiError.Fault();
    }
}
