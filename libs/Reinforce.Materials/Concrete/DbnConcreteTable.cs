using Reinforce.Sections;

namespace Reinforce.Materials;

/// <summary>The stress-strain curves of DBN V.2.6-98:2009, table 3.1 and annex D, by cube strength.</summary>
internal static class DbnConcreteTable
{
    private const int PrintedClass = 30;

    private static readonly double[] Cubes = [10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60];

    // Moduli in GPa, strains in thousandths.
    private static readonly Columns DesignColumns = new(
        [12.6, 16.3, 20, 23, 25, 27, 28.5, 30.5, 32, 33, 34],
        [1.56, 1.58, 1.62, 1.65, 1.69, 1.72, 1.76, 1.80, 1.84, 1.87, 1.91],
        [3.75, 3.70, 3.59, 3.44, 3.28, 3.10, 2.93, 2.72, 2.57, 2.43, 2.29],
        [6, 8.5, 11.5, 14.5, 17, 19.5, 22, 25, 27.5, 30, 33]);

    private static readonly Columns CharacteristicColumns = new(
        [15, 20, 23, 26, 29, 31, 32, 34, 35, 36, 37],
        [1.57, 1.61, 1.66, 1.71, 1.76, 1.81, 1.86, 1.90, 1.94, 1.98, 2.02],
        [4.50, 4.40, 4.15, 3.85, 3.55, 3.25, 3.00, 2.83, 2.63, 2.50, 2.40],
        [7.5, 11, 15, 18.5, 22, 25.5, 29, 32, 36, 39.5, 43]);

    private static readonly double[][] DesignCoefficients =
    [
        [3.6082, -5.1559, 3.6537, -1.2723, 0.1663],
        [3.3358, -4.4171, 2.9586, -1.0093, 0.1319],
        [3.0798, -3.7184, 2.2946, -0.7533, 0.09727],
        [2.8785, -3.1586, 1.7454, -0.52904, 0.06374],
        [2.7404, -2.7649, 1.3416, -0.35004, 0.03295],
        [2.6219, -2.4250, 0.98327, -0.17908, -0.001067],
        [2.51816, -2.14804, 0.71003, -0.04839, -0.03169],
        [2.40816, -1.9689, 0.6885, -0.10286, -0.02488],
        [2.32566, -2.1144, 1.3717, -0.70272, 0.11981],
        [2.24964, -2.2642, 2.04693, -1.3, 0.2675],

        // A copy in circulation has 0.4008 last; both conditions at the peak give 0.2401.
        [2.1653, -2.2379, 2.2202, -1.3876, 0.2401],
    ];

    private static readonly double[] PrintedCharacteristic = [2.518, -2.0904, 0.6077, -0.01675, -0.01867];
    private static readonly double[] MeanTensions = [1.2, 1.6, 1.9, 2.2, 2.6, 2.8, 3, 3.2, 3.5, 3.8, 4.1];

    /// <summary>The curve for strength checks. Between the classes it is fitted.</summary>
    public static PolynomialLaw Design(double cube, double strength) =>
        DesignColumns.Law(
            cube, strength, Array.IndexOf(Cubes, cube) is >= 0 and var row ? DesignCoefficients[row] : null);

    /// <summary>The curve for cracks and deflection. Only that of C25/30 is tabulated; the others are fitted.</summary>
    public static PolynomialLaw Characteristic(double cube, double strength) =>
        CharacteristicColumns.Law(cube, strength, cube == PrintedClass ? PrintedCharacteristic : null);

    /// <summary>f_ctm.</summary>
    public static Term MeanTension(Term cube) => Interpolate(cube, Cubes, MeanTensions) * Min(1, cube / Cubes[0]);

    /// <summary>Whether the design curve of this cube strength is the code's own row.</summary>
    public static bool IsTabulated(double cube) => Cubes.Contains(cube);

    /// <summary>Whether Bambura et al. print the curves of this cube strength.</summary>
    public static bool IsPrinted(double cube) => cube == PrintedClass;

    private sealed record Columns(double[] Modulus, double[] Peak, double[] Ultimate, double[] Strength)
    {
        public PolynomialLaw Law(double cube, double strength, IReadOnlyList<double>? coefficients)
        {
            double At(double[] column) => Interpolate(cube, Cubes, column).Value;
            double peak = At(Peak) / 1000, ultimate = At(Ultimate) / 1000;
            if (coefficients is not null)
                return new(strength, peak, ultimate, coefficients);

            // Outside the range of the fit, the nearest fitted curve is used only as far as both allow.
            var ratio = Math.Clamp(
                ultimate / peak, PolynomialLaw.LeastFittedRatio + 1e-9, PolynomialLaw.LargestFittedRatio - 1e-9);
            var fitted = PolynomialLaw.Fit(At(Strength), At(Modulus) * 1000, peak, ratio * peak)!;
            return new(strength, peak, Math.Min(ultimate, ratio * peak), fitted.Coefficients);
        }
    }
}
