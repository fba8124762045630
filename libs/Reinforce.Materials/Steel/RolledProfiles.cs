namespace Reinforce.Materials;

/// <summary>An equal angle, in mm.</summary>
internal sealed record AngleProfile(
    string Designation,
    double Leg,
    double Thickness,
    double RootRadius,
    double ToeRadius,
    double Area,
    double Inertia,
    double LeastRadius,
    double Centroid);

/// <summary>A channel or an I-beam with sloping flanges, in mm.</summary>
internal sealed record BeamProfile(
    string Designation,
    double Height,
    double FlangeWidth,
    double WebThickness,
    double FlangeThickness,
    double Area,
    double Inertia,
    double SectionModulus);

/// <summary>Angles to GOST 8509, channels to GOST 8240 and I-beams to GOST 8239.</summary>
internal static class RolledProfiles
{
    public static IReadOnlyList<AngleProfile> Angles { get; } =
    [
        new("L40x4", 40, 4, 5, 1.7, 308, 4.58e4, 7.8, 11.3),
        new("L45x4", 45, 4, 5, 1.7, 348, 6.63e4, 8.9, 12.6),
        new("L50x4", 50, 4, 5.5, 1.8, 389, 9.21e4, 9.9, 13.8),
        new("L50x5", 50, 5, 5.5, 1.8, 480, 11.20e4, 9.8, 14.2),
        new("L56x5", 56, 5, 6, 2, 541, 15.97e4, 11, 15.7),
        new("L63x5", 63, 5, 7, 2.3, 613, 23.10e4, 12.5, 17.4),
        new("L63x6", 63, 6, 7, 2.3, 728, 27.06e4, 12.4, 17.8),
        new("L70x5", 70, 5, 8, 2.7, 686, 31.94e4, 13.9, 19),
        new("L70x6", 70, 6, 8, 2.7, 815, 37.58e4, 13.8, 19.4),
        new("L75x5", 75, 5, 9, 3, 739, 39.53e4, 14.9, 20.2),
        new("L75x6", 75, 6, 9, 3, 878, 46.57e4, 14.8, 20.6),
        new("L75x8", 75, 8, 9, 3, 1150, 59.84e4, 14.7, 21.5),
        new("L80x6", 80, 6, 9, 3, 938, 56.97e4, 15.8, 21.9),
        new("L80x8", 80, 8, 9, 3, 1230, 73.36e4, 15.7, 22.7),
        new("L90x6", 90, 6, 10, 3.3, 1061, 82.10e4, 17.9, 24.3),
        new("L90x7", 90, 7, 10, 3.3, 1228, 94.30e4, 17.8, 24.7),
        new("L90x8", 90, 8, 10, 3.3, 1393, 106.11e4, 17.7, 25.1),
        new("L100x7", 100, 7, 12, 4, 1375, 130.59e4, 19.8, 27.1),
        new("L100x8", 100, 8, 12, 4, 1560, 147.19e4, 19.8, 27.5),
        new("L100x10", 100, 10, 12, 4, 1924, 178.95e4, 19.6, 28.3),
        new("L100x12", 100, 12, 12, 4, 2280, 208.90e4, 19.5, 29.1),
        new("L110x8", 110, 8, 12, 4, 1720, 198.17e4, 21.8, 30),
        new("L125x8", 125, 8, 14, 4.6, 1969, 294.36e4, 24.9, 33.6),
        new("L125x10", 125, 10, 14, 4.6, 2433, 359.82e4, 24.7, 34.5),
        new("L125x12", 125, 12, 14, 4.6, 2889, 422.23e4, 24.6, 35.3),
        new("L140x10", 140, 10, 14, 4.6, 2733, 512.29e4, 27.8, 38.2),
        new("L140x12", 140, 12, 14, 4.6, 3249, 602.49e4, 27.6, 39),
        new("L160x10", 160, 10, 16, 5.3, 3143, 774.24e4, 31.9, 43),
        new("L160x12", 160, 12, 16, 5.3, 3739, 912.89e4, 31.7, 43.9),
        new("L160x16", 160, 16, 16, 5.3, 4907, 1175.19e4, 31.4, 45.5),
        new("L180x12", 180, 12, 16, 5.3, 4219, 1316.62e4, 35.8, 48.9),
        new("L200x12", 200, 12, 18, 6, 4710, 1822.78e4, 39.9, 53.7),
        new("L200x16", 200, 16, 18, 6, 6198, 2362.57e4, 39.6, 55.4),
        new("L200x20", 200, 20, 18, 6, 7654, 2871.47e4, 39.3, 57),
    ];

