using System.Globalization;

namespace Reinforce.Survey.Buildings;

/// <summary>Years left, with the calculation. They are null where there is no forecast.</summary>
internal sealed record RemainingLife(double? Years, IList<Check> Checks, IList<Notice> Notices)
{
    /// <summary>The years to a major repair. It never sets a category: a mean hides one critical member.</summary>
    public static RemainingLife ByDamage(Wear wear, double? age) => Forecast(
        "building.wear", "survey.residual-life-damage", sheet =>
        {
            var source = Zhmakin.At("(11)-(16)");
            var t = Age(sheet, wear.HasAgeYears ? wear.AgeYears : age);
            Term weighted = 0, weights = 0;
            foreach (var (index, group) in wear.Groups.Index())
            {
                var i = (index + 1).ToString(CultureInfo.InvariantCulture);
                var alpha = sheet.Given("α_" + i, Unit.Ratio, group.Significance);
                weighted += alpha * sheet.Given("ε_" + i, Unit.Ratio, group.Damage);
                weights += alpha;
                if (group.Name.Length > 0)
                    sheet.Info("survey.wear-group", index + 1, group.Name);
            }

            var damage = sheet.Step("ε", Unit.Ratio, source, weighted / weights, "overall_damage");
            sheet.Warn("survey.mean-hides");
            if (1 - damage.Value >= 1)
                return null;

            var rate = sheet.Step("λ", Units.PerYear, source, -Ln(1 - damage) / t, "wear_constant");
            var atFailure = wear.HasReliabilityAtFailure
                ? sheet.Stated("y_f", Unit.Ratio, wear.ReliabilityAtFailure)
                : sheet.Table("y_f", Unit.Ratio, source, 0.6);
            var life = sheet.Step("T_f", Unit.Years, Zhmakin.At("(16)"), -Ln(atFailure) / rate, "life_to_failure");
            sheet.Erratum("survey.life-erratum");
            var toFailure = sheet.Step("T_f,res", Unit.Years, source, Max(0, life - t), "residual_to_failure");
            sheet.Erratum("survey.age-erratum");

            var atRepair = wear.HasReliabilityAtMajorRepair
                ? sheet.Stated("y_r", Unit.Ratio, wear.ReliabilityAtMajorRepair)
                : sheet.Table("y_r", Unit.Ratio, new Citation("TsNIIPromzdanii 2001", ""), 0.85);
            if (!wear.HasReliabilityAtMajorRepair)
                sheet.Unconfirmed("survey.repair-level");
            var toRepair = sheet.Step(
                "T_r,res", Unit.Years, source, Max(0, -Ln(atRepair) / rate - t), "residual_to_major_repair");
            sheet.Erratum("survey.headline-erratum");
            return Math.Min(toRepair.Value, toFailure.Value);
        });

    public static RemainingLife ByTrend(Trend trend, double? age) => Forecast(
        "condition.trend", "survey.residual-life-trend", sheet =>
        {
            var t = Age(sheet, trend.HasAgeYears ? trend.AgeYears : age);
            var lives = new List<Term?>();
            if (IsGiven(sheet, trend, "initial_strength_mpa", "current_strength_mpa", "required_strength_mpa"))
            {
                var strengths = (trend.InitialStrengthMpa, trend.CurrentStrengthMpa, trend.RequiredStrengthMpa);
                lives.Add(Decline(sheet, "σ", Unit.MPa, Units.MPaPerYear, strengths, t, "residual_strength"));
                sheet.Erratum("survey.nominal-erratum");
            }

            if (IsGiven(sheet, trend, "initial_thickness_mm", "current_thickness_mm", "required_thickness_mm"))
            {
                var thicknesses = (trend.InitialThicknessMm, trend.CurrentThicknessMm, trend.RequiredThicknessMm);
                lives.Add(Decline(sheet, "s", Unit.Mm, Units.MmPerYear, thicknesses, t, "residual_corrosion"));
            }

            if (IsGiven(sheet, trend, "allowed_cycles", "cycles_so_far"))
            {
                var allowed = sheet.Given("N_lim", Unit.Ratio, trend.AllowedCycles);
                var used = sheet.Given("N", Unit.Ratio, trend.CyclesSoFar);
                lives.Add(used < 1 ? null : sheet.Step(
                    "T_N", Unit.Years, Zhmakin.At("(21)-(22)"), Max(0, t * allowed / used - t), "residual_fatigue"));
            }

            sheet.RequireEnough(lives.Count > 0, "survey.no-criterion");
            sheet.Info("survey.trend-holds");
            return lives.OfType<Term>().ToList() is { Count: > 0 } found
                ? sheet.Step("T", Unit.Years, Zhmakin.At("(17)-(22)"), found.Aggregate(Min), "residual_life").Value
                : null;
        });

    private static Term? Decline(
        Sheet sheet, string symbol, Unit unit, Unit perYear, (double Initial, double Current, double Required) given,
        Term age, string name)
    {
        var source = Zhmakin.At("(17)-(20)");
        var initial = sheet.Given(symbol + "_0", unit, given.Initial);
        var current = sheet.Given(symbol + "_t", unit, given.Current);
        var required = sheet.Given(symbol + "_req", unit, given.Required);
        if (current <= required)
            return sheet.Step("T_" + symbol, Unit.Years, source, 0, name);
        var rate = sheet.Step("v_" + symbol, perYear, source, (initial - current) / age);
        if (rate > 0)
            return sheet.Step("T_" + symbol, Unit.Years, source, (current - required) / rate, name);
        sheet.Warn("survey.no-decline", symbol);
        return null;
    }

    private static bool IsGiven(Sheet sheet, Trend trend, params string[] fields)
    {
        var absent = fields.Where(field => !Trend.Descriptor.FindFieldByName(field).Accessor.HasValue(trend)).ToList();
        if (absent.Count > 0 && absent.Count < fields.Length)
            sheet.Need(false, absent[0]);
        return absent.Count == 0;
    }

    private static Term Age(Sheet sheet, double? years)
    {
        sheet.Need(years > 0, "age_years");
        return sheet.Given("t", Unit.Years, years!.Value);
    }

    private static RemainingLife Forecast(string root, string method, Func<Sheet, double?> forecast)
    {
        double? years = null;
        var written = new Book(new Basis(), RuleSet.Unspecified, root)
            .Run(new MeasurementResult(), book => years = book.Derive(method, forecast));
        return new RemainingLife(years, written.Checks, written.Notices);
    }
}
