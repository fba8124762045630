using System.Diagnostics;
using Grpc.Core;
using Grpc.Net.Client;
using Grpc.Net.Client.Web;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>A server's job API, at either of its ports. It waits out a restart of the server or its database.</summary>
internal sealed class RemoteJobs(Uri server, string? key) : Jobs
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan ConnectTimeout = TimeSpan.FromSeconds(10);

    private readonly Metadata headers =
        string.IsNullOrWhiteSpace(key) ? [] : [new("authorization", $"Bearer {key.Trim()}")];
    private GrpcChannel? channel;

    private JobService.JobServiceClient Client => new(channel);

    public override ValueTask DisposeAsync()
    {
        channel?.Dispose();
        return ValueTask.CompletedTask;
    }

    protected override async Task<Job> CreateAsync(CreateJobRequest request, CancellationToken cancellation)
    {
        channel = await ConnectAsync(cancellation);
        request.RequestId = Guid.NewGuid().ToString();
        return await RetryAsync(
            () => Client.CreateJobAsync(request, headers, cancellationToken: cancellation).ResponseAsync, cancellation);
    }

    protected override async Task<Job> FinishAsync(Job job, Action<Job> progress, CancellationToken cancellation)
    {
        try
        {
            while (job.FinishTime is null)
                job = await RetryAsync(() => WatchAsync(job.Id, progress, cancellation), cancellation);
            return job;
        }
        catch when (cancellation.IsCancellationRequested)
        {
            await Client.CancelJobAsync(
                new CancelJobRequest { Id = job.Id }, headers, DateTime.UtcNow.AddSeconds(3), CancellationToken.None);
            throw;
        }
    }

    protected override Task<ListResultsResponse> ResultsAsync(
        ListResultsRequest request, CancellationToken cancellation) =>
        RetryAsync(() => Client.ListResultsAsync(request, headers, cancellationToken: cancellation).ResponseAsync,
            cancellation);

    // A broken connection is UNAVAILABLE, or INTERNAL with the client's own exception attached.
    private static bool IsPassing(RpcException error) => error.StatusCode == StatusCode.Unavailable
        || (error.StatusCode == StatusCode.Internal && error.Status.DebugException is not null);

    private static async Task<T> RetryAsync<T>(Func<Task<T>> call, CancellationToken cancellation)
    {
        for (var waiting = new Stopwatch(); ; waiting.Start())
        {
            try
            {
                return await call();
            }
            catch (RpcException error) when (IsPassing(error) && waiting.Elapsed < Patience)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(500), cancellation);
            }
        }
    }

    /// <returns>The last state seen before the stream ended or broke.</returns>
    private async Task<Job> WatchAsync(string id, Action<Job> progress, CancellationToken cancellation)
    {
        Job? last = null;
        using var call = Client.WatchJob(new WatchJobRequest { Id = id }, headers, cancellationToken: cancellation);
        try
        {
            await foreach (var state in call.ResponseStream.ReadAllAsync(cancellation))
                progress(last = state);
        }
        catch (RpcException error) when (last is not null && IsPassing(error))
        {
            return last;
        }

        return last ?? throw new RpcException(new Status(StatusCode.Unavailable, "The server sent nothing."));
    }

    /// <summary>The REST port answers a plain request and speaks gRPC-Web; the gRPC port speaks only HTTP/2.</summary>
    private async Task<GrpcChannel> ConnectAsync(CancellationToken cancellation)
    {
        static SocketsHttpHandler Handler() => new() { ConnectTimeout = ConnectTimeout, AllowAutoRedirect = false };
        var cause = "";
        foreach (var version in new[] { new Version(1, 1), new Version(2, 0) })
        {
            using var http = new HttpClient(Handler()) { Timeout = ConnectTimeout };
            (http.DefaultRequestVersion, http.DefaultVersionPolicy) = (version, HttpVersionPolicy.RequestVersionExact);
            try
            {
                using var answer = await http.GetAsync(new Uri(server, "/healthz"), cancellation);
                if (await answer.Content.ReadAsStringAsync(cancellation) is not ("Healthy" or "Unhealthy"))
                    throw new HttpRequestException("what answers there is not Reinforce");
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                cause = cause.Length > 0 ? cause : error.GetBaseException().Message;
                continue;
            }

            return GrpcChannel.ForAddress(server.GetLeftPart(UriPartial.Authority), new GrpcChannelOptions
            {
                HttpHandler = version.Major == 1 ? new GrpcWebHandler(Handler()) : Handler(),
                HttpVersion = version,
                DisposeHttpClient = true,
                MaxReceiveMessageSize = null,
                MaxReconnectBackoff = TimeSpan.FromSeconds(2),
            });
        }

        throw new ToolException(ExitCode.Fault, $"cannot reach {server.Authority}: {cause}");
    }
}
