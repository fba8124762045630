namespace Reinforce.Survey.Floors;

/// <summary>A static load test of a floor, against the limits of its programme.</summary>
internal static class FloorTest
{
    private const double Gravity = 9.80665;

    public static void Reduce(Book book, LoadTest input) => book.Check(
        "survey.load-test-evaluation", Stage.Existing, sheet =>
        {
            book.RequireValid(
                input.RecoveryGauges.All(gauge => gauge.TotalMm <= input.MaxDeflectionMm), "max_deflection_mm",
                "survey.not-the-largest");
            var source = Journal.At("");
            var kPa = Unit.KPa.AsShown();
            var mass = sheet.Given("m", Units.Tonne, input.TestMassT);
            var area = sheet.Given("A", Unit.M2.AsShown(), input.LoadedAreaM2);
            var test = sheet.Step("q_test", kPa, source, mass * Gravity / area, "test_load");
            var total =
                sheet.Step("q", kPa, source, sheet.Given("q_0", kPa, input.ExistingLoadKpa) + test, "total_load");
            var target = sheet.Given("q_target", kPa, input.TargetLoadKpa);
            var reached = sheet.Step("k_q", Unit.Ratio, source, total / target, "load_ratio");

            var span = sheet.Given("l", Unit.Mm, input.SpanMm);
            var deflection = sheet.Given("f", Unit.Mm, input.MaxDeflectionMm);
            var stiffness = sheet.Step("k_f", Unit.Ratio, source, span / deflection, "span_to_deflection_ratio");
            var worst = input.RecoveryGauges.MaxBy(gauge => gauge.ResidualMm / gauge.TotalMm)!;
            var residual = sheet.Step(
                "k_r", Unit.Ratio, source,
                sheet.Given("f_res", Unit.Mm, worst.ResidualMm) / sheet.Given("f_tot", Unit.Mm, worst.TotalMm),
                "residual_ratio");

            var met = sheet.AtLeast("survey.load-reached", Unit.Ratio, reached, 1)
                & sheet.AtLeast("survey.test-stiffness", Unit.Ratio, stiffness, input.MinSpanToDeflectionRatio)
                & sheet.AtMost("survey.test-recovery", Unit.Ratio, residual, input.MaxResidualRatio);
            sheet.Flag("passed", met && !input.DistressObserved);
            sheet.Warn("survey.tested-bay-only");
            sheet.RequireAdequate(!input.DistressObserved, "survey.distress");
        });
}
