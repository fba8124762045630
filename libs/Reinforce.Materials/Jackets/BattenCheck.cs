namespace Reinforce.Materials;

/// <summary>The battens of a steel jacket and their welds, under the notional shear of a built-up column.</summary>
/// <param name="Face">The width of the face checked. The narrowest face gives the greatest force.</param>
/// <param name="AngleStrength">The design yield strength of the angles' steel, unreduced.</param>
/// <param name="LoadedDirectly">The angles carry load themselves, so the shear goes by all four.</param>
internal sealed record BattenCheck(
    Battens Battens, AngleValues Angle, Term Face, Term AngleStrength, bool LoadedDirectly, Term ImportanceFactor)
{
    /// <summary>
    /// Verifies the batten and its weld, and returns the force that a millimetre of the weld carries.
    /// </summary>
    public Term Verify(Sheet sheet, Citation source)
    {
        var d = sheet.Given("b_p", Unit.Mm, Battens.WidthMm);
        var t = sheet.Given("t_p", Unit.Mm, Battens.ThicknessMm);
        var s = sheet.Given("s", Unit.Mm, Battens.SpacingMm);
        var area = LoadedDirectly ? 4 * Angle.Area : Angle.Area;
        var shear = AngleStrength <= 245
            ? sheet.Step("V_fic", Unit.KN, source, 2 * area, "notional_shear")
            : sheet.Step("V_fic", Unit.KN, Sp16.At("7.2.7"),
                7.15e-6 * (2330 - 206000 / AngleStrength) * AngleStrength * area, "notional_shear");
        if (LoadedDirectly)
            sheet.Unconfirmed("batten.four-angles");

        var moment = sheet.Step("M_p", Unit.KNm, source, shear * s / 4, "batten_moment");
        var lever = sheet.Step("b_1", Unit.Mm, Statics, Face + 2 * (Angle.Thickness - Angle.Centroid));
        sheet.RequireInScope(lever > 0, "batten.angles-meet");
        var force = sheet.Step("F_p", Unit.KN, Statics, 2 * moment / lever, "batten_shear");
        sheet.Erratum("batten.equilibrium");

        var ry = Battens.HasBendingStrengthMpa
            ? sheet.Stated("R_y,p", Unit.MPa, Battens.BendingStrengthMpa)
            : AngleStrength;
        var required = sheet.Step(
            "W_req",
            Unit.Mm3,
            source,
            moment * ImportanceFactor / ry,
            "required_section_modulus");
        sheet.Verify("batten.bending", Unit.Mm3, required, sheet.Step("W_p", Unit.Mm3, Statics, t * Sq(d) / 6));

        var thinner = Math.Min(t.Value, Angle.Thickness.Value);
        var leg = sheet.Given("k_f", Unit.Mm, Battens.HasWeldLegMm ? Battens.WeldLegMm : thinner);
        var beta = sheet.Given("β_f", Unit.Ratio, Battens.HasWeldDepthFactor ? Battens.WeldDepthFactor : 0.7);
        var rw = sheet.Given("R_w", Unit.MPa, Battens.HasWeldStrengthMpa ? Battens.WeldStrengthMpa : 136.8);
        var run = Battens.HasWeldLengthMm && Battens.WeldLengthMm < d.Value
            ? sheet.Given("l_w", Unit.Mm, Battens.WeldLengthMm)
            : d;
        var tau = sheet.Step("τ_w", Unit.MPa, source, force / (beta * leg * run));
        var sigma = sheet.Step("σ_w", Unit.MPa, source, 6 * moment / (beta * leg * Sq(run)));
        var stress = sheet.Step("σ_red", Unit.MPa, source, Sqrt(Sq(tau) + Sq(sigma)), "weld_stress");
        sheet.Verify("batten.weld", Unit.MPa, stress, rw);
        sheet.AtMost("batten.weld-leg", Unit.Mm, leg, 1.2 * thinner);
        return beta * leg * rw;
    }
}
