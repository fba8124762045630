namespace Reinforce.Concrete.Tests;

public class ReferenceCaseTests
{
    public static TheoryData<string> Cases => [.. Verification.Ids("concrete.")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_reference_figures_and_verdict_are_reproduced(string id) =>
        Verification.Assert(id, new ConcreteDiscipline());
}
