namespace Reinforce.Masonry;

/// <summary>
/// The stresses that jacket steel reaches before the masonry inside it fails: far below its strength.
/// </summary>
internal static class JacketSteel
{
    private static readonly Citation Table = Buckling.Snip.At("design manual, table 10");

    public static Term Hoops(Sheet sheet, MasonryJacketSteel steel, double? stated) =>
        Strength(sheet, "R_sw", steel == MasonryJacketSteel.A300OrStronger ? 190 : 150, stated);

    public static Term Vertical(Sheet sheet, MasonryJacketSteel steel, LoadTransfer transfer, double? stated)
    {
        var (mild, ribbed) = transfer switch
        {
            LoadTransfer.LoadedAndSupported => (190, 240),
            LoadTransfer.LoadedUnsupported => (130, 160),
            _ => (43, 55),
        };
        return Strength(sheet, "R_sc", steel == MasonryJacketSteel.A300OrStronger ? ribbed : mild, stated);
    }

    /// <summary>What the vertical bars of a concrete layer carry.</summary>
    public static Term Bars(Sheet sheet, MasonryVerticalBars? bars, LoadTransfer transfer, Term concreteArea)
    {
        if (bars is null)
            return 0;

        var count = sheet.Given("n_s", Unit.Ratio, bars.Count);
        var area = sheet.Step(
            "A_s", Unit.Mm2, Statics, count * Pi * Sq(sheet.Given("d_s", Unit.Mm, bars.DiameterMm)) / 4);
        var strength = Vertical(sheet, bars.Steel, transfer, bars.HasStrengthMpa ? bars.StrengthMpa : null);
        sheet.Erratum("masonry.bars-at-jacket-stress");
        sheet.AtMost("masonry.bar-ratio", Unit.Percent, 100 * area / concreteArea, 1.5);
        return strength * area;
    }

    private static Term Strength(Sheet sheet, string symbol, double listed, double? stated)
    {
        var strength = stated is { } own
            ? sheet.Stated(symbol, Unit.MPa, own)
            : sheet.Table(symbol, Unit.MPa, Table, listed);
        if (stated > listed)
            sheet.Warn("masonry.jacket-steel-above-table", symbol, listed);
        else if (stated is null && listed is not (150 or 43))
            sheet.Unconfirmed("masonry.jacket-steel-table");
        return strength;
    }
}
