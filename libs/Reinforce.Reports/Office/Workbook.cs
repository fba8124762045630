using System.Text.RegularExpressions;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Office;

/// <summary>Tables as the sheets of an Excel file, with filters and frozen heads. No cell is a formula.</summary>
internal static partial class Workbook
{
    private const string Main = Package.Schemas + "spreadsheetml/2006/main";
    private const int MostRows = 1 << 20;
    private const int MostCharacters = 32767;

    /// <summary>The order of the cell formats in the styles.</summary>
    private enum Format
    {
        Plain,
        Head,
        Text,
        Pass,
        Fail,
        Open,
        Decimals,
        Excess,
    }

    public static void Write(IEnumerable<(string Name, Table Table)> tables, Stream stream)
    {
        using var package = new Package(stream);
        List<(string Name, string Filter)> sheets = [];
        foreach (var (name, table) in tables)
        {
            using var rows = table.Rows.GetEnumerator();
            var (more, part) = (rows.MoveNext(), 0);
            do
            {
                using var xml = package.Part($"xl/worksheets/sheet{sheets.Count + 1}.xml", "spreadsheetml.worksheet");
                sheets.Add((++part == 1 ? name : $"{name} {part}", Sheet(xml, table.Fields, rows, ref more)));
            }
            while (more);
        }

        using (var xml = package.Part("xl/styles.xml", "spreadsheetml.styles"))
            xml.Raw(Markup.Resource("workbook-styles.xml"));
        using (var xml = package.Part("xl/workbook.xml", "spreadsheetml.sheet.main"))
        {
            xml.Put($"<workbook xmlns=\"{Main}\" xmlns:r=\"{Package.Relationships}\">")
                .Raw("<bookViews><workbookView/></bookViews><sheets>");
            foreach (var (index, sheet) in sheets.Index())
                xml.Put($"<sheet name=\"{sheet.Name}\" sheetId=\"{index + 1}\" r:id=\"r{index + 1}\"/>");
            xml.Raw("</sheets><definedNames>");
            foreach (var (index, sheet) in sheets.Index())
            {
                xml.Put($"<definedName name=\"_xlnm._FilterDatabase\" localSheetId=\"{index}\" hidden=\"1\">")
                    .Put($"'{sheet.Name}'!{sheet.Filter}</definedName>");
            }

            xml.Raw("</definedNames></workbook>");
        }

        var links = sheets.Select((_, index) => ("worksheet", $"worksheets/sheet{index + 1}.xml"));
        package.Finish("xl", "workbook.xml", links.Append(("styles", "styles.xml")));
    }

    /// <returns>The range that it fills.</returns>
    private static string Sheet(Markup xml, IReadOnlyList<Field> fields, IEnumerator<Words[]> rows, ref bool more)
    {
        var columns = fields.Select((_, index) => ((char)('A' + index)).ToString()).ToArray();
        xml.Put($"<worksheet xmlns=\"{Main}\"><sheetViews><sheetView workbookViewId=\"0\">")
            .Raw("<pane xSplit=\"1\" ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/>")
            .Raw("</sheetView></sheetViews><cols>");
        foreach (var (index, field) in fields.Index())
            xml.Put($"<col min=\"{index + 1}\" max=\"{index + 1}\" width=\"{field.Width + 3}\" customWidth=\"1\"/>");
        xml.Raw("</cols><sheetData><row r=\"1\" ht=\"48\" customHeight=\"1\">");
        foreach (var (index, field) in fields.Index())
            Text(xml.Put($"<c r=\"{columns[index]}1\""), field.Title, Format.Head);
        xml.Raw("</row>");

        var row = 1;
        for (; more && row < MostRows; more = rows.MoveNext())
        {
            xml.Put($"<row r=\"{++row}\">");
            foreach (var (index, cell) in rows.Current.Index())
            {
                if (cell.Text.Length > 0)
                    Cell(xml.Put($"<c r=\"{columns[index]}{row}\""), cell);
            }

            xml.Raw("</row>");
        }

        xml.Put($"</sheetData><autoFilter ref=\"A1:{columns[^1]}{row}\"/></worksheet>");
        return $"$A$1:${columns[^1]}${row}";
    }

    private static void Cell(Markup xml, Words cell)
    {
        if (cell is not Figure figure || !double.IsFinite(figure.Value))
        {
            Text(xml, cell.Text, cell.Tone switch
            {
                Tone.Pass => Format.Pass,
                Tone.Fail => Format.Fail,
                Tone.Open => Format.Open,
                _ => Format.Text,
            });
            return;
        }

        // The value is exact, and the format of an excess shows one that would round to 1.00 as "> 1".
        var format = figure.Measure switch
        {
            Measure.Plain => Format.Plain,
            Measure.Utilisation when figure.Value > 1 => Format.Excess,
            _ => Format.Decimals,
        };
        xml.Put($" s=\"{(int)format}\"><v>{figure.Value:R}</v></c>");
    }

    private static void Text(Markup xml, string text, Format format)
    {
        var shown = text.Length > MostCharacters ? text[..(MostCharacters - 1)] + "…" : text;
        xml.Put($" s=\"{(int)format}\" t=\"inlineStr\"><is><t xml:space=\"preserve\">")
            .Put($"{CharacterCode().Replace(shown, "_x005F_")}</t></is></c>");
    }

    /// <summary>Excel would read _x0041_ as a letter.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();
}
