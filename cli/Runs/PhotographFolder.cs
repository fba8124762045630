using Reinforce.Reports;

namespace Reinforce.Cli.Runs;

/// <summary>
/// Reads the photographs that a project names. A project may come from anyone, and its report goes to others, so
/// nothing outside its folder is read.
/// </summary>
internal sealed class PhotographFolder(string folder, Action<string> warn)
{
    /// <summary>The folder of the first project file, or else of the first file.</summary>
    public static string Of(string[] files) => Path.GetDirectoryName(Path.GetFullPath(
        Array.Find(files, file => Path.GetExtension(file).ToLowerInvariant() is ".yaml" or ".yml" or ".json")
        ?? files[0]))!;

    public byte[]? Read(string path)
    {
        try
        {
            var file = Find(path);
            if (file.Length > ReportFiles.MostPhotographBytes)
                throw new InvalidDataException($"it is larger than {ReportFiles.MostPhotographBytes >> 20} MB");

            // A pipe or a device has no length, and reading it might never end.
            return file.Length > 0 && File.ReadAllBytes(file.FullName) is var bytes && ReportFiles.IsPhotograph(bytes)
                ? bytes
                : throw new InvalidDataException("it is not a PNG or a JPEG");
        }
        catch (Exception fault)
            when (fault is InvalidDataException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            warn($"warning: the photograph '{path}' is left out: {fault.Message}");
            return null;
        }
    }

    private FileInfo Find(string path)
    {
        // Both separators, and a drive's colon, so that a project means the same on every system.
        var names = path.Split('/', '\\');
        if (names[0].Length == 0 || names.Contains("..") || path.Contains(':'))
            throw new InvalidDataException("its path must be relative, and stay inside the project's folder");

        var file = new FileInfo(folder);
        foreach (var name in names.Where(name => name is not ("" or ".")))
        {
            file = new FileInfo(Path.Combine(file.FullName, name));
            if (file.LinkTarget is not null)
                throw new InvalidDataException("links are not followed");
        }

        return file.Exists ? file : throw new InvalidDataException("there is no such file in the project's folder");
    }
}
