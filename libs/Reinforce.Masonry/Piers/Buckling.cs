namespace Reinforce.Masonry;

/// <summary>The buckling factor φ and the long-term factor m_g of masonry.</summary>
internal static class Buckling
{
    public static readonly Source Snip = new("SNiP II-22-81");

    private static readonly double[] Slenderness = [4, 6, 8, 10, 12, 14, 16, 18, 22, 26, 30, 34, 38, 42, 46, 50, 54];
    private static readonly double[] Alphas = [100, 200, 350, 500, 750, 1000, 1500];

    private static readonly double[][] Factors =
    [
        [0.82, 0.68, 0.54, 0.43, 0.34, 0.28, 0.23],
        [0.90, 0.81, 0.70, 0.60, 0.51, 0.43, 0.37, 0.32, 0.24, 0.20, 0.17, 0.14, 0.12, 0.09, 0.07, 0.05, 0.04],
        [0.94, 0.88, 0.80, 0.72, 0.64, 0.57, 0.50, 0.45, 0.35, 0.29, 0.25, 0.21, 0.17, 0.14, 0.10, 0.08, 0.06],
        [0.98, 0.91, 0.85, 0.79, 0.72, 0.66, 0.59, 0.53, 0.43, 0.36, 0.32, 0.26, 0.21, 0.17, 0.13, 0.10, 0.08],
        [1.00, 0.95, 0.90, 0.84, 0.79, 0.73, 0.68, 0.63, 0.53, 0.45, 0.39, 0.32, 0.26, 0.21, 0.16, 0.13, 0.10],
        [1.00, 0.96, 0.92, 0.88, 0.84, 0.79, 0.74, 0.70, 0.61, 0.52, 0.45, 0.38, 0.31, 0.25, 0.18, 0.15, 0.12],
        [1.00, 0.98, 0.95, 0.92, 0.88, 0.85, 0.81, 0.77, 0.69, 0.61, 0.53, 0.44, 0.36, 0.29, 0.21, 0.17, 0.13],
    ];

    private static readonly double[] CreepSlenderness = [10, 12, 14, 16, 18, 20, 22, 24, 26];
    private static readonly double[] ClayCreep = [0, 0.04, 0.08, 0.12, 0.15, 0.20, 0.24, 0.27, 0.31];
    private static readonly double[] SilicateCreep = [0, 0.05, 0.09, 0.14, 0.19, 0.24, 0.29, 0.33, 0.38];

    /// <summary>Where the table ends.</summary>
    public static double GreatestSlenderness(double alpha) => alpha < 200 ? 16 : 54;

    /// <summary>Linear in both directions, and level beyond the table.</summary>
    public static double Lookup(double slenderness, double alpha)
    {
        Span<double> byAlpha = stackalloc double[Alphas.Length];
        for (var i = 0; i < Alphas.Length; i++)
            byAlpha[i] = Interpolate(slenderness, Slenderness.AsSpan(0, Factors[i].Length), Factors[i]).Value;
        return Interpolate(alpha, Alphas, byAlpha).Value;
    }

    /// <summary>φ over the effective length, unless the engineer states it.</summary>
    public static Term Whole(Sheet sheet, Pier pier, Term side, string suffix = "", string? name = "buckling_factor")
    {
        if (pier.Input.HasBucklingFactor)
            return sheet.Stated("φ" + suffix, Unit.Ratio, pier.Input.BucklingFactor, name);

        var alpha = pier.Masonry.Alpha(sheet);
        var slenderness = sheet.Step("λ" + suffix, Unit.Ratio, Snip.At("(12)"), pier.L0 / side);
        RequireInTable(sheet, slenderness, alpha);
        return Factor(sheet, "φ" + suffix, slenderness, alpha, name);
    }

    public static Term Factor(Sheet sheet, string symbol, Term slenderness, Term alpha, string? name = null)
    {
        var factor = sheet.Table(symbol, Unit.Ratio, Snip.At("table 18"), Lookup(slenderness.Value, alpha.Value), name);
        sheet.Unconfirmed("masonry.buckling-table");
        return factor;
    }

    public static void RequireInTable(Sheet sheet, Term slenderness, Term alpha)
    {
        var greatest = GreatestSlenderness(alpha.Value);
        sheet.RequireInScope(slenderness <= greatest, "masonry.too-slender", slenderness.Value, greatest);
    }

    /// <summary>m_g, unless the engineer states it.</summary>
    public static Term LongTerm(Sheet sheet, Pier pier, Term side, Term e0, double share, string suffix = "") =>
        pier.Input.HasLongTermFactor
            ? sheet.Stated("m_g" + suffix, Unit.Ratio, pier.Input.LongTermFactor)
            : LongTerm(sheet, pier.Masonry, pier.L0, side, e0, share, suffix);

    /// <summary>m_g, which is 1 from a side of 300 mm.</summary>
    public static Term LongTerm(
        Sheet sheet, MasonryValues masonry, Term length, Term side, Term e0, double share, string suffix)
    {
        if (side >= 300)
            return 1;

        var slenderness = length.Value / side.Value;
        sheet.RequireInScope(
            slenderness <= CreepSlenderness[^1], "masonry.too-slender", slenderness, CreepSlenderness[^1]);
        var listed = Interpolate(slenderness, CreepSlenderness, masonry.IsClay ? ClayCreep : SilicateCreep);
        var eta = sheet.Table("η_g" + suffix, Unit.Ratio, Snip.At("table 20"), listed.Value);
        var lasting = sheet.Given("s_g" + suffix, Unit.Ratio, share);
        var factor = sheet.Step("m_g" + suffix, Unit.Ratio, Snip.At("(16)"), 1 - eta * lasting * (1 + 1.2 * e0 / side));
        sheet.Unconfirmed("masonry.long-term-table");
        return factor;
    }
}
