namespace Reinforce.Concrete.Slabs;

/// <summary>A slab round a loaded square.</summary>
/// <param name="Bars">The top bars in a metre's width; zero when they are not known.</param>
/// <param name="Factor">The work factor on the concrete.</param>
internal sealed record PunchedSlab(Term Side, Term Depth, ConcreteValues Concrete, Term Bars, Term Factor);

/// <summary>Punching of a slab without shear reinforcement at a square interior column.</summary>
internal static class Punching
{
    public const string Method = "concrete.flat-slab-punching-reduced";

    public static Term Demand(Sheet sheet, Combination load)
    {
        sheet.Need(load.HasAxialCompressionKn, "actions.axial_compression_kn");
        sheet.RequireInScope(
            load is { MomentYKnm: 0, MomentZKnm: 0, ShearKn: 0, AxialCompressionKn: >= 0 },
            "concrete.concentric-punching");
        return sheet.Given("F_Ed", Unit.KN, load.AxialCompressionKn);
    }

    public static void Verify(Sheet sheet, PunchedSlab slab, Combination load) =>
        sheet.Verify("concrete.punching", Unit.KN, Demand(sheet, load), Capacity(sheet, slab));

    public static Term Capacity(Sheet sheet, PunchedSlab slab)
    {
        var (side, depth, strength) = (slab.Side, slab.Depth, slab.Factor * slab.Concrete.Fctd);
        var omega = sheet.Step("ω", Unit.Ratio, Journal.At("(7)"), side / depth, "omega");
        if (omega > 3.75)
            sheet.Warn("concrete.beyond-tests");
        var code = sheet.Step(
            "F_p",
            Unit.KN,
            Journal.At("(3)"),
            4 * strength * (side + depth) * depth,
            "code_punching_capacity");
        var inclined = sheet.Step(
            "Q",
            Unit.KN,
            Journal.At("(4), (5)"),
            2 * strength * (side + 3 * depth) * depth,
            "inclined_section_capacity");
        sheet.Erratum("concrete.punching-tests");
        sheet.Step("k", Unit.Ratio, Journal.At("(7)"), (omega + 3) / (2 * (omega + 1)), "k");
        var least = slab.Bars > 0 ? Min(code, inclined, ByBarsAndDepth(sheet, slab)) : Min(code, inclined);
        var capacity = sheet.Step("F_Rd", Unit.KN, Journal.At("(7)"), least, "capacity");
        if (slab.Bars <= 0)
            sheet.Warn("concrete.punching-bars-unknown");
        sheet.Derived("concrete.code-still-holds");
        sheet.Warn("concrete.research");
        return capacity;
    }

    // The article sees neither the bars nor the size of the slab. Eurocode's floor v_min is left out, since slabs with
    // very few bars have failed below it.
    private static Term ByBarsAndDepth(Sheet sheet, PunchedSlab slab)
    {
        var (source, d) = (En1992.At("(6.47)"), slab.Depth);
        var ratio = sheet.Step("ρ_l", Unit.Ratio, source, Min(slab.Bars / (1000 * d), 0.02));
        var size = sheet.Step("k_d", Unit.Ratio, source, Min(1 + Sqrt(200 / d), 2));
        var cylinder = sheet.Step("f_ck,cyl", Unit.MPa, En1992.At("table 3.1"), slab.Concrete.Cylinder);
        var stress = sheet.Step(
            "v_Rd,c", Unit.MPa, source, slab.Factor * 0.12 * size * Pow(100 * ratio * cylinder, 1.0 / 3));
        var limit = sheet.Step("F_ρ", Unit.KN, source, stress * 4 * (slab.Side + Pi * d) * d, "capacity_by_bars");
        sheet.Derived("concrete.punching-by-bars");
        return limit;
    }
}
