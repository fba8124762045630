namespace Reinforce.Survey.Concrete;

/// <summary>Reductions of laboratory tests on concrete that feed no check.</summary>
internal static class Laboratory
{
    public static void Reduce(Book book, Microcracking input) => book.Check(
        "survey.microcracking-levels", Stage.Existing, sheet =>
        {
            var strength = sheet.Given("R_b", Unit.MPa, input.PrismStrengthMpa);
            sheet.RequireInScope(strength >= 10 && strength <= 80, "survey.prism-range");
            var stress = sheet.Given("σ", Unit.MPa, input.StressMpa);
            var source = Journal.At("");
            Term[] levels =
            [
                sheet.Step("R_cr1", Unit.MPa, source, 0.097 * strength, "r_cr1"),
                sheet.Step("R_cr2", Unit.MPa, source, 0.59 * strength, "r_cr2"),
                sheet.Step("R_cr3", Unit.MPa, source, 0.89 * strength, "r_cr3"),
            ];
            string[] zones = ["survey.zone-1", "survey.zone-2", "survey.zone-3", "survey.zone-4"];
            var passed = levels.Count(level => stress > level);
            sheet.Value("zone", Unit.Ratio, passed + 1);
            sheet.Label("cracking", zones[passed]);
            sheet.Warn("survey.levels-indicative");
        });

    public static void Reduce(Book book, HotCreep input) => book.Check(
        "survey.hot-creep-viscosity", Stage.Existing, sheet =>
        {
            book.RequireValid(input.ShorteningMm < input.HeightMm, "shortening_mm", "survey.shortening-too-great");
            var stress = sheet.Given("σ", Unit.MPa, input.StressMpa);
            var time = sheet.Given("τ", Unit.Second, input.DurationS);
            var h = sheet.Given("h", Unit.Mm, input.HeightMm);
            var shortening = sheet.Given("Δh", Unit.Mm, input.ShorteningMm);
            var viscosity = sheet.Step(
                "η", Units.MPaS, Journal.At(""), stress * time * (h - shortening) / (3 * shortening), "viscosity");
            sheet.Step("v", Units.PerSecond, Journal.At(""), stress / viscosity, "creep_rate");
            sheet.Erratum("survey.creep-erratum");
        });
}
