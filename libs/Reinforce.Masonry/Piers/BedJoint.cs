namespace Reinforce.Masonry;

/// <summary>The opening and the sliding of a bed joint.</summary>
internal static class BedJoint
{
    public static void CheckOpening(Book book, Stage stage, Pier pier, IEnumerable<Combination> loads)
    {
        var opening = loads.Where(load => Opens(pier, load)).ToList();
        if (opening.Count == 0)
            return;

        book.Check("masonry.joint-opening", stage, opening, load => Compression.NameOf(pier, load), (sheet, load) =>
        {
            var (n, e0, b, h, _) = Forces.Of(sheet, pier, load);
            var life = pier.Input.HasServiceLifeYears ? pier.Input.ServiceLifeYears : 100;
            var factor = sheet.Table(
                "γ_r", Unit.Ratio, Buckling.Snip.At("table 24"), life switch { <= 25 => 3, <= 50 => 2, _ => 1.5 });
            sheet.Unconfirmed("masonry.eccentricity-rules");
            var limit = sheet.Step("N_crc", Unit.KN, Buckling.Snip.At("(33)"),
                factor * pier.Masonry.FlexuralTension(sheet) * b * h / (6 * e0 / h - 1), "opening_force");
            sheet.Erratum("masonry.opening-omitted");
            sheet.Verify("masonry.joint-stays-closed", Unit.KN, n, limit);
        });
    }

    public static void CheckShear(Book book, Pier pier)
    {
        var sheared = pier.Loads.Where(load => load.ShearKn != 0).ToList();
        if (sheared.Count == 0)
            return;

        string Name(Combination load) => Compression.NameOf(pier, load);
        book.Check("masonry.joint-shear", Stage.Existing, sheared, Name, (sheet, load) =>
        {
            var (n, e0, b, h, _) = Forces.Of(sheet, pier, load);
            var shear = Forces.Factored(sheet, pier, "V", Unit.KN, Math.Abs(load.ShearKn), "shear_force");
            var compressed = sheet.Step("A_c", Unit.Mm2, Statics, b * Max(h - 2 * e0, 0));
            var capacity = ShearCapacity(sheet, pier.Masonry, pier.K, n, b * h, compressed);
            sheet.Derived("masonry.shear-compressed-part");
            sheet.Verify("masonry.sliding", Unit.KN, shear, capacity);
        });
    }

    /// <param name="damage">Lowers the bond, not the friction.</param>
    /// <param name="resisting">The part of the area that is counted.</param>
    public static Term ShearCapacity(Sheet sheet, MasonryValues masonry, Term damage, Term n, Term area, Term resisting)
    {
        var source = Kondratchik.At("(13.5)");
        var stress = sheet.Step("σ_0", Unit.MPa, source, 0.9 * n / area, "mean_stress");
        var solid = sheet.Table("n", Unit.Ratio, source, masonry.VoidsPercent > 0 ? 0.5 : 1);
        var friction = sheet.Table("μ", Unit.Ratio, source, Constants.MasonryFriction);
        return sheet.Step("V_Rd", Unit.KN, source,
            (damage * masonry.Shear(sheet) + 0.8 * solid * friction * stress) * resisting, "shear_capacity");
    }

    /// <summary>Beyond 0.7 of the half-depth.</summary>
    private static bool Opens(Pier pier, Combination load)
    {
        var side = load.MomentZKnm == 0 ? pier.H.Value : pier.B.Value;
        var offset = 1000 * Math.Abs(load.MomentYKnm + load.MomentZKnm) / load.AxialCompressionKn;
        return load.AxialCompressionKn > 0 && offset + (pier.IsThin ? Forces.AccidentalMm : 0) > 0.35 * side;
    }
}
