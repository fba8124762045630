using System.Globalization;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <param name="Note">Printed under the row.</param>
/// <param name="Verdict">Fills the last column, in words and in colour.</param>
internal sealed record Row(string[] Cells, Verdict Verdict, string? Note = null, double Utilisation = 0);

/// <summary>Aligned columns that are never wrapped, so that a row can be found with grep.</summary>
internal static class TextTable
{
    /// <param name="numeric">The columns that are aligned to the right.</param>
    public static void Write(Terminal terminal, string[] headings, IReadOnlyList<Row> rows, params int[] numeric)
    {
        var widths = headings
            .Select((heading, column) => rows.Select(row => row.Cells.ElementAtOrDefault(column)?.Length ?? 0)
                .Append(heading.Length).Max())
            .ToArray();
        string Line(IEnumerable<string> cells) =>
            string.Join("  ", cells.Select(Terminal.Plain).Select((cell, column) =>
                numeric.Contains(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])));

        terminal.Output.WriteLine(Line(headings));
        terminal.Output.WriteLine(Line(widths.Select(width => new string('─', width))));
        foreach (var row in rows)
        {
            terminal.Output.WriteLine($"{Line(row.Cells)}  {Word(row.Verdict, terminal)}");
            if (row.Note is not null)
                terminal.Output.WriteLine($"{new string(' ', widths[0])}    {Terminal.Plain(row.Note)}");
        }

        terminal.Output.WriteLine();
    }

    public static string Word(Verdict verdict, Terminal terminal)
    {
        var colour = verdict switch
        {
            Verdict.Pass => 32,
            Verdict.Incomplete or Verdict.OutOfScope => 33,
            _ => 31,
        };
        return terminal.Colours ? $"\e[{colour}m{verdict.ShortName()}\e[0m" : verdict.ShortName();
    }

    /// <summary>Two decimals, but an overload never shows as 1.00.</summary>
    public static string Utilisation(double value, Language language)
    {
        var shown = value > 1 ? Math.Max(value, 1.01) : value;
        var text = shown.ToString(shown < 1e4 ? "0.00" : "0.0e0", CultureInfo.InvariantCulture);
        return language == Language.English ? text : text.Replace('.', ',');
    }
}
