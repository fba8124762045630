using MathNet.Numerics.Statistics;
using Reinforce.Materials;

namespace Reinforce.Survey.Masonry;

/// <summary>The strengths of masonry from non-destructive readings of its brick and mortar.</summary>
internal static class Readings
{
    private static readonly double[] Counts = [4, 8, 14, 18, 22, 26, 30, 40];
    private static readonly double[] Chauvenet = [2.29, 2.76, 3.12, 3.26, 3.38, 3.47, 3.55, 3.7];
    private static readonly Citation Clause = Kondratchik.At("(11.5)-(11.17)");

    public static Findings Reduce(Book book, MasonryReadings input) => book.Derive(
        "survey.masonry-strength-from-ndt", sheet =>
        {
            var brick = Sum(sheet, input.BrickStrengthsMpa, Arg.Key("survey.brick"), "b");
            var mortar = Sum(sheet, input.MortarStrengthsMpa, Arg.Key("survey.mortar"), "m");
            var required = sheet.Step(
                "n_req", Unit.Ratio, Clause, Ceiling(170 * Sq(Max(brick.Variation, mortar.Variation))),
                "required_readings");
            var taken = Math.Min(brick.Count, mortar.Count);
            sheet.RequireEnough(required <= taken, "survey.more-readings", taken, required.Value);

            var rb = sheet.Step(
                "R_b", Unit.MPa, Clause, brick.Mean * (1 - 1.64 * brick.Variation), "brick_characteristic_strength");
            var rm = sheet.Step(
                "R_m", Unit.MPa, Clause, mortar.Mean * (1 - 1.64 * mortar.Variation), "mortar_characteristic_strength");
            sheet.RequireInScope(rb > 0 && rm > 0, "survey.no-characteristic");
            var eta = sheet.Step("η", Unit.Ratio, Clause, Min(1, 0.8 + 5.71 * rm / rb));
            var formula = sheet.Step(
                "R_f", Unit.MPa, Clause, eta * (0.626 - 0.001 * rb) * rb * (0.42 + 0.37 * rm / rb) / 1.5,
                "formula_strength");

            var findings = Samples.Grades(sheet, brick.Mean, mortar.Mean);
            var listed = Samples.TableStrength(sheet, findings, "R_table");
            findings.MasonryStrengthMpa = sheet.Step(
                "R", Unit.MPa, Clause, listed is { } table ? Min(formula, table) : formula, "design_strength").Value;
            sheet.Erratum("survey.ndt-erratum");

            var bond = sheet.Step("R_tk", Unit.MPa, Clause, 0.17 * Sqrt(rm));
            var joint = MasonryTables.Joint(findings.MortarGrade);
            double Joint(string symbol, double share, double tabled, string name) => sheet.Step(
                symbol, Unit.MPa, Clause,
                Min(share * bond, sheet.Table(symbol + ",table", Unit.MPa, Sp15.At("table 6.11"), tabled)), name).Value;
            findings.MasonryTensileStrengthMpa = Joint("R_t", 0.45, joint.Tension, "tensile_strength");
            findings.MasonryShearStrengthMpa = Joint("R_sq", 0.7, joint.Shear, "shear_strength");
            findings.MasonryFlexuralStrengthMpa = Joint("R_tb", 0.8, joint.FlexuralTension, "flexural_strength");
            return findings;
        });

    private static (Term Mean, Term Variation, int Count) Sum(
        Sheet sheet, IList<double> readings, Arg material, string index)
    {
        var series = new Screening(readings);
        var kept = series.Kept;
        while (true)
        {
            sheet.RequireEnough(kept.Count >= 4, "survey.too-few-results", material, kept.Count, 4, 18);
            var centre = kept.Mean();
            var limit = 0.6745 * Interpolate(kept.Count, Counts, Chauvenet).Value * kept.StandardDeviation();
            if (kept.Max(reading => Math.Abs(reading - centre)) <= limit + 1e-9)
                break;
            var (number, value) = series.DropFarthest(sheet, material);
            sheet.Warn("survey.dropped-reading", material, number, value, limit, centre);
        }

        var mean = sheet.Statistic($"R_{index},mean", Unit.MPa, Clause, kept.Mean());
        var deviation = sheet.Statistic($"S_{index}", Unit.MPa, Clause, kept.StandardDeviation());
        return (mean, sheet.Step($"V_{index}", Unit.Ratio, Clause, deviation / mean), kept.Count);
    }
}
