using Google.Protobuf;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>Bars or strips round the web, or glued in grooves in its sides.</summary>
internal sealed class ExternalStirrupsTechnique()
    : ShearTechnique<ExternalStirrups>("concrete.shear-external-stirrups"), ISizing
{
    private const string Field = "strengthening.external_stirrups";

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        StockStirrups(book, member.Beam, 10, 12, 14, 16)
            .Select(stirrups => new ExternalStirrups { Stirrups = stirrups, Prestressed = true });

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (stirrups, (b, h)) = (((ExternalStirrups)candidate).Stirrups, ExistingBeam.SizeOf(member.Beam));
        var count = Math.Ceiling(SpanOf(book, member.Beam) / stirrups.SpacingMm);

        // Each is a pair of threaded rods between two bearing plates.
        var quantities = new Quantities
        {
            RebarKg = Stock.Kg(count * Stock.AreaOf(stirrups.Legs) * (h + 120)),
            SteelKg = Stock.Kg(count * 2 * (b + 80) * 50 * 12),
            SurfaceM2 = count * 0.2,
        };
        return Stock.Takeoff(quantities, 40);
    }

    public Notice Describe(IMessage candidate)
    {
        var stirrups = ((ExternalStirrups)candidate).Stirrups;
        return Notices.Create(
            NoticeKind.Info,
            "concrete.sizes.external-stirrups",
            stirrups.Legs,
            stirrups.Steel.Grade,
            stirrups.SpacingMm);
    }

    protected override (Web Web, Term Added) Strengthen(Sheet sheet, ExistingBeam beam, ExternalStirrups message)
    {
        var web = beam.Web(sheet);
        var stirrups = AddedStirrups(sheet, web, message.Stirrups, Field + ".stirrups");
        if (stirrups.Legs is { LeastDiameter: < 10 } or { GreatestDiameter: > 16 })
            sheet.Warn("concrete.usual-stirrups");
        var share = WorkFactor(sheet, beam, message.Prestressed);
        if (message.Groove is { } groove)
        {
            sheet.Need(message.HasBondStrengthMpa, Field + ".bond_strength_mpa");
            sheet.Need(stirrups.Legs is not null, Field + ".stirrups.legs");
            var perimeter =
                sheet.Given("b_1", Unit.Mm, groove.WidthMm) + 2 * sheet.Given("h_1", Unit.Mm, groove.DepthMm);
            var bar = sheet.Given("A_b", Unit.Mm2, BarList.AreaOf(stirrups.Legs.GreatestDiameter));
            var length = sheet.Step("l_bd", Unit.Mm, Kondratchik.At("(6.36)"),
                bar * stirrups.Strength / (perimeter * sheet.Given("f_bd", Unit.MPa, message.BondStrengthMpa)),
                "groove_anchorage");
            sheet.AtMost("concrete.groove-anchorage", Unit.Mm, length, web.Depth / 2);
            share *= sheet.Step("k_b", Unit.Ratio, Statics, Max(1 - length / web.Depth, 0));
            sheet.Derived("concrete.groove-share");
        }

        return (web, sheet.Step("q_ad", Unit.KNPerM, Kondratchik.At("(6.53)"), share * stirrups.Intensity));
    }

    protected override void Draw(Pen? pen, double width, double height, ExternalStirrups message) =>
        pen?.Frame(Part.NewSteel, width, height, BarList.Parse(message.Stirrups.Legs)?.GreatestDiameter ?? 8);
}
