using Google.Protobuf;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>A concrete jacket with stirrups, which also helps where the strut governs.</summary>
internal sealed class ShearJacketTechnique() : ShearTechnique<ShearJacket>("concrete.shear-rc-jacket"), ISizing
{
    private const string Field = "strengthening.shear_jacket";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var concrete = Stock.ConcreteAbove(book, member.Beam.Concrete);
        return
            from thickness in (double[])[50, 60, 80, 100]
            from stirrups in StockStirrups(book, member.Beam, 8, 10, 12)
            select new ShearJacket { SideThicknessMm = thickness, Concrete = concrete, Stirrups = stirrups };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, span, (b, h)) = (
            (ShearJacket)candidate,
            SpanOf(book, member.Beam),
            ExistingBeam.SizeOf(member.Beam));
        var (t, stirrups) = (jacket.SideThicknessMm, jacket.Stirrups);
        var quantities = new Quantities
        {
            ConcreteM3 = AddedConcreteMm2(member.Beam, jacket) * span * 1e-9,
            RebarKg = Stock.Kg(
                span * (Stock.AreaOf(stirrups.Legs) * (h + b / 2 + 2 * t) / stirrups.SpacingMm + Stock.AreaOf("4d10"))),
            FormworkM2 = (b + 2 * h + 4 * t) * span * 1e-6,
            SurfaceM2 = (b + 2 * h) * span * 1e-6,
        };
        return Stock.Takeoff(quantities, t);
    }

    public Notice Describe(IMessage candidate)
    {
        var jacket = (ShearJacket)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.shear-jacket", jacket.SideThicknessMm, jacket.Concrete.Class,
            jacket.Stirrups.Legs, jacket.Stirrups.SpacingMm);
    }

    protected override double AddedConcreteMm2(Beam beam, ShearJacket message)
    {
        var (b, h) = ExistingBeam.SizeOf(beam);
        return (b + 2 * message.SideThicknessMm) * (h + message.SideThicknessMm + message.TopThicknessMm) - b * h;
    }

    protected override (Web Web, Term Added) Strengthen(Sheet sheet, ExistingBeam beam, ShearJacket message)
    {
        var (old, source) = (beam.Web(sheet), Kondratchik.At("(6.38)-(6.40)"));
        var added = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", beam.Concrete);
        var stirrups = AddedStirrups(sheet, old, message.Stirrups, Field + ".stirrups");
        var gamma = WorkFactor(sheet, beam, message.Prestressed);
        var t = sheet.Given("t", Unit.Mm, message.SideThicknessMm);
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var b = sheet.Step("b_r", Unit.Mm, Statics, old.Width + 2 * t);
        var d = sheet.Step("d_r", Unit.Mm, Statics, old.Depth + sheet.Given("t_top", Unit.Mm, message.TopThicknessMm));
        var w = sheet.Step("w", Unit.Ratio, source, old.Width * old.Depth / (b * d));
        Term Mean(string symbol, Term existing, Term jacket, string? name = null) =>
            sheet.Step(symbol, Unit.MPa, source, w * existing + (1 - w) * jacket, name);

        var concrete = NewMaterial.Weaker(beam.Concrete, added) with
        {
            Ecm = Mean("E_red", beam.Concrete.Ecm, added.Ecm),
            Fcd = Mean("f_cd,red", beam.Concrete.Fcd, gamma * added.Fcd, "reduced_f_cd"),
            Fctd = Mean("f_ctd,red", beam.Concrete.Fctd, gamma * added.Fctd, "reduced_f_ctd"),
        };
        sheet.Erratum("concrete.jacket-strengths");
        var ratio = (old.StirrupRatio * old.Width + stirrups.Area / stirrups.Spacing) / b;
        var web = old with { Width = b, Depth = d, Concrete = concrete, StirrupRatio = ratio, FlangeWidth = 0 };
        return (web, sheet.Step("q_ad", Unit.KNPerM, Kondratchik.At("(6.46)"), gamma * stirrups.Intensity));
    }

    protected override void Draw(Pen? pen, double width, double height, ShearJacket message)
    {
        var (y, z, t) = (width / 2, height / 2, message.SideThicknessMm);
        pen?.Polygon(
            Part.NewConcrete,
            (-y - t, z),
            (-y - t, -z - t),
            (y + t, -z - t),
            (y + t, z),
            (y, z),
            (y, -z),
            (-y, -z),
            (-y, z));
        if (message.TopThicknessMm > 0)
            pen?.Rectangle(Part.NewConcrete, -y - t, z, width + 2 * t, message.TopThicknessMm);
    }
}
