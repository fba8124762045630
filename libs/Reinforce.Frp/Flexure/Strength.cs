using Reinforce.Concrete.Flexure;

namespace Reinforce.Frp.Flexure;

/// <summary>The moment that a strengthened face carries, with its composite and without.</summary>
internal static class Strength
{
    /// <summary>The search for the least area stops at this many times the given one.</summary>
    private const double WidestSearch = 10;

    public static void Check(Book book, StrippedFace face)
    {
        var isDbn = book.RuleSet == RuleSet.Dbn;
        var method = isDbn ? DeformationModel.Method : StressBlock.Method;
        book.Check(method, Stage.Strengthened, face.Loads, (sheet, load) =>
        {
            sheet.Label("bending", face.Face.Hogging ? "concrete.hogging" : "concrete.sagging");
            var demand = FlexureCheck.Demand(sheet, load);
            var least = isDbn ? ByDeformation(sheet, face, load, demand) : ByBlock(sheet, face, load, demand);
            if (least is { } area)
                sheet.Solved("A_f,req", Unit.Mm2, Statics, area, name: "required_frp_area");
            else
                sheet.Warn("frp.no-area-suffices");
            face.Section.Chart(sheet, 1e3 * load.AxialCompressionKn);
        });
        book.Check(Suitability.WithoutComposite, Stage.Strengthened, face.Loads, (sheet, load) =>
        {
            var sustained = Suitability.Sustained(book, load, face.Bonding);
            sheet.Verify("concrete.moment", Unit.KNm, FlexureCheck.Demand(sheet, sustained),
                face.BareCapacity(sheet, sustained));
        });
        if (face.Strip.Prestrain > 0)
            book.Check("frp.prestressing", Stage.Works, sheet => Transfer(sheet, face));
    }

    /// <summary>A first estimate of the composite that makes up for corroded tension bars.</summary>
    public static void LostBars(Book book, StrippedFace face)
    {
        var (tension, compression) = face.Face.Hogging
            ? (face.Beam.Top, face.Beam.Bottom)
            : (face.Beam.Bottom, face.Beam.Top);
        if (compression.Any(layer => layer.CompressionArea < layer.NominalArea))
            book.Note(NoticeKind.Warning, "frp.compressed-bars-not-replaced");
        var damaged = tension.Where(layer => layer.Area < layer.NominalArea * (1 - 1e-9)).ToList();
        if (damaged.Count == 0)
            return;
        book.Check("frp.lost-bar-replacement", Stage.Information, sheet =>
        {
            var lost = sheet.Step("T_lost", Unit.KN, Statics,
                damaged.Aggregate((Term)0, (sum, layer) => sum + (layer.NominalArea - layer.Area) * layer.Steel.Fyd));
            var stress = sheet.Step(
                "f_fu", Unit.MPa, Kondratchik.At("(10.37)"), face.Frp.Modulus * face.Limit, "frp_stress_limit");
            sheet.Step("A_f,req", Unit.Mm2, Kondratchik.At("(10.36)"), lost / (0.85 * stress), "required_frp_area");
            sheet.Erratum("frp.equal-force");
        });
    }

    private static double? ByDeformation(Sheet sheet, StrippedFace face, Combination load, Term demand)
    {
        var axial = load.AxialCompressionKn == 0 ? 0 : sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var greatest = 0.1 * face.Face.Concrete.Fcd * face.Face.Width * face.Face.Height;
        sheet.RequireInScope(axial <= greatest, "concrete.beam-axial", greatest.In(Unit.KN));
        if (axial > 0)
        {
            // A tenth of the depth stands for the deflection that the force acts on, as in the bare beam.
            demand = sheet.Step("M_II", Unit.KNm, Statics, demand + axial * face.Face.Height / 10);
            sheet.Derived("concrete.beam-with-axial-force");
        }

        var (capacity, bare, _) =
            DeformationModel.Capacity(sheet, face.Face, face.Section, axial.Value, DeformationModel.Source);
        DeformationModel.Verify(sheet, face.Section, axial, demand, capacity);
        Suitability.Gain(sheet, capacity, bare);
        return sheet.Tracing
            ? DeformationModel.LeastArea(sheet, face.Section, WidestSearch * face.Area.Value, axial.Value, demand.Value)
            : null;
    }

    private static double? ByBlock(Sheet sheet, StrippedFace face, Combination load, Term demand)
    {
        sheet.RequireInScope(load.AxialCompressionKn == 0 && face.Works.Axial == 0, "frp.block-takes-no-axial-force");
        var bare = face.BareCapacity(sheet, load);
        var initial =
            StressBlock.StrainAtBonding(sheet, face.Face, sheet.Given("M_0", Unit.KNm, face.Works.MomentY / 1e6));
        Term With(Sheet on, Term area) =>
            StressBlock.Capacity(on, face.Face, area, face.Frp.Modulus, face.Limit, initial);
        var bonded = With(sheet, face.Area);
        var capacity = sheet.Step("M_Rd", Unit.KNm, Statics, Max(bonded, bare), "moment_capacity");
        if (bonded < bare)
            sheet.Warn("frp.adds-nothing");
        sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
        Suitability.Gain(sheet, capacity, bare);
        sheet.Info("frp.curves-for-information");
        return sheet.Tracing
            ? sheet.Least(0, WidestSearch * face.Area.Value, (trial, area) => Max(With(trial, area), bare) >= demand)
            : null;
    }

    /// <summary>
    /// The prestress bends the beam the other way, most of all at the anchors, where little load opposes it.
    /// </summary>
    private static void Transfer(Sheet sheet, StrippedFace face)
    {
        var force =
            sheet.Step("P", Unit.KN, Statics, face.Area * face.Frp.Modulus * face.Strip.Prestrain, "prestress_force");
        var lever = sheet.Step("e_p", Unit.Mm, Statics, face.Section.Bare.Reference.Z - face.Strip.At.Z);
        var capacity =
            face.Section.Bare.Capacity(new(force.Value, -force.Value * lever.Value), Sections.Bending.Restrained);
        Concrete.FreeSections.SectionTrace.RequireConverged(sheet, capacity.State);
        sheet.Verify("frp.transfer", Unit.KN, force,
            sheet.Solved("P_Rd", Unit.KN, DeformationModel.Source, capacity.Factor * force.Value));
        sheet.Derived("frp.transfer-at-anchors");
    }
}
