using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace Reinforce.Sections;

/// <summary>
/// σ = f·Σ a_k·(ε/ε_c1)^k, k = 1…5, with a falling branch (DBN V.2.6-98:2009, formula 3.5). A wholly compressed
/// section fails at the peak of its curve, so the limit strain is not reduced.
/// </summary>
public sealed record PolynomialLaw : ConcreteLaw
{
    /// <summary>The least ratio of ultimate to peak strain for which <see cref="Fit"/> holds.</summary>
    public const double LeastFittedRatio = 1.3;

    /// <summary>The largest ratio of ultimate to peak strain for which <see cref="Fit"/> holds.</summary>
    public const double LargestFittedRatio = 2.4;

    // The code's own table, rounded as printed, meets the two conditions at the peak this closely.
    private const double PeakTolerance = 0.005;

    private readonly (double A1, double A2, double A3, double A4, double A5) a;

    /// <exception cref="ArgumentException">The coefficients fail <see cref="IsSound"/>.</exception>
    public PolynomialLaw(double strength, double peakStrain, double ultimateStrain, IReadOnlyList<double> coefficients)
        : base(strength, peakStrain, ultimateStrain)
    {
        if (!IsSound(coefficients, ultimateStrain / peakStrain))
            throw new ArgumentException("The curve must rise to 1 at the peak strain only.", nameof(coefficients));
        a = (coefficients[0], coefficients[1], coefficients[2], coefficients[3], coefficients[4]);
    }

    public IReadOnlyList<double> Coefficients => [a.A1, a.A2, a.A3, a.A4, a.A5];

    /// <summary>The mean stress between zero and the ultimate strain.</summary>
    public double MeanStress => GaussLegendreRule.Integrate(Stress, 0, UltimateStrain, 3) / UltimateStrain;

    internal override double InitialModulus => a.A1 * Strength / PeakStrain;

    /// <summary>True for five coefficients whose curve rises to 1 at the peak strain and stays within 0…1.</summary>
    public static bool IsSound(IReadOnlyList<double> coefficients, double ultimateToPeak)
    {
        if (coefficients is not [> 0 and var a1, var a2, var a3, var a4, var a5])
            return false;
        double At(double x) => x * (a1 + x * (a2 + x * (a3 + x * (a4 + x * a5))));
        const int Samples = 32;
        for (var i = 1; i <= Samples; i++)
        {
            var rises = At((double)i / Samples) > At((i - 1.0) / Samples) - PeakTolerance / Samples;
            if (!rises || At(1 + (ultimateToPeak - 1) * i / Samples) is not (>= 0 and <= 1 + PeakTolerance))
                return false;
        }

        return Math.Abs(At(1) - 1) <= PeakTolerance;
    }

    /// <summary>
    /// The law of a concrete that the code does not tabulate, from five conditions that describe the tabulated curves.
    /// Null when the strain ratio is out of range or the conditions give no sound curve.
    /// </summary>
    /// <param name="modulus">E_cd or E_ck, to match the strength; not E_cm.</param>
    public static PolynomialLaw? Fit(double strength, double modulus, double peakStrain, double ultimateStrain)
    {
        var u = ultimateStrain / peakStrain;
        if (u is not (>= LeastFittedRatio and <= LargestFittedRatio))
            return null;
        (double At, int Derivative, double Value)[] conditions =
        [
            (0, 1, 1.1 * modulus * peakStrain / strength), (1, 0, 1), (1, 1, 0),
            (u, 0, 1 - 0.37 * (u - 1)), (u, 2, 2.7 * u - 6.15),
        ];
        var terms = Matrix<double>.Build.Dense(5, 5, (row, column) =>
        {
            var (x, order, _) = conditions[row];
            var k = column + 1;
            return order > k ? 0 : (order > 0 ? k : 1) * (order > 1 ? k - 1 : 1) * Math.Pow(x, k - order);
        });
        var fitted = terms.Solve(Vector<double>.Build.Dense(5, row => conditions[row].Value)).ToArray();
        return IsSound(fitted, u) ? new(strength, peakStrain, ultimateStrain, fitted) : null;
    }

    /// <summary>The law under sustained load: every strain grows by the factor 1 + φ.</summary>
    public PolynomialLaw WithCreep(double coefficient) =>
        new(Strength, PeakStrain * (1 + coefficient), UltimateStrain * (1 + coefficient), Coefficients);

    public override double Stress(double strain)
    {
        var x = Math.Clamp(strain, 0, UltimateStrain) / PeakStrain;
        return Strength * x * (a.A1 + x * (a.A2 + x * (a.A3 + x * (a.A4 + x * a.A5))));
    }

    internal override Branch[] Branches()
    {
        double Term(double coefficient, int k) => Strength * coefficient / Math.Pow(PeakStrain, k);
        return
        [
            new(0, UltimateStrain, 0, Term(a.A1, 1), Term(a.A2, 2), Term(a.A3, 3), Term(a.A4, 4), Term(a.A5, 5)),
            new(UltimateStrain, Branch.Far, Stress(UltimateStrain)),
        ];
    }
}
