using System.Globalization;

namespace Reinforce.Verification.Manual;

/// <summary>
/// Tables and figures. A figure is first cut to single precision, so that the last bits, which differ between
/// processors, cannot tip a tie.
/// </summary>
internal static class Markdown
{
    /// <param name="header">The titles, parted by bars.</param>
    public static string Table(string header, IEnumerable<string[]> rows) => string.Join(
        '\n',
        [
            $"| {header} |",
            string.Concat(Enumerable.Repeat("|---", header.Split('|').Length)) + "|",
            .. rows.Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|")))} |"),
        ]);

    public static string Figure(double value) => Digits.Plain((float)value, 4);

    public static string Fixed(double value, int decimals) =>
        (Math.Round((double)(float)value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    public static string Percent(double share, int decimals = 1) => Fixed(100 * share, decimals) + " %";
}
