namespace Reinforce.Masonry;

/// <summary>What the steel, concrete and mortar jackets share, under one combination.</summary>
/// <param name="Stress">What the masonry carries without confinement.</param>
internal readonly record struct Jacket(Pier Pier, Term N, Term Psi, Term Eta, Term Phi, Term Stress)
{
    /// <param name="addedDepth">What the jacket adds to the side that buckles.</param>
    public static Jacket Of(Sheet sheet, Pier pier, Combination load, Term addedDepth)
    {
        var (n, e0, _, h, share) = Forces.Of(sheet, pier, load);
        RequireInKern(sheet, e0, h);
        var source = Kondratchik.At("12.2");
        var psi = e0 > 0 ? sheet.Step("ψ", Unit.Ratio, source, 1 - 2 * e0 / h) : 1;
        var eta = e0 > 0 ? sheet.Step("η", Unit.Ratio, source, 1 - 4 * e0 / h) : 1;
        var phi = Buckling.Whole(sheet, pier, pier.LeastSide + addedDepth);
        var mg = Buckling.LongTerm(sheet, pier, pier.LeastSide, e0, share);
        var damage = pier.Damage.InJacket(sheet);
        var stress = sheet.Step("σ_m", Unit.MPa, source, mg * pier.GammaC * damage * pier.R);
        return new Jacket(pier, n, psi, eta, phi, stress);
    }

    public static void RequireInKern(Sheet sheet, Term e0, Term h) =>
        sheet.RequireInScope(e0 <= h / 6, "masonry.outside-kern", e0.Value, h.Value / 6);

    /// <summary>Hoops confine the corners of a section and do little for the middle of a long face.</summary>
    public static void RequireCompact(Sheet sheet, Pier pier)
    {
        sheet.RequireInScope(!pier.IsWall && pier.SideRatio <= 4, "masonry.too-long-for-hoops");
        if (pier.SideRatio > 2.5)
            sheet.Warn("masonry.long-section", pier.SideRatio);
    }

    /// <summary>The volume of hoops round a b × h cell, in per cent of the masonry.</summary>
    public static Term Ratio(Sheet sheet, Term area, Term b, Term h, Term spacing) => sheet.Step(
        "μ", Unit.Percent, Kondratchik.At("(12.3)"), 200 * area * (b + h) / (b * h * spacing), "transverse_ratio");

    /// <summary>Confinement of the form η·a·μ/(1 + c·μ)·R_sw/100, and the μ that would just suffice.</summary>
    /// <param name="carried">What the jacket's own steel and concrete carry.</param>
    public void Verify(Sheet sheet, Citation source, (double A, double C) law, Term mu, Term tieStrength, Term carried)
    {
        var area = Pier.B * Pier.H;
        var gain = sheet.Step("Δσ", Unit.MPa, source,
            Eta * law.A * mu / (1 + law.C * mu) * tieStrength / 100, "confinement_stress");
        var capacity = sheet.Step("N_Rd", Unit.KN, source, Psi * Phi * ((Stress + gain) * area + carried), "capacity");
        Forces.Verify(sheet, Pier, N, capacity);
        if (!sheet.Tracing)
            return;

        var needed = sheet.Step("c", Unit.Ratio, source,
            Max(((N / (Psi * Phi) - carried) / area - Stress) / (Eta * tieStrength / 100), 0));
        if (law.C * needed < law.A)
            sheet.Step("μ_req", Unit.Percent, source, needed / (law.A - law.C * needed), "required_transverse_ratio");
        else
            sheet.Warn("masonry.no-hoops-suffice");
    }
}
