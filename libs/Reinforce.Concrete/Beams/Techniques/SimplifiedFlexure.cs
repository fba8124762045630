using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>
/// The flexure check of the SP techniques: no compression bars, and one factor for the member's condition.
/// </summary>
internal static class SimplifiedFlexure
{
    public static BendingState Verify(Sheet sheet, ExistingBeam beam, SteelForce added, Term k, Combination load)
    {
        sheet.RequireInScope(load.AxialCompressionKn == 0, "concrete.no-axial-force");
        var section = beam.SectionToStrengthen(sheet).WithTension(added) with { Compression = [] };
        var state = BendingKernel.Solve(sheet, section, 0, "M_R");
        sheet.Erratum("concrete.sp-flexure");
        var capacity = sheet.Step("M_Rd", Unit.KNm, Zhmakin.At("(24)"), k * state.Resistance, "moment_capacity");
        var demand = FlexureCheck.Demand(sheet, load);
        sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
        return state with { Demand = demand };
    }
}
