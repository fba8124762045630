using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>A centrally loaded pier or column confined by closed carbon bands.</summary>
internal sealed class FrpBands : Technique<Pier, MasonryFrpBands>, ISizing
{
    private const double LapMm = 200;

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from plies in (int[])[1, 2, 3]
        from width in (double[])[100, 150, 300]
        from spacing in (double[])[200, 250, 300, 375, 450, 500]
        where spacing > width
        select new MasonryFrpBands { Fabric = Fabric.Sizing, Plies = plies, WidthMm = width, SpacingMm = spacing };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (bands, outline) = ((MasonryFrpBands)candidate, Outline.Of(member));
        return Fabric.Measure(
            outline.Rows(bands.SpacingMm) * (outline.Girth(0) + LapMm) * bands.WidthMm * 1e-6, bands.Plies);
    }

    public Notice Describe(IMessage candidate)
    {
        var bands = (MasonryFrpBands)candidate;
        return Notices.Create(NoticeKind.Info, "masonry.option-bands", bands.WidthMm, bands.SpacingMm, bands.Plies);
    }

    protected override void Check(Book book, Pier subject, MasonryFrpBands message)
    {
        book.RequireValid(
            message.SpacingMm >= message.WidthMm, "strengthening.frp_bands.spacing_mm", "masonry.overlap");
        book.Draw()?.Frame(Part.Composite, subject.B.Value, subject.H.Value, 2 + message.Plies);
        book.Check("masonry.frp-confinement", Stage.Strengthened, subject.Loads, (sheet, load) =>
            Verify(sheet, subject, message, load));
    }

    private static void Verify(Sheet sheet, Pier pier, MasonryFrpBands bands, Combination load)
    {
        Jacket.RequireCompact(sheet, pier);
        sheet.RequireInScope(Forces.IsCentral(pier, load), "masonry.bands-central-only");
        var fabric = Fabric.Of(sheet, pier, bands.Fabric, bands.Plies);
        var width = sheet.Given("b_f", Unit.Mm, bands.WidthMm);
        var spacing = sheet.Given("s", Unit.Mm, bands.SpacingMm);
        var ratio = sheet.Step("μ_f", Unit.Percent, Kondratchik.At("(15.3)"),
            100 * fabric.Thickness * width / (Max(pier.B, pier.H) * spacing), "surface_ratio");
        var source = Kondratchik.At("(15.2)");
        var gain = sheet.Table(
            "p", Unit.Ratio, source, pier.Masonry.VoidsPercent switch { <= 20 => 2, <= 30 => 1.5, _ => 1 });
        if (gain < 2)
            sheet.Derived("masonry.bands-hollow");
        var uncapped = sheet.Step(
            "R_f", Unit.MPa, source, pier.R + gain * ratio * fabric.Strength / 100, "uncapped_strength");
        var confined = sheet.Step("R_cf", Unit.MPa, source, Min(uncapped, 2 * pier.R), "confined_strength");
        sheet.Warn("masonry.bands-empirical");

        var forces = Forces.Of(sheet, pier, load);
        var capacity = Compression.Verify(sheet, pier with { R = confined }, forces);
        if (capacity > 0 && confined * forces.N / capacity is var required && required <= 2 * pier.R)
        {
            sheet.Step("μ_f,req", Unit.Percent, source,
                Max(100 * (required - pier.R) / (gain * fabric.Strength), 0), "required_surface_ratio");
        }
        else
        {
            sheet.Warn("masonry.no-bands-suffice");
        }

        sheet.AtMost("masonry.band-spacing", Unit.Mm, spacing, pier.LeastSide);
        sheet.Derived("masonry.band-spacing-rule");
    }
}
