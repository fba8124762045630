using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Reinforce.Interchange.Tables;

/// <summary>
/// Finds the cells of a workbook that hold an error such as #DIV/0!, or a formula that was never calculated. The reader
/// shows them as empty, and an empty cell would silently leave a force out.
/// </summary>
internal static class BrokenCells
{
    public const string Text = "#ERROR";

    /// <summary>By sheet, row number and column index.</summary>
    public static HashSet<(string Sheet, int Row, int Column)> Find(ZipArchive archive)
    {
        IEnumerable<XElement> Part(string name, string element)
        {
            using var reader = Open(archive.GetEntry(name) ?? throw new InvalidDataException());
            return XDocument.Load(reader).Descendants().Where(node => node.Name.LocalName == element);
        }

        var targets = Part("xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => (string)link.Attribute("Id")!, link => (string)link.Attribute("Target")!);
        return
        [
            .. from sheet in Part("xl/workbook.xml", "sheet")
               let target = targets[sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value]
               from cell in Scan(archive.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target))
               select ((string)sheet.Attribute("name")!, cell.Row, cell.Column),
        ];
    }

    private static XmlReader Open(ZipArchiveEntry entry) => XmlReader.Create(entry.Open(), new() { CloseInput = true });

    private static IEnumerable<(int Row, int Column)> Scan(ZipArchiveEntry? sheet)
    {
        using var reader = Open(sheet ?? throw new InvalidDataException());
        var (row, column, isBroken, isError) = (0, 0, false, false);
        while (reader.Read())
        {
            switch (reader.NodeType, reader.LocalName)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (
                        reader["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1,
                        0);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = reader["r"]
                        ?.TakeWhile(char.IsAsciiLetterUpper)
                        .Aggregate(0, (sum, letter) => 26 * sum + letter - '@')
                        ?? column + 1;
                    isBroken = isError = reader["t"] == "e";
                    break;
                case (XmlNodeType.Element, "f"):
                    isBroken = true;
                    break;
                case (XmlNodeType.Element, "v" or "is"):
                    isBroken = isError || (isBroken && reader.IsEmptyElement);
                    break;
                case (XmlNodeType.EndElement, "c") when isBroken:
                    yield return (row, column - 1);
                    break;
            }
        }
    }
}
