using Reinforce.Concrete.FreeSections;
using Reinforce.Sections;

namespace Reinforce.Concrete.Nonlinear;

/// <summary>
/// A section for the nonlinear solver, whose new parts feel only the strain that comes after the works.
/// </summary>
internal sealed class StagedModel(Sheet sheet)
{
    public const string Method = "concrete.staged-nonlinear";

    private readonly List<Region> oldRegions = [];
    private readonly List<Region> newRegions = [];
    private readonly List<Bar> oldBars = [];
    private readonly List<Bar> newBars = [];

    /// <param name="strength">The design strength with its work factors.</param>
    public void AddConcrete(Figure figure, ConcreteValues concrete, double strength, bool isNew)
    {
        var law = sheet.Aside(aside => SectionTrace.Law(aside, concrete with { Fcd = strength }));
        var regions = isNew ? newRegions : oldRegions;
        if (regions.Count == 0)
            SectionTrace.Write(sheet, law, isNew ? ",ad" : "");
        regions.Add(new Region(figure, law));
    }

    public void AddSteel(double y, double z, double area, SteelLaw law, bool isNew)
    {
        if (area > 0)
            (isNew ? newBars : oldBars).Add(new Bar(new Point(y, z), area, law) { External = true });
    }

    public CrossSection Build(Forces works)
    {
        var old = new CrossSection(oldRegions, oldBars);
        if (newRegions.Count + newBars.Count == 0)
            return old;
        if (works == default)
            return old.Strengthen(default, newRegions, newBars);

        var state = old.Balance(works);
        SectionTrace.RequireConverged(sheet, state);
        sheet.RequireAdequate(state.IsSolved, "concrete.fails-during-works");
        sheet.Solved("ε_0", Unit.Ratio, Statics, state.Plane.At(old.Reference), state.Residual);
        sheet.Solved("κ_y,0", Unit.PerMm, Statics, state.Plane.CurvatureY);
        sheet.Solved("κ_z,0", Unit.PerMm, Statics, state.Plane.CurvatureZ);
        return old.Strengthen(state.Plane, newRegions, newBars);
    }

    /// <summary>Verifies that the forces can be scaled by at least one, and returns the factor.</summary>
    public static Term Verify(Sheet sheet, CrossSection section, Forces forces, Citation source)
    {
        if (forces == default)
        {
            sheet.Verify("concrete.load-factor-criterion", Unit.Ratio, 0, 1);
            return 0;
        }

        var capacity = section.Capacity(forces);
        SectionTrace.RequireConverged(sheet, capacity.State);
        sheet.RequireAdequate(capacity.State.IsSolved && capacity.Factor > 0, "concrete.carries-nothing");
        sheet.Solved("ε", Unit.Ratio, source, capacity.State.Plane.At(section.Reference));
        sheet.Solved("κ_y", Unit.PerMm, source, capacity.State.Plane.CurvatureY);
        sheet.Solved("κ_z", Unit.PerMm, source, capacity.State.Plane.CurvatureZ);
        var factor = sheet.Solved("λ", Unit.Ratio, source, capacity.Factor, capacity.State.Residual, "load_multiplier");
        DepthCharts.Add(sheet, section, capacity.State);
        sheet.Label("failure_mode", SectionTrace.Key(capacity.Mode));
        sheet.Verify("concrete.load-factor-criterion", Unit.Ratio, 1, factor);
        return factor;
    }
}
