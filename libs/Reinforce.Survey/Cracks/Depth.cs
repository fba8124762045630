using static Reinforce.Survey.Units;

namespace Reinforce.Survey.Cracks;

/// <summary>The depth of a crack from the detour of a pulse round its tip.</summary>
internal static class Depth
{
    public static void Reduce(Book book, CrackDepth input) => book.Check(
        "survey.crack-depth-ultrasonic", Stage.Existing, sheet =>
        {
            var a = sheet.Given("a", Unit.Mm, input.BaseMm);
            var sound = sheet.Given("t_a", Microsecond, input.TimeSoundUs);
            var across = sheet.Given("t_e", Microsecond, input.TimeAcrossCrackUs);
            sheet.RequireInScope(across >= sound, "survey.faster-across");
            var v = sheet.Step("V", MPerS, Zhmakin.At("(2)"), 1000 * a / sound, "velocity");
            sheet.Step("h", Unit.Mm, Zhmakin.At("(1)"), v / 2000 * Sqrt(Sq(across) - Sq(sound)), "crack_depth");
            sheet.Erratum("survey.depth-erratum");
            sheet.Warn("survey.depth-reads-low");
        });
}
