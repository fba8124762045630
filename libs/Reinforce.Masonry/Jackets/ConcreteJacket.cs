using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Reinforced concrete round a pier or column, or on both faces of a wall.</summary>
internal sealed class ConcreteJacket : Technique<Pier, MasonryConcreteJacket>, ISizing
{
    private const string Field = "strengthening.concrete_jacket";
    private const double GreatestBarSpacing = 300;

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from outline in (Outline[])[Outline.Of(member)]
        from thickness in (double[])[60, 80, 100, 120]
        from diameter in (double[])[10, 12, 16]
        from ties in Ties.Candidates(outline)
        let pairs = Math.Ceiling(outline.Girth(thickness - ConcreteLayer.SizingCoverMm) / GreatestBarSpacing / 2)
        select new MasonryConcreteJacket
        {
            ThicknessMm = thickness,
            CoverMm = ConcreteLayer.SizingCoverMm,
            Concrete = new ConcreteMaterial { Class = ConcreteLayer.SizingClass },
            VerticalBars = new MasonryVerticalBars
            {
                Count = 2 * (int)pairs,
                DiameterMm = diameter,
                Steel = MasonryJacketSteel.A300OrStronger,
            },
            Ties = ties,
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, outline) = ((MasonryConcreteJacket)candidate, Outline.Of(member));
        var (ties, holes) = Ties.Measure(outline, jacket.Ties, jacket.ThicknessMm - jacket.CoverMm);
        var rebar = ties + jacket.VerticalBars.Count * Outline.BarKg(jacket.VerticalBars.DiameterMm, outline.Height);
        var concrete = outline.Girth(jacket.ThicknessMm / 2) * jacket.ThicknessMm * outline.Height * 1e-9;
        var formwork = outline.Girth(jacket.ThicknessMm) * outline.Height * 1e-6;
        var quantities = new Quantities
        {
            RebarKg = rebar,
            ConcreteM3 = concrete,
            FormworkM2 = formwork,
            SurfaceM2 = outline.SurfaceM2,
            LabourH = 0.04 * rebar + 8 * concrete + formwork + 0.6 * outline.SurfaceM2 + 0.25 * holes,
        };
        return new Takeoff(quantities, jacket.ThicknessMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var jacket = (MasonryConcreteJacket)candidate;
        return Notices.Create(
            NoticeKind.Info, "masonry.option-concrete-jacket", jacket.ThicknessMm, jacket.Concrete.Class,
            jacket.VerticalBars.Count, jacket.VerticalBars.DiameterMm, Ties.Describe(jacket.Ties),
            jacket.Ties.DiameterMm, Ties.Spacing(jacket.Ties));
    }

    protected override void Check(Book book, Pier subject, MasonryConcreteJacket message)
    {
        Ties.Draw(book, subject, message.ThicknessMm, message.ThicknessMm - message.CoverMm);
        book.Check("masonry.rc-jacket", Stage.Strengthened, subject.Loads, (sheet, load) =>
            Capacity(sheet, subject, message, load));
    }

    private static void Capacity(Sheet sheet, Pier pier, MasonryConcreteJacket message, Combination load)
    {
        var layer = ConcreteLayer.Of(
            sheet, Field, message.Concrete, message.ThicknessMm, message.CoverMm, message.LoadTransfer);
        var jacket = Jacket.Of(sheet, pier, load, 2 * layer.Thickness);
        var (b, h) = (pier.B, pier.H);
        Term Shell(Term t) => pier.IsWall ? 2 * b * t : (b + 2 * t) * (h + 2 * t) - b * h;
        var concrete = sheet.Step("A_c", Unit.Mm2, Statics, Shell(layer.Counted), "concrete_area");
        var bars = JacketSteel.Bars(sheet, message.VerticalBars, message.LoadTransfer, Shell(layer.Thickness));
        var (mu, rsw) = Ties.Of(sheet, pier, message.Ties);
        sheet.Erratum("masonry.tie-strength-once");
        jacket.Verify(sheet, Kondratchik.At("(12.11)"), (3, 1), mu, rsw, layer.Stress * concrete + bars);

        var girth = pier.IsWall ? 2 * b : 2 * (b + h + 4 * layer.Counted);
        sheet.AtLeast("masonry.bar-diameter", Unit.Mm, message.VerticalBars.DiameterMm, 10);
        sheet.AtMost("masonry.bar-diameter", Unit.Mm, message.VerticalBars.DiameterMm, 16);
        sheet.AtMost("masonry.bar-spacing", Unit.Mm, girth / message.VerticalBars.Count, GreatestBarSpacing);
    }
}
