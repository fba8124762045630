using System.Globalization;
using nietras.SeparatedValues;

namespace Reinforce.Verification.Experiments;

/// <summary>One row of a test database.</summary>
internal sealed class Specimen(string place, Dictionary<string, string> cells)
{
    /// <summary>Zero for a value that is not given.</summary>
    public double this[string column] => Text(column) switch
    {
        "" or "NA" => 0,
        var text when double.TryParse(text, CultureInfo.InvariantCulture, out var number) => number,
        var text => throw new InvalidDataException($"{place}: {column} is \"{text}\", not a number."),
    };

    public static List<Specimen> Read(string folder, string file)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true })
            .FromFile(Path.Combine(folder, file));
        var specimens = new List<Specimen>();
        foreach (var row in reader)
        {
            var cells = new Dictionary<string, string>();
            foreach (var name in reader.Header.ColNames)
                cells[name] = row[name].ToString();
            specimens.Add(new($"{file}, line {row.LineNumberFrom}", cells));
        }

        return specimens;
    }

    public bool HasColumn(string column) => cells.ContainsKey(column);

    public string Text(string column) =>
        cells.GetValueOrDefault(column) ?? throw new InvalidDataException($"{place}: there is no column {column}.");
}
