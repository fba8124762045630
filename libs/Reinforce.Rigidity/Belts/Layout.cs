using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>The loops of a belt and the cross ties between them.</summary>
internal static class Layout
{
    /// <summary>The cross ties that are needed, and the longest loop allowed.</summary>
    public static (Term Count, Term LongestLoop, Term Length) CrossTies(Sheet sheet, CrackedBuilding building)
    {
        var source = Ledenev.At("3.4.4");
        var length = sheet.Given("L_b", M, building.LengthM);
        var width = sheet.Given("B_b", M, Plan.Width(sheet.Book, building));
        sheet.Step("k_L", Unit.Ratio, source, length / width, "length_to_width_ratio");
        var longest = sheet.Step("l_max", M, source, LongestLoop(width));
        var count = sheet.Step(
            "n_x,req", Unit.Ratio, source, Ceiling(length / longest) - 1, "required_cross_ties_per_belt");
        return (count, longest, length);
    }

    public static void Verify(Sheet sheet, CrackedBuilding building, TensionBelts belts)
    {
        var (needed, longest, length) = CrossTies(sheet, building);
        var ties = belts.HasCrossTiesPerBelt ? sheet.Given("n_x", Unit.Ratio, belts.CrossTiesPerBelt) : needed;
        sheet.AtMost("belt.loop-length", M, sheet.Step("l", M, Statics, length / (ties + 1), "loop_length"), longest);
        sheet.Info("belt.works");
    }

    public static int CrossTieCount(Book book, CrackedBuilding building, TensionBelts belts) =>
        belts.HasCrossTiesPerBelt
            ? belts.CrossTiesPerBelt
            : (int)Math.Ceiling(building.LengthM / LongestLoop(Plan.Width(book, building)).Value) - 1;

    private static Term LongestLoop(Term width) => Min(1.5 * width, 18);
}
