using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Cracked masonry made whole by grout.</summary>
internal sealed class Injection : Technique<Pier, MasonryInjection>, ISizing
{
    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from grout in (MasonryGrout[])[MasonryGrout.Cement, MasonryGrout.Polymer]
        select new MasonryInjection { Grout = grout, EveryCrackFilled = true };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (outline, damage) = (Outline.Of(member), Outline.InputOf(member).Damage ?? new MasonryDamage());

        // Grout also runs into empty joints, so at least two per cent of the volume is allowed for.
        var voids = Math.Max(0.02, damage.CracksPerM * damage.CrackWidthMm / 1000);
        var grout = voids * outline.Width * outline.Thickness * outline.Height * 1e-9;
        var isPolymer = ((MasonryInjection)candidate).Grout == MasonryGrout.Polymer;
        var quantities = new Quantities
        {
            MortarM3 = isPolymer ? 0 : grout,
            AdhesiveKg = isPolymer ? 1100 * grout : 0,
            SurfaceM2 = outline.SurfaceM2,
            LabourH = 1.5 * outline.SurfaceM2 + 60 * grout,
        };
        return new Takeoff(quantities, 0);
    }

    public Notice Describe(IMessage candidate) => ((MasonryInjection)candidate).Grout == MasonryGrout.Polymer
        ? Notices.Create(NoticeKind.Info, "masonry.option-polymer")
        : Notices.Create(NoticeKind.Info, "masonry.option-cement");

    protected override void Check(Book book, Pier subject, MasonryInjection message) =>
        book.Check("masonry.crack-injection", Stage.Strengthened, subject.Loads, (sheet, load) =>
            Compression.Verify(sheet, Injected(sheet, subject, message), load));

    private static Pier Injected(Sheet sheet, Pier pier, MasonryInjection message)
    {
        var (damage, found) = (pier.Damage, pier.Input.Damage);
        sheet.RequireInScope(damage.IsCracked, "masonry.no-cracks");
        sheet.RequireInScope(damage.Cracks > 0, "masonry.too-broken-to-inject");
        sheet.Need(found.CrackCause != MasonryCrackCause.Unspecified, "damage.crack_cause");
        sheet.Need(found.HasCracksStabilised, "damage.cracks_stabilised");
        sheet.RequireInScope(found.CracksStabilised, "masonry.cracks-moving");

        var source = Kondratchik.At("12.1");
        var gain = found.CrackCause == MasonryCrackCause.Settlement
            ? 1
            : message.Grout == MasonryGrout.Polymer ? 1.3 : 1.1;
        var factor = sheet.Table("m_inj", Unit.Ratio, source, gain, "injection_factor");
        if (message.Grout == MasonryGrout.CementPolymer)
            sheet.Derived("masonry.cement-polymer-as-cement");
        var strength = sheet.Step("R_inj", Unit.MPa, source, factor * pier.R, "injected_strength");
        sheet.Step("l_hole", Unit.Mm, source, 0.75 * pier.LeastSide, "hole_depth");
        sheet.Info("masonry.injection-works");
        if (found.CrackWidthMm > 1.5 && message.Grout == MasonryGrout.Polymer)
            sheet.Warn("masonry.wide-for-epoxy");

        // A stated factor may stand for more than cracks, so it stays.
        if (!message.EveryCrackFilled || damage.IsStated)
            return pier with { R = strength };

        var left = sheet.Step("K_inj", Unit.Ratio, source, damage.Others);
        sheet.Derived("masonry.cracks-filled");
        return pier with { R = strength, K = left };
    }
}
