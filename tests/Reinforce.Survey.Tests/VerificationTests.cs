namespace Reinforce.Survey.Tests;

public class VerificationTests
{
    public static TheoryData<string> Cases => [.. Verification.Ids("survey.", "steel.")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_reference_case_holds(string id) => Verification.Assert(id, Site.Surveyor);
}
