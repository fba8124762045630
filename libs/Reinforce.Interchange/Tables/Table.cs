using System.Globalization;
using System.Text.RegularExpressions;
using Reinforce.V1;

namespace Reinforce.Interchange.Tables;

/// <summary>
/// A grid under its header row. It reads cells, names their places, and keeps count of the rows it left out.
/// </summary>
internal sealed partial class Table
{
    private const int RowsAboveHeader = 30;

    private readonly Dictionary<string, int> columns = [];
    private readonly Dictionary<string, UnusedRows> unused = [];
    private readonly Dictionary<int, DateOnly> firstDates = [];
    private readonly Lazy<(bool Comma, bool Point)> marks;
    private readonly Lazy<bool> isDayFirst;

    private Table(Grid grid, int header)
    {
        (Grid, Header) = (grid, grid.Rows[header]);
        Headings = [.. Header.Cells.Select(TextOf)];
        foreach (var (index, heading) in Headings.Index())
            columns.TryAdd(Fold(heading), index);

        // Exports repeat the header on every page.
        Rows = [.. grid.Rows.Skip(header + 1).Where(row => !row.Cells.SequenceEqual(Header.Cells))];
        Summary = new TableSummary { Name = grid.Name, RowCount = Rows.Count, UsedCount = Rows.Count };
        var texts = Rows.SelectMany(row => row.Cells).OfType<string>();
        marks = new(() => (texts.Any(text => IsDecimal(text, ',')), texts.Any(text => IsDecimal(text, '.'))));
        isDayFirst = new(() =>
            texts.Any(text => DayFirst().Match(text) is { Success: true } date && Whole(date, 1) > 12));
    }

    public Grid Grid { get; }

    public GridRow Header { get; }

    public string[] Headings { get; }

    public List<GridRow> Rows { get; }

    public TableSummary Summary { get; }

    /// <summary>Takes the first row that passes for a header, whatever title stands above it.</summary>
    /// <param name="isHeader">Gets the folded headings.</param>
    public static Table? Find(Grid grid, Predicate<HashSet<string>> isHeader) =>
        grid.Rows.FindIndex(0, Math.Min(RowsAboveHeader, grid.Rows.Count), row =>
            isHeader([.. row.Cells.Select(cell => Fold(TextOf(cell)))]))
            is >= 0
                and var header
            ? new Table(grid, header)
            : null;

    /// <summary>"Span (m)", "span_m" and "Span, m" are one heading.</summary>
    public static string Fold(string heading) => Spelling.Fold(Brackets().Replace(heading, ""));

    public static string TextOf(object? cell) => cell switch
    {
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The first of these columns that the table has, or -1.</summary>
    public int Column(params string[] headings) =>
        headings.Where(heading => heading.Length > 0).Select(heading => columns.GetValueOrDefault(Fold(heading), -1))
            .FirstOrDefault(index => index >= 0, -1);

    public static object? Cell(GridRow row, int column) => row.Cells.ElementAtOrDefault(column);

    public static string Text(GridRow row, int column) => TextOf(Cell(row, column));

    public string Text(GridRow row, string heading) => Text(row, Column(heading));

    public double Number(GridRow row, int column) => Number(Cell(row, column), row, column);

    public double Number(object? cell, GridRow row, int column)
    {
        if (cell is double stored)
            return stored;
        if (cell is BrokenCells.Text)
            throw Fault(row, column, "the cell holds an error, or a formula that has not been calculated");
        if (cell is not string text)
        {
            throw Fault(
                row,
                column,
                cell is null ? "a number is missing" : $"{Spelling.Quote(TextOf(cell))} is not a number");
        }

        // Whether 1,250 is a fraction shows in how the table writes its other numbers.
        if (Grouped().IsMatch(text) && marks.Value.Comma)
        {
            if (text.Contains('.') || marks.Value.Point)
            {
                throw Fault(
                    row,
                    column,
                    $"{Spelling.Quote(text)} can be read in two ways in a table with decimal commas");
            }

            text = text.Replace(',', '.');
        }

        var cause = Spelling.ReadNumber(text, out var number)
            ?? (double.IsFinite(number) ? null : "the number is not finite");
        return cause is null ? number : throw Fault(row, column, cause);
    }

    /// <summary>
    /// The cell as a date, or null. With full stops it is day first; with slashes only if the table shows so.
    /// </summary>
    public DateOnly? Date(GridRow row, int column)
    {
        var text = Text(row, column);
        if (DayFirst().Match(text) is { Success: true } parts)
        {
            if (!text.Contains('.') && !isDayFirst.Value && Whole(parts, 1) != Whole(parts, 2))
            {
                throw Fault(
                    row,
                    column,
                    $"{Spelling.Quote(text)} may be day or month first; write it as 2024-03-25 or 25.03.2024");
            }

            text = FormattableString.Invariant($"{Whole(parts, 3)}-{Whole(parts, 2):00}-{Whole(parts, 1):00}");
        }

        return DateOnly.TryParseExact(
            text,
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date)
            ? date
            : null;
    }

    /// <summary>The days since the earliest date in a column that has only dates.</summary>
    public double Day(DateOnly date, int column)
    {
        if (!firstDates.TryGetValue(column, out var first))
        {
            firstDates[column] = first = Rows.Where(row => Cell(row, column) is not null)
                .Min(row => Date(row, column) ?? throw Fault(row, column, "the column has dates, but this is none"));
        }

        return date.DayNumber - first.DayNumber;
    }

    public void LeaveOut(GridRow row, string reason)
    {
        if (!unused.TryGetValue(reason, out var rows))
            Summary.Unused.Add(unused[reason] = rows = new UnusedRows { Reason = reason });
        if (rows.Count++ < 20)
            rows.Rows.Add(row.Number);
        Summary.UsedCount--;
    }

    public InputFault Place(GridRow row, int column, string cause)
    {
        var letters = "";
        for (var rest = column; rest >= 0; rest = rest / 26 - 1)
            letters = (char)('A' + rest % 26) + letters;
        var where = FormattableString.Invariant($"{(column < 0 ? "row " : "cell ")}{letters}{row.Number}");
        return new InputFault(Grid.Name, 0, where, Headings.ElementAtOrDefault(column) ?? "", cause);
    }

    public InputException Fault(GridRow row, int column, string cause) => new([Place(row, column, cause)]);

    private static int Whole(Match match, int group) =>
        int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    private static bool IsDecimal(string text, char mark) =>
        text.Contains(mark) && Fraction().IsMatch(text) && !Grouped().IsMatch(text);

    [GeneratedRegex(@"[()\[\],]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^[+−-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[+−-]?[0-9]+[.,][0-9]+([eE][+-]?[0-9]+)?$")]
    private static partial Regex Fraction();

    [GeneratedRegex(@"^([0-9]{1,2})[./-]([0-9]{1,2})[./-]([0-9]{4})$")]
    private static partial Regex DayFirst();
}
