using MathNet.Numerics.Statistics;
using static Reinforce.Survey.Units;

namespace Reinforce.Survey.Concrete;

/// <summary>An accepted line from pulse velocity to cube strength.</summary>
/// <param name="Range">The velocities that it was fitted over, where they are known.</param>
internal sealed record Calibration(Term A, Term B, Term Error, Term R, (double Least, double Greatest)? Range)
{
    private const string Method = "survey.ultrasonic-calibration";
    private const double LeastCorrelation = 0.7;

    public static Calibration Fit(Book book, UltrasonicCalibration input) => book.Derive(Method, sheet =>
    {
        var (velocities, strengths) = Zones(sheet, input);
        var least = input.ReferenceTest == ReferenceTest.Cubes ? 15 : 12;
        var n = velocities.Length;
        sheet.RequireEnough(n >= least, "survey.too-few-calibration-zones", n, least, least - n);
        sheet.RequireEnough(
            velocities.Max() - velocities.Min() > 1e-6 && strengths.Max() > strengths.Min(), "survey.no-spread");

        var (intercept, slope) = MathNet.Numerics.Fit.Line(velocities, strengths);
        var squares = velocities.Zip(strengths, (v, f) => Math.Pow(f - intercept - slope * v, 2)).Sum();
        var source = Zhmakin.At("(4)-(6)");
        var count = sheet.Given("N", Unit.Ratio, n, "calibration_zones");
        var mean = sheet.Statistic("R_m", Unit.MPa, source, strengths.Mean());
        var a = sheet.Statistic("a", Unit.MPa, source, intercept, "intercept");
        var b = sheet.Statistic("b", MPaPerMPerS, source, slope, "slope");
        var r = sheet.Statistic("r", Unit.Ratio, source, Correlation.Pearson(velocities, strengths), "correlation");
        var sum = sheet.Statistic("ΣΔ²", new Unit("MPa²", ""), source, squares);
        var s = sheet.Step("S", Unit.MPa, source, Sqrt(sum / (count - 2)), "residual_sd");
        sheet.Derived("survey.standard-error");
        var c = ReferenceError(sheet, input);
        var error = sheet.Step("S_T", Unit.MPa, Zhmakin.At("(6)"), Sqrt(Sq(s) + Sq(c * mean)), "calibration_error");
        var range = (Least: velocities.Min(), Greatest: velocities.Max());
        sheet.Chart(Chart(velocities, strengths, [range.Least, range.Greatest], v => intercept + slope * v));

        // A line that falls is refused too: a faster pulse never means a weaker concrete.
        var limit = input.WiderErrorAgreed ? 0.2 : 0.15;
        var accepted = sheet.AtLeast("survey.correlation", Unit.Ratio, r, LeastCorrelation)
            & sheet.AtMost("survey.line-scatter", Unit.Ratio, s / mean, limit);
        sheet.Flag("accepted", accepted);
        sheet.RequireAdequate(
            accepted, "survey.calibration-rejected", r.Value, 100 * s.Value / mean.Value, 100 * limit);
        sheet.Info("survey.calibration-conditions");
        return new Calibration(a, b, error, r, range);
    });

    public static Calibration Of(Book book, CalibrationLine line) => book.Derive(Method, sheet =>
    {
        var a = sheet.Stated("a", Unit.MPa, line.InterceptMpa);
        var b = sheet.Stated("b", MPaPerMPerS, line.SlopeMpaPerMPerS);
        var error = sheet.Stated("S_T", Unit.MPa, line.ErrorMpa);
        var r = sheet.Stated("r", Unit.Ratio, line.Correlation);
        sheet.RequireAdequate(
            sheet.AtLeast("survey.correlation", Unit.Ratio, r, LeastCorrelation), "survey.line-rejected", r.Value);
        return new Calibration(a, b, error, r, null);
    });

    private static (double[] Velocities, double[] Strengths) Zones(Sheet sheet, UltrasonicCalibration input)
    {
        List<double> velocities = [], strengths = [];
        foreach (var (index, zone) in input.Zones.Index())
        {
            var mean = zone.VelocitiesMPerS.Mean();
            var kept = new List<double>();
            foreach (var (place, reading) in zone.VelocitiesMPerS.Index())
            {
                if (Math.Abs(reading - mean) <= 0.02 * mean * (1 + 1e-12))
                    kept.Add(reading);
                else
                    sheet.Warn("survey.dropped-velocity", index + 1, place + 1, reading, mean);
            }

            if (zone.VelocitiesMPerS.Count < 2)
                sheet.Warn("survey.one-reading");
            if (kept.Count == 0)
            {
                sheet.Warn("survey.dropped-zone", index + 1);
                continue;
            }

            velocities.Add(kept.Mean());
            strengths.Add(zone.StrengthMpa);
        }

        return ([.. velocities], [.. strengths]);
    }

    private static Term ReferenceError(Sheet sheet, UltrasonicCalibration input)
    {
        if (input.HasReferenceErrorRatio)
            return sheet.Stated("c", Unit.Ratio, input.ReferenceErrorRatio);
        var c = sheet.Table("c", Unit.Ratio, Zhmakin.At("(6)"), input.ReferenceTest switch
        {
            ReferenceTest.PullOut48 => 0.04,
            ReferenceTest.PullOut35 => 0.05,
            ReferenceTest.PullOut30 => 0.06,
            ReferenceTest.PullOut20 => 0.07,
            _ => 0.02,
        });
        if (input.ReferenceTest is ReferenceTest.Cores or ReferenceTest.Cubes)
            sheet.Unconfirmed("survey.core-error");
        return c;
    }

    private static Chart Chart(
        double[] velocities, double[] strengths, double[] ends, Func<double, double> line) => new()
        {
            Key = "survey.calibration-chart",
            XLabel = "V",
            XUnit = MPerS.Symbol,
            YLabel = "R",
            YUnit = Unit.MPa.Symbol,
            Series =
        {
            new Series { Key = "survey.calibration-zones", X = { velocities }, Y = { strengths }, Points = true },
            new Series { Key = "survey.calibration-line", X = { ends }, Y = { ends.Select(line) } },
        },
        };
}
