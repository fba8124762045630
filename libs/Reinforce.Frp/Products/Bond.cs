namespace Reinforce.Frp.Products;

/// <summary>The strain that a composite reaches before it comes off the concrete.</summary>
internal static class Bond
{
    public const string Method = "frp.debonding-strain";

    /// <summary>Beyond this the cracks that a wrap crosses lose their interlock.</summary>
    public const double WrapStrain = 0.004;

    /// <summary>For a composite along a member. All three rules are shown, and one is used.</summary>
    /// <param name="cylinder">The cylinder strength, which DBN's prism f_ck is not.</param>
    /// <param name="stated">The engineer's own limit, or zero.</param>
    public static Term Flexural(
        Sheet sheet, CompositeValues frp, Term cylinder, Term fcd, DebondingRule rule, double stated = 0)
    {
        var s = sheet.Step("S", Unit.KNPerM, Kondratchik.At("(10.8)"), frp.Stiffness);
        var cap = 0.9 * frp.Strain;
        var km = sheet.Step("ε_km", Unit.Ratio, Kondratchik.At("(10.7)-(10.9)"),
            Min(s < 180_000 ? (1 - s / 360_000) / 60 : 1500 / s, cap), "km_rule_strain");
        var fc = sheet.Step("f′_c", Unit.MPa, En1992.At("table 3.1"), cylinder);
        var aci = sheet.Step("ε_ACI", Unit.Ratio, Aci440.At("10.1.1"), Min(0.41 * Sqrt(fc / s), cap), "aci_440_strain");
        var sp = sheet.Step(
            "ε_SP", Unit.Ratio, new("SP 164.1325800", ""), Min(0.4 * Sqrt(fcd / s), cap), "sp_164_strain");

        var isDefault = rule == DebondingRule.Unspecified;
        if (isDefault)
            rule = sheet.Book.RuleSet == RuleSet.Dbn ? DebondingRule.Aci440 : DebondingRule.Km;
        var (byRule, name) = rule switch
        {
            DebondingRule.Km => (km, "frp.rule-km"),
            DebondingRule.Aci440 => (aci, "frp.rule-aci"),
            _ => (sp, "frp.rule-sp"),
        };
        sheet.Label("debonding_rule", stated > 0 ? "frp.rule-stated" : name);
        if (stated > 0)
            return Stated(sheet, stated, byRule, frp.Strain);

        var limit = sheet.Step("ε_fu", Unit.Ratio, Statics, byRule, "strain_limit");
        if (rule == DebondingRule.Sp164)
            sheet.Unconfirmed("frp.sp-recalled");
        if (isDefault && rule == DebondingRule.Aci440)
            sheet.Derived("frp.no-limit-in-print");
        if (rule == DebondingRule.Km)
            sheet.Warn("frp.km-in-tests");
        if (rule == DebondingRule.Km && km > 1.25 * aci)
            sheet.Warn("frp.km-above-aci", km.Value / aci.Value);
        return limit;
    }

    /// <summary>The engineer's limit, which never passes the design rupture strain.</summary>
    public static Term Stated(Sheet sheet, double stated, Term byRule, Term rupture)
    {
        var given = sheet.Stated("ε_lim", Unit.Ratio, stated);
        var limit = sheet.Step("ε_fu", Unit.Ratio, Statics, Min(given, rupture), "strain_limit");
        if (limit > 1.001 * byRule)
            sheet.Warn("frp.stated-above-rule", byRule.Value);
        return limit;
    }

    /// <summary>For strips across a web.</summary>
    public static Term Transverse(Sheet sheet, CompositeValues frp, WrapScheme scheme, Term fcd, Term depth)
    {
        if (scheme == WrapScheme.Full)
            return sheet.Step("ε_fe", Unit.Ratio, Kondratchik.At("10.3.2"), Min(WrapStrain, 0.75 * frp.Strain));
        var concrete = sheet.Step("K_1", Unit.Ratio, Kondratchik.At("10.3.2"), Pow(fcd / 27, 2.0 / 3));
        return Anchored(sheet, frp, concrete, scheme == WrapScheme.U ? 1 : 2, depth).Strain;
    }

    /// <param name="freeEnds">How many bond lengths the strip loses.</param>
    public static (Term Strain, Term BondLength) Anchored(
        Sheet sheet, CompositeValues frp, Term concrete, int freeEnds, Term length)
    {
        var source = Kondratchik.At("(10.55)-(10.57)");
        var bond = sheet.Step("L_f", Unit.Mm, source, 23_300 / Pow(frp.Stiffness, 0.58), "bond_length");
        var left = sheet.Step("K_2", Unit.Ratio, source, Max(1 - freeEnds * bond / length, 0));
        var strain = Min(concrete * left * bond / 11_900, 0.75 * frp.Strain, WrapStrain);
        return (sheet.Step("ε_fe", Unit.Ratio, source, strain), bond);
    }
}
