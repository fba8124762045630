namespace Reinforce.Masonry;

/// <summary>The pier at a wall's end, which takes the thrust of an untied brick lintel.</summary>
internal static class EndPier
{
    public static void Verify(Sheet sheet, Opening opening)
    {
        var end = opening.Input.EndPier;
        sheet.RequireEnough(end is not null, "lintel.what-takes-thrust");
        sheet.Need(end.HasAxialCompressionKn, "end_pier.axial_compression_kn");
        var arch = sheet.Aside(aside => BrickLintel.Of(aside, opening, null));
        var thrust = end.HasThrustKn
            ? sheet.Stated("T", Unit.KN, end.ThrustKn)
            : sheet.Given("T", Unit.KN, arch.Thrust.In(Unit.KN));
        var r = sheet.Given("r", Unit.Mm, arch.Offset.Value);
        var b = sheet.Given("b", Unit.Mm, end.WidthMm);
        var t = sheet.Given("t", Unit.Mm, opening.Input.WallThicknessMm);
        var height = sheet.Given("h_o", Unit.Mm, end.OpeningHeightMm);
        var atHeel = sheet.Given("N_1", Unit.KN, end.AxialCompressionKn);
        var damage = opening.Damage(sheet);
        var capacity = BedJoint.ShearCapacity(sheet, opening.Masonry, damage, atHeel, b * t, b * t);
        sheet.Erratum("lintel.stress-at-heel");
        var slides = !sheet.Verify("masonry.sliding", Unit.KN, thrust, capacity);

        var source = Kondratchik.At("13.3");
        var atSill = sheet.Step(
            "N_2", Unit.KN, source, atHeel + opening.Weight(sheet) * b * t * height, "axial_force_at_sill");
        var e0 = sheet.Step("e_0", Unit.Mm, source, thrust * (height + r) / atSill, "eccentricity");
        var limit = sheet.Step("e_lim", Unit.Mm, source, 0.35 * b, "eccentricity_limit");
        var overturns = !sheet.Verify("lintel.overturning", Unit.Mm, e0, limit);
        if (slides || overturns)
            sheet.Warn("lintel.add-a-tie", thrust.In(Unit.KN));
        if (overturns)
            return;

        var input = new MasonryMember();
        var gammaC = Pier.SmallSectionFactor(sheet, Element.Pier, input, b, t);
        var pier = new Pier(
            Element.Pier, input, opening.Masonry, Damage.None, b, t, height, height, gammaC, opening.Masonry.Strength,
            damage);
        Compression.Verify(sheet, pier, new Forces(atSill, e0, t, b, 1));
        sheet.Info("lintel.least-force-only");
    }
}
