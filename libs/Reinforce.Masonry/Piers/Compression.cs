namespace Reinforce.Masonry;

/// <summary>Plain masonry in central and eccentric compression.</summary>
internal static class Compression
{
    public static void Check(Book book, Stage stage, Pier pier, IReadOnlyList<Combination> loads)
    {
        var central = loads.Where(load => Forces.IsCentral(pier, load)).ToList();
        var eccentric = loads.Where(load => !Forces.IsCentral(pier, load)).ToList();
        string Name(Combination load) => NameOf(pier, load);
        if (central.Count > 0 || eccentric.Count == 0)
            book.Check("masonry.central-compression", stage, central, Name, (sheet, load) => Verify(sheet, pier, load));
        if (eccentric.Count > 0)
        {
            book.Check(
                "masonry.eccentric-compression", stage, eccentric, Name, (sheet, load) => Verify(sheet, pier, load));
        }
    }

    /// <summary>
    /// A combination without a name keeps its number in the member's list, whichever part of it is checked.
    /// </summary>
    public static string NameOf(Pier pier, Combination load) => load.Name.Length > 0
        ? load.Name
        : FormattableString.Invariant($"{pier.Loads.TakeWhile(other => !ReferenceEquals(other, load)).Count() + 1}");

    public static void Verify(Sheet sheet, Pier pier, Combination load) =>
        Verify(sheet, pier, Forces.Of(sheet, pier, load));

    /// <returns>The capacity.</returns>
    public static Term Verify(Sheet sheet, Pier pier, Forces forces)
    {
        Term beyondTable = 0;
        var capacity = forces.E0 > 0
            ? Eccentric(sheet, pier, forces, out beyondTable)
            : Central(sheet, pier, forces.LongTermShare, "", isResult: true);

        // Beyond the table its last row is an upper bound: enough to fail a member, never to pass it.
        if (Forces.Verify(sheet, pier, forces.N, capacity) && beyondTable > 0)
            Buckling.RequireInTable(sheet, beyondTable, pier.Masonry.Alpha(sheet));
        if (forces.N.Value == 0)
            return capacity;

        var safety = sheet.Step("k_s", Unit.Ratio, Kondratchik.At("(11.2)"), 2 * capacity / forces.N, "safety_factor");
        var least = pier.Input.Reinforced ? 1.5 : 1.7;
        if (safety < least)
        {
            sheet.Label("near_failure", "masonry.near-failure");
            sheet.Warn("masonry.low-safety", safety.Value, least);
        }

        if (capacity > 0)
            sheet.Step("R_req", Unit.MPa, Statics, pier.R * forces.N / capacity, "required_strength");
        return capacity;
    }

    public static Term Central(Sheet sheet, Pier pier, double longTermShare, string suffix, bool isResult)
    {
        var phi = Buckling.Whole(sheet, pier, pier.LeastSide, suffix, isResult ? "buckling_factor" : null);
        var mg = Buckling.LongTerm(sheet, pier, pier.LeastSide, 0, longTermShare, suffix);
        return sheet.Step("N_Rd" + suffix, Unit.KN, Buckling.Snip.At("(10)"),
            mg * phi * pier.GammaC * pier.K * pier.R * pier.B * pier.H, isResult ? "capacity" : null);
    }

    /// <summary>The gain of a partly compressed section. Stone and cellular concrete have none.</summary>
    public static Term Omega(Sheet sheet, MasonryValues masonry, Term e0, Term h) => masonry.IsInTables
        ? sheet.Step("ω", Unit.Ratio, Buckling.Snip.At("table 19"), Min(1 + e0 / h, 1.45), "omega")
        : sheet.Table("ω", Unit.Ratio, Buckling.Snip.At("table 19"), 1, "omega");

    private static Term Eccentric(Sheet sheet, Pier pier, Forces forces, out Term slenderness)
    {
        var (_, e0, b, h, share) = forces;
        var greatest = Math.Min((pier.IsThin ? 0.4 : 0.45) * h.Value, h.Value / 2 - 20);
        sheet.Unconfirmed("masonry.eccentricity-rules");
        sheet.RequireAdequate(e0 <= greatest, "masonry.too-eccentric", e0.Value, greatest);

        var hc = sheet.Step("h_c", Unit.Mm, Buckling.Snip.At("(14)"), h - 2 * e0, "compressed_depth");
        var omega = Omega(sheet, pier.Masonry, e0, h);
        var whole = Buckling.Whole(sheet, pier, h, name: null);
        slenderness = sheet.Step("λ_c", Unit.Ratio, Buckling.Snip.At("4.7"), pier.Height / hc);
        var compressed = Buckling.Factor(sheet, "φ_c", slenderness, pier.Masonry.Alpha(sheet));
        var phi = sheet.Step("φ_1", Unit.Ratio, Buckling.Snip.At("(15)"), (whole + compressed) / 2, "buckling_factor");
        var mg = Buckling.LongTerm(sheet, pier, h, e0, share);
        var inPlane = sheet.Step(
            "N_Rd,e", Unit.KN, Buckling.Snip.At("(13)"), mg * phi * pier.GammaC * pier.K * pier.R * b * hc * omega);

        // With l_0 > H the formula lets a small moment raise the capacity, so the central one always bounds it.
        var central = Central(sheet, pier, share, "_0", isResult: false);
        var capacity = sheet.Step("N_Rd", Unit.KN, Buckling.Snip.At("4.11"), Min(inPlane, central), "capacity");
        if (central < inPlane && (pier.IsWall || b >= h))
            sheet.Derived("masonry.central-bound");
        return capacity;
    }
}
