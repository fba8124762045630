namespace Reinforce.Materials;

/// <summary>Stirrups, dowels or ties at an even spacing.</summary>
/// <param name="Area">Of all the legs in one cross-section.</param>
/// <param name="Legs">Null when only the area is given.</param>
internal sealed record StirrupValues(Term Area, Term Spacing, Term Strength, BarList? Legs)
{
    /// <summary>The force that they carry per unit length of the member.</summary>
    public Term Intensity => Strength * Area / Spacing;

    /// <param name="fullStrength">They work at f_yd, as dowels do, and not at the stirrups' lower f_ywd.</param>
    public static StirrupValues Of(
        Sheet sheet, Stirrups stirrups, string field, string suffix = "", bool fullStrength = false)
    {
        var legs = stirrups.HasLegs ? BarList.Of(sheet.Book, stirrups.Legs, field + ".legs") : null;
        var area = sheet.Given("A_sw" + suffix, Unit.Mm2, legs?.Area ?? stirrups.AreaMm2);
        var spacing = sheet.Given("s_w" + suffix, Unit.Mm, stirrups.SpacingMm);
        var steel = fullStrength
            ? BarValues.Of(sheet, stirrups.Steel, field + ".steel", suffix)
            : BarValues.OfStirrups(sheet, stirrups.Steel, field + ".steel", suffix);
        return new StirrupValues(area, spacing, steel.Fyd, legs);
    }
}
