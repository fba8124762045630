using Google.Protobuf;
using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>A steel plate, or bars in grooves, glued and anchored to the soffit.</summary>
internal sealed class BondedPlateTechnique : SaggingTechnique<BondedPlate>, ISizing
{
    private const string Field = "strengthening.bonded_plate";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (span, b) = (SpanOf(book, member.Beam), ExistingBeam.SizeOf(member.Beam).Width);
        var step = b <= 500 ? 50 : 100;
        return
            from steps in Enumerable.Range(1, Math.Min((int)(b / step), 12))
            from thickness in (double[])[4, 5, 6, 8, 10, 12, 16]
            from anchors in (int[])[0, 2, 6]
            select new BondedPlate
            {
                Plate = new Plate { WidthMm = steps * step, ThicknessMm = thickness, Steel = new() { Grade = "C245" } },
                EndToSectionMm = Math.Max(span / 2 - 150, 1),
                Anchors = anchors == 0
                    ? null
                    : new Anchors { Count = anchors, DiameterMm = 12, HoleDiameterMm = 18, Steel = Stock.Bars(book) },
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var bonded = (BondedPlate)candidate;
        var (face, anchors) = (bonded.Plate.WidthMm * 2 * bonded.EndToSectionMm, 2 * (bonded.Anchors?.Count ?? 0));
        var quantities = new Quantities
        {
            SteelKg = Stock.Kg(face * bonded.Plate.ThicknessMm),
            RebarKg = Stock.Kg(anchors * BarList.AreaOf(12) * 200),
            AdhesiveKg = 5e-6 * face + 0.1 * anchors,
            SurfaceM2 = 2e-6 * face,
        };
        return Stock.Takeoff(quantities, bonded.Plate.ThicknessMm + 3);
    }

