using MathNet.Numerics.Statistics;
using Reinforce.Materials;
using static Reinforce.Survey.Units;

namespace Reinforce.Survey.Concrete;

/// <summary>The class of a concrete from the pulse velocities of its zones, by GOST 17624 and GOST 18105.</summary>
internal static class ConcreteClass
{
    private static readonly double[] Variations = [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
    private static readonly double[] Factors = [1.07, 1.08, 1.09, 1.11, 1.14, 1.18, 1.23, 1.28, 1.33, 1.38, 1.43];
    private static readonly double[] StudentFromFourZones = [3.18, 2.78, 2.57, 2.45];
    private static readonly double[] Classes = [3.5, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60];

    public static Findings Reduce(Book book, UltrasonicClass input)
    {
        var designed = Designed(book, input.DesignClass);
        var line = input.Line is { } given ? Calibration.Of(book, given) : Calibration.Fit(book, input.Calibration);
        return book.Derive("survey.concrete-class-ultrasonic", sheet =>
        {
            var velocities = input.ZoneVelocitiesMPerS;
            sheet.Need(velocities.Count > 0, "zone_velocities_m_per_s");
            var n = sheet.Given("n", Unit.Ratio, velocities.Count, "zones");
            var v = sheet.Statistic("V_m", MPerS, Zhmakin.At("(4)"), velocities.Mean());
            var mean = sheet.Step("R_m", Unit.MPa, Zhmakin.At("(4)"), line.A + line.B * v, "mean_strength");
            sheet.RequireEnough(input.Line?.Borrowed != true, "survey.borrowed-line", mean.Value);
            if (line.Range is var (least, greatest) && (velocities.Min() < least || velocities.Max() > greatest))
                sheet.Warn("survey.beyond-calibration", least, greatest);

            // A mean this low is a sign by itself, though too few zones may yet deny it a class.
            WarnOfLoss(sheet, mean, designed);
            sheet.RequireAdequate(mean >= Classes[0], "survey.below-classes");

            double[] strengths = [.. velocities.Select(velocity => line.A.Value + line.B.Value * velocity)];
            var conditional = input.Scope == UltrasonicScope.SingleMember
                ? OfMember(sheet, input, line, strengths, n, mean)
                : OfGroup(sheet, line, strengths, n, mean);
            WarnOfLoss(sheet, conditional, designed);
            sheet.RequireAdequate(conditional >= Classes[0], "survey.below-classes");
            var standard = sheet.Table(
                "B_d", Unit.MPa, Sp63.At(""), Classes.Last(each => each <= conditional), "class");
            sheet.Derived("survey.rounded-down");
            if (conditional < 7.5 || conditional > 40)
                sheet.Warn("survey.class-range");
            return new Findings { ConcreteCubeStrengthMpa = standard.Value };
        });
    }

    public static double? Designed(Book book, string name)
    {
        var cube = ConcreteClasses.CubeStrength(name);
        book.RequireValid(name.Length == 0 || cube.HasValue, "design_class", "material.unknown-class", name);
        return cube;
    }

    /// <summary>Kondratchik, table 3.1: a loss of 40 % of the strength is a sign of near failure.</summary>
    public static void WarnOfLoss(Sheet sheet, Term found, double? designed)
    {
        if (designed is not { } cube || found > 0.6 * cube)
            return;
        sheet.Label("near_failure", "survey.near-failure");

        // Members get a measurement's notices without its checks.
        sheet.Book.Note(NoticeKind.Warning, "survey.strength-lost", cube);
    }

    private static Term OfGroup(Sheet sheet, Calibration line, double[] strengths, Term n, Term mean)
    {
        var least = mean <= 20 ? 15 : mean <= 30 ? 20 : 25;
        sheet.RequireEnough(n >= least, "survey.too-few-zones", n.Value, least, least - n.Value);
        var source = Zhmakin.At("(7)-(8)");
        var sn = sheet.Statistic("S_n", Unit.MPa, source, strengths.StandardDeviation());
        var sm = sheet.Step(
            "S_m", Unit.MPa, source, (sn + line.Error / Sqrt(n - 1)) / (0.7 * line.R + 0.3), "strength_sd");
        var variation = sheet.Step("V", Unit.Percent, source, 100 * sm / mean, "variation");
        sheet.RequireInScope(variation <= 16, "survey.too-varied", variation.Value);
        var k = sheet.Step(
            "K_T", Unit.Ratio, new Citation("GOST 18105", ""), Interpolate(variation, Variations, Factors), "k_t");
        return sheet.Step("B", Unit.MPa, source, mean / k, "conditional_class");
    }

    private static Term OfMember(
        Sheet sheet, UltrasonicClass input, Calibration line, double[] strengths, Term n, Term mean)
    {
        var least = input.CastInPlaceColumn ? 6 : 4;
        sheet.RequireEnough(n >= least, "survey.too-few-zones", n.Value, least, least - n.Value);
        sheet.RequireInScope(n <= 7, "survey.too-many-zones", n.Value);
        var departure = strengths.Max(strength => Math.Abs(strength / mean.Value - 1));
        sheet.RequireInScope(departure <= 0.05, "survey.uneven-member", 100 * departure);
        var t = sheet.Table("t_α", Unit.Ratio, Zhmakin.At("table 1"), StudentFromFourZones[strengths.Length - 4]);
        var conditional = sheet.Step(
            "B", Unit.MPa, Zhmakin.At("(9)"), mean - t * line.Error / Sqrt(n), "conditional_class");
        sheet.Warn("survey.near-the-mean");
        return conditional;
    }
}
