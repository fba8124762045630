using Reinforce.Concrete.Columns;
using Reinforce.Concrete.FreeSections;
using Reinforce.Frp.Flexure;
using Reinforce.Sections;

namespace Reinforce.Frp.Columns;

/// <summary>
/// Strips along two faces of a column under axial force with bending, by the staged deformation model.
/// </summary>
internal sealed class ColumnStripsTechnique : ColumnTechnique<FrpColumnStrips>
{
    private const string Field = "strengthening.frp_strips";

    private static readonly Citation Source = DeformationModel.Source;

    protected override void Check(Book book, ExistingColumn subject, FrpColumnStrips message)
    {
        var (bonding, concrete) = (subject.Message.Bonding, subject.Concrete);
        var frp = CompositeValues.Of(book, message.Material, message.Plies, bonding, Field + ".material");
        var limit = book.Derive(Bond.Method, sheet =>
        {
            sheet.RequireInScope(book.RuleSet == RuleSet.Dbn, "frp.dbn-only");
            sheet.RequireInScope(!subject.IsRound, "frp.flat-faces-only");
            return Bond.Flexural(
                sheet, frp, concrete.Cylinder, concrete.Fcd, message.DebondingRule, message.StrainLimit);
        });
        Suitability.Check(book, bonding, concrete.Cube, frp.Product);
        var (b, h, count) = (subject.Width.Value, subject.Height.Value, Math.Max(message.Count, 1));
        var law = new FrpLaw(frp.Modulus.Value, limit.Value);
        List<Bar> strips =
        [
            .. from side in (int[])[-1, 1]
               from i in Enumerable.Range(0, count)
               let at = new Point(b * ((i + 0.5) / count - 0.5), side * h / 2)
               select new Bar(at, message.WidthMm * frp.Thickness.Value, law) { External = true },
        ];
        var bare = book.Derive("frp.at-bonding", sheet => new CrossSection(
            [new(Figure.Rectangle(b, h), SectionTrace.Law(sheet, concrete))],
            subject.Bars.Where(bar => bar.CompressionArea > 0)
                .Select(bar => new Bar(new(bar.Y, bar.Z), bar.CompressionArea, SectionTrace.Law(bar.Steel)))));

        book.Check(DeformationModel.Method, Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            sheet.AtMost("frp.fits", Unit.Mm, count * message.WidthMm, b);
            var stress = Verify(sheet, subject, bare, strips, load);
            VerifyEnds(sheet, subject, message, frp, stress);
        });

