namespace Reinforce.Rigidity;

/// <summary>A turnbuckle, which must be as strong as the rod that it tensions.</summary>
internal static class Turnbuckle
{
    public const double HoleMm = 12;
    public const int Holes = 4;

    public static void Verify(Sheet sheet, TensionBelts belts)
    {
        var (buckle, source) = (belts.Turnbuckle, Ledenev.At("3.4.3"));
        sheet.Need(buckle is not null, "strengthening.belts.turnbuckle");
        var rod = sheet.Given("A_n", Unit.Mm2, belts.HasNetAreaMm2 ? belts.NetAreaMm2 : Rod.NetAreaOf(belts.ThreadMm));
        var cageBar = sheet.Step("d_c,req", Unit.Mm, source, Sqrt(rod / Pi), "required_cage_bar_diameter");
        sheet.Erratum("belt.specify-force");
        if (buckle.HasCageBarDiameterMm)
        {
            sheet.AtLeast("belt.cage-bar", Unit.Mm, buckle.CageBarDiameterMm, cageBar);
            return;
        }

        var bore = sheet.Given("d", Unit.Mm, belts.ThreadMm);
        var outer = sheet.Given("D", Unit.Mm, buckle.OuterDiameterMm);
        var hole = sheet.Given("d_0", Unit.Mm, buckle.HasHoleDiameterMm ? buckle.HoleDiameterMm : HoleMm);
        var holes = sheet.Given("m", Unit.Ratio, buckle.HasHolesInSection ? buckle.HolesInSection : Holes);
        sheet.Book.RequireValid(outer > bore, "strengthening.belts.turnbuckle.outer_diameter_mm", "belt.no-tube-wall");
        sheet.RequireAdequate(hole < bore * (holes >= 2 ? Sin(180 / holes) : 1), "belt.holes-meet");

        var net = sheet.Step("A_t", Unit.Mm2, Statics, NetArea(outer, bore, hole, holes), "sleeve_net_area");
        sheet.Erratum("belt.holes-once");
        sheet.Value("sleeve_ok", Unit.Ratio, sheet.AtLeast("belt.tube-area", Unit.Mm2, net, rod) ? 1 : 0);
        var (d, d0, m, area) = (bore.Value, hole.Value, holes.Value, rod.Value);
        if (sheet.Tracing && sheet.Least(d, 10 * d, (_, tried) => NetArea(tried, d, d0, m) >= area) is { } required)
        {
            sheet.Solved("D_req", Unit.Mm, source, required, NetArea(required, d, d0, m).Value / area - 1,
                "required_outer_diameter");
        }
    }

    /// <summary>The ring, less the exact strip that each radial hole takes out of it.</summary>
    public static Term NetArea(Term outer, Term bore, Term hole, Term holes)
    {
        Term Strip(Term diameter) =>
            (hole * Sqrt(Sq(diameter) - Sq(hole)) + Sq(diameter) * AsinRadians(hole / diameter)) / 4;
        return Pi * (Sq(outer) - Sq(bore)) / 4 - holes * (Strip(outer) - Strip(bore));
    }
}
