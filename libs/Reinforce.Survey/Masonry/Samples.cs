using MathNet.Numerics.Statistics;
using Reinforce.Materials;

namespace Reinforce.Survey.Masonry;

/// <summary>The grades of brick and mortar from crushed samples.</summary>
internal static class Samples
{
    private static readonly double[] RangeFromThree = [0.23, 0.28, 0.31, 0.34, 0.37, 0.39, 0.41, 0.42, 0.43, 0.45];
    private static readonly Citation Clause = Kondratchik.At("(11.3)-(11.4)");

    public static Findings Reduce(Book book, MasonrySamples input) => book.Derive(
        "survey.masonry-strength-from-samples", sheet =>
        {
            var bricks = Screen(sheet, [.. input.BrickStrengthsMpa], Arg.Key("survey.brick"));
            var brick = sheet.Statistic("R_b", Unit.MPa, Clause, bricks.Mean(), "brick_strength");
            sheet.Info("survey.compression-alone");
            var cubes = Screen(sheet, [.. input.MortarCubeStrengthsMpa], Arg.Key("survey.mortar"));
            var cube = sheet.Statistic("R_cube", Unit.MPa, Clause, cubes.Mean());
            var mortar = sheet.Step("R_m", Unit.MPa, Clause, 0.7 * cube, "mortar_strength");
            var findings = Grades(sheet, brick, mortar);
            if (TableStrength(sheet, findings, "R") is { } strength)
                sheet.Value("design_strength", Unit.MPa, strength);
            return findings;
        });

    public static Findings Grades(Sheet sheet, Term brick, Term mortar) => new()
    {
        BrickGrade = sheet.Step("M_brick", Unit.Ratio, Clause, 10 * brick, "brick_grade").Value,
        MortarGrade = sheet.Step("M_mortar", Unit.Ratio, Clause, 10 * mortar, "mortar_grade").Value,
    };

    /// <summary>R by the code's table; null for brick below it.</summary>
    public static Term? TableStrength(Sheet sheet, Findings grades, string symbol)
    {
        if (grades.BrickGrade < MasonryTables.LeastBrickGrade)
        {
            sheet.Warn("masonry.brick-too-weak", grades.BrickGrade);
            return null;
        }

        var strength = sheet.Table(
            symbol, Unit.MPa, Sp15.At("table 6.1"), MasonryTables.Strength(grades.BrickGrade, grades.MortarGrade));
        sheet.Unconfirmed("masonry.code-tables");
        sheet.Info("survey.plain-masonry");
        return strength;
    }

    private static List<double> Screen(Sheet sheet, double[] results, Arg material)
    {
        sheet.RequireInScope(results.Length <= 12, "survey.too-many-samples", material, results.Length);
        var series = new Screening(results);
        while (true)
        {
            var kept = series.Kept;
            sheet.RequireEnough(kept.Count >= 3, "survey.too-few-results", material, kept.Count, 3, 5);
            var (range, limit) = ((kept.Max() - kept.Min()) / kept.Mean(), RangeFromThree[kept.Count - 3]);
            if (range <= limit)
                return kept;
            var (number, value) = series.DropFarthest(sheet, material);
            sheet.Warn("survey.dropped-sample", material, number, value, range, limit);
        }
    }
}
