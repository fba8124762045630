namespace Reinforce.Rigidity;

/// <summary>The vertical corner angle to which each rod is lap-welded by two fillet runs.</summary>
internal static class CornerAnchor
{
    private const string Field = "strengthening.belts.corner_anchor";

    public static void Verify(Sheet sheet, double forceKn, TensionBelts belts)
    {
        var (anchor, source) = (belts.CornerAnchor, Ledenev.At("3.4.2"));
        sheet.Need(anchor is not null, Field);
        var angle = AngleValues.Of(sheet, anchor.Angle, Field + ".angle");
        sheet.Need(angle.Inertia > 0, Field + ".angle.inertia_mm4");
        var force = sheet.Given("P", Unit.KN, forceKn);
        var inRod = Rod.Count(belts) == 1 ? force : force / Rod.Count(belts);
        var leg = sheet.Given("k_f", Unit.Mm, anchor.WeldLegMm);
        var work = sheet.Given("γ_c", Unit.Ratio, Rod.WorkFactor(belts));
        var metal = sheet.Given("R_wf", Unit.MPa, anchor.HasWeldStrengthMpa ? anchor.WeldStrengthMpa : 215);
        var ultimate = sheet.Given(
            "R_un", Unit.MPa, anchor.HasSteelUltimateMpa ? anchor.SteelUltimateMpa : belts.HasThreadMm ? 470 : 360);
        var inMetal = sheet.Step("l_f", Unit.Mm, source, inRod / (0.7 * leg * metal * work), "weld_length_metal");
        var atFusion = sheet.Step("l_z", Unit.Mm, source, inRod / (leg * 0.45 * ultimate * work), "weld_length_fusion");
        var needed = sheet.Step(
            "l_run,req", Unit.Mm, source, Max(Max(inMetal, atFusion) / 2, 4 * leg, 40) + 10, "required_weld_run");
        sheet.Erratum("belt.two-runs");
        sheet.Unconfirmed("belt.weld-limits");
        var run = anchor.HasWeldRunMm ? sheet.Given("l_run", Unit.Mm, anchor.WeldRunMm) : needed;
        if (anchor.HasWeldRunMm)
            sheet.AtLeast("belt.weld-run", Unit.Mm, run, needed);
        sheet.AtMost("belt.run-fits-leg", Unit.Mm, run, angle.Leg);
        sheet.Value("weld_leg_ok", Unit.Ratio,
            sheet.AtMost("belt.weld-leg", Unit.Mm, leg, 1.2 * angle.Thickness) ? 1 : 0);

        var required = sheet.Step(
            "l_a,req", Unit.Mm, source, Length(angle.Inertia, angle.Leg), "required_angle_length");
        if (anchor.HasLengthMm)
            sheet.AtLeast("belt.angle-length", Unit.Mm, anchor.LengthMm, required);

        // Only this length bears on the wall, however long the angle is.
        var stress = sheet.Step("σ_b", Unit.MPa, Statics, force / (angle.Leg * required), "bearing_stress");
        sheet.Warn("belt.corner-bearing", stress.Value);
    }

    /// <summary>An empirical rule in centimetres; the cube root of I/b is a length, so it holds in mm too.</summary>
    public static Term Length(Term inertia, Term leg) => 22.7 * Cbrt(inertia / leg);
}
