using System.Buffers;
using System.IO.Pipelines;
using System.Runtime.CompilerServices;
using Reinforce.Interchange;
using Reinforce.Orchestrator.Jobs;

namespace Reinforce.Orchestrator.Api;

/// <summary>Turns a blocking writer into pieces, so that a large file is sent without being held whole.</summary>
internal static class Pieces
{
    private const int PieceBytes = 1 << 20;

    public static async IAsyncEnumerable<ReadOnlyMemory<byte>> Of(
        Action<Stream> write, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var pipe = new Pipe(new PipeOptions(pauseWriterThreshold: PieceBytes, resumeWriterThreshold: PieceBytes / 2));
        // A thread of its own, since it waits for as long as the client is slow.
        _ = Task.Factory.StartNew(
            () => Fill(pipe.Writer, write), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (await pipe.Reader.ReadAsync(cancellation) is { Buffer: { IsEmpty: false } buffer })
            {
                var piece = buffer.Slice(0, Math.Min(buffer.Length, PieceBytes));
                yield return piece.ToArray();
                pipe.Reader.AdvanceTo(piece.End);
            }
        }
        finally
        {
            // This stops a writer whose client has gone.
            await pipe.Reader.CompleteAsync(new OperationCanceledException());
        }
    }

    private static void Fill(PipeWriter pipe, Action<Stream> write)
    {
        try
        {
            var stream = new BufferedStream(pipe.AsStream(leaveOpen: true), 1 << 16);
            write(stream);
            stream.Flush();
            pipe.Complete();
        }
        catch (Exception error)
        {
            pipe.Complete(error is InputException input ? Uploads.Refusal(input) : error);
        }
    }
}
