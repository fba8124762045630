namespace Reinforce.Survey.Cracks;

/// <summary>Whether a crack has stopped, from a gauge's log corrected for temperature.</summary>
internal static class Monitoring
{
    private const double QuietDays = 30;
    private const double SteelExpansion = 1.2e-5;

    public static void Reduce(Book book, CrackLog input) =>
        book.Check("survey.crack-monitoring", Stage.Existing, sheet => Reduce(book, sheet, input));

    private static void Reduce(Book book, Sheet sheet, CrackLog input)
    {
        CrackReading[] log = [.. input.Readings];
        for (var i = 1; i < log.Length; i++)
        {
            var field = FormattableString.Invariant($"readings[{i}].day");
            book.RequireValid(log[i].Day > log[i - 1].Day, field, "survey.days-order");
        }

        var source = Zhmakin.At("(3)");
        var k = input.HasArmExpansionPerDegC
            ? sheet.Given("k", Units.PerDegree, input.ArmExpansionPerDegC)
            : sheet.Table("k", Units.PerDegree, source, SteelExpansion);
        var l = sheet.Given("l", Unit.Mm, input.ArmLengthMm);
        Term Corrected(string index, CrackReading reading, string? name) => sheet.Step(
            "S_" + index, Unit.Mm, source,
            sheet.Given("F_" + index, Unit.Mm, reading.ReadingMm)
            - k * l * sheet.Given("t_" + index, Unit.Celsius, reading.TemperatureDegC), name);
        var first = Corrected("0", log[0], null);
        var last = Corrected("n", log[^1], "last_corrected_reading");
        sheet.Info("survey.correction-sign");
        sheet.Step("ΔS", Unit.Mm, source, last - first, "total_growth");

        double[] corrected =
            [.. log.Select(reading => reading.ReadingMm - k.Value * l.Value * reading.TemperatureDegC)];
        sheet.Chart(Chart(log, corrected));
        var older = log.Count(reading => log[^1].Day - reading.Day >= QuietDays);
        if (older == 0)
        {
            sheet.Flag("stabilised", false);
            sheet.Label("crack", "survey.crack-undecided");
            book.Note(NoticeKind.Warning, "survey.log-too-short");
            return;
        }

        var recent = corrected[(older - 1)..];
        var range = sheet.Statistic("ΔS_30", Unit.Mm, source, recent.Max() - recent.Min(), "recent_range");
        sheet.Derived("survey.recent-range");

        // A difference of exactly one division must not fall either way by rounding.
        var isStable = range <= input.ResolutionMm + 1e-9;
        sheet.Flag("stabilised", isStable);
        sheet.Label("crack", isStable ? "survey.crack-stopped" : "survey.crack-moving");
        book.Note(
            isStable ? NoticeKind.Info : NoticeKind.Warning, isStable ? "survey.may-fill" : "survey.keep-reading",
            range.Value, input.ResolutionMm);
    }

    private static Chart Chart(CrackReading[] log, double[] corrected)
    {
        double[] days = [.. log.Select(reading => reading.Day)];
        var read = log.Select(reading => reading.ReadingMm - log[0].ReadingMm);
        var growth = corrected.Select(reading => reading - corrected[0]);
        return new Chart
        {
            Key = "survey.growth-chart",
            XLabel = "t",
            XUnit = "d",
            YLabel = "ΔS",
            YUnit = Unit.Mm.Symbol,
            Series =
            {
                new Series { Key = "survey.as-read", X = { days }, Y = { read }, Points = true },
                new Series { Key = "survey.as-corrected", X = { days }, Y = { growth } },
            },
        };
    }
}
