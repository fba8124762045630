using Google.Protobuf;
using Reinforce.Concrete.Beams;

namespace Reinforce.Frp.Flexure;

/// <summary>A composite along the soffit or the top of a beam, with every check that goes with it.</summary>
internal abstract class FlexureTechnique<TMessage>(FrpForm form) : BeamTechnique<TMessage>, ISizing
    where TMessage : IMessage
{
    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        new FlexureSizes(book, member.Beam, SpanOf(book, member.Beam)).All(form)
            .Select(size => (IMessage)Create(size.Material, size.Soffit, size.Top));

    public Takeoff Measure(Book book, Member member, IMessage candidate) =>
        FlexureSizes.Measure(book, member.Beam, SpanOf(book, member.Beam), LayoutOf((TMessage)candidate));

    public Notice Describe(IMessage candidate) => FlexureSizes.Describe(LayoutOf((TMessage)candidate));

    protected abstract Layout LayoutOf(TMessage message);

    protected abstract TMessage Create(Composite material, FrpBand? soffit, FrpBand? top);

    protected sealed override BeamChecks Replaces(Beam beam, TMessage message) =>
        (LayoutOf(message).Soffit is null ? 0 : BeamChecks.Sagging)
        | (LayoutOf(message).Top is null ? 0 : BeamChecks.Hogging);

    protected sealed override void Check(Book book, ExistingBeam subject, TMessage message)
    {
        var layout = LayoutOf(message);
        book.RequireValid((layout.Soffit ?? layout.Top) is not null, layout.Field, "frp.no-face");
        var product = ProductCatalogue.Of(book, layout.Material, layout.Field + ".material");
        book.RequireValid(product.Form == form, layout.Field + ".material", "frp.wrong-form");
        Suitability.Check(book, subject.Message.Bonding, subject.Concrete.Cube, product);
        foreach (var (band, hogging) in new[] { (layout.Soffit, false), (layout.Top, true) })
        {
            if (band is null)
                continue;
            Draw(book.Draw(), subject, band, product, hogging);
            if ((hogging ? subject.Loads.Hogging : subject.Loads.Sagging).Count > 0)
                Check(book, StrippedFace.Of(book, subject, layout, band, hogging));
            else
                book.Note(NoticeKind.Warning, "frp.face-not-stretched");
        }
    }

    private static void Check(Book book, StrippedFace face)
    {
        book.Check("frp.detailing", Stage.Strengthened, sheet =>
        {
            var room = FlexureSizes.FaceWidth(face.Beam.Message, face.Face.Hogging);
            sheet.AtMost("frp.fits", Unit.Mm, StrippedFace.WidthOf(face.Band), room);
            if (StrippedFace.WidthOf(face.Band) >= room && room > 2 * face.Face.Height)
                sheet.Warn("frp.leave-gaps");
            if (!face.Face.Hogging && PlateEnd.TakesStraps(face.Beam.Message, hogging: false))
                sheet.Info("frp.straps-along");
        });
        Strength.Check(book, face);
        Strength.LostBars(book, face);
        book.Check(
            Anchorage.Method, Stage.Strengthened, face.Loads, (sheet, load) => Anchorage.Verify(sheet, face, load));
        if (face.Band.HasAnchorCapacityKn)
        {
            book.NotChecked(PlateEnd.Method, "frp.anchors-hold-ends");
        }
        else
        {
            book.Check(
                PlateEnd.Method, Stage.Strengthened, face.Loads, (sheet, load) => PlateEnd.Verify(sheet, face, load));
        }

        InService.Check(book, face);
    }

    private static void Draw(Pen? pen, ExistingBeam beam, FrpBand band, FrpProduct product, bool hogging)
    {
        if (pen is null)
            return;
        var (count, room) = (Math.Max(band.Count, 1), FlexureSizes.FaceWidth(beam.Message, hogging));
        var (thickness, half) = (Supply.ThicknessMm(product, band.Plies), beam.Height.Value / 2);
        for (var i = 0; i < count; i++)
        {
            var left = room * ((i + 0.5) / count - 0.5) - band.WidthMm / 2;
            pen.Rectangle(Part.Composite, left, hogging ? half : -half - thickness, band.WidthMm, thickness);
        }
    }
}

internal sealed class StripsTechnique() : FlexureTechnique<FrpStrips>(FrpForm.Laminate)
{
    protected override Layout LayoutOf(FrpStrips m) =>
        new("strengthening.frp_strips", m.Material, m.Soffit, m.Top, m.DebondingRule, m.StrainLimit, m.Prestrain);

    protected override FrpStrips Create(Composite material, FrpBand? soffit, FrpBand? top) =>
        new() { Material = material, Soffit = soffit, Top = top };
}

internal sealed class FabricTechnique() : FlexureTechnique<FrpFabric>(FrpForm.Fabric)
{
    protected override Layout LayoutOf(FrpFabric m) =>
        new("strengthening.frp_fabric", m.Material, m.Soffit, m.Top, m.DebondingRule, m.StrainLimit);

    protected override FrpFabric Create(Composite material, FrpBand? soffit, FrpBand? top) =>
        new() { Material = material, Soffit = soffit, Top = top };
}
