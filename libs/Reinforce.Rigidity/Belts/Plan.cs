using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>The spans, walls and footings of a building, in m.</summary>
internal sealed record Plan(Term Span, Term InnerWall, Term EndWall, Term OuterFooting, Term InnerFooting)
{
    public static Plan Of(Sheet sheet, CrackedBuilding it) => new(
        sheet.Needed("B", M, it.HasSpanM, it.SpanM, "span_m"),
        sheet.Needed("t_i", M, it.HasInnerWallThicknessM, it.InnerWallThicknessM, "inner_wall_thickness_m"),
        it.HasEndWallThicknessM
            ? sheet.Given("t_e", M, it.EndWallThicknessM)
            : sheet.Needed("t_e", M, it.HasOuterWallThicknessM, it.OuterWallThicknessM, "outer_wall_thickness_m"),
        sheet.Needed("b_o", M, it.HasOuterFootingWidthM, it.OuterFootingWidthM, "outer_footing_width_m"),
        sheet.Needed("b_i", M, it.HasInnerFootingWidthM, it.InnerFootingWidthM, "inner_footing_width_m"));

    public static bool KnowsWidth(CrackedBuilding building) =>
        building is { HasWidthM: true } or { HasSpanM: true, HasOuterWallThicknessM: true };

    public static bool KnowsHeight(CrackedBuilding building) =>
        building is { HasStoreys: true, HasStoreyHeightM: true, HasPlinthHeightM: true, HasFoundationDepthM: true };

    public static double Width(Book book, CrackedBuilding building)
    {
        book.Need(KnowsWidth(building), "width_m");
        return building.HasWidthM ? building.WidthM : 2 * (building.SpanM + building.OuterWallThicknessM);
    }

    /// <summary>The belts' heights above the footing base: as given, or at each floor over the ground floor.</summary>
    public static double[] Levels(Book book, CrackedBuilding building)
    {
        var ground = building.FoundationDepthM + building.PlinthHeightM;
        if (building.BeltLevelsM.Count > 0)
        {
            // A belt may lie in the cornice, but a level above the building would flatter its lever.
            var top = ground + building.Storeys * building.StoreyHeightM + (building.Construction?.CorniceHeightM ?? 1);
            book.RequireValid(
                !KnowsHeight(building) || building.BeltLevelsM.Max() <= top, "belt_levels_m", "belt.above-walls", top);
            return [.. building.BeltLevelsM];
        }

        book.Need(building.HasStoreys, "storeys");
        book.Need(building.HasStoreyHeightM, "storey_height_m");
        book.Need(building.HasPlinthHeightM, "plinth_height_m");
        book.Need(building.HasFoundationDepthM, "foundation_depth_m");
        return [.. Enumerable.Range(1, building.Storeys).Select(floor => ground + floor * building.StoreyHeightM)];
    }

    public static int BeltCount(Book book, CrackedBuilding building)
    {
        book.Need(building.BeltLevelsM.Count > 0 || building.HasStoreys, "storeys");
        return building.BeltLevelsM.Count > 0 ? building.BeltLevelsM.Count : building.Storeys;
    }
}