        // The strips take no compression, so buckling out of their plane is the old column's affair.
        book.Check(AxialCompression.Method, Stage.Strengthened, subject.Loads, (sheet, load) => sheet.Verify(
            "concrete.axial", Unit.KN, AxialCompression.Demand(sheet, load),
            AxialCompression.Capacity(
                sheet, subject, subject.Width, subject.Height, AxialCompression.Squash(subject))));
        ColumnWrapTechnique.CheckWithoutComposite(book, subject);
        var t = Supply.ThicknessMm(frp.Product, message.Plies);
        foreach (var (y, z) in strips.Select(strip => strip.At))
            book.Draw()?.Rectangle(Part.Composite, y - message.WidthMm / 2, z > 0 ? z : z - t, message.WidthMm, t);
    }

    /// <returns>The greatest stress in a strip.</returns>
    private static Term Verify(
        Sheet sheet, ExistingColumn column, CrossSection bare, List<Bar> strips, Combination load)
    {
        var works = column.WorksOf(load);
        var before = bare.Balance(new(1e3 * works.AxialCompressionKn, 1e6 * works.MomentYKnm, 1e6 * works.MomentZKnm));
        SectionTrace.RequireConverged(sheet, before);
        sheet.RequireAdequate(before.IsSolved, "section.fails-during-works");
        var section = bare.Strengthen(before.Plane, [], strips);
        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var my = Moment(sheet, column, load, n, aboutZ: false);
        var mz = load.MomentZKnm == 0 ? 0 : Moment(sheet, column, load, n, aboutZ: true);
        var forces = new Forces(n.Value, my, mz);
        var angle = Math.Atan2(forces.MomentZ, forces.MomentY);
        sheet.Solved("ε_0", Unit.Ratio, Source,
            -before.Plane.At(new(0, -Math.CopySign(column.Height.Value / 2, forces.MomentY))),
            before.Residual, "soffit_strain_at_bonding");
        if (sheet.Tracing)
            Compare(sheet, bare, section, n.Value, angle);

        var capacity = section.Capacity(forces);
        SectionTrace.RequireConverged(sheet, capacity.State);
        if (forces == default)
        {
            sheet.Verify("section.resistance", Unit.Ratio, 0, 1);
        }
        else
        {
            sheet.Verify("section.resistance", Unit.Ratio, 1,
                sheet.Solved("λ", Unit.Ratio, Source, capacity.Factor, name: "load_factor"));
        }

        var state = section.Balance(forces);
        var law = strips[0].Law;
        var strain = state.IsSolved
            ? section.Bars.Where(bar => bar.Law is FrpLaw).Max(bar => Math.Max(-bar.Strain(state.Plane), 0))
            : law.TensionLimit;
        return sheet.Solved("σ_L", Unit.MPa, Source, law.Modulus * strain, name: "frp_stress");
    }

    private static void Compare(Sheet sheet, CrossSection bare, CrossSection bonded, double axial, double angle)
    {
        var (chart, states) = (SectionTrace.CurvatureChart(), new SectionState[40]);
        if (bare.MomentCurvature(axial, states, angle) is { State.IsSolved: true } before)
        {
            sheet.Solved("M_Rd,0", Unit.KNm, Source, before.Moment, before.State.Residual, "unstrengthened_capacity");
            chart.Series.Add(SectionTrace.Curve("frp.before", states, angle));
        }

        if (bonded.MomentCurvature(axial, states, angle) is not { State.IsSolved: true } after)
            return;
        sheet.Solved("M_Rd", Unit.KNm, Source, after.Moment, after.State.Residual, "moment_capacity");
        sheet.Label("failure_mode", SectionTrace.Key(after.Mode));
        chart.Series.Add(SectionTrace.Curve("frp.after", states, angle));
        sheet.Chart(chart);
    }

    /// <summary>
    /// With the accidental eccentricity and the deflection of the old column; the strips add no stiffness.
    /// </summary>
    private static double Moment(Sheet sheet, ExistingColumn column, Combination load, Term n, bool aboutZ)
    {
        var (axis, given) = aboutZ ? (",z", load.MomentZKnm) : (",y", load.MomentYKnm);
        var moment = sheet.Given("M_Ed" + axis, Unit.KNm, Math.Abs(given));
        var sign = given < 0 || (given == 0 && column.Bars.Sum(bar => bar.CompressionArea * bar.Z) > 1) ? -1 : 1;
        if (n <= 0)
            return sign * moment.Value;
        var (b, h) = aboutZ ? (column.Height, column.Width) : (column.Width, column.Height);
        var l0 = sheet.Given("l_0" + axis, Unit.Mm, column.EffectiveLength(aboutZ));
        var e0 = Slenderness.Eccentricity(sheet, column, l0, h, n, moment, axis);
        var eta = Slenderness.Magnifier(
            sheet, load, l0, h, h.Value / Math.Sqrt(12), e0, column.Concrete.Ecm * b * Pow(h, 3) / 12,
            Slenderness.Stiffness(column.Bars, aboutZ), axis);
        return sign * sheet.Step("M_II" + axis, Unit.KNm, Sp63.At("8.1.15"), n * eta * e0).Value;
    }

    private static void VerifyEnds(
        Sheet sheet, ExistingColumn column, FrpColumnStrips message, CompositeValues frp, Term stress)
    {
        var source = Bambura.At("(4.10)");
        if (message.HasAnchorCapacityKn)
        {
            var width = Math.Max(message.Count, 1) * message.WidthMm;
            var force = sheet.Step("T_f", Unit.KN, source, 1.2 * stress * width * frp.Thickness, "anchor_force");
            sheet.Verify("frp.anchors", Unit.KN, force, sheet.Stated("T_Rd", Unit.KN, message.AnchorCapacityKn));
            return;
        }

        var bond = Anchorage.BondStress(sheet, column.Message.Bonding);
        var length = sheet.Step(
            "l_w", Unit.Mm, source, Anchorage.Length(stress, frp.Thickness, bond, column.Height), "anchorage");
        sheet.Need(message.HasBondedLengthMm, Field + ".bonded_length_mm");
        sheet.AtLeast("frp.anchorage", Unit.Mm, message.BondedLengthMm, length);
    }
}
