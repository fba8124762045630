namespace Reinforce.Masonry;

/// <summary>A flat, wedge or arched brick lintel, which works as a three-hinged arch.</summary>
/// <param name="Height">The design height c.</param>
/// <param name="Offset">The distance r from the thrust line to the edge, at the crown and at the heels.</param>
internal readonly record struct BrickLintel(Term ClearSpan, Term Thickness, Term Height, Term Offset, Term Thrust)
{
    /// <param name="tieDepth">The depth of a tie below the top of the design height, if it is counted on.</param>
    public static BrickLintel Of(Sheet sheet, Opening opening, double? tieDepth)
    {
        var lintel = opening.Input;
        var (brick, mortar) = opening.Masonry.Grades(sheet);
        sheet.RequireInScope(mortar >= 4, "lintel.mortar-too-weak");
        var clear = sheet.Given("l_n", Unit.Mm, lintel.ClearSpanMm);
        var span = sheet.Given("l", Unit.Mm, lintel.HasEffectiveSpanMm ? lintel.EffectiveSpanMm : lintel.ClearSpanMm);
        var thickness = sheet.Given("t", Unit.Mm, lintel.WallThicknessMm);
        var moment = LintelLoads.Of(sheet, opening, span, thickness, 0).Moment;
        var c = sheet.Step(
            "c", Unit.Mm, Kondratchik.At("13.2"), Min(sheet.Given("z", Unit.Mm, lintel.FloorLevelMm), span / 3));

        ReadOnlySpan<double> row = brick >= 75 ? [0.10, 0.12, 0.15, 0.20, 0.25] : [0.15, 0.15, 0.20, 0.25, 0.30];
        var share = sheet.Table("k_r", Unit.Ratio, Kondratchik.At("table 13.5"), row[Column(mortar)]);
        if (brick < 75)
            sheet.Erratum("lintel.weak-brick-row");
        var r = sheet.Step("r", Unit.Mm, Kondratchik.At("table 13.5"), share * c, "thrust_offset");
        var lever = c - 2 * r;
        if (tieDepth is { } depth)
        {
            // A tie hangs no lower than a mortar bed or a bolted angle under the soffit.
            sheet.Book.RequireValid(
                depth > r && depth <= c + 50, "strengthening.tie.depth_mm", "lintel.tie-outside", r.Value,
                c.Value + 50);
            lever = sheet.Given("d", Unit.Mm, depth) - r;
        }

        return new(clear, thickness, c, r,
            sheet.Step("T", Unit.KN, Kondratchik.At("(13.1)-(13.2)"), moment / lever, "thrust"));
    }

    public static BrickLintel Verify(Sheet sheet, Opening opening, double? tieDepth)
    {
        var arch = Of(sheet, opening, tieDepth);
        var (span, t, c, r, thrust) = arch;
        var (masonry, source) = (opening.Masonry, Kondratchik.At("(13.8)"));
        var alpha = masonry.Alpha(sheet);
        var e0 = sheet.Step("e_0", Unit.Mm, Kondratchik.At("(13.7)"), c / 2 - r);
        var hc = sheet.Step("h_c", Unit.Mm, Statics, 2 * r);
        var omega = Compression.Omega(sheet, masonry, e0, c);
        var whole = Buckling.Factor(sheet, "φ", sheet.Step("λ", Unit.Ratio, source, span / Min(c, t)), alpha);
        var slenderness = sheet.Step("λ_c", Unit.Ratio, source, span / hc);
        var compressed = Buckling.Factor(sheet, "φ_c", slenderness, alpha);
        var phi = sheet.Step("φ_1", Unit.Ratio, source, (whole + compressed) / 2, "buckling_factor");
        var mg = Buckling.LongTerm(sheet, masonry, span, Min(c, t), e0, 1, "");
        var capacity = sheet.Step(
            "T_Rd", Unit.KN, source, mg * phi * omega * opening.Damage(sheet) * masonry.Strength * t * hc, "capacity");
        if (sheet.Verify("lintel.crushing", Unit.KN, thrust, capacity))
            Buckling.RequireInTable(sheet, Max(slenderness, span / t), alpha);
        Proportions(sheet, opening);
        return arch;
    }

    /// <summary>The columns M100, M50, M25, M10 and M4; a grade between two takes the weaker.</summary>
    private static int Column(double mortar) =>
        mortar switch { >= 100 => 0, >= 50 => 1, >= 25 => 2, >= 10 => 3, _ => 4 };

    private static void Proportions(Sheet sheet, Opening opening)
    {
        var (lintel, column) = (opening.Input, Column(opening.Masonry.Grades(sheet).Mortar));
        sheet.RequireInScope(lintel.ClearSpanMm <= 4000, "lintel.beyond-any-table");
        ReadOnlySpan<double> spans = lintel.Form switch
        {
            LintelForm.Flat => [2000, 2000, 1750, 0, 0],
            LintelForm.Wedge => [2000, 2000, 1750, 1500, 1250],
            LintelForm.LowArch => [3500, 3500, 2500, 2000, 1750],
            _ => [4000, 4000, 3000, 2500, 2250],
        };
        if (spans[column] == 0)
            sheet.Warn("lintel.flat-on-weak-mortar");
        else if (lintel.ClearSpanMm > spans[column])
            sheet.Warn("lintel.span-over-table", spans[column]);

        var wedge = column switch { 3 => 0.16, 4 => 0.20, _ => 0.12 };
        var least = lintel.ClearSpanMm * lintel.Form switch
        {
            LintelForm.Flat =>
                opening.Masonry.IsInTables && lintel.Masonry.Unit != MasonryUnit.CeramicStone ? 0.25 : 0.33,
            LintelForm.Wedge => wedge,
            _ => wedge / 2,
        };
        if ((lintel.HasHeightMm ? lintel.HeightMm : lintel.FloorLevelMm) < least)
            sheet.Warn("lintel.too-shallow", least);
        sheet.Info(lintel.Form == LintelForm.Flat ? "lintel.flat-details" : "lintel.arch-details");
    }
}
