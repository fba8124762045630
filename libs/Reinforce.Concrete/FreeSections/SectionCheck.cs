using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>The resistance of a solved cross-section to axial force with biaxial bending.</summary>
internal static class SectionCheck
{
    private static readonly Citation Model = En1992.At("6.1");

    /// <summary>
    /// Scales the three forces together up to failure; the utilisation is the inverse of that factor.
    /// </summary>
    public static void Verify(Sheet sheet, CrossSection section, Combination load, Bending bending = Bending.Free)
    {
        var (n, my, mz) = Given(sheet, load, bending);
        var forces = new Forces(n.Value, my.Value, mz.Value);
        var capacity = section.Capacity(forces, bending);
        SectionTrace.RequireConverged(sheet, capacity.State);
        if (double.IsPositiveInfinity(capacity.Factor))
        {
            sheet.Verify("section.resistance", Unit.Ratio, 0, 1);
            return;
        }

        double? residual = capacity.State.IsSolved ? capacity.State.Residual : null;
        var factor = sheet.Solved("λ", Unit.Ratio, Model, capacity.Factor, residual, "load_factor");
        sheet.Verify("section.resistance", Unit.Ratio, 1, factor);
        if (!sheet.Tracing)
            return;

        sheet.Label("failure_mode", SectionTrace.Key(capacity.Mode));
        if (!capacity.State.IsSolved)
        {
            sheet.Warn("section.no-capacity");
            return;
        }

        sheet.Step("N_Rd", Unit.KN, Model, factor * n, "failure_axial_compression");
        sheet.Step("M_y,Rd", Unit.KNm, Model, factor * my, "failure_moment_y");
        sheet.Step("M_z,Rd", Unit.KNm, Model, factor * mz, "failure_moment_z");
        WriteState(sheet, section, capacity.State, "failure_", ",u");
        WriteMomentCapacity(sheet, section, forces, bending);
        if (!capacity.Carries)
            return;

        // A pass is shown by a state that carries the load itself, not only by a point beyond it.
        var state = section.Balance(forces, bending);
        if (!state.IsSolved)
            sheet.Fault("common.no-convergence");
        WriteState(sheet, section, state, "", "");
    }

    /// <summary>The strain under the load during the works. The check fails if the section cannot carry that.</summary>
    public static StrainPlane Loaded(
        Sheet sheet, CrossSection section, Combination works, Bending bending = Bending.Free)
    {
        var (n, my, mz) = Given(sheet, works, bending);
        var state = section.Balance(new(n.Value, my.Value, mz.Value), bending);
        SectionTrace.RequireConverged(sheet, state);
        sheet.RequireAdequate(state.IsSolved, "section.fails-during-works");
        if (sheet.Tracing)
            WriteState(sheet, section, state, "", "");
        return state.Plane;
    }

    private static (Term N, Term My, Term Mz) Given(Sheet sheet, Combination load, Bending bending)
    {
        sheet.RequireInScope(bending == Bending.Free || load.MomentZKnm == 0, "section.restrained-sideways");
        return (
            sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn),
            sheet.Given("M_y,Ed", Unit.KNm, load.MomentYKnm),
            sheet.Given("M_z,Ed", Unit.KNm, load.MomentZKnm));
    }

    private static void WriteMomentCapacity(Sheet sheet, CrossSection section, Forces forces, Bending bending)
    {
        if (forces is { MomentY: 0, MomentZ: 0 })
            return;
        var capacity = section.MomentCapacity(forces.Axial, Math.Atan2(forces.MomentZ, forces.MomentY), bending);
        if (capacity.Moment > 0)
            sheet.Solved("M_Rd", Unit.KNm, Model, capacity.Moment, capacity.State.Residual, "moment_capacity");
    }

    private static void WriteState(Sheet sheet, CrossSection section, SectionState state, string prefix, string index)
    {
        // What is below the precision of the iteration is shown as the zero that it is.
        void Write(string symbol, Unit unit, double value, string name, double? residual = null) => sheet.Solved(
            symbol + index, unit, Model, Math.Abs(value) < (unit == Unit.PerMm ? 1e-13 : 1e-11) ? 0 : value, residual,
            prefix + name);

        var plane = state.Plane;
        Write("ε_0", Unit.Ratio, plane.At(section.Reference), "centroid_strain", state.Residual);
        Write("κ_y", Unit.PerMm, plane.CurvatureY, "curvature_y");
        Write("κ_z", Unit.PerMm, plane.CurvatureZ, "curvature_z");
        double concrete = double.NaN, steel = double.NaN, frp = double.NaN;
        void Stretch(Law law, double strain)
        {
            if (law is SteelLaw)
                steel = double.MaxNumber(steel, -strain);
            else if (law is FrpLaw)
                frp = double.MaxNumber(frp, Math.Max(-strain, 0));
        }

        foreach (var region in section.Regions)
        {
            var (least, most) = region.StrainRange(plane);
            concrete = region.Law is ConcreteLaw ? double.MaxNumber(concrete, most) : concrete;
            Stretch(region.Law, least);
        }

        foreach (var bar in section.Bars)
            Stretch(bar.Law, bar.Strain(plane));
        if (!double.IsNaN(concrete))
            Write("ε_c", Unit.Ratio, concrete, "concrete_compression_strain");
        if (!double.IsNaN(steel))
            Write("ε_s", Unit.Ratio, steel, "steel_tension_strain");
        if (!double.IsNaN(frp))
            Write("ε_f", Unit.Ratio, frp, "frp_tension_strain");
    }
}
