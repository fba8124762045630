using System.Globalization;
using System.Text.RegularExpressions;

namespace Reinforce.Materials;

/// <summary>Classes and grades of concrete, all reduced to the guaranteed cube strength.</summary>
internal static partial class ConcreteClasses
{
    private static readonly (double Cylinder, double Cube)[] Pairs =
    [
        (8, 10), (10, 12.5), (12, 15), (16, 20), (18, 22.5), (20, 25), (22, 27.5), (25, 30), (28, 35), (30, 35),
        (30, 37), (32, 40), (35, 45), (40, 50), (45, 55), (50, 60),
    ];

    /// <summary>The cube strength in MPa of C20/25, B25 or M300; null for anything else.</summary>
    public static double? CubeStrength(string name)
    {
        var match = Pattern().Match(Designation.Normal(name));
        if (!match.Success)
            return null;
        double Number(int group) => double.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        return (match.Groups[1].Value, match.Groups[3].Success) switch
        {
            ("C", true) when Pairs.Contains((Number(2), Number(3))) => Number(3),
            ("B", false) when Number(2) is >= 3.5 and <= 60 => Number(2),

            // The lower of the two conversions of Kondratchik 4.3: a grade does not say which cubes were tested.
            ("M", false) when Number(2) is >= 50 and <= 800 => Math.Round(0.08 * Number(2), 6),
            _ => null,
        };
    }

    /// <summary>
    /// The usual class of new concrete that is at least one class above the old, and C16/20 or better.
    /// </summary>
    public static string Above(double cubeStrength) => cubeStrength switch
    {
        <= 15 => "C16/20",
        <= 20 => "C20/25",
        <= 25 => "C25/30",
        <= 30 => "C30/37",
        <= 40 => "C35/45",
        <= 45 => "C40/50",
        _ => "C50/60",
    };

    [GeneratedRegex(@"^([CBM])([0-9]{1,3}(?:\.[0-9])?)(?:/([0-9]{1,3}(?:\.[0-9])?))?$")]
    private static partial Regex Pattern();
}
