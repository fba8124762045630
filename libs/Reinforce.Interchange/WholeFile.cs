namespace Reinforce.Interchange;

/// <summary>Writes a file whole or not at all.</summary>
public static class WholeFile
{
    /// <summary>
    /// Writes beside the target and then renames, so that a failure leaves any earlier file as it was. Missing
    /// folders are created.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written, or exists and must not be overwritten.</exception>
    public static void Write(string path, Action<Stream> write, bool overwrite = true)
    {
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

        var folder = Directory.CreateDirectory(target.DirectoryName ?? target.FullName);
        var draft = Path.Combine(folder.FullName, $".reinforce-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);

                // Some writers close the stream that they are given.
                if (stream.CanWrite)
                    stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    internal static ReadOnlyMemory<byte> Read(string path, int limit)
    {
        void CheckSize(long bytes)
        {
            if (bytes > limit)
                throw InputException.At(path, 0, $"larger than the limit of {limit >> 20} MB");
        }

        try
        {
            if (path.Length == 0)
                throw InputException.At(path, 0, "the file's name is empty");
            if (Directory.Exists(path))
                throw InputException.At(path, 0, "this is a folder, not a file");

            using var file = File.OpenRead(path);
            var length = file.CanSeek ? file.Length : 0;
            CheckSize(length);

            // A pipe has no length, so the limit is also kept while reading.
            using var bytes = new MemoryStream((int)length);
            var block = new byte[1 << 16];
            while (file.Read(block) is > 0 and var count)
            {
                CheckSize(bytes.Length + count);
                bytes.Write(block, 0, count);
            }

            return bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        }
        catch (IOException absent) when (absent is FileNotFoundException or DirectoryNotFoundException)
        {
            throw InputException.At(path, 0, "no such file");
        }
        catch (Exception locked) when (locked is IOException or UnauthorizedAccessException)
        {
            throw InputException.At(path, 0, $"cannot be read: {locked.Message}");
        }
    }
}
