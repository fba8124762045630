namespace Reinforce.Materials;

/// <summary>Design strengths across and along a bed joint, in MPa.</summary>
internal readonly record struct JointStrengths(double Tension, double FlexuralTension, double Shear);

/// <summary>
/// SP 15.13330, tables 6.1, 6.11 and 6.16, for brick and slotted ceramic stones in courses of 50-150 mm.
/// </summary>
internal static class MasonryTables
{
    public const double LeastBrickGrade = 35;

    private static readonly double[] BrickGrades = [35, 50, 75, 100, 125, 150, 200, 250, 300];
    private static readonly double[] MortarGrades = [0, 2, 4, 10, 25, 50, 75, 100, 150, 200];

    // Where the code has a dash, the row's greatest value is repeated.
    private static readonly double[][] Strengths =
    [
        [0.25, 0.4, 0.45, 0.6, 0.7, 0.8, 0.9, 0.9, 0.9, 0.9],
        [0.35, 0.5, 0.6, 0.7, 0.9, 1.0, 1.1, 1.1, 1.1, 1.1],
        [0.5, 0.6, 0.7, 0.9, 1.1, 1.3, 1.4, 1.5, 1.5, 1.5],
        [0.6, 0.8, 0.9, 1.0, 1.3, 1.5, 1.7, 1.8, 2.0, 2.0],
        [0.7, 0.9, 1.1, 1.2, 1.4, 1.7, 1.9, 2.0, 2.2, 2.2],
        [0.8, 1.0, 1.2, 1.3, 1.5, 1.8, 2.0, 2.2, 2.4, 2.6],
        [1.0, 1.3, 1.4, 1.6, 1.8, 2.2, 2.5, 2.7, 3.0, 3.2],
        [1.3, 1.5, 1.6, 1.9, 2.2, 2.5, 2.8, 3.0, 3.3, 3.6],
        [1.5, 1.7, 1.8, 2.2, 2.5, 2.8, 3.0, 3.3, 3.6, 3.9],
    ];

    private static readonly (double Mortar, JointStrengths Strengths)[] Joints =
    [
        (0, new(0, 0, 0)),
        (2, new(0.005, 0.01, 0.01)),
        (4, new(0.01, 0.02, 0.02)),
        (10, new(0.03, 0.04, 0.05)),
        (25, new(0.05, 0.08, 0.11)),
        (50, new(0.08, 0.12, 0.16)),
    ];

    /// <summary>R in MPa, linear between the grades and level above the table.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The brick is below the table.</exception>
    public static double Strength(double brickGrade, double mortarGrade, MortarType mortar = MortarType.LimeCement)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(brickGrade, LeastBrickGrade);
        var factor = mortar switch { MortarType.LimeCement => 1, MortarType.PlasticisedCement => 0.9, _ => 0.85 };
        Span<double> row = stackalloc double[MortarGrades.Length];
        Span<double> byBrick = stackalloc double[BrickGrades.Length];
        for (var brick = 0; brick < BrickGrades.Length; brick++)
        {
            // The factor goes on the columns M4 to M50 before interpolating, so that R has no jump beside them.
            for (var column = 0; column < row.Length; column++)
                row[column] = Strengths[brick][column] * (MortarGrades[column] is >= 4 and <= 50 ? factor : 1);
            byBrick[brick] = Interpolate(mortarGrade, MortarGrades, row).Value;
        }

        return Interpolate(brickGrade, BrickGrades, byBrick).Value;
    }

    /// <summary>α on heavy mortar. A grade between two columns takes the lower.</summary>
    public static double ElasticCharacteristic(MasonryUnit unit, double mortarGrade)
    {
        ReadOnlySpan<double> row = unit switch
        {
            MasonryUnit.CeramicStone => [1200, 1000, 750, 500, 350],
            MasonryUnit.ClayPlastic => [1000, 750, 500, 350, 200],
            MasonryUnit.Silicate => [750, 500, 350, 350, 200],
            MasonryUnit.ClaySemiDry => [500, 500, 350, 350, 200],
            _ => throw new ArgumentOutOfRangeException(nameof(unit), unit, "The table has no row for it."),
        };
        return row[mortarGrade switch { >= 25 => 0, >= 10 => 1, >= 4 => 2, >= 2 => 3, _ => 4 }];
    }

    /// <summary>As resistances: a grade between two columns takes the lower.</summary>
    public static JointStrengths Joint(double mortarGrade) => Joints.Last(row => row.Mortar <= mortarGrade).Strengths;

    /// <summary>R_sq where it sets a demand: a grade between two columns takes the higher.</summary>
    public static double UpperShear(double mortarGrade) =>
        Joints.Skip(1).FirstOrDefault(row => row.Mortar >= mortarGrade, Joints[^1]).Strengths.Shear;
}
