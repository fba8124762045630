namespace Reinforce.Rigidity;

/// <summary>
/// A building cracked by settlement. Without belts it fails, and the result says what belts it needs.
/// </summary>
internal sealed class BuildingKind : MemberKind<CrackedBuilding>
{
    protected override void Check(Book book, Member member, CrackedBuilding message, Techniques techniques)
    {
        book.RequireValid(
            !(message.Crack?.BlockLengthM >= message.LengthM), "crack.block_length_m", "belt.block-too-long");
        book.RequireValid(
            !(message.EmpiricalRule?.StrengthenedLengthM > message.LengthM), "empirical_rule.strengthened_length_m",
            "belt.block-too-long");
        Drawings.Building(book, message);
        var force = TieForce.Of(book, message);
        book.Check(
            "rigidity.belt-design", techniques.Any ? Stage.Before : Stage.Existing, sheet => Propose(sheet, force));
        techniques.Check(book, force);
    }

    private static void Propose(Sheet sheet, TieForce force)
    {
        var tie = sheet.Given("P", Unit.KN, force.Kn, "tie_force");
        Rod.Propose(sheet, tie, null);
        if (force.Block is { } block)
        {
            var greatest = sheet.Step("P_max", Unit.KN, Ledenev.At("3.5"), Rod.Greatest(sheet));
            block.LeastResistance(sheet, sheet.Given("P_max", Units.KN, greatest.In(Unit.KN)));
        }

        if (Plan.KnowsWidth(force.Building))
            Layout.CrossTies(sheet, force.Building);
        sheet.RequireAdequate(false, "belt.none-yet", force.Kn);
    }
}
