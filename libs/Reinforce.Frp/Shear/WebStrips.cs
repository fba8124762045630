using Reinforce.Concrete.Shear;

namespace Reinforce.Frp.Shear;

/// <summary>Strips across a web, on both its sides, and what they carry in each rule set.</summary>
/// <param name="Depth">From their upper edge to the tension bars.</param>
/// <param name="StatedStrain">The engineer's own limit, or zero.</param>
internal sealed record WebStrips(
    CompositeValues Frp, WrapScheme Scheme, Term Width, Term Spacing, Term Angle, Term Depth, double StatedStrain = 0)
{
    /// <summary>The factor ψ on their share under SNB.</summary>
    public double Reliability => Scheme == WrapScheme.Full ? 0.95 : 0.85;

    /// <summary>Their force per unit length of beam under SNB, before the factor ψ.</summary>
    public Term InclinedIntensity(Sheet sheet, Term fcd)
    {
        var stress =
            sheet.Step("σ_f", Unit.MPa, Kondratchik.At("10.3.2"), Frp.Modulus * Strain(sheet, fcd), "frp_stress");
        sheet.Erratum("frp.wrap-stress");
        return sheet.Step("q_f", Unit.KNPerM, Kondratchik.At("10.3.2"), 2 * Frp.Thickness * Width * stress / Spacing);
    }

    /// <summary>What they add to the inclined section of SNB, before the factor ψ.</summary>
    public Term InclinedShare(Term intensity, Term crossed) =>
        Angle < 90 ? intensity * (Sin(Angle) + Cos(Angle)) * crossed : intensity * crossed;

    /// <summary>Their force per unit length of beam under DBN.</summary>
    public Term TrussIntensity(Sheet sheet, Term fcd)
    {
        var stress = sheet.Step(
            "σ_f", Unit.MPa, Bambura.At("(4.9)"), Min(0.4 * Frp.Strength, Frp.Modulus * Strain(sheet, fcd)),
            "frp_stress");
        sheet.Erratum("frp.truss-bond");
        return sheet.Step("q_f", Unit.KNPerM, Bambura.At("(4.9)"), 2 * Frp.Thickness * Width * stress / Spacing);
    }

    /// <summary>What they carry as ties of the truss. They cross no more of the crack than they cover.</summary>
    public Term TrussShare(Sheet sheet, Term intensity, Term lever, Term cot)
    {
        var crossing = Angle < 90 ? (cot + 1 / Tan(Angle)) * Sin(Angle) : cot;
        var share = sheet.Step(
            "V_f", Unit.KN, Bambura.At("(4.9)"), intensity * (Depth < lever ? Depth : lever) * crossing, "frp_shear");
        if (Angle < 90)
            sheet.Erratum("frp.sine");
        return share;
    }

    /// <summary>Stirrups and strips together as ties, the strut, and the slope at which they collect load.</summary>
    public (Term Ties, Term Strut, Term Cot, Term Steel) Truss(Sheet sheet, Web web, double? statedCot)
    {
        var intensity = TrussIntensity(sheet, web.Concrete.Fcd);
        var lever = sheet.Step("z", Unit.Mm, Bambura.At("4.2.10"), 0.9 * web.Depth);
        var cot = ShearTruss.Cotangent(sheet, web, Max(web.Intensity + intensity, 1e-6), statedCot);
        var steel = sheet.Step("V_Rd,s", Unit.KN, Bambura.At("(4.8)"), web.Intensity * lever * cot, "stirrup_shear");

        // The bond rule was made for a crack at 45°, so a flatter strut is credited to the strips only if it is stated.
        var share = TrussShare(sheet, intensity, lever, statedCot is null ? 1 : cot);
        if (cot > 1 && statedCot is null)
            sheet.Derived("frp.strips-at-45");
        else if (cot > 1)
            sheet.Warn("frp.flat-strut");
        var mean = statedCot is null && steel + share > 0
            ? sheet.Step("cotθ_m", Unit.Ratio, Statics, (steel * cot + share) / (steel + share))
            : cot;
        return (steel + share, ShearTruss.Strut(sheet, web, cot), mean, steel);
    }

    private Term Strain(Sheet sheet, Term fcd)
    {
        var byRule = Bond.Transverse(sheet, Frp, Scheme, fcd, Depth);
        return StatedStrain > 0 ? Bond.Stated(sheet, StatedStrain, byRule, 0.75 * Frp.Strain) : byRule;
    }
}
