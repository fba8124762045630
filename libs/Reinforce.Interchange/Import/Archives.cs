using System.IO.Compression;

namespace Reinforce.Interchange.Import;

/// <summary>Zipped files, which are measured before anything is unpacked.</summary>
internal static class Archives
{
    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK"u8);

    public static MemoryStream Open(ReadOnlyMemory<byte> bytes) =>
        System.Runtime.InteropServices.MemoryMarshal.TryGetArray(bytes, out var array)
            ? new MemoryStream(array.Array!, array.Offset, array.Count, writable: false)
            : new MemoryStream(bytes.ToArray());

    /// <summary>Refuses files that are each within their limit, but too large together.</summary>
    public static void MeasureAll(IEnumerable<(ReadOnlyMemory<byte> Bytes, string Name, int Limit)> files)
    {
        var total = 0L;
        foreach (var (bytes, name, limit) in files)
        {
            total += IsZip(bytes.Span)
                ? Read(bytes, name, limit, archive => archive.Entries.Sum(entry => entry.Length))
                : bytes.Length;
            if (total > ProjectLimits.AllSourcesBytes)
            {
                throw InputException.At(
                    name,
                    0,
                    $"with it the files unpack to more than the limit of {ProjectLimits.AllSourcesBytes >> 20} MB");
            }
        }
    }

    /// <summary>An entry is never read beyond the size that the archive declares for it.</summary>
    public static T Read<T>(ReadOnlyMemory<byte> bytes, string name, int limit, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = new ZipArchive(Open(bytes));
            return archive.Entries.Sum(entry => (double)entry.Length) <= limit
                ? read(archive)
                : throw InputException.At(name, 0, $"it unpacks to more than the limit of {limit >> 20} MB");
        }
        catch (Exception damage) when (damage is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw InputException.At(name, 0, "the archive is cut short, damaged or encrypted");
        }
    }

    public static ReadOnlyMemory<byte> Model(ReadOnlyMemory<byte> bytes, string name) => !IsZip(bytes.Span)
        ? bytes
        : Read(bytes, name, ProjectLimits.ModelBytes, archive =>
        {
            if (
                archive
                    .Entries.Where(entry => entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase))
                    .ToList()
                is not [var model])
            {
                throw InputException.At(name, 0, "the archive must hold exactly one .ifc file");
            }

            var content = new byte[model.Length];
            using var stream = model.Open();
            stream.ReadExactly(content);
            return content;
        });
}
