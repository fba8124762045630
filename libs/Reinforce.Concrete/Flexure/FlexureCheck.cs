namespace Reinforce.Concrete.Flexure;

/// <summary>A beam's section under one combination.</summary>
internal static class FlexureCheck
{
    public const string Method = "concrete.flexure-check";

    public static BendingState Verify(Sheet sheet, BendingSection section, Combination load)
    {
        var (state, capacity) = Capacity(sheet, section, load);
        var demand = Demand(sheet, load);
        sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
        return state with { Demand = demand };
    }

    /// <summary>The size of the moment, whichever face it compresses.</summary>
    public static Term Demand(Sheet sheet, Combination load)
    {
        sheet.RequireInScope(load.MomentZKnm == 0, "concrete.beam-biaxial");
        return sheet.Given("M_Ed", Unit.KNm, Math.Abs(load.MomentYKnm));
    }

    public static (BendingState State, Term Capacity) Capacity(Sheet sheet, BendingSection section, Combination load)
    {
        if (load.AxialCompressionKn == 0)
        {
            var plain = BendingKernel.Solve(sheet, section, 0);
            sheet.Value("moment_capacity", Unit.KNm, plain.Resistance);
            return (plain, plain.Resistance);
        }

        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var greatest = 0.1 * section.Bands.Min(band => band.Strength.Value) * section.Area;
        sheet.RequireInScope(n <= greatest, "concrete.beam-axial", Unit.KN.FromBase(greatest));
        var state = BendingKernel.Solve(sheet, section, n, "M_R");

        // Tension that acts between the two faces' bars needs those of the other face too.
        sheet.RequireInScope(
            Math.Abs(load.MomentYKnm) * 1e6 >= -n.Value * (state.Depth - section.Centroid).Value,
            "concrete.wholly-in-tension");

        // A tenth of the depth stands for the deflection that a compressive force acts on.
        var lever = state.Depth - section.Centroid + (n > 0 ? section.Height / 10 : 0);
        var capacity = sheet.Step("M_Rd", Unit.KNm, Statics, state.Resistance - n * lever, "moment_capacity");
        sheet.Derived("concrete.beam-with-axial-force");
        return (state, capacity);
    }

    /// <summary>
    /// For a section with added tension steel, which the method covers only while all of it yields. It also reports the
    /// least added area.
    /// </summary>
    internal static BendingState VerifyWithAdded(
        Sheet sheet, BendingSection old, SteelForce added, Term area, Combination load)
    {
        var state = Verify(sheet, old.WithTension(added), load);
        sheet.Value("reduced_depth", Unit.Mm, state.Depth);
        sheet.RequireInScope(!state.IsBrittle, "concrete.strengthen-compression-zone", state.XiLimit.Value);
        if (!sheet.Tracing)
            return state;

        var stress = added.Force.Value / area.Value;
        (BendingState State, Term Capacity) With(Sheet trial, double a) =>
            Capacity(trial, old.WithTension(added with { Force = stress * a }), load);
        var least = sheet.Least(0, old.Area / 10, (trial, a) =>
            With(trial, a).Capacity >= Math.Abs(load.MomentYKnm) * 1e6);
        if (least is { } found && !sheet.Aside(trial => With(trial, found).State.IsBrittle))
            sheet.Solved("A_ad,req", Unit.Mm2, Kondratchik.At("5.2"), found, name: "required_added_steel");
        else
            sheet.Warn("concrete.no-area-suffices");
        return state;
    }
}
