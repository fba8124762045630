namespace Reinforce.Concrete.Columns;

/// <summary>A column with no more than its accidental eccentricity.</summary>
internal static class AxialCompression
{
    public const string Method = "concrete.axial-compression-check";

    public static Term Squash(ExistingColumn column) => column.Concrete.Fcd * column.Area + column.BarForce;

    public static Term Demand(Sheet sheet, Combination load) =>
        sheet.Given("N_Ed", Unit.KN, Math.Max(load.AxialCompressionKn, 0));

    /// <param name="width">The section's size along y, with any jacket.</param>
    /// <param name="squash">The sum of the parts' areas times their strengths.</param>
    public static Term Capacity(Sheet sheet, ExistingColumn column, Term width, Term height, Term squash) => sheet.Step(
        "N_Rd", Unit.KN, Kondratchik.At("example 7.1"), BucklingFactor(sheet, column, width, height) * squash,
        "axial_capacity");

    /// <summary>The factor φ in the weaker direction.</summary>
    public static Term BucklingFactor(Sheet sheet, ExistingColumn column, Term width, Term height)
    {
        double Trial(bool aboutZ) => sheet.Aside(aside => About(aside, column, aboutZ ? width : height, aboutZ).Value);
        var isZ = column.Message.HasEffectiveLengthAboutZMm ? Trial(true) < Trial(false) : width < height;
        return About(sheet, column, isZ ? width : height, isZ);
    }

    private static Term About(Sheet sheet, ExistingColumn column, Term depth, bool aboutZ)
    {
        var l0 = sheet.Given("l_0", Unit.Mm, column.EffectiveLength(aboutZ));
        if (column.IsRound)
        {
            depth = sheet.Step("h_eq", Unit.Mm, Statics, Pi * depth / 4);
            sheet.Derived("concrete.round-as-square");
        }

        sheet.RequireInScope(l0 <= 24 * depth, "concrete.too-slender", l0.Value / depth.Value);
        var core = 1 - 2 * Slenderness.Accidental(sheet, column, l0, depth) / depth;
        var phi = sheet.Step(
            "φ",
            Unit.Ratio,
            En1992.At("(12.11)"),
            Max(Min(1.14 * core - 0.02 * l0 / depth, core), 0),
            "buckling_factor");
        sheet.Erratum("concrete.buckling-formula");
        return phi;
    }
}
