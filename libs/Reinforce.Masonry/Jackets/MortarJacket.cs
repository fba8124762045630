using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Hoops or through-ties in a render that itself carries no load.</summary>
internal sealed class MortarJacket : Technique<Pier, MasonryMortarJacket>, ISizing
{
    public IEnumerable<IMessage> Candidates(Book book, Member member) => Ties.Candidates(Outline.Of(member))
        .Select(ties => new MasonryMortarJacket { ThicknessMm = 40, MortarGrade = 100, Ties = ties });

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, outline) = ((MasonryMortarJacket)candidate, Outline.Of(member));
        var (ties, holes) = Ties.Measure(outline, jacket.Ties, jacket.ThicknessMm / 2);
        var girth = outline.Girth(jacket.ThicknessMm / 2);

        // The vertical bars of the cage are not counted in the capacity, but must be bought.
        var rebar = ties + Math.Ceiling(girth / 300) * Outline.BarKg(10, outline.Height);
        var quantities = new Quantities
        {
            RebarKg = rebar,
            MortarM3 = girth * jacket.ThicknessMm * outline.Height * 1e-9,
            SurfaceM2 = outline.SurfaceM2,
            LabourH = 0.04 * rebar + 1.6 * outline.SurfaceM2 + 0.25 * holes,
        };
        return new Takeoff(quantities, jacket.ThicknessMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var jacket = (MasonryMortarJacket)candidate;
        return Notices.Create(
            NoticeKind.Info, "masonry.option-mortar-jacket", jacket.ThicknessMm, jacket.MortarGrade,
            Ties.Describe(jacket.Ties), jacket.Ties.DiameterMm, Ties.Spacing(jacket.Ties));
    }

    protected override void Check(Book book, Pier subject, MasonryMortarJacket message)
    {
        Ties.Draw(book, subject, message.ThicknessMm, message.ThicknessMm / 2);
        book.Check("masonry.mortar-jacket", Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            var jacket = Jacket.Of(sheet, subject, load, 0);
            var (mu, rsw) = Ties.Of(sheet, subject, message.Ties);
            if (message.Ties.HasThroughSpacingMm)
                sheet.Derived("masonry.mortar-tie-factor");
            jacket.Verify(sheet, Kondratchik.At("(12.21)"), (2.8, 2), mu, rsw, 0);
            sheet.AtLeast("masonry.layer-thickness", Unit.Mm, message.ThicknessMm, 30);
            sheet.AtLeast("masonry.render-grade", Unit.Ratio, message.MortarGrade, 75);
            sheet.Info("masonry.mortar-jacket-works");
        });
    }
}
