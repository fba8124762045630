using System.Globalization;
using System.Text.RegularExpressions;

namespace Reinforce.Materials;

/// <summary>Bars as engineers write them: 3d20, 3Ø20 or 2d20+1d16.</summary>
internal sealed partial record BarList(IReadOnlyList<(int Count, double Diameter)> Groups)
{
    public int Count => Groups.Sum(group => group.Count);

    public double Area => Groups.Sum(group => group.Count * AreaOf(group.Diameter));

    public double LeastDiameter => Groups.Min(group => group.Diameter);

    public double GreatestDiameter => Groups.Max(group => group.Diameter);

    public static double AreaOf(double diameter) => Math.PI * diameter * diameter / 4;

    public static string Write(int count, double diameter) =>
        string.Create(CultureInfo.InvariantCulture, $"{count}d{diameter}");

    /// <summary>Null unless every group has 1 to 999 bars of 2 to 80 mm.</summary>
    public static BarList? Parse(string text)
    {
        var groups = new List<(int, double)>();
        foreach (var part in text.Split('+'))
        {
            var match = Group().Match(part);
            if (!match.Success)
                return null;
            var diameter = double.Parse(match.Groups[2].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
            if (diameter is < 2 or > 80)
                return null;
            groups.Add((int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture), diameter));
        }

        return new BarList(groups);
    }

    /// <summary>Makes the member INVALID if the text is not a list of bars.</summary>
    public static BarList Of(Book book, string text, string field)
    {
        var list = Parse(text);
        book.RequireValid(list is not null, field, "material.unknown-bars", text);
        return list;
    }

    [GeneratedRegex(@"^\s*([1-9][0-9]{0,2})\s*[dDØø⌀∅фФдД]\s*([0-9]{1,2}(?:[.,][0-9]{1,2})?)\s*$")]
    private static partial Regex Group();
}
