using Reinforce.Concrete.FreeSections;
using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>Flexure by plane sections and the materials' curves, staged by the load at bonding.</summary>
internal static class DeformationModel
{
    public const string Method = "frp.flexure-deformation-model";

    public static readonly Citation Source = Bambura.At("(4.1)-(4.7)");

    /// <summary>The largest moment on the curve, which ends exactly at the first limit strain.</summary>
    public static (Term Capacity, Term Bare, MomentCapacity Found) Capacity(
        Sheet sheet, BeamFace face, BondedSection section, double axial, Citation source)
    {
        sheet.Solved("ε_0", Unit.Ratio, source, section.StrainAtBonding, name: "soffit_strain_at_bonding");
        var (found, before) = section.Capacities(sheet, axial);
        var old = before.State.IsSolved ? Math.Max(before.Moment, 0) : 0;
        var bare = sheet.Solved("M_Rd,0", Unit.KNm, source, old, name: "unstrengthened_capacity");

        // A composite that comes off early leaves the old section, which goes on to its own capacity.
        var helps = found.State.IsSolved && !(found.Moment < before.Moment);
        if (!helps)
        {
            found = before;
            sheet.Warn("frp.adds-nothing");
        }

        sheet.RequireAdequate(found.State.IsSolved, "section.no-capacity");
        var plane = found.State.Plane;
        var top =
            sheet.Solved("ε_c", Unit.Ratio, source, plane.At(face.At(0)), found.State.Residual, "concrete_strain");
        var curvature = sheet.Solved("κ", Unit.PerMm, source, plane.CurvatureY, name: "curvature");
        if (curvature > 0)
            sheet.Step("x", Unit.Mm, source, top / curvature, "neutral_axis");
        var lowest = face.Tension.MaxBy(layer => layer.Depth.Value);
        var steel = sheet.Step("ε_s", Unit.Ratio, source, curvature * lowest.Depth - top, "steel_strain");
        if (steel < lowest.Steel.Fyd / lowest.Steel.Es)
            sheet.Warn("frp.steel-not-yielded");
        sheet.Solved("ε_f", Unit.Ratio, source, helps ? section.Strain(plane) : 0, name: "frp_strain");
        sheet.Label("failure_mode", SectionTrace.Key(found.Mode));
        return (sheet.Solved("M_Rd", Unit.KNm, source, found.Moment, name: "moment_capacity"), bare, found);
    }

    /// <summary>Verifies a moment, and that the section can stand under so little a moment too.</summary>
    public static void Verify(Sheet sheet, BondedSection section, Term axial, Term demand, Term capacity)
    {
        if (!sheet.Verify("concrete.moment", Unit.KNm, demand, capacity) || axial.Value == 0)
            return;
        var forces = new Forces(axial.Value, demand.Value);
        if (!section.Bare.Balance(forces, Bending.Restrained).IsSolved)
            BondedSection.State(sheet, section.Bonded, forces, "section.no-capacity");
    }

    /// <summary>
    /// The least area of the same thickness, and so of the same strain limit, that reaches the moment.
    /// </summary>
    public static double? LeastArea(Sheet sheet, BondedSection section, double most, double axial, double moment) =>
        sheet.Least(0, most, (_, area) =>
            section.WithArea(area).Bonded.MomentCapacity(axial, 0, Bending.Restrained).Moment >= moment);
}
