namespace Reinforce.Masonry;

/// <summary>The masonry over an opening, and what loads it.</summary>
internal sealed record Opening(Lintel Input, MasonryValues Masonry)
{
    public Term Damage(Sheet sheet) => Input.HasDamageFactor ? sheet.Stated("K", Unit.Ratio, Input.DamageFactor) : 1;

    /// <summary>The design weight of a unit volume of the masonry.</summary>
    public Term Weight(Sheet sheet) =>
        sheet.Given("γ_f", Unit.Ratio, Input.HasMasonryLoadFactor ? Input.MasonryLoadFactor : 1.1)
        * sheet.Given("γ", Unit.KNPerM3, Input.HasUnitWeightKnPerM3 ? Input.UnitWeightKnPerM3 : 18);
}

/// <summary>The loads on a lintel as on a simple beam.</summary>
/// <param name="Uniform">The masonry, the floor and the lintel's own weight.</param>
/// <param name="PointsDeflection">The deflection at midspan under the point loads, times EI.</param>
internal readonly record struct LintelLoads(Term Uniform, Term Moment, Term Reaction, Term PointsDeflection)
{
    public static LintelLoads Of(Sheet sheet, Opening opening, Term span, Term thickness, Term ownWeight)
    {
        var (lintel, source) = (opening.Input, Kondratchik.At("13.2"));
        sheet.Need(lintel.HasFloorLevelMm, "floor_level_mm");
        var masonry = sheet.Step("q_m", Unit.KNPerM, source,
            opening.Weight(sheet) * thickness * (lintel.LaidByFreezing ? span : span / 3), "masonry_load");

        // Higher up, the wall arches over the opening and takes the floor with it.
        var floorBears = lintel.FloorLevelMm <= (lintel.LaidByFreezing ? 2 : 1) * lintel.ClearSpanMm;
        sheet.Need(!floorBears || lintel.HasFloorLoadKnPerM || lintel.PointLoads is not null, "floor_load_kn_per_m");
        if (!floorBears)
            sheet.Info("lintel.floor-arched-over");
        var floor = floorBears ? sheet.Given("q_f", Unit.KNPerM, lintel.FloorLoadKnPerM) : 0;
        var uniform = sheet.Step("q", Unit.KNPerM, Statics, masonry + floor + ownWeight);
        var (moment, reaction, deflection) = floorBears && lintel.PointLoads is { } points
            ? PointLoads(sheet, points, span)
            : (0, 0, 0);
        return new LintelLoads(
            uniform,
            sheet.Step("M", Unit.KNm, Statics, uniform * Sq(span) / 8 + moment, "moment"),
            sheet.Step("V", Unit.KN, Statics, uniform * span / 2 + reaction, "reaction"),
            deflection);
    }

    private static (Term Moment, Term Reaction, Term Deflection) PointLoads(
        Sheet sheet, LintelPointLoads points, Term span)
    {
        var load = sheet.Given("P", Unit.KN, points.LoadKn);
        var count = sheet.Given("n_P", Unit.Ratio, points.Count);
        var spacing = points.HasSpacingMm
            ? sheet.Given("a", Unit.Mm, points.SpacingMm)
            : sheet.Step("a", Unit.Mm, Statics, span / (count + 1));
        sheet.Book.RequireValid((count - 1) * spacing <= span, "point_loads.spacing_mm", "lintel.loads-off-span");
        var factor = sheet.Step(
            "k_P", Unit.Ratio, Kondratchik.At("table 13.6"), count / 4 - Floor(Sq(count) / 4) * spacing / (2 * span));

        var deflection = 0.0;
        for (var i = 0; i < points.Count; i++)
        {
            var fromSupport = 0.5 - Math.Abs(i - (points.Count - 1) / 2.0) * spacing.Value / span.Value;
            deflection += fromSupport * (3 - 4 * fromSupport * fromSupport) / 48;
        }

        return (factor * load * span, count * load / 2, deflection * load * Pow(span, 3));
    }
}
