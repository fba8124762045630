namespace Reinforce.Concrete.Slabs;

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

    public static void Verify(Sheet sheet, Term side, Term depth, Term strength, Combination load) =>
        sheet.Verify("concrete.punching", Unit.KN, Demand(sheet, load), Capacity(sheet, side, depth, strength));

    public static Term Capacity(Sheet sheet, Term side, Term depth, Term strength)
    {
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
        var capacity = sheet.Step("F_Rd", Unit.KN, Journal.At("(7)"), Min(code, inclined), "capacity");
        sheet.Derived("concrete.code-still-holds");
        sheet.Warn("concrete.research");
        return capacity;
    }
}
