using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>The design loads at the footing base in kN/m, and the mean pressure under the long walls in kPa.</summary>
internal sealed record TakeDown(Plan Plan, Term Outer, Term Inner, Term End, Term Pressure)
{
    public static TakeDown Of(Sheet sheet, CrackedBuilding building)
    {
        sheet.Need(building.LoadsCase != CrackedBuilding.LoadsOneofCase.None, "construction");
        var plan = Plan.Of(sheet, building);
        var (outer, inner, end) = building.WallLoads is { } stated
            ? (sheet.Stated("N_o", Unit.KNPerM, stated.OuterKnPerM, "outer_wall_load"),
                sheet.Stated("N_i", Unit.KNPerM, stated.InnerKnPerM, "inner_wall_load"),
                sheet.Stated("N_e", Unit.KNPerM, stated.EndKnPerM, "end_wall_load"))
            : FromConstruction(sheet, building, plan);

        var source = Ledenev.At("3.2");
        sheet.Step("σ_o", KPa, source, outer / plan.OuterFooting, "outer_pressure");
        sheet.Step("σ_i", KPa, source, inner / plan.InnerFooting, "inner_pressure");
        var mean = sheet.Step(
            "σ", KPa, source, (2 * outer + inner) / (2 * plan.OuterFooting + plan.InnerFooting), "mean_pressure");
        return new TakeDown(plan, outer, inner, end, mean);
    }

    private static (Term Outer, Term Inner, Term End) FromConstruction(Sheet sheet, CrackedBuilding it, Plan plan)
    {
        var made = it.Construction;
        var n = sheet.Needed("n", Unit.Ratio, it.HasStoreys, it.Storeys, "storeys");
        var h = sheet.Needed("h", M, it.HasStoreyHeightM, it.StoreyHeightM, "storey_height_m");
        var plinth = sheet.Needed("h_p", M, it.HasPlinthHeightM, it.PlinthHeightM, "plinth_height_m");
        var outerWall = sheet.Needed(
            "t_o", M, it.HasOuterWallThicknessM, it.OuterWallThicknessM, "outer_wall_thickness_m");
        var cornice = sheet.Given("h_c", M, made.CorniceHeightM);
        var solid = sheet.Given("k_s", Unit.Ratio, made.OuterWallSolidFraction);
        var plaster = sheet.Given("t_pl", M, made.PlasterPerFaceM);
        var masonry = sheet.Given("γ_m", KNPerM3, made.MasonryWeightKnPerM3);
        var slope = sheet.Given("α", Unit.Degree, made.RoofSlopeDeg);
        var timber = sheet.Given("γ_w", KNPerM3, made.TimberWeightKnPerM3);
        var beam = sheet.Given("A_b", M2, made.RoofBeamAreaM2);
        var live = Live(sheet, "q_fl", made.FloorLiveLoadKpa);
        var floors = FloorsAndRoof(sheet, made, n, live, slope, timber);
        var ledge = sheet.Step(
            "q_l", KPa, Ledenev.At("table 1"), 1.2 * sheet.Given("g_0", KPa, made.GroundFloorWeightKpa) + live);
        var (outerBase, innerBase, stem) = Foundations(sheet, it, plan);
        var span = plan.Span;

        var outer = sheet.Step("N_o", Unit.KNPerM, Ledenev.At("table 1"),
            1.1 * (n * h * solid + plinth + cornice) * masonry * (outerWall + plaster) + outerBase
            + ledge * (plan.OuterFooting - stem) / 2 + floors * span / 2 + 1.2 * beam * timber, "outer_wall_load");
        var inner = sheet.Step("N_i", Unit.KNPerM, Ledenev.At("table 2"),
            1.1 * (n * h + plinth + cornice) * masonry * (plan.InnerWall + 2 * plaster) + innerBase
            + ledge * (plan.InnerFooting - stem) + floors * span + 1.1 * beam * timber * (2 + span * Sin(slope)),
            "inner_wall_load");
        var gable = made.HasGableMeanHeightM
            ? sheet.Stated("h_g", M, made.GableMeanHeightM)
            : sheet.Step("h_g", M, Statics, cornice + span * Tan(slope) / 2);
        if (!made.HasGableMeanHeightM)
            sheet.Erratum("belt.gable");
        var end = sheet.Step("N_e", Unit.KNPerM, Ledenev.At("table 3"),
            1.1 * (n * h + plinth + gable) * masonry * (plan.EndWall + plaster) + outerBase, "end_wall_load");
        if (!it.HasEndWallThicknessM)
            sheet.Erratum("belt.end-wall");
        return (outer, inner, end);
    }

    private static Term Live(Sheet sheet, string symbol, double kpa) =>
        (kpa >= 2 ? 1.2 : 1.3) * sheet.Given(symbol, KPa, kpa);

    /// <summary>What every square metre of the plan brings down.</summary>
    private static Term FloorsAndRoof(
        Sheet sheet, BuildingConstruction made, Term n, Term live, Term slope, Term timber)
    {
        var source = Ledenev.At("table 1");
        var slab = sheet.Given("g_slab", KPa, made.SlabWeightKpa);
        var floor = sheet.Step(
            "w_fl", KPa, source, 1.1 * (slab + sheet.Given("g_fin", KPa, made.FloorFinishKpa)) + live);
        var attic = sheet.Step("w_at", KPa, source,
            1.1 * slab + 1.3 * sheet.Given("g_ins", KPa, made.AtticInsulationKpa)
                + Live(sheet, "q_at", made.AtticLiveLoadKpa));
        var rafters = sheet.Given("A_r", M2, made.RafterAreaM2) * timber / sheet.Given("s_r", M, made.RafterSpacingM);
        var boarding = sheet.Given("g_b", KPa, made.RoofBoardingKpa);
        var roofing = sheet.Given("g_r", KPa, made.RoofingKpa);
        var roof = sheet.Step("w_r", KPa, source,
            (1.2 * rafters + 1.1 * boarding + 1.05 * roofing) / Cos(slope)
                + sheet.Given("s_d", KPa, made.SnowDesignKpa));
        var all = sheet.Step("w", KPa, source, (n - 1) * floor + attic + roof);
        if (n > 2)
            sheet.Erratum("belt.live-load-floors");
        return all;
    }

    private static (Term Outer, Term Inner, Term Stem) Foundations(Sheet sheet, CrackedBuilding it, Plan plan)
    {
        var made = it.Construction;
        var depth = sheet.Needed("d", M, it.HasFoundationDepthM, it.FoundationDepthM, "foundation_depth_m");
        var footing = sheet.Given("h_f", M, made.FootingHeightM);
        var stem = sheet.Given("t_s", M, made.FoundationWallThicknessM);
        sheet.Book.RequireValid(footing <= depth, "construction.footing_height_m", "belt.footing-above-ground");
        sheet.Book.RequireValid(
            stem <= Min(plan.OuterFooting, plan.InnerFooting), "construction.foundation_wall_thickness_m",
            "belt.footing-narrow");
        var buried = sheet.Step("h_s", M, Statics, depth - footing);
        var concrete = sheet.Given("γ_fd", KNPerM3, made.FoundationWeightKnPerM3);
        var soil = sheet.Given("γ_s", KNPerM3, made.SoilWeightKnPerM3);
        Term Weight(string symbol, Term width) => sheet.Step(symbol, Unit.KNPerM, Ledenev.At("table 1"),
            1.1 * (buried * stem + footing * width) * concrete + 1.2 * (width - stem) * buried * soil);
        return (Weight("G_o", plan.OuterFooting), Weight("G_i", plan.InnerFooting), stem);
    }
}
