using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Bars that take the thrust of a brick lintel off its piers.</summary>
internal sealed class ThrustTie : Technique<Opening, LintelTie>, ISizing
{
    private const double LeastAnchorage = 500;

    // One bar in a chase on each face.
    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from diameter in (double[])[10, 12, 14, 16, 18, 20, 22, 25, 28, 32]
        select new LintelTie
        {
            Count = 2,
            DiameterMm = diameter,
            Steel = new BarSteel { Grade = "A400" },
            AnchorageMm = LeastAnchorage,
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (tie, lintel) = ((LintelTie)candidate, member.Lintel);
        var length = lintel.ClearSpanMm + 2 * tie.AnchorageMm;
        var quantities = new Quantities
        {
            RebarKg = tie.Count * Outline.BarKg(tie.DiameterMm, length),

            // A plate 150 × 12 through the wall at each end.
            SteelKg = 2 * 150 * 12 * lintel.WallThicknessMm * Constants.SteelKgPerMm3,
            WeldM = 2 * tie.Count * 10 * tie.DiameterMm / 1000,
            MortarM3 = tie.Count * length * 50 * 50 * 1e-9,
            LabourH = 4 + 0.8 * tie.Count * length / 1000,
        };
        return new Takeoff(quantities, 0);
    }

    public Notice Describe(IMessage candidate)
    {
        var tie = (LintelTie)candidate;
        return Notices.Create(NoticeKind.Info, "lintel.option-tie", tie.Count, tie.DiameterMm, tie.Steel.Grade);
    }

    protected override void Check(Book book, Opening subject, LintelTie message)
    {
        var reach = subject.Input.ClearSpanMm / 2 + message.AnchorageMm;
        book.Draw("drawing.elevation")?.Line(Part.NewSteel, (-reach, 30), (reach, 30));
        book.Check("masonry.lintel-tie", Stage.Strengthened, sheet =>
        {
            sheet.RequireInScope(subject.Input.Form != LintelForm.NewOpening, "lintel.nothing-to-tie");
            var thrust = BrickLintel.Verify(sheet, subject, message.HasDepthMm ? message.DepthMm : null).Thrust;
            if (subject.Input.EndPier is { HasThrustKn: true } end)
                thrust = Max(thrust, sheet.Stated("T_Ed", Unit.KN, end.ThrustKn));
            var steel = BarValues.Of(sheet, message.Steel, "strengthening.tie.steel");
            var required = sheet.Step("A_req", Unit.Mm2, Kondratchik.At("(13.6)"), thrust / steel.Fyd, "required_area");
            var count = sheet.Given("n", Unit.Ratio, message.Count);
            var area = sheet.Step(
                "A_s", Unit.Mm2, Statics, count * Pi * Sq(sheet.Given("d_s", Unit.Mm, message.DiameterMm)) / 4);
            sheet.Verify("masonry.tie-tension", Unit.Mm2, required, area);
            sheet.AtLeast("masonry.anchorage", Unit.Mm, message.AnchorageMm, LeastAnchorage);
            if (subject.Input.EndPier is { } pier)
                sheet.AtMost("lintel.anchor-in-pier", Unit.Mm, message.AnchorageMm, pier.WidthMm);
        });
        book.NotChecked("lintel.anchor-plates", "common.no-method");
    }
}
