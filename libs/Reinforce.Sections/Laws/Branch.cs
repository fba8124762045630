namespace Reinforce.Sections;

/// <summary>
/// A smooth piece of a law between two strains: the polynomial C0 + C1·ε + … + C5·ε⁵ or, with an exponent,
/// C0·(1 − (1 − ε/To)^Exponent).
/// </summary>
internal readonly record struct Branch(
    double From, double To, double C0, double C1 = 0, double C2 = 0, double C3 = 0, double C4 = 0, double C5 = 0,
    double Exponent = 0)
{
    /// <summary>Stands for an infinite strain, and keeps products with zero finite.</summary>
    public const double Far = 1e6;

    /// <summary>0 for a plateau, 2 up to a parabola, otherwise 5.</summary>
    public int Degree { get; } = C3 != 0 || C4 != 0 || C5 != 0 ? 5 : C1 != 0 || C2 != 0 ? 2 : 0;

    public (double Stress, double Tangent) At(double e)
    {
        if (Exponent > 0)
        {
            var w = Math.Max(1 - e / To, 0);
            var power = Math.Pow(w, Exponent - 1);
            return (C0 * (1 - power * w), C0 * Exponent * power / To);
        }

        return (C0 + e * (C1 + e * (C2 + e * (C3 + e * (C4 + e * C5)))),
            C1 + e * (2 * C2 + e * (3 * C3 + e * (4 * C4 + e * 5 * C5))));
    }
}
