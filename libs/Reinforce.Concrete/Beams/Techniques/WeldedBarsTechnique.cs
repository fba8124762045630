using Google.Protobuf;
using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>New bars welded to the old tension bars, cold or prestressed by heating.</summary>
internal sealed class WeldedBarsTechnique : SaggingTechnique<WeldedBars>, ISizing
{
    private const string Field = "strengthening.welded_bars";
    private const double Cover = 25;

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (b, h) = ExistingBeam.SizeOf(member.Beam);

        // Each new bar needs an old one to be welded to.
        var old = member.Beam.BottomBars.MinBy(layer => layer.AxisDistanceMm);
        var most = old is { HasBars: true } ? BarList.Parse(old.Bars)?.Count ?? 2 : int.MaxValue;
        return
            from diameter in Stock.BarDiameters
            from count in Stock.Counts(b, diameter).Select(count => Math.Min(count, most)).Distinct()
            from drop in (double[])[10, 50]
            from yield in (int[])[400, 500]
            select new WeldedBars
            {
                Added = new AddedBars { Bars = BarList.Write(count, diameter), Steel = Stock.Bars(book, yield) },
                DepthMm = h + drop + diameter / 2,
                WeldSpacingMm = 700,
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (welded, span) = ((WeldedBars)candidate, SpanOf(book, member.Beam));
        var (b, h) = ExistingBeam.SizeOf(member.Beam);
        var bars = BarList.Parse(welded.Added.Bars)!;
        var spacers = bars.Count * Math.Ceiling(span / welded.WeldSpacingMm + 1);
        var size = welded.DepthMm - h + bars.GreatestDiameter / 2 + Cover;
        var quantities = new Quantities
        {
            RebarKg = Stock.Kg(bars.Area * span + spacers * BarList.AreaOf(25) * (100 + size)),
            WeldM = 0.4 * spacers,
            MortarM3 = b * size * span * 1e-9,
            SurfaceM2 = b * span * 1e-6,
        };
        return Stock.Takeoff(quantities, size);
    }

    public Notice Describe(IMessage candidate)
    {
        var welded = (WeldedBars)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.welded-bars", welded.Added.Bars, welded.Added.Steel.Grade, welded.DepthMm);
    }

    protected override void Strengthen(Book book, ExistingBeam beam, WeldedBars message)
    {
        var highest = beam.Height.Value - beam.Bottom.Select(layer => layer.AxisDistance.Value).DefaultIfEmpty().Max();
        book.RequireValid(message.DepthMm >= highest, Field + ".depth_mm", "concrete.added-above-old", highest);
        book.Check("concrete.welded-tension-bars", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
        {
            var (old, added, area, bars) = Parts(sheet, beam, message);
            CheckWelding(sheet, beam, message, bars);
            var state = FlexureCheck.VerifyWithAdded(sheet, old, added, area, load);
            if (old.Compression.Count > 0)
                sheet.Erratum("concrete.compression-bar-lever");
            if (old.TensionForce > 0)
            {
                sheet.Step("k_an", Unit.Ratio, Kondratchik.At("(5.8)"), state.Tension / (state.Tension - added.Force),
                    "anchorage_multiplier");
                sheet.Warn("concrete.old-bars-anchorage", state.Tension.Value / old.TensionForce);
            }

            if (added.Force > old.TensionForce)
                sheet.Warn("concrete.added-exceeds-old");
        });
        if (message.Heating is { } heating)
            book.Check("concrete.prestress-by-heating", Stage.Works, sheet => Heat(sheet, message, heating));

        BeamComparison.Check(book, beam, sheet =>
        {
            var (old, added, _, _) = Parts(sheet, beam, message);
            return old.WithTension(added);
        });
        if (book.Draw() is { } pen)
        {
            var bars = BarList.Parse(message.Added.Bars);
            var z = beam.Height.Value / 2 - message.DepthMm;
            BarPlacing.Draw(pen, Part.NewSteel, bars, bars?.Area ?? message.Added.AreaMm2, beam.Width.Value, z);
        }
    }

