namespace Reinforce.Concrete.Shear;

/// <summary>The inclined-section model of SNB and of SP.</summary>
internal static class InclinedSection
{
    /// <param name="shearSpan">From the support to the first point load; null when there is none.</param>
    /// <param name="crack">The measured projection of an existing crack.</param>
    public static ShearState Solve(Sheet sheet, Web web, double compressionKn, double? shearSpan, double? crack)
    {
        sheet.RequireInScope(compressionKn >= 0, "concrete.shear-with-tension");
        var q = web.Intensity > 0 ? sheet.Step("q_sw", Unit.KNPerM, Kondratchik.At("(6.52)"), web.Intensity) : 0;
        var basic = sheet.Step("V_0", Unit.KN, Statics, web.Concrete.Fctd * web.Width * web.Depth);
        Term? a = shearSpan is { } span ? sheet.Given("a", Unit.Mm, span) : (Term?)null;
        Term? measured = crack is { } length ? sheet.Given("l_cr,m", Unit.Mm, length) : (Term?)null;
        return sheet.Book.RuleSet == RuleSet.Sp
            ? BySp(sheet, web, q, basic, a, measured)
            : BySnb(sheet, web, q, basic, compressionKn, a, measured);
    }

    private static ShearState BySnb(Sheet sheet, Web web, Term q, Term basic, double axialKn, Term? a, Term? crack)
    {
        var (b, d, concrete) = (web.Width, web.Depth, web.Concrete);
        var hf = web.FlangeThickness;
        var flange = web.FlangeWidth > b ? Min(0.75 * (Min(web.FlangeWidth, b + 3 * hf) - b) * hf / (b * d), 0.5) : 0;
        var axial = axialKn > 0 ? Min(0.1 * sheet.Given("N_Ed", Unit.KN, axialKn) / basic, 0.5) : 0;
        var k = flange + axial > 0 ? sheet.Step("k", Unit.Ratio, Snb.At("7.2.2.7"), Min(1 + flange + axial, 1.5)) : 1;
        var least = sheet.Step("q_min", Unit.KNPerM, Snb.At("7.2.2.7"), 0.3 * k * concrete.Fctd * b);
        sheet.Unconfirmed("concrete.shear-bounds");
        if (q < least)
            return WithoutStirrups(sheet, web, q, basic, a, Strut(sheet, web, 0));

        var moment = sheet.Step("M_cd", Unit.KNm, Kondratchik.At("(6.49)"), 2 * k * basic * d);
        var inclined = sheet.Step("l_inc", Unit.Mm, Snb.At("7.2.2.7"), a is { } span ? Min(span, 3.33 * d) : 3.33 * d);
        sheet.Erratum("concrete.shear-projection");
        var share = sheet.Step("V_cd", Unit.KN, Kondratchik.At("(6.49)"),
            Clamp(moment / inclined, 0.6 * k * basic, 2.5 * basic), "concrete_share");
        var free = Min(Sqrt(moment / q), 2 * d);
        var projection = sheet.Step("l_cr", Unit.Mm, Kondratchik.At("(6.54)"),
            Min(Max(crack is { } measured ? Min(free, measured) : free, d), inclined), "crack_projection");
        var stirrups = sheet.Step("V_sw", Unit.KN, Kondratchik.At("(6.52)"), q * projection, "stirrup_share");
        return new ShearState(share, stirrups, Strut(sheet, web, web.StirrupRatio), projection);
    }

    // The flange and a compressive force are left out, on the safe side.
    private static ShearState BySp(Sheet sheet, Web web, Term q, Term basic, Term? a, Term? crack)
    {
        var (b, d, source) = (web.Width, web.Depth, Sp63.At("8.1.33"));
        var strut = sheet.Step("V_max", Unit.KN, Sp63.At("8.1.32"), 0.3 * web.Concrete.Fcd * b * d, "strut_capacity");
        sheet.Unconfirmed("concrete.shear-bounds");
        if (q < sheet.Step("q_min", Unit.KNPerM, source, 0.25 * web.Concrete.Fctd * b))
            return WithoutStirrups(sheet, web, q, basic, a, strut);

        // The sum is least either where its two terms balance or at the longest section.
        var longest = a is { } span ? Min(span, 3 * d) : 3 * d;
        var reach = crack is { } measured ? Clamp(measured, d, 2 * d) : 2 * d;
        var balanced = Min(Max(Sqrt(2 * basic * d / q), d), reach, longest);
        Term Concrete(Term c) => Min(1.5 * basic * d / c, 2.5 * basic);
        Term Sum(Term c) => Concrete(c) + 0.75 * q * Min(c, reach);
        var worst = sheet.Step("c", Unit.Mm, source, Sum(balanced) < Sum(longest) ? balanced : longest);
        var projection = sheet.Step("l_cr", Unit.Mm, source, Min(worst, reach), "crack_projection");
        return new ShearState(
            sheet.Step("V_cd", Unit.KN, source, Concrete(worst), "concrete_share"),
            sheet.Step("V_sw", Unit.KN, source, 0.75 * q * projection, "stirrup_share"),
            strut,
            projection);
    }

    private static ShearState WithoutStirrups(Sheet sheet, Web web, Term q, Term basic, Term? a, Term strut)
    {
        var share = sheet.Step("V_cd", Unit.KN, Sp63.At("8.1.33"),
            a is { } span ? Clamp(1.5 * basic * web.Depth / span, 0.5 * basic, 2.5 * basic) : 0.5 * basic,
            "concrete_share");
        if (q > 0)
            sheet.Warn("concrete.stirrups-too-few");
        return new ShearState(share, 0, strut, 0);
    }

    private static Term Strut(Sheet sheet, Web web, Term ratio)
    {
        var fcd = web.Concrete.Fcd;
        Term eta = 1;
        if (ratio > 0)
        {
            eta = sheet.Step(
                "η_w1", Unit.Ratio, Kondratchik.At("(6.56)"), Min(1 + 5 * (200000 / web.Concrete.Ecm) * ratio, 1.3));
            sheet.Erratum("concrete.strut-cap");
        }

        return sheet.Step("V_max", Unit.KN, Kondratchik.At("(6.55)"),
            0.3 * eta * (1 - 0.01 * fcd) * fcd * web.Width * web.Depth, "strut_capacity");
    }
}
