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
}
