namespace Reinforce.Frp;

/// <summary>The limits on every use of a composite.</summary>
internal static class Suitability
{
    public const string Method = "frp.conditions";
    public const string WithoutComposite = "frp.without-composite";

    private const double LeastCubeMpa = 15, LeastGlassTransition = 60;

    /// <param name="product">Null for a cement matrix, which has no resin.</param>
    /// <param name="needsBond">False for a closed wrap, which needs contact only.</param>
    public static void Check(Book book, Bonding? bonding, Term cube, FrpProduct? product, bool needsBond = true)
    {
        book.Check(Method, Stage.Strengthened, sheet =>
        {
            sheet.RequireInScope(bonding?.FatigueOrChemicalAttack != true, "frp.fatigue-or-chemical");
            if (needsBond)
                sheet.AtLeast("frp.concrete-strength", Unit.MPa, cube, LeastCubeMpa);
            if (needsBond && bonding is { HasPullOffMpa: true })
                sheet.AtLeast("frp.pull-off", Unit.MPa, bonding.PullOffMpa, Constants.LeastPullOffMpa);
            if (product is not null)
                Temperatures(sheet, bonding, product);
            sheet.Warn("frp.treat-corrosion");
        });
        if (needsBond && bonding is not { HasPullOffMpa: true })
            book.NotChecked("frp.pull-off", "frp.prove-pull-off", Constants.LeastPullOffMpa);
        if (product is not null && bonding is not { HasHighestTemperatureC: true })
            book.NotChecked("frp.temperature", "common.not-given", "bonding.highest_temperature_c");
        book.NotChecked("frp.fire", "common.no-method");
    }

    /// <summary>The part of a combination that stays when fire or vandals take the composite.</summary>
    public static Combination Sustained(Book book, Combination load, Bonding? bonding)
    {
        book.Need(load.HasLongTermShare || bonding is { HasSustainedShare: true }, "bonding.sustained_share");
        var sustained = load.Scaled(load.HasLongTermShare ? load.LongTermShare : bonding!.SustainedShare);
        sustained.LongTermShare = 1;
        return sustained;
    }

    public static void Gain(Sheet sheet, Term capacity, Term bare)
    {
        if (!sheet.Tracing || bare <= 0)
            return;
        var gain = sheet.Step("Δ", Unit.Percent, Statics, 100 * (capacity / bare - 1), "gain");
        var most = sheet.Book.RuleSet == RuleSet.Dbn ? 50 : 60;
        if (gain < 10 || gain > most)
            sheet.Warn("frp.unusual-gain", gain.Value, most);
    }

    private static void Temperatures(Sheet sheet, Bonding? bonding, FrpProduct product)
    {
        var isDbn = sheet.Book.RuleSet == RuleSet.Dbn;
        if (bonding is { HasHighestTemperatureC: true })
        {
            var glass = product.HasGlassTransitionC ? product.GlassTransitionC : LeastGlassTransition;
            sheet.AtMost(
                "frp.temperature", Unit.Celsius, bonding.HighestTemperatureC, isDbn ? Math.Min(glass, 100) : glass);
        }

        if (isDbn && bonding is { HasLowestTemperatureC: true })
            sheet.AtLeast("frp.temperature", Unit.Celsius, bonding.LowestTemperatureC, -30);
    }
}
