namespace Reinforce.Masonry;

internal enum Element
{
    Pier,
    Column,
    Wall,
}

/// <summary>An existing pier, column or strip of wall, net of its lost depth.</summary>
/// <param name="B">The width, along y.</param>
/// <param name="H">The thickness, along z.</param>
/// <param name="R">The design strength before γ_c and damage. A repair replaces it.</param>
/// <param name="K">The damage factor. A repair replaces it.</param>
internal sealed record Pier(
    Element Element,
    MasonryMember Input,
    MasonryValues Masonry,
    Damage Damage,
    Term B,
    Term H,
    Term Height,
    Term L0,
    Term GammaC,
    Term R,
    Term K)
{
    public const double MetreStrip = 1000;

    public bool IsWall => Element == Element.Wall;

    /// <summary>The side across which it buckles.</summary>
    public Term LeastSide => IsWall || H <= B ? H : B;

    public double SideRatio => Math.Max(B.Value, H.Value) / Math.Min(B.Value, H.Value);

    /// <summary>So thin that it is never loaded centrally.</summary>
    public bool IsThin => Element != Element.Column && H <= 250;

    public IReadOnlyList<Combination> Loads => Input.Actions;

    public static Element ElementOf(Member member) => member.KindCase switch
    {
        Member.KindOneofCase.Wall => Element.Wall,
        Member.KindOneofCase.Pier => Element.Pier,
        _ => Element.Column,
    };

    public static Pier Of(Book book, Element element, MasonryMember input)
    {
        book.RequireValid(input.HasWidthMm || element == Element.Wall, "width_mm", "input.required");
        var masonry = book.Derive(
            "masonry.design-strength", sheet => MasonryValues.Of(sheet, input.Masonry, "masonry"));
        var damage = input.Damage is null
            ? Damage.None
            : book.Derive("masonry.damage-factor", sheet => Damage.Of(sheet, element, input, masonry));
        return book.Derive("masonry.section", sheet =>
        {
            var (b, h) = NetSides(sheet, element, input);
            var height = sheet.Given("H", Unit.Mm, input.HeightMm);
            var l0 = EffectiveLength(sheet, input, height);
            var gammaC = SmallSectionFactor(sheet, element, input, b, h);
            return new Pier(element, input, masonry, damage, b, h, height, l0, gammaC, masonry.Strength, damage.Factor);
        });
    }

    public static Term SmallSectionFactor(Sheet sheet, Element element, MasonryMember input, Term b, Term h)
    {
        var area = sheet.Step("A", Unit.Mm2, Statics, b * h, "area");
        if (input.HasSmallSectionFactor)
            return sheet.Stated("γ_c", Unit.Ratio, input.SmallSectionFactor, "small_section_factor");

        var isSmall = element != Element.Wall && area <= 300_000;
        var factor = sheet.Table("γ_c", Unit.Ratio, Sp15.At("6.14"), isSmall ? 0.8 : 1, "small_section_factor");
        if (isSmall)
            sheet.Erratum("masonry.small-section");
        return factor;
    }

    private static (Term B, Term H) NetSides(Sheet sheet, Element element, MasonryMember input)
    {
        var width = input.HasWidthMm ? input.WidthMm : MetreStrip;
        var damage = input.Damage ?? new MasonryDamage();
        var depth = damage.HasLostDepthEachFaceMm ? damage.LostDepthEachFaceMm : damage.FireDepthMm;
        if (depth == 0)
            return (sheet.Given("b", Unit.Mm, width), sheet.Given("h", Unit.Mm, input.ThicknessMm));

        var lost = sheet.Given("t_lost", Unit.Mm, depth);
        var b = element == Element.Wall
            ? sheet.Given("b", Unit.Mm, width)
            : sheet.Step("b", Unit.Mm, Statics, sheet.Given("b_0", Unit.Mm, width) - 2 * lost);
        var faces = damage.FireOnOneSide && !damage.HasLostDepthEachFaceMm && element != Element.Column ? 1 : 2;
        var h = sheet.Step("h", Unit.Mm, Statics, sheet.Given("h_0", Unit.Mm, input.ThicknessMm) - faces * lost);
        sheet.Book.RequireValid(b > 0 && h > 0, "damage.lost_depth_each_face_mm", "masonry.nothing-left");
        return (b, h);
    }

    private static Term EffectiveLength(Sheet sheet, MasonryMember input, Term height)
    {
        if (input.HasEffectiveLengthMm)
            return sheet.Given("l_0", Unit.Mm, input.EffectiveLengthMm, "effective_length");

        sheet.Need(input.Supports != MasonrySupports.Unspecified, "supports");
        var factor = input.Supports switch
        {
            MasonrySupports.Pinned => 1,
            MasonrySupports.PrecastFloors => 0.9,
            MasonrySupports.CastFloors => 0.8,
            MasonrySupports.ElasticSeveralSpans => 1.25,
            MasonrySupports.ElasticOneSpan => 1.5,
            _ => 2,
        };
        var length = sheet.Step("l_0", Unit.Mm, Buckling.Snip.At("4.3"), factor * height, "effective_length");
        sheet.Unconfirmed("masonry.effective-length");
        return length;
    }
}
