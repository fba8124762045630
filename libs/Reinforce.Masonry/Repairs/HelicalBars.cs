namespace Reinforce.Masonry;

/// <summary>Helical bars that tie a cracked part back to sound wall.</summary>
internal sealed class HelicalBars : Technique<Pier, MasonryHelicalBars>
{
    protected override void Check(Book book, Pier subject, MasonryHelicalBars message)
    {
        book.RequireValid(
            message.DiameterMm is 6 or 8 or 10, "strengthening.helical_bars.diameter_mm", "input.choice", "6, 8, 10");
        book.Check("masonry.helical-bars", Stage.Strengthened, sheet => Verify(sheet, subject, message));
        book.NotChecked("masonry.helical-pull-out", "common.no-method");
    }

    private static void Verify(Sheet sheet, Pier wall, MasonryHelicalBars bars)
    {
        var source = Kondratchik.At("(15.18)");
        var shear = MasonryValues.ShearAsDemand(sheet, wall.Input.Masonry, "masonry");
        var length = sheet.Given("l", Unit.Mm, bars.TiedLengthMm);
        sheet.Erratum("masonry.tied-length");
        var empirical = 0.2 * shear * length * sheet.Given("t", Unit.Mm, wall.Input.ThicknessMm);
        var force = sheet.Step("F", Unit.KN, source,
            bars.HasForceKn ? Max(empirical, sheet.Given("F_Ed", Unit.KN, bars.ForceKn)) : empirical, "tie_force");
        var strength = bars.HasDesignStrengthMpa
            ? sheet.Stated("f_sd", Unit.MPa, bars.DesignStrengthMpa)
            : sheet.Table("f_sd", Unit.MPa, Kondratchik.At("(15.19)"), 460);
        var required = sheet.Step("A_req", Unit.Mm2, Kondratchik.At("(15.19)"), force / strength, "required_area");

        // The twisted bar has far less steel than its outline suggests.
        var one = sheet.Table(
            "A_1", Unit.Mm2, Kondratchik.At("15.4"), bars.DiameterMm switch { 6 => 8, 8 => 10, _ => 13 });
        sheet.Step("n_req", Unit.Ratio, Statics, Ceiling(required / one), "required_bar_count");
        var perSlot = bars.HasBarsPerSlot ? bars.BarsPerSlot : 1;
        var provided = sheet.Step(
            "A_s", Unit.Mm2, Statics, sheet.Given("n", Unit.Ratio, bars.Slots * perSlot) * one, "provided_area");
        sheet.Verify("masonry.tie-tension", Unit.KN, force,
            sheet.Step("F_Rd", Unit.KN, Statics, strength * provided, "capacity"));

        sheet.AtLeast("masonry.slot-spacing", Unit.Mm, bars.SlotSpacingMm, 150);
        sheet.AtMost("masonry.slot-spacing", Unit.Mm, bars.SlotSpacingMm, 600);
        sheet.AtMost("masonry.slots-fit", Unit.Mm, (bars.Slots - 1) * bars.SlotSpacingMm, wall.Height);
        sheet.AtLeast("masonry.anchorage", Unit.Mm, bars.AnchorageMm, 500);
        sheet.Info("masonry.slot-size", bars.DiameterMm + 4, perSlot switch { 1 => 35, 2 => 45, _ => 65 });
        sheet.Warn("masonry.helical-limits");
    }
}
