using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>A new slab on the old one without bond. The two bend alike and share the load by their stiffness.</summary>
internal sealed class UnbondedOverlayTechnique : SaggingTechnique<UnbondedOverlay>
{
    private const string Field = "strengthening.unbonded_overlay";

    protected override double AddedConcreteMm2(Beam beam, UnbondedOverlay message) =>
        ExistingBeam.SizeOf(beam).Width * message.ThicknessMm;

    protected override void Strengthen(Book book, ExistingBeam beam, UnbondedOverlay message)
    {
        BarPlacing.RequireInside(book, message.Bars, Field + ".bars", beam.Width.Value, message.ThicknessMm);
        book.Check("concrete.unbonded-overlay", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
            Check(sheet, beam, message, load));
        LayerDrawing.Draw(
            book,
            beam.Width.Value,
            beam.Height.Value / 2,
            message.ThicknessMm,
            message.Bars,
            fromTop: false);
    }

    private static void Check(Sheet sheet, ExistingBeam beam, UnbondedOverlay message, Combination load)
    {
        sheet.RequireInScope(beam.Message.Tee is null && load.AxialCompressionKn == 0, "concrete.plain-rectangle-only");
        var section = beam.Section(sheet);
        var old = BendingKernel.Solve(sheet, section, 0, "M_1");
        sheet.Value("existing_capacity", Unit.KNm, old.Resistance);
        var oldArea = beam.Bottom.Sum(layer => layer.Area.Value);
        var oldStiffness = Stiffness(
            sheet,
            "1",
            beam.Width,
            old.Depth,
            oldArea,
            beam.Bottom[0].Steel.Es,
            beam.Concrete.Ecm);

        var t = sheet.Given("t", Unit.Mm, message.ThicknessMm);
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", beam.Concrete);
        var bars = NewMaterial.Layer(sheet, message.Bars, Field + ".bars");
        var gamma = beam.LoadFactor(sheet);
        BendingSection Overlay(Term area) => new(
            [new Band(beam.Width, t, gamma * concrete.Fcd)],
            [new SteelForce(gamma * bars.Steel.Fyd * area, t - bars.AxisDistance, bars.Steel.Fyd)],
            [],
            t / 2,
            t);
        var added = BendingKernel.Solve(sheet, Overlay(bars.Area), 0, "M_ad");
        sheet.Value("overlay_capacity", Unit.KNm, added.Resistance);
        var stiffness = Stiffness(sheet, "ad", beam.Width, added.Depth, bars.Area, bars.Steel.Es, concrete.Ecm);

        var (m1, source) = (old.Resistance, Kondratchik.At("(6.5)-(6.7)"));
        var m0 = sheet.Given("M_0", Unit.KNm, beam.Works.GreatestSaggingKnm);
        sheet.RequireAdequate(m0 < m1, "concrete.old-slab-spent");
        var rho = sheet.Step("ρ", Unit.Ratio, source, stiffness / oldStiffness, "stiffness_ratio");
        var capacity = sheet.Step("M_Rd", Unit.KNm, source,
            m0 + Min((m1 - m0) * (1 + rho), added.Resistance * (1 + 1 / rho)), "moment_capacity");
        sheet.Erratum("concrete.strengths-do-not-add");
        var demand = FlexureCheck.Demand(sheet, load);
        sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
        if (!sheet.Tracing)
            return;

        var excess = Max(demand - m1, 0);
        sheet.Step("ρ_req", Unit.Ratio, Kondratchik.At("(6.9)"), excess / (m1 - m0), "required_stiffness_ratio");
        var least = sheet.Least(0, 0.1 * beam.Width.Value * t.Value, (trial, area) =>
            BendingKernel.Solve(trial, Overlay(area), 0).Resistance >= excess);
        if (least is { } found)
            sheet.Solved("A_ad,req", Unit.Mm2, Kondratchik.At("(6.11)"), found, name: "required_overlay_steel");
    }

    private static Term Stiffness(Sheet sheet, string index, Term b, Term d, Term area, Term es, Term ecm)
    {
        var source = Kondratchik.At("(10.21), (10.22)");
        var steel = sheet.Step("A_red," + index, Unit.Mm2, source, es / ecm * area);
        var x = sheet.Step("x_el," + index, Unit.Mm, source, (Sqrt(Sq(steel) + 2 * b * steel * d) - steel) / b);
        var stiffness = sheet.Step("B_" + index, Unit.KNm2, source, ecm * (b * Pow(x, 3) / 3 + steel * Sq(d - x)));
        sheet.Derived("concrete.cracked-stiffness");
        return stiffness;
    }
}
