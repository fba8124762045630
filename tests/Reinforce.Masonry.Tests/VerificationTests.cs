namespace Reinforce.Masonry.Tests;

public class VerificationTests
{
    public static TheoryData<string> Cases => [.. Verification.Ids("masonry.")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_reference_case_holds(string id) => Verification.Assert(id, new MasonryDiscipline());
}
