namespace Reinforce.Masonry;

/// <summary>One combination on a pier, with the sides named for the plane that it bends in.</summary>
/// <param name="E0">The eccentricity, with the accidental one.</param>
/// <param name="H">The side in the plane of the eccentricity.</param>
/// <param name="B">The other side.</param>
internal readonly record struct Forces(Term N, Term E0, Term B, Term H, double LongTermShare)
{
    public const double AccidentalMm = 20;

    public static bool IsCentral(Pier pier, Combination load) =>
        !pier.IsThin && load is { MomentYKnm: 0, MomentZKnm: 0 };

    public static Forces Of(Sheet sheet, Pier pier, Combination load)
    {
        var n = Axial(sheet, pier, load);
        var share = ShareOf(load);
        if (IsCentral(pier, load))
            return new Forces(n, 0, pier.B, pier.H, share);

        var moment = Moment(sheet, pier, load);
        sheet.RequireInScope(n > 0 || moment.Value == 0, "masonry.bending-alone");
        var offset = moment.Value == 0 ? 0 : moment / n;
        var e0 = sheet.Step("e_0", Unit.Mm, Statics, offset + Accidental(sheet, pier), "eccentricity");
        return load.MomentZKnm == 0 ? new(n, e0, pier.B, pier.H, share) : new(n, e0, pier.H, pier.B, share);
    }

    public static double ShareOf(Combination load) => load.HasLongTermShare ? load.LongTermShare : 1;

    public static Term Axial(Sheet sheet, Pier pier, Combination load)
    {
        sheet.Need(load.HasAxialCompressionKn, "actions.axial_compression_kn");
        sheet.RequireAdequate(load.AxialCompressionKn >= 0, "masonry.tension");
        return Factored(sheet, pier, "N", Unit.KN, load.AxialCompressionKn, "axial_force");
    }

    /// <summary>The size of the one moment.</summary>
    public static Term Moment(Sheet sheet, Pier pier, Combination load)
    {
        if (load.MomentZKnm != 0)
        {
            sheet.RequireInScope(!pier.IsWall, "masonry.wall-in-plane");
            sheet.RequireInScope(load.MomentYKnm == 0 && !pier.IsThin, "masonry.biaxial");
        }

        return Factored(sheet, pier, "M", Unit.KNm, Math.Abs(load.MomentYKnm + load.MomentZKnm), null);
    }

    public static Term Accidental(Sheet sheet, Pier pier)
    {
        if (!pier.IsThin)
            return 0;

        var accidental = sheet.Table("e_a", Unit.Mm, Buckling.Snip.At("4.9"), AccidentalMm);
        sheet.Unconfirmed("masonry.eccentricity-rules");
        return accidental;
    }

    public static Term Factored(Sheet sheet, Pier pier, string symbol, Unit unit, double value, string? name)
    {
        if (!pier.Input.HasImportanceFactor)
            return sheet.Given(symbol, unit, value, name);

        var factor = sheet.Given("γ_n", Unit.Ratio, pier.Input.ImportanceFactor);
        return sheet.Step(
            symbol, unit, Kondratchik.At("(12.1)"), factor * sheet.Given(symbol + "_Ed", unit, value), name);
    }

    /// <summary>The strength criterion; a wall's is per metre.</summary>
    public static bool Verify(Sheet sheet, Pier pier, Term n, Term capacity)
    {
        if (!pier.IsWall)
            return sheet.Verify("masonry.compression", Unit.KN, n, capacity);

        return sheet.Verify("masonry.compression", Unit.KNPerM,
            sheet.Step("n_Ed", Unit.KNPerM, Statics, n / pier.B, "axial_force"),
            sheet.Step("n_Rd", Unit.KNPerM, Statics, capacity / pier.B, "capacity"));
    }
}
