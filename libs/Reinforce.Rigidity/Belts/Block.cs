using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>The equilibrium of the end block that has cracked away, in kN and m.</summary>
internal sealed class Block
{
    private readonly Term weight;
    private readonly Term moment;
    private readonly Term uniformArea;
    private readonly Term uniformMoment;
    private readonly Term triangleArea;
    private readonly Term triangleMoment;

    /// <summary>The moment of a unit force in every belt, on both facades.</summary>
    private readonly Term levers;

    /// <summary>In shear, the friction that a unit force in every belt raises in the crack.</summary>
    private readonly Term? clamping;

    public Block(Sheet sheet, CrackedBuilding building, TakeDown loads, bool isShear)
    {
        var (plan, crack, source) = (loads.Plan, building.Crack, Ledenev.At("3.3"));
        Pressure = loads.Pressure;
        var length = sheet.Needed("L", M, crack.HasBlockLengthM, crack.BlockLengthM, "crack.block_length_m");
        sheet.RequireInScope(length > Max(plan.OuterFooting, plan.EndWall), "belt.block-too-short");
        var offset = sheet.Given("e", M, building.HasOuterWallInnerOffsetM ? building.OuterWallInnerOffsetM : 0.2);
        var clear = sheet.Step("c", M, source, 2 * plan.Span - 2 * offset);
        sheet.RequireInScope(clear > Max(plan.InnerFooting, plan.InnerWall), "belt.spans-too-short");

        var longWalls = sheet.Step("Q_l", KN, source, (2 * loads.Outer + loads.Inner) * length);
        var endWall = sheet.Step("Q_e", KN, source, loads.End * (clear - plan.InnerWall));
        weight = sheet.Step("Q", KN, source, longWalls + endWall, "block_weight");
        moment = sheet.Step("M_Q", KNm, source, longWalls * length / 2 + endWall * (length - plan.EndWall / 2));
        sheet.Step("l_Q", M, source, moment / weight, "weight_lever");

        var footings = sheet.Step("Σb", M, source, 2 * plan.OuterFooting + plan.InnerFooting);
        var endFooting = sheet.Step("A_e", M2, source, plan.OuterFooting * (clear - plan.InnerFooting));
        uniformArea = sheet.Step("A_u", M2, Statics, footings * length + endFooting);
        uniformMoment = sheet.Step(
            "S_u", M3, Statics, footings * Sq(length) / 2 + endFooting * (length - plan.OuterFooting / 2));
        if (!isShear || building.Soil.PressureDiagram == SoilPressureDiagram.Trapezoid)
        {
            triangleArea = sheet.Step("A_t", M2, Statics, footings * length / 2);
            triangleMoment = sheet.Step("S_t", M3, Statics, footings * Sq(length) / 6);
        }

        var levels = Plan.Levels(sheet.Book, building);
        levers = Levers(sheet, crack, levels, isShear);
        if (isShear)
        {
            var friction = crack.HasFrictionCoefficient ? crack.FrictionCoefficient : Constants.MasonryFriction;
            clamping = sheet.Given("μ", Unit.Ratio, friction) * 2 * sheet.Given("n_b", Unit.Ratio, levels.Length);
        }
    }

    /// <summary>The mean pressure on the sound soil.</summary>
    public Term Pressure { get; }

    /// <summary>The force in one belt along one facade, over soil of this resistance.</summary>
    public Term TieForce(Sheet sheet, Term resistance)
    {
        var source = Ledenev.At("(1)");
        var unbalanced = sheet.Step("M", KNm, source,
            moment - resistance * uniformMoment - (Pressure - resistance) * triangleMoment, "unbalanced_moment");
        var force = sheet.Step(
            "P", KN, source, Max(0, unbalanced / levers), clamping is null ? "tie_force" : "moment_tie_force");
        var vertical = sheet.Step("V", KN, Statics,
            weight - resistance * uniformArea - (Pressure - resistance) * triangleArea, "unbalanced_vertical");
        if (clamping is not { } friction)
        {
            sheet.Warn("belt.ligament", Math.Max(0, vertical.Value));
            return force;
        }

        var sliding = sheet.Step("P_f", KN, Statics, Max(0, vertical) / friction, "friction_tie_force");
        sheet.Derived("belt.friction");
        return sheet.Step("P_d", KN, Statics, Max(force, sliding), "tie_force");
    }

    /// <summary>The resistance that the weak soil needs when each belt can take this force.</summary>
    public Term LeastResistance(Sheet sheet, Term capacity)
    {
        var least = Max(0, (moment - capacity * levers - Pressure * triangleMoment) / (uniformMoment - triangleMoment));
        if (clamping is { } friction)
            least = Max(least, (weight - friction * capacity - Pressure * triangleArea) / (uniformArea - triangleArea));
        var resistance = sheet.Step("R_min", KPa, Ledenev.At("3.5"), least, "min_soil_resistance");
        sheet.Erratum("belt.soil-sign");
        if (resistance > Pressure)
            sheet.Warn("belt.no-soil-suffices");
        return resistance;
    }

    private static Term Levers(Sheet sheet, SettlementCrack crack, double[] levels, bool isShear)
    {
        var pivot = isShear
            ? 0
            : sheet.Step("z_O", M, Ledenev.At("2.2"),
                sheet.Needed("h_tip", M, crack.HasTipHeightM, crack.TipHeightM, "crack.tip_height_m") / 2);
        sheet.RequireInScope(levels.Min() > pivot, "belt.below-pivot", pivot.Value);
        Term sum = 0;
        for (var i = 0; i < levels.Length; i++)
            sum += sheet.Given(FormattableString.Invariant($"z_{i + 1}"), M, levels[i]) - pivot;
        return sheet.Step("Σz", M, Ledenev.At("(1)"), 2 * sum);
    }
}