    public Notice Describe(IMessage candidate)
    {
        var bonded = (BondedPlate)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.bonded-plate", bonded.Plate.WidthMm, bonded.Plate.ThicknessMm,
            2 * bonded.EndToSectionMm, 2 * (bonded.Anchors?.Count ?? 0));
    }

    protected override void Strengthen(Book book, ExistingBeam beam, BondedPlate message)
    {
        var given = beam.Message;
        book.RequireValid(
            !given.HasSpanM || message.EndToSectionMm <= (given.Support == Support.Simple ? 500 : 1000) * given.SpanM,
            Field + ".end_to_section_mm", "concrete.longer-than-span");
        book.Check("concrete.bonded-steel-plate", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
        {
            var steel = Steel(sheet, beam, message);
            var old = beam.SectionToStrengthen(sheet);
            var state = FlexureCheck.VerifyWithAdded(sheet, old, steel.Force, steel.Area, load);
            CheckJoint(sheet, beam, message, steel, state, old, state.Demand, load.AxialCompressionKn);
            CheckEnd(sheet, beam, message, steel, state.Demand);
            sheet.Warn("concrete.protect-plate");
        });
        BeamComparison.Check(
            book, beam, sheet => beam.SectionToStrengthen(sheet).WithTension(Steel(sheet, beam, message).Force));

        var soffit = -beam.Height.Value / 2;
        if (message.Plate is { } plate)
        {
            book.Draw()
                ?.Rectangle(
                    Part.NewSteel,
                    -plate.WidthMm / 2,
                    soffit - plate.ThicknessMm,
                    plate.WidthMm,
                    plate.ThicknessMm);
        }
        else if (BarList.Parse(message.GroovedBars.Bars) is { } bars)
        {
            BarPlacing.Draw(
                book.Draw(),
                Part.NewSteel,
                bars,
                bars.Area,
                beam.Width.Value,
                soffit + message.GroovedBars.Groove.DepthMm / 2);
        }
    }

    private static AddedSteel Steel(Sheet sheet, ExistingBeam beam, BondedPlate message)
    {
        Term area, depth, strength, bond, thickness;
        if (message.Plate is { } plate)
        {
            bond = sheet.Given("b_ad", Unit.Mm, plate.WidthMm);
            thickness = sheet.Given("t_ad", Unit.Mm, plate.ThicknessMm);
            strength = SteelGrades.Strength(sheet, plate.Steel, plate.ThicknessMm, Field + ".plate.steel", "f_yd,ad");
            (area, depth) = (bond * thickness, beam.Height + thickness / 2);
            sheet.AtMost("concrete.plate-fits", Unit.Mm, bond, beam.Width);
            sheet.AtLeast("concrete.plate-thickness", Unit.Mm, thickness, 4);
            sheet.AtMost("concrete.plate-thickness", Unit.Mm, thickness, 16);
        }
        else
        {
            var (grooved, field) = (message.GroovedBars, Field + ".grooved_bars");
            var bars = BarList.Of(sheet.Book, grooved.Bars, field + ".bars");
            var width = sheet.Given("b_1", Unit.Mm, grooved.Groove.WidthMm);
            var deep = sheet.Given("h_1", Unit.Mm, grooved.Groove.DepthMm);
            strength = BarValues.Of(sheet, grooved.Steel, field + ".steel", ",ad").Fyd;
            bond = sheet.Step("b_j", Unit.Mm, Kondratchik.At("5.2"), bars.Count * (width + 2 * deep));
            sheet.Erratum("concrete.groove-perimeter");
            (area, depth, thickness) = (bars.Area, beam.Height - deep / 2, bars.GreatestDiameter);
            sheet.AtMost("concrete.plate-fits", Unit.Mm, 2 * bars.Count * width, beam.Width);
            sheet.AtMost("concrete.bar-fits-groove", Unit.Mm, thickness, Min(width, deep));
            if (bars is { LeastDiameter: < 10 } or { GreatestDiameter: > 32 })
                sheet.Warn("concrete.usual-bars");
        }

        area = sheet.Step("A_ad", Unit.Mm2, Statics, area);
        depth = sheet.Step("d_ad", Unit.Mm, Statics, depth);
        var force = sheet.Step("T_ad", Unit.KN, Kondratchik.At("(5.1)"), beam.LoadFactor(sheet) * strength * area);
        return new AddedSteel(new SteelForce(force, depth, strength, IsNew: true), area, bond, thickness);
    }

    private static void CheckJoint(
        Sheet sheet, ExistingBeam beam, BondedPlate message, AddedSteel steel, BendingState state, BendingSection old,
        Term moment, double axialKn)
    {
        // Axial tension adds to the steel's force; the relief from compression is left out.
        var left = moment;
        if (axialKn < 0)
            left += sheet.Given("N_t", Unit.KN, -axialKn) * (old.Centroid - state.Used / 2);
        foreach (var layer in old.Tension)
            left -= layer.Force * (layer.Depth - state.Used / 2);
        var force = sheet.Step("T_Ed", Unit.KN, Kondratchik.At("(5.10)"),
            Clamp(left / (steel.Force.Depth - state.Used / 2), 0, steel.Force.Force), "joint_force");
        sheet.Erratum("concrete.plate-lever");

        var bond = sheet.Step("f_sh", Unit.MPa, Kondratchik.At("(5.11)"), 1.58 * beam.Concrete.Fctd);
        sheet.Erratum("concrete.tensile-not-compressive");
        var length = sheet.Step("l_sh", Unit.Mm, Kondratchik.At("5.2"),
            Max(sheet.Given("l_e", Unit.Mm, message.EndToSectionMm) - beam.Height, 0));
        var sum = message.Unglued ? 0 : bond * length * steel.BondWidth;
        if (message.Anchors is { } anchors)
            sum += anchors.Count * Anchor(sheet, beam, anchors, bond, message.Unglued ? 1 : 0.5);
        var capacity = sheet.Step("T_Rd", Unit.KN, Kondratchik.At("(5.9)"), sum, "joint_capacity");
        if (capacity < steel.Force.Force)
            sheet.Warn("concrete.joint-weaker-than-plate");
        sheet.Verify("concrete.joint", Unit.KN, force, capacity);
    }

    private static Term Anchor(Sheet sheet, ExistingBeam beam, Anchors anchors, Term bond, Term share)
    {
        var strength = BarValues.Of(sheet, anchors.Steel, Field + ".anchors.steel", ",an").Fyd;
        var area = sheet.Step("A_an", Unit.Mm2, Statics, Pi * Sq(sheet.Given("d_an", Unit.Mm, anchors.DiameterMm)) / 4);
        var lambda = sheet.Step("λ", Unit.Ratio, Kondratchik.At("(5.12)"),
            Min(4.7 * Cbrt(beam.Concrete.Fcd) / ((1 + 0.0015 * area) * Sqrt(strength)), 0.7), "anchor_factor");
        sheet.Erratum("concrete.anchor-formula");
        var force = sheet.Step("F_an", Unit.KN, Kondratchik.At("(5.11)"), share * lambda * strength * area);
        var hole = sheet.Given("d_h", Unit.Mm, anchors.HoleDiameterMm);
        var depth = sheet.Step(
            "l_an",
            Unit.Mm,
            Kondratchik.At("(5.13)"),
            force / (Pi * hole * bond),
            "anchor_hole_depth");
        sheet.AtLeast("concrete.bar-fits-groove", Unit.Mm, hole, anchors.DiameterMm);
        sheet.AtMost("concrete.hole-depth", Unit.Mm, depth,
            anchors.HasHoleDepthMm ? Min(anchors.HoleDepthMm, beam.Height) : beam.Height);
        return force;
    }

    private static void CheckEnd(Sheet sheet, ExistingBeam beam, BondedPlate message, AddedSteel steel, Term peak)
    {
        var cracking = sheet.Step("M_crc", Unit.KNm, Kondratchik.At("5.2"),
            1.75 * beam.Width * Sq(beam.Height) / 6 * beam.Concrete.Fctd, "cracking_moment");
        Term moment;
        if (message.HasMomentAtEndKnm)
        {
            moment = sheet.Stated("M_end", Unit.KNm, message.MomentAtEndKnm);
        }
        else
        {
            sheet.Need(beam.Message is { HasSpanM: true, Support: Support.Simple }, Field + ".moment_at_end_knm");
            var l = sheet.Given("l", Unit.M, beam.Message.SpanM);
            var s = sheet.Step(
                "s",
                Unit.Mm,
                Statics,
                Min(l / 2 - message.EndToSectionMm + 20 * steel.Thickness, l / 2));
            var parabola = 4 * peak * s * (l - s) / Sq(l);

            // Point loads make the moment rise faster from the support than a parabola does.
            var shear = beam.Loads.Shear.Select(load => Math.Abs(load.ShearKn)).DefaultIfEmpty().Max();
            moment = sheet.Step("M_end", Unit.KNm, Statics, beam.Message.Actions.Count == 0
                ? parabola
                : Max(parabola, Min(sheet.Given("V_Ed", Unit.KN, shear) * s, peak)));
            sheet.Derived("concrete.parabola");
        }

        if (message.Anchors is null)
            sheet.AtMost("concrete.end-uncracked", Unit.KNm, moment, cracking);
        var bare = sheet.Solved("M_Rd,0", Unit.KNm, Kondratchik.At("(6.2)"), beam.Capacity(sheet));
        sheet.Verify("concrete.beyond-plate", Unit.KNm, moment, bare);
    }

    private readonly record struct AddedSteel(SteelForce Force, Term Area, Term BondWidth, Term Thickness);
}
