using Google.Protobuf;
using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>
/// Rolled ties under the beam. The publication's areas are a first estimate; the section gives the verdict.
/// </summary>
internal sealed class UnderslungTrussTechnique : SaggingTechnique<UnderslungTruss>, ISizing
{
    private const string Field = "strengthening.underslung_truss";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (span, (b, h)) = (SpanOf(book, member.Beam), ExistingBeam.SizeOf(member.Beam));
        var distance = Math.Round(span / 40) * 10;
        return
            from angle in RolledProfiles.Angles.Where(angle => angle.Leg <= 125 && b <= h)
            from drop in (double[])[50, 150, 300]
            select new UnderslungTruss
            {
                DeviatorDistanceMm = distance,
                TieAngleDeg = Math.Clamp(Math.Ceiling(double.AtanPi((h + drop) / distance) * 180), 2, 60),
                InclinedAreaMm2 = 2 * angle.Area,
                Steel = new StructuralSteel { Grade = "C245" },
                ConditionFactor = 1,
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (truss, span) = ((UnderslungTruss)candidate, SpanOf(book, member.Beam));
        var drop = truss.DeviatorDistanceMm * double.TanPi(truss.TieAngleDeg / 180);
        var quantities = new Quantities
        {
            SteelKg = 25 + Stock.Kg(truss.InclinedAreaMm2 * (1.05 * span + drop)),
            WeldM = 2 + truss.InclinedAreaMm2 / 500,
            SurfaceM2 = 1,
        };
        return Stock.Takeoff(quantities, Math.Max(drop - ExistingBeam.SizeOf(member.Beam).Height, 0) + 50);
    }

    public Notice Describe(IMessage candidate)
    {
        var truss = (UnderslungTruss)candidate;
        var angle = RolledProfiles.Angles.First(each => 2 * each.Area == truss.InclinedAreaMm2);
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.underslung-truss", angle.Designation, truss.TieAngleDeg,
            truss.DeviatorDistanceMm);
    }

    protected override void Strengthen(Book book, ExistingBeam beam, UnderslungTruss message)
    {
        BeamLoads.RequireSpan(book, beam.Message);
        var span = 1000 * beam.Message.SpanM;
        var kink = message.HasDeviatorDistanceMm ? message.DeviatorDistanceMm : span / 2;
        book.RequireValid(kink <= span / 2, Field + ".deviator_distance_mm", "concrete.longer-than-span");
        book.RequireValid(message.AnchorDepthMm <= beam.Height, Field + ".anchor_depth_mm", "concrete.anchor-too-low");
        book.Check("concrete.beam-underslung-truss-simplified", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
            Check(sheet, beam, message, kink, load));
        book.NotChecked("concrete.tie-details", "common.no-method");
        var depth = message.AnchorDepthMm + kink * Tan(message.TieAngleDeg);
        new ExternalTie(span, message.AnchorDepthMm, depth, kink).Draw(book, beam);
    }

    private static void Check(Sheet sheet, ExistingBeam beam, UnderslungTruss message, double kink, Combination load)
    {
        var k = NewMaterial.ConditionFactor(sheet, message.HasConditionFactor, message.ConditionFactor, Field);
        var span = ExternalTie.SpanOf(sheet, beam, load);
        var a = sheet.Given("a", Unit.Mm, kink);
        var alpha = sheet.Given("α", Unit.Degree, message.TieAngleDeg);
        var ry = SteelGrades.Strength(sheet, message.Steel, 20, Field + ".steel");
        var strength = sheet.Given("γ_c", Unit.Ratio, message.HasWorkFactor ? message.WorkFactor : 0.8) * ry;
        var inclined = sheet.Given("A_S", Unit.Mm2, message.InclinedAreaMm2);
        var chord = message.HasChordAreaMm2 ? sheet.Given("A_R", Unit.Mm2, message.ChordAreaMm2) : inclined;
        var thrust = sheet.Step("H", Unit.KN, Statics, strength * Min(chord, inclined * Cos(alpha)), "thrust");
        sheet.Warn("concrete.tighten-truss");
        var anchor = sheet.Given("d_0", Unit.Mm, message.AnchorDepthMm);
        var line = new ExternalTie(span, anchor, sheet.Step("d_t", Unit.Mm, Statics, anchor + a * Tan(alpha)), a);

        var section = beam.SectionToStrengthen(sheet) with { Compression = [] };
        var tied = section.WithTension(new SteelForce(thrust, line.Depth, ry));
        var moment = SimplifiedFlexure.Verify(sheet, tied, k, load).Demand;
        var (demand, resistance) = sheet.Aside(aside =>
        {
            var (left, state) = line.Solve(aside, section, moment, thrust);
            return (left.Value, state.Resistance.Value);
        });
        sheet.Verify(
            "concrete.moment-along-tie", Unit.KNm, sheet.Solved("M_e", Unit.KNm, Statics, demand),
            k * sheet.Solved("M_R,e", Unit.KNm, Statics, resistance));

        var own = message.HasExistingCapacityKnm
            ? sheet.Stated("M_0", Unit.KNm, message.ExistingCapacityKnm)
            : k * sheet.Solved("M_Rd,0", Unit.KNm, Zhmakin.At("(24)"), beam.Capacity(sheet));
        var lift = Max(moment - own, 0) / a;
        var source = Zhmakin.At("(29)-(32)");
        sheet.Step("P", Unit.KN, source, message.HasDeviatorDistanceMm ? lift : 2 * lift, "deviator_force");
        sheet.Erratum("concrete.truss-statics");
        var level = sheet.Step("R", Unit.KN, source, lift / Tan(alpha), "horizontal_force");
        var sloping = sheet.Step("S", Unit.KN, source, lift / Sin(alpha), "inclined_force");
        sheet.Step("A_R,req", Unit.Mm2, source, level / strength, "required_chord_area");
        sheet.Step("A_S,req", Unit.Mm2, source, sloping / strength, "required_inclined_area");
        sheet.Warn("concrete.truss-estimate");
    }
}
