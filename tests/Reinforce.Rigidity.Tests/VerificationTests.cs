namespace Reinforce.Rigidity.Tests;

public class VerificationTests
{
    public static TheoryData<string> Cases => [.. Verification.Ids("rigidity.")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_reference_case_holds(string id) => Verification.Assert(id, new RigidityDiscipline());
}
