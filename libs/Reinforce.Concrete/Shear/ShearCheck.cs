namespace Reinforce.Concrete.Shear;

/// <summary>A beam's web under one combination, by the model of its rule set.</summary>
internal static class ShearCheck
{
    public const string Method = "concrete.shear-check";

    public static Term Demand(Sheet sheet, Combination load) => sheet.Given("V_Ed", Unit.KN, Math.Abs(load.ShearKn));

    /// <param name="added">What a strengthening adds to the inclined section, under the same strut limit.</param>
    public static void Verify(
        Sheet sheet, Beam beam, Web web, Combination load, Func<Sheet, ShearState, Term>? added = null)
    {
        var capacity = Capacity(sheet, beam, web, load, beam.ShearSpan?.DistanceMm, added);
        var demand = Demand(sheet, load);
        sheet.Verify("concrete.shear", Unit.KN, demand, capacity);
        if (beam.ShearSpan is not { } span || sheet.Book.RuleSet == RuleSet.Dbn)
            return;

        var beyond = sheet.Aside(aside => Capacity(aside, beam, web, load, null, added).Value);
        sheet.Verify(
            "concrete.shear-beyond-load",
            Unit.KN,
            sheet.Step("V_Ed,2", Unit.KN, Statics, (span.HasShareBeyond ? span.ShareBeyond : 1) * demand),
            sheet.Solved("V_Rd,2", Unit.KN, Kondratchik.At("(6.37)"), beyond));
    }

    public static Term Capacity(
        Sheet sheet, Beam beam, Web web, Combination load, double? shearSpan, Func<Sheet, ShearState, Term>? added)
    {
        if (sheet.Book.RuleSet == RuleSet.Dbn)
        {
            sheet.RequireInScope(load.AxialCompressionKn >= 0, "concrete.shear-with-tension");
            var truss = ShearTruss.Capacity(sheet, web, beam.HasStrutCotangent ? beam.StrutCotangent : null);
            return sheet.Step("V_Rd", Unit.KN, Bambura.At("4.2.10"), truss, "shear_capacity");
        }

        var crack = beam.HasCrackProjectionMm ? beam.CrackProjectionMm : (double?)null;
        var state = InclinedSection.Solve(sheet, web, load.AxialCompressionKn, shearSpan, crack);
        var sum = state.Concrete + state.Stirrups + (added?.Invoke(sheet, state) ?? 0);
        var capacity = sheet.Step("V_Rd", Unit.KN, Kondratchik.At("(6.37)"), Min(sum, state.Strut), "shear_capacity");
        if (state.Strut < sum)
            sheet.Info("concrete.strut-governs");
        return capacity;
    }
}
