namespace Reinforce.Concrete.Columns;

/// <summary>The accidental eccentricity of a column, and the growth of its eccentricity by deflection.</summary>
internal static class Slenderness
{
    public static Term Accidental(Sheet sheet, ExistingColumn column, Term l0, Term depth, string axis = "") =>
        sheet.Book.RuleSet == RuleSet.Snb
            ? sheet.Step("e_a" + axis, Unit.Mm, Kondratchik.At("example 7.1"), Max(20, l0 / 400, depth / 30))
            : sheet.Step("e_a" + axis, Unit.Mm, Sp63.At("8.1.7"),
                Max(10, sheet.Given("L", Unit.Mm, column.Length) / 600, depth / 30));

    /// <summary>The first-order eccentricity with the accidental one.</summary>
    public static Term Eccentricity(
        Sheet sheet, ExistingColumn column, Term l0, Term depth, Term n, Term moment, string axis = "")
    {
        var accidental = Accidental(sheet, column, l0, depth, axis);
        return sheet.Step("e_0" + axis, Unit.Mm, Sp63.At("8.1.7"),
            column.Message.StaticallyIndeterminate ? Max(moment / n, accidental) : moment / n + accidental);
    }

    /// <summary>The factor η on the eccentricity. A force at the critical one fails the check.</summary>
    /// <param name="concreteStiffness">E·I of the gross concrete.</param>
    /// <param name="steelStiffness">E·I of the bars about the section's centre.</param>
    /// <param name="gyration">The radius of gyration of the gross section.</param>
    public static Term Magnifier(
        Sheet sheet, Combination load, Term l0, Term depth, double gyration, Term e0, Term concreteStiffness,
        double steelStiffness, string axis = "")
    {
        var (source, name) = (Sp63.At("8.1.15"), axis.Length == 0 ? "moment_magnifier" : null);
        if (l0 <= 14 * gyration)
            return sheet.Table("η" + axis, Unit.Ratio, source, 1, name);

        var share = sheet.Given("β_l", Unit.Ratio, load.HasLongTermShare ? load.LongTermShare : 1);
        var kb = sheet.Step(
            "k_b" + axis,
            Unit.Ratio,
            source,
            0.15 / ((1 + share) * (0.3 + Clamp(e0 / depth, 0.15, 1.5))));
        var bars = sheet.Step("EI_s" + axis, Unit.KNm2, Statics, steelStiffness);
        var stiffness = sheet.Step("EI" + axis, Unit.KNm2, source, kb * concreteStiffness + 0.7 * bars);
        var critical = sheet.Step("N_cr" + axis, Unit.KN, source, stiffness * Sq(Pi / l0));
        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        sheet.RequireAdequate(n < critical, "concrete.buckles", critical.In(Unit.KN));
        return sheet.Step("η" + axis, Unit.Ratio, source, 1 / (1 - n / critical), name);
    }

    /// <summary>E·I of bars about an axis through the point at <paramref name="centre"/>.</summary>
    public static double Stiffness(IEnumerable<ColumnBar> bars, bool aboutZ, double centre = 0) =>
        bars.Sum(bar => bar.Steel.Es.Value * bar.CompressionArea * Math.Pow((aboutZ ? bar.Y : bar.Z) - centre, 2));
}
