using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>The steel of all the belts.</summary>
internal readonly record struct Bill(double RodsKg, double FittingsKg, double Turnbuckles, double WeldM, double RodsM)
{
    private const double TurnbuckleSpacingM = 6;

    /// <summary>The unequal angle 125 × 80 × 10 that joins a cross tie to the facade's rods.</summary>
    private const double JunctionAngleKgPerM = 15.5;

    public static Bill Of(Sheet sheet, CrackedBuilding building, TensionBelts belts)
    {
        var book = sheet.Book;
        sheet.Need(belts.CornerAnchor is not null, "strengthening.belts.corner_anchor");
        var angle = sheet.Aside(
            aside => AngleValues.Of(aside, belts.CornerAnchor.Angle, "strengthening.belts.corner_anchor.angle"));
        var levels = sheet.Given("n_b", Unit.Ratio, Plan.BeltCount(book, building));
        var rods = levels * sheet.Given("n_r", Unit.Ratio, Rod.Count(belts));
        var ties = sheet.Given("n_x", Unit.Ratio, Layout.CrossTieCount(book, building, belts));
        var length = sheet.Given("L_b", M, building.LengthM);
        var width = sheet.Given("B_b", M, Plan.Width(book, building));
        var d = sheet.Given("d", Unit.Mm, Rod.Diameter(belts));
        var density = sheet.Table("ρ", new Unit("kg/m³", "_kg_per_m3"), Statics, Constants.SteelDensityKgPerM3);
        var rodsM = sheet.Step("L_r", M, Statics, rods * (2 * length + (2 + ties) * width), "rod_length");
        var rodsKg = sheet.Step("m_r", Unit.Kg, Statics, rodsM * Pi * Sq(d) / 4 * density / 1e6, "rod_mass");

        var rounded = Math.Ceiling(CornerAnchor.Length(angle.Inertia.Value, angle.Leg.Value).Value / 50) * 50;
        var piece = sheet.Given(
            "l_a", M, (belts.CornerAnchor.HasLengthMm ? belts.CornerAnchor.LengthMm : rounded) / 1000);
        var area = sheet.Given("A_a", Unit.Mm2, angle.Area.Value);
        var anglesKg = sheet.Step("m_a", Unit.Kg, Statics,
            levels * piece * (4 * area * density / 1e6 + 2 * ties * JunctionAngleKgPerM), "angle_mass");

        // A turnbuckle is taken as eight diameters long, with three times the rod's section.
        var inLoop = Ceiling(length / (ties + 1) / TurnbuckleSpacingM);
        var buckles = belts.HasThreadMm
            ? sheet.Step("n_t", Unit.Ratio, Ledenev.At("3.4.3"),
                rods * (2 * (ties + 1) * inLoop + (2 + ties) * Ceiling(width / TurnbuckleSpacingM)),
                "turnbuckle_count")
            : 0;
        var bucklesKg = belts.HasThreadMm
            ? sheet.Step("m_t", Unit.Kg, Statics, buckles * 6 * Pi * Pow(d, 3) * density / 1e9, "turnbuckle_mass")
            : 0;
        sheet.Step("m", Unit.Kg, Statics, rodsKg + anglesKg + bucklesKg, "steel_mass");
        var weld = rods * (8 + 6 * ties) * 2
            * (belts.CornerAnchor.HasWeldRunMm ? belts.CornerAnchor.WeldRunMm : angle.Leg) / 1000;
        sheet.Value("weld_length", M, weld);
        return new Bill(rodsKg.Value, (anglesKg + bucklesKg).Value, buckles.Value, weld.Value, rodsM.Value);
    }
}
