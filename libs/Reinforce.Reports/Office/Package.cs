using System.IO.Compression;

namespace Reinforce.Reports.Office;

/// <summary>
/// An Office file, written part by part. An object model of the whole would take seconds to load, and for a large
/// building gigabytes.
/// </summary>
internal sealed class Package(Stream stream) : IDisposable
{
    public const string Schemas = "http://schemas.openxmlformats.org/";
    public const string Relationships = Schemas + "officeDocument/2006/relationships";

    private readonly ZipArchive archive = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly List<(string Path, string Type)> types = [];

    /// <param name="type">The end of its content type, as <c>wordprocessingml.styles</c>.</param>
    public Markup Part(string path, string type)
    {
        types.Add((path, $"application/vnd.openxmlformats-officedocument.{type}+xml"));
        return Xml(path);
    }

    public Stream Image(string path, string format)
    {
        types.Add((path, "image/" + format));
        return Open(path, CompressionLevel.NoCompression);
    }

    /// <summary>Ends the file. The links of the main part get the ids r1, r2 and so on.</summary>
    public void Finish(string folder, string main, IEnumerable<(string Kind, string Target)> links)
    {
        Relate($"{folder}/_rels/{main}.rels", links);
        Relate("_rels/.rels", [("officeDocument", $"{folder}/{main}")]);
        using var xml = Xml("[Content_Types].xml");
        xml.Put($"<Types xmlns=\"{Schemas}package/2006/content-types\">")
            .Raw("<Default Extension=\"rels\" ")
            .Raw("ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>")
            .Raw("<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
        foreach (var (path, type) in types)
            xml.Put($"<Override PartName=\"/{path}\" ContentType=\"{type}\"/>");
        xml.Raw("</Types>");
    }

    public void Dispose() => archive.Dispose();

    private void Relate(string path, IEnumerable<(string Kind, string Target)> links)
    {
        using var xml = Xml(path);
        xml.Put($"<Relationships xmlns=\"{Schemas}package/2006/relationships\">");
        foreach (var (index, (kind, target)) in links.Index())
            xml.Put($"<Relationship Id=\"r{index + 1}\" Type=\"{Relationships}/{kind}\" Target=\"{target}\"/>");
        xml.Raw("</Relationships>");
    }

    private Markup Xml(string path) => new Markup(Open(path, CompressionLevel.Optimal), leaveOpen: false)
        .Raw("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");

    private Stream Open(string path, CompressionLevel level)
    {
        // A fixed date, so that the same input gives the same bytes.
        var entry = archive.CreateEntry(path, level);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry.Open();
    }
}
