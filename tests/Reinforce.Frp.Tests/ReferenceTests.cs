using Reinforce.Interchange;

namespace Reinforce.Frp.Tests;

public class ReferenceTests
{
    private static readonly FrpDiscipline Discipline = new();

    public static TheoryData<string> Cases => [.. Verification.Ids("frp.")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_reference_case_gives_its_recomputed_figures(string id) => Verification.Assert(id, Discipline);

    [Fact]
    public void Every_member_of_the_example_fails_as_it_stands_and_passes_strengthened()
    {
        var result = Run.Project(ProjectFile.Read(Repository.PathTo("examples", "frp.yaml")).Project, Discipline);

        Assert.All(result.Members, member => Assert.Equal((Verdict.Pass, ""), (member.Verdict, Unmet(member))));
        Assert.All(result.Members, member => Assert.True(member.UtilisationBefore > 1));
    }

    private static string Unmet(MemberResult member) => string.Join(
        "; ", member.Checks.Where(check => check.Stage != Stage.Before).SelectMany(c => c.Criteria).Where(c => !c.Met));
}