    private static (BendingSection Old, SteelForce Added, Term Area, BarList? Bars) Parts(
        Sheet sheet, ExistingBeam beam, WeldedBars message)
    {
        var (area, bars, steel) = NewMaterial.Bars(sheet, message.Added, Field + ".added");
        var depth = sheet.Given("d_ad", Unit.Mm, message.DepthMm);
        var ks = message.HasExistingWeldFactor
            ? sheet.Stated("k_s", Unit.Ratio, message.ExistingWeldFactor)
            : sheet.Table("k_s", Unit.Ratio, Kondratchik.At("4.1"), 0.75);
        if (!message.HasExistingWeldFactor)
            sheet.Derived("concrete.weld-factor");
        var kad = message.HasAddedWeldFactor
            ? sheet.Stated("k_ad", Unit.Ratio, message.AddedWeldFactor)
            : sheet.Table("k_ad", Unit.Ratio, Kondratchik.At("5.1"), 0.85);
        var gamma = message.Heating is null ? beam.LoadFactor(sheet) : 1;
        var force = sheet.Step("T_ad", Unit.KN, Kondratchik.At("(5.1)"), gamma * kad * steel.Fyd * area);

        // Bars that were welded before take the lower of the two allowances, not both.
        var old = beam.SectionToStrengthen(sheet);
        var tension = old.Tension.Zip(beam.Bottom, (part, layer) =>
            part.Force <= 0 || layer.Area < ks * layer.UnweldedArea
                ? part
                : part with
                {
                    Force = ks * layer.Steel.Fyd * layer.UnweldedArea,
                });
        return (old with { Tension = [.. tension] }, new SteelForce(force, depth, steel.Fyd, IsNew: true), area, bars);
    }

    private static void CheckWelding(Sheet sheet, ExistingBeam beam, WeldedBars message, BarList? added)
    {
        var outer = beam.Bottom.MinBy(layer => layer.AxisDistance.Value)!;
        sheet.RequireInScope(outer.Steel.Fyk <= 500, "concrete.not-weldable");
        sheet.RequireInScope(
            outer.GreatestLoss <= 0.5 && outer.UnweldedArea > 0.5 * outer.NominalArea, "concrete.too-corroded-to-weld");
        if (outer.Bars is null)
        {
            sheet.Warn("concrete.old-diameter-unknown");
        }
        else
        {
            sheet.RequireInScope(
                outer.Bars.LeastDiameter * Math.Sqrt(1 - outer.GreatestLoss) >= 10,
                "concrete.too-thin-to-weld");
        }

        var works = sheet.Given("M_0", Unit.KNm, beam.Works.GreatestSaggingKnm);
        var capacity = sheet.Solved("M_Rd,0", Unit.KNm, Kondratchik.At("(6.2)"), beam.Capacity(sheet));
        var stress = sheet.Step("σ_s,0", Unit.MPa, Statics, outer.Steel.Fyd * works / capacity);
        sheet.AtMost("concrete.stress-at-welding", Unit.MPa, stress, 0.85 * outer.Steel.Fyk);
        if (added is { LeastDiameter: < 10 } or { GreatestDiameter: > 32 })
            sheet.Warn("concrete.usual-bars");
        var closest = Math.Max(200, 20 * added?.GreatestDiameter ?? 0);
        if (message.HasWeldSpacingMm && (message.WeldSpacingMm < closest || message.WeldSpacingMm > 1000))
            sheet.Warn("concrete.weld-spacing", closest);
    }

    private static void Heat(Sheet sheet, WeldedBars message, Heating heating)
    {
        var (steel, source) = (
            BarValues.Of(sheet, message.Added.Steel, Field + ".added.steel", ",ad"),
            Kondratchik.At("5.2"));
        var prestress = sheet.Given("σ_p", Unit.MPa, heating.PrestressMpa);
        var ambient = sheet.Given("t_0", Unit.Celsius, heating.AmbientTemperatureC);
        var expansion = sheet.Table("α_t", new Unit("1/°C", "_per_c"), source, 12e-6);
        sheet.Erratum("concrete.expansion");
        var temperature = sheet.Step(
            "t", Unit.Celsius, source, prestress / (expansion * steel.Es) + ambient, "heating_temperature");
        var length = sheet.Given("l", Unit.Mm, heating.FreeLengthMm);
        sheet.Step("Δl", Unit.Mm, source, prestress * length / steel.Es, "elongation");
        sheet.Warn("concrete.no-losses");
        var level = sheet.Step("k_p", Unit.Ratio, source, prestress / steel.Fyk);
        sheet.AtLeast("concrete.prestress-level", Unit.Ratio, level, 0.4);
        sheet.AtMost("concrete.prestress-level", Unit.Ratio, level, 0.7);
        sheet.AtMost("concrete.heating-temperature", Unit.Celsius, temperature, 400);
    }
}
