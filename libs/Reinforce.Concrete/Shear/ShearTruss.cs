namespace Reinforce.Concrete.Shear;

/// <summary>The variable-angle truss of DBN. Where ties carry the shear, the concrete has no share.</summary>
internal static class ShearTruss
{
    /// <summary>The better of the truss and of the web as if it had no stirrups.</summary>
    public static Term Capacity(Sheet sheet, Web web, double? cotangent)
    {
        var (b, d, fck, source) = (web.Width, web.Depth, web.Concrete.Fck, En1992.At("(6.2)"));
        var k = sheet.Step("k", Unit.Ratio, source, Min(1 + Sqrt(200 / d), 2));
        var rho = sheet.Step("ρ_l", Unit.Ratio, source, Min(web.TensionArea / (b * d), 0.02));
        var plain = sheet.Step("V_Rd,c", Unit.KN, source,
            Max(0.12 * k * Cbrt(100 * rho * fck), 0.035 * Pow(k, 1.5) * Sqrt(fck)) * b * d, "concrete_share");
        sheet.Unconfirmed("concrete.shear-by-en");
        if (web.Intensity <= 0)
            return plain;

        var q = sheet.Step("q_sw", Unit.KNPerM, Bambura.At("(4.8)"), web.Intensity);
        var cot = Cotangent(sheet, web, q, cotangent);
        var ties = sheet.Step("V_Rd,s", Unit.KN, Bambura.At("(4.8)"), q * 0.9 * d * cot, "stirrup_share");
        return Max(plain, Min(ties, Strut(sheet, web, cot)));
    }

    /// <summary>As stated, or where vertical ties of this intensity and the strut are equally strong.</summary>
    public static Term Cotangent(Sheet sheet, Web web, Term intensity, double? stated) => stated is { } value
        ? sheet.Stated("cotθ", Unit.Ratio, value)
        : sheet.Step("cotθ", Unit.Ratio, Statics, Min(Sqrt(Max(StrutStress(web) * web.Width / intensity - 1, 1)), 2.5));

    public static Term Strut(Sheet sheet, Web web, Term cot) => sheet.Step(
        "V_Rd,max", Unit.KN, Bambura.At("4.2.10"), StrutStress(web) * web.Width * 0.9 * web.Depth / (cot + 1 / cot),
        "strut_capacity");

    private static Term StrutStress(Web web) => 0.6 * (1 - web.Concrete.Fck / 250) * web.Concrete.Fcd;
}
