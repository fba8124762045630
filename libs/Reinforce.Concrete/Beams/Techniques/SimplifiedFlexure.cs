using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Joints;

namespace Reinforce.Concrete.Beams;

/// <summary>The checks of the SP techniques: no compression bars, and one factor for the member's condition.</summary>
internal static class SimplifiedFlexure
{
    public const string Enlargement = "concrete.beam-enlargement-simplified";

    public static BendingState Verify(Sheet sheet, BendingSection section, Term k, Combination load)
    {
        sheet.RequireInScope(load.AxialCompressionKn == 0, "concrete.no-axial-force");
        var state = BendingKernel.Solve(sheet, section with { Compression = [] }, 0, "M_R");
        sheet.Erratum("concrete.sp-flexure");
        var capacity = sheet.Step("M_Rd", Unit.KNm, Zhmakin.At("(24)"), k * state.Resistance, "moment_capacity");
        var demand = FlexureCheck.Demand(sheet, load);
        sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
        return state with { Demand = demand };
    }

    /// <summary>The joint and the strut of an enlarged beam, under its greatest shear.</summary>
    /// <param name="jointStress">The stress in the joint under a given shear.</param>
    public static void VerifyShear(
        Sheet sheet, ExistingBeam beam, Term depth, Term k, ConcreteValues weaker, Func<Term, Term> jointStress)
    {
        if (beam.Loads.Shear.Count == 0)
            return;
        var shear = sheet.Given("V_Ed", Unit.KN, beam.Loads.Shear.Max(each => Math.Abs(each.ShearKn)));
        JointShear.VerifyBySp(sheet, Zhmakin.At("(25)-(27)"), jointStress(shear), weaker);

        // The strut is checked a depth away from the support, which only a uniform load allows.
        var isUniform = beam.Message is { Actions.Count: 0, Support: Support.Simple } &&
            1000 * beam.Message.SpanM > 4 * depth.Value;
        var relief = isUniform ? 1 - 2 * depth / sheet.Given("l", Unit.M, beam.Message.SpanM) : 1;
        var strut = sheet.Step("V_max", Unit.KN, Zhmakin.At("(28)"),
            0.3 * k * weaker.Fcd * beam.Width * depth / relief, "strut_capacity");
        sheet.Erratum("concrete.strut-is-not-shear");
        sheet.Verify("concrete.strut", Unit.KN, shear, strut);
    }
}
