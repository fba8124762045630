namespace Reinforce.Materials;

/// <summary>Grades of rolled steel and plate.</summary>
internal static class SteelGrades
{
    /// <summary>The design yield strength, which falls with the thickness.</summary>
    public static Term Strength(
        Sheet sheet, StructuralSteel? steel, double thicknessMm, string field, string symbol = "R_y")
    {
        sheet.Need(steel is { HasDesignStrengthMpa: true } or { Grade.Length: > 0 }, field);
        (double Thin, double Thick)? row = Designation.Normal(steel.Grade) switch
        {
            "C235" => (230, 220),
            "C245" or "C255" => (240, 230),
            "C345" => (320, 300),
            "S235" => (220, 210),
            "S275" => (250, 250),
            "S355" => (325, 325),
            _ => null,
        };
        sheet.Book.RequireValid(
            row.HasValue || steel.Grade.Length == 0, field + ".grade", "material.unknown-steel", steel.Grade);
        if (steel.HasDesignStrengthMpa)
            return sheet.Stated(symbol, Unit.MPa, steel.DesignStrengthMpa);

        sheet.Need(thicknessMm <= 40, field + ".design_strength_mpa");
        var strength = sheet.Table(
            symbol, Unit.MPa, Sp16.At(steel.Grade), thicknessMm <= 20 ? row!.Value.Thin : row!.Value.Thick);
        sheet.Unconfirmed("material.steel-table");
        return strength;
    }
}
