using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Columns;

/// <summary>A rectangular column under compression with a moment about one axis.</summary>
internal static class EccentricCompression
{
    public const string Method = "concrete.eccentric-compression-check";

    public static void Verify(Sheet sheet, ExistingColumn column, Combination load, bool aboutZ)
    {
        sheet.Label("axis", aboutZ ? "concrete.about-z" : "concrete.about-y");
        var given = aboutZ ? load.MomentZKnm : load.MomentYKnm;
        var plane = ColumnPlane.Of(sheet, column, aboutZ, given);
        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var moment = sheet.Given("M_Ed", Unit.KNm, Math.Abs(given));
        var (e0, eta) = Eccentricity(sheet, column, plane, load, n, moment);
        VerifySection(sheet, column.Concrete.Fcd, plane, n, eta * e0);
        if (plane.Near.Compression.Value <= 1.001 * plane.Far.Compression.Value)
            return;

        // With more steel on the near face, a small eccentricity crushes the far one first.
        var (h, near) = (plane.Depth, plane.Near.Distance);
        var accidental = Slenderness.Accidental(sheet, column, column.EffectiveLength(aboutZ), h);
        var demand = sheet.Step("M_e,2", Unit.KNm, Statics, Max(n * (h / 2 - near + eta * accidental) - moment, 0));
        var capacity = sheet.Step(
            "M_R,2",
            Unit.KNm,
            Statics,
            column.Concrete.Fcd * plane.Width * h * (h / 2 - near)
                + plane.Far.Compression * (h - plane.Far.Distance - near));
        sheet.Derived("concrete.far-face-note");
        sheet.Verify("concrete.far-face", Unit.KNm, demand, capacity);
    }

    public static (Term E0, Term Eta) Eccentricity(
        Sheet sheet, ExistingColumn column, ColumnPlane plane, Combination load, Term n, Term moment)
    {
        var (b, h) = (plane.Width, plane.Depth);
        var l0 = sheet.Given("l_0", Unit.Mm, column.EffectiveLength(plane.AboutZ));
        var e0 = Slenderness.Eccentricity(sheet, column, l0, h, n, moment);
        var eta = Slenderness.Magnifier(
            sheet, load, l0, h, h.Value / Math.Sqrt(12), e0, column.Concrete.Ecm * b * Pow(h, 3) / 12,
            Slenderness.Stiffness(column.Bars, plane.AboutZ));
        return (e0, eta);
    }

    /// <param name="eccentricity">From the centre, with the deflection.</param>
    public static bool VerifySection(Sheet sheet, Term fcd, ColumnPlane plane, Term n, Term eccentricity)
    {
        var (b, h, source) = (plane.Width, plane.Depth, Sp63.At("8.1.14"));
        var (t, c, near) = (plane.Far.Tension, plane.Near.Compression, plane.Near.Distance);
        var d = sheet.Step("d", Unit.Mm, Statics, h - plane.Far.Distance);
        var xi = BendingKernel.XiLimit(sheet, fcd, plane.Far.Strength);
        if (n + t - c < fcd * b * 2 * near || xi * d < 2 * near)
        {
            // The near bars carry only what is left once the zone is deep enough for them to work.
            c = sheet.Step("C_2,ef", Unit.KN, Statics, xi * d < 2 * near ? 0 : Max(n + t - fcd * b * 2 * near, 0));
            sheet.Derived("concrete.near-bars-partly");
        }

        var x = (n + t - c) / (fcd * b);
        if (x > xi * d)
            x = Min((n + t * (1 + xi) / (1 - xi) - c) / (fcd * b + 2 * t / (d * (1 - xi))), h);
        x = sheet.Step("x", Unit.Mm, source, x, "compression_depth");
        var demand = sheet.Step("M_e", Unit.KNm, source, n * (eccentricity + d - h / 2), "moment_about_tension_steel");
        var capacity = sheet.Step(
            "M_R", Unit.KNm, source, fcd * b * x * (d - x / 2) + c * (d - near), "resistance_about_tension_steel");
        return sheet.Verify("concrete.moment-about-bars", Unit.KNm, demand, capacity);
    }
}