    public static IReadOnlyList<BeamProfile> Beams { get; } =
    [
        new("U10", 100, 46, 4.5, 7.6, 1090, 174e4, 34.8e3),
        new("U12", 120, 52, 4.8, 7.8, 1330, 304e4, 50.6e3),
        new("U14", 140, 58, 4.9, 8.1, 1560, 491e4, 70.2e3),
        new("U16", 160, 64, 5, 8.4, 1810, 747e4, 93.4e3),
        new("U18", 180, 70, 5.1, 8.7, 2070, 1090e4, 121e3),
        new("U20", 200, 76, 5.2, 9, 2340, 1520e4, 152e3),
        new("U22", 220, 82, 5.4, 9.5, 2670, 2110e4, 192e3),
        new("U24", 240, 90, 5.6, 10, 3060, 2900e4, 242e3),
        new("U27", 270, 95, 6, 10.5, 3520, 4160e4, 308e3),
        new("U30", 300, 100, 6.5, 11, 4050, 5810e4, 387e3),
        new("U36", 360, 110, 7.5, 12.6, 5340, 10820e4, 601e3),
        new("U40", 400, 115, 8, 13.5, 6150, 15220e4, 761e3),
        new("I10", 100, 55, 4.5, 7.2, 1200, 198e4, 39.7e3),
        new("I12", 120, 64, 4.8, 7.3, 1470, 350e4, 58.4e3),
        new("I14", 140, 73, 4.9, 7.5, 1740, 572e4, 81.7e3),
        new("I16", 160, 81, 5, 7.8, 2020, 873e4, 109e3),
        new("I18", 180, 90, 5.1, 8.1, 2340, 1290e4, 143e3),
        new("I20", 200, 100, 5.2, 8.4, 2680, 1840e4, 184e3),
        new("I22", 220, 110, 5.4, 8.7, 3060, 2550e4, 232e3),
        new("I24", 240, 115, 5.6, 9.5, 3480, 3460e4, 289e3),
        new("I27", 270, 125, 6, 9.8, 4020, 5010e4, 371e3),
        new("I30", 300, 135, 6.5, 10.2, 4650, 7080e4, 472e3),
        new("I36", 360, 145, 7.5, 12.3, 6190, 13380e4, 743e3),
        new("I40", 400, 155, 8.3, 13, 7260, 19062e4, 953e3),
    ];

    /// <summary>By L75x6, 75x6 or L75x75x6.</summary>
    public static AngleProfile? FindAngle(string designation)
    {
        var sizes = Designation.Normal(designation).TrimStart('L', '∟', '∠').Split('X');
        var name = sizes switch
        {
            [var leg, var thickness] => $"L{leg}x{thickness}",
            [var leg, var other, var thickness] when leg == other => $"L{leg}x{thickness}",
            _ => null,
        };
        return Angles.FirstOrDefault(angle => angle.Designation == name);
    }

    /// <summary>By U16 or [16 for a channel, and I20 for an I-beam.</summary>
    public static BeamProfile? FindBeam(string designation)
    {
        var name = Designation.Normal(designation).Replace('[', 'U').TrimEnd('У');
        return Beams.FirstOrDefault(beam => beam.Designation == name);
    }
}
