using Reinforce.Concrete.Ties;

namespace Reinforce.Frp.Ties;

/// <summary>Composite bonded along a member in axial tension.</summary>
internal sealed class TieStripsTechnique : Technique<ExistingTie, FrpTieStrips>
{
    private const string Field = "strengthening.frp_strips";

    protected override void Check(Book book, ExistingTie subject, FrpTieStrips message)
    {
        var (tie, bars) = (subject.Message, subject.Bars);
        var (b, h) = (tie.Rectangle.WidthMm, tie.Rectangle.HeightMm);
        var concrete = book.Derive("concrete.materials", sheet => ConcreteValues.Of(sheet, tie.Concrete, "concrete"));
        var frp = CompositeValues.Of(book, message.Material, message.Plies, tie.Bonding, Field + ".material");
        Suitability.Check(book, tie.Bonding, concrete.Cube, frp.Product);
        book.Check("frp.axial-tension", Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            sheet.RequireInScope(book.RuleSet == RuleSet.Snb, "frp.snb-only");
            sheet.RequireAdequate(
                !message.OneSheet || frp.Product.Form == FrpForm.Fabric, "frp.laminate-does-not-bend");
            var source = Kondratchik.At("(10.53)");
            var width = sheet.Given("b_L", Unit.Mm, message.TotalWidthMm);
            sheet.AtMost("frp.fits", Unit.Mm, width, 2 * (b + h));
            if (message.OneSheet)
                sheet.AtLeast("frp.all-round", Unit.Mm, width, 2 * (b + h));
            var length = sheet.Given("d_f", Unit.Mm, message.BondedLengthMm);
            sheet.Derived("frp.tie-length");
            var (strain, bond) = Bond.Anchored(sheet, frp, 1, message.OneSheet ? 1 : 2, length);
            sheet.AtLeast("frp.anchorage", Unit.Mm, length, 2 * bond);
            var stress = sheet.Step("σ_f", Unit.MPa, Kondratchik.At("(10.54)"), frp.Modulus * strain, "frp_stress");
            var psi = sheet.Table("ψ", Unit.Ratio, source, message.OneSheet ? 0.95 : 0.85);
            var steel = sheet.Step("N_Rd,0", Unit.KN, source, bars.Steel.Fyd * bars.Area, "unstrengthened_capacity");
            var composite = sheet.Step("N_f", Unit.KN, source, psi * width * frp.Thickness * stress);
            var capacity = sheet.Step("N_Rd", Unit.KN, source, steel + composite, "tension_capacity");
            var demand = ExistingTie.Demand(sheet, load);
            if (stress > 0)
                sheet.Step("A_f,req", Unit.Mm2, source, Max(demand - steel, 0) / (psi * stress), "required_frp_area");
            Suitability.Gain(sheet, capacity, steel);
            sheet.Verify("concrete.axial", Unit.KN, demand, capacity);
            VerifyCompatible(sheet, subject, message.TensionAtBondingKn, strain, composite, demand);
        });
        book.Check(Suitability.WithoutComposite, Stage.Strengthened, subject.Loads, (sheet, load) => sheet.Verify(
            "concrete.axial", Unit.KN, ExistingTie.Demand(sheet, Suitability.Sustained(book, load, tie.Bonding)),
            sheet.Step("N_Rd,0", Unit.KN, Statics, bars.Steel.Fyd * bars.Area)));
        book.Draw()?.Frame(Part.Composite, b, h, Supply.ThicknessMm(frp.Product, message.Plies));
    }

    /// <summary>The formula has the bars yield. If the composite comes off sooner, they have less stress.</summary>
    private static void VerifyCompatible(
        Sheet sheet, ExistingTie tie, double atBondingKn, Term strain, Term composite, Term demand)
    {
        var (steel, area) = (tie.Bars.Steel, tie.Bars.Area);
        var before = sheet.Given("N_0", Unit.KN, atBondingKn);
        sheet.RequireAdequate(before <= steel.Fyd * area, "section.fails-during-works");
        var bars = before + steel.Es * area * strain;
        if (bars >= steel.Fyd * area)
            return;
        var capacity = sheet.Step(
            "N_Rd,ε", Unit.KN, Statics, Max(bars + composite, steel.Fyd * area), "compatible_capacity");
        sheet.Derived("frp.tie-strain", strain.Value);
        sheet.Verify("frp.tie-compatible", Unit.KN, demand, capacity);
    }
}
