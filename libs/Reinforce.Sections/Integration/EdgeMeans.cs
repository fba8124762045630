namespace Reinforce.Sections;

/// <summary>The means over s in −1…1 of stress·sᵏ (S) and tangent·sᵏ (T), where strain = middle + s·half.</summary>
internal readonly record struct EdgeMeans(double S0, double S1, double S2, double T0, double T1, double T2, double T3)
{
    public static EdgeMeans Of(in Branch branch, double middle, double half) =>
        branch.Exponent > 0 ? OfPower(branch, middle, half) : OfPolynomial(branch, middle, half);

    private static EdgeMeans OfPolynomial(in Branch b, double middle, double half)
    {
        Span<double> d = [b.C0, b.C1, b.C2, b.C3, b.C4, b.C5];
        for (var i = 0; i < b.Degree; i++)
        {
            for (var j = b.Degree - 1; j >= i; j--)
                d[j] += middle * d[j + 1];
        }

        double d1 = d[1], d2 = d[2] * half, d3 = d[3] * half * half;
        double d4 = d[4] * half * half * half, d5 = d[5] * half * half * half * half;
        return new(
            d[0] + half * (d2 / 3 + d4 / 5), half * (d1 / 3 + d3 / 5 + d5 / 7), d[0] / 3 + half * (d2 / 5 + d4 / 7),
            d1 + d3 + d5, 2 * d2 / 3 + 4 * d4 / 5, d1 / 3 + 3 * d3 / 5 + 5 * d5 / 7, 2 * d2 / 5 + 4 * d4 / 7);
    }

    private static EdgeMeans OfPower(in Branch b, double middle, double half)
    {
        // With w = 1 − ε/To = wm + s·hw, the tangent goes with w^(n−1), and the stress with w times that.
        double hw = -half / b.To, wm = Math.Max(1 - middle / b.To, Math.Abs(hw));
        var (p0, p1, p2, p3) = Math.Abs(hw) > 0.1 * wm
            ? Antiderivatives(b.Exponent - 1, wm, hw)
            : Series(b.Exponent - 1, wm, hw);
        double f = b.C0, t = f * b.Exponent / b.To;
        return new(
            f * (1 - wm * p0 - hw * p1), -f * (wm * p1 + hw * p2), f * (1.0 / 3 - wm * p2 - hw * p3),
            t * p0, t * p1, t * p2, t * p3);
    }

    private static (double, double, double, double) Antiderivatives(double n, double wm, double hw)
    {
        // Integration by parts gives each mean of wⁿ·sᵏ from the one before.
        double ratio = wm / hw, upper = Math.Pow(wm + hw, n + 1) / (2 * hw),
            lower = Math.Pow(wm - hw, n + 1) / (2 * hw);
        var p0 = (upper - lower) / (n + 1);
        var p1 = (upper + lower - ratio * p0) / (n + 2);
        var p2 = (upper - lower - 2 * ratio * p1) / (n + 3);
        return (p0, p1, p2, (upper + lower - 3 * ratio * p2) / (n + 4));
    }

    /// <summary>The binomial series, for a short stretch on which the antiderivatives would cancel.</summary>
    private static (double, double, double, double) Series(double n, double wm, double hw)
    {
        double term = Math.Pow(wm, n), ratio = hw / wm, p0 = 0, p1 = 0, p2 = 0, p3 = 0;
        for (var k = 0; k < 16; k += 2)
        {
            p0 += term / (k + 1);
            p2 += term / (k + 3);
            term *= ratio * (n - k) / (k + 1);
            p1 += term / (k + 3);
            p3 += term / (k + 5);
            term *= ratio * (n - k - 1) / (k + 2);
        }

        return (p0, p1, p2, p3);
    }
}
