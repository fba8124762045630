using System.Text;
using ExcelDataReader;
using Reinforce.Interchange.Import;

namespace Reinforce.Interchange.Tables;

/// <summary>A row that is not empty. A cell is null, a trimmed string, a double, a flag or a date.</summary>
internal sealed record GridRow(int Number, object?[] Cells);

/// <summary>The cells of one sheet or CSV file.</summary>
/// <param name="Sheet">Empty for a CSV file.</param>
internal sealed record Grid(string File, string Sheet, List<GridRow> Rows)
{
    static Grid() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Name => Sheet.Length == 0 ? File : $"{File}, sheet {Sheet}";

    public static List<Grid> Workbook(ReadOnlyMemory<byte> bytes, string name)
    {
        try
        {
            var broken = Archives.IsZip(bytes.Span)
                ? Archives.Read(bytes, name, ProjectLimits.WorkbookBytes, BrokenCells.Find)
                : throw InputException.At(name, 0, "this is not an xlsx workbook; save it as one, without a password");
            using var reader = ExcelReaderFactory.CreateReader(Archives.Open(bytes));
            var (grids, cells) = (new List<Grid>(), 0L);
            do
                grids.Add(new Grid(name, reader.Name ?? "", ReadRows(reader, name, broken, ref cells)));
            while (reader.NextResult());
            return grids;
        }
        catch (Exception damage) when (damage is not (InputException or OutOfMemoryException))
        {
            // The reader lets every kind of exception through on a damaged file.
            throw InputException.At(name, 0, "the workbook is cut short or damaged");
        }
    }

    /// <summary>
    /// The file as split by each separator that it has. The one that gives a known header is the right one.
    /// </summary>
    public static IEnumerable<Grid> Csv(ReadOnlyMemory<byte> utf8, string name)
    {
        foreach (var separator in ";\t,|".Where(mark => mark == ',' || utf8.Span.Contains((byte)mark)))
        {
            var settings = new ExcelReaderConfiguration
            {
                AutodetectSeparators = [separator],
                FallbackEncoding = Encoding.UTF8,
            };
            using var reader = ExcelReaderFactory.CreateCsvReader(Archives.Open(utf8), settings);
            var cells = 0L;
            yield return new Grid(name, "", ReadRows(reader, name, [], ref cells));
        }
    }

    private static List<GridRow> ReadRows(
        IExcelDataReader reader, string name, HashSet<(string, int, int)> broken, ref long cells)
    {
        var rows = new List<GridRow>();
        for (var number = 1; reader.Read(); number++)
        {
            if ((cells += Math.Max(reader.FieldCount, 1)) > ProjectLimits.Cells)
            {
                throw InputException.At(
                    name,
                    0,
                    $"more than the limit of {ProjectLimits.Cells / 1_000_000} million cells");
            }

            var row = new object?[reader.FieldCount];
            for (var i = 0; i < row.Length; i++)
            {
                row[i] = reader.GetValue(i) switch
                {
                    string text => text.Trim().Trim('\u200b', '\ufeff') is { Length: > 0 } plain ? plain : null,
                    int whole => (double)whole,
                    null when broken.Contains((reader.Name, number, i)) => BrokenCells.Text,
                    var value => value,
                };
            }

            if (Array.Exists(row, cell => cell is not null))
                rows.Add(new GridRow(number, row));
        }

        return rows;
    }
}
