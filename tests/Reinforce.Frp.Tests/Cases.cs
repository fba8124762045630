namespace Reinforce.Frp.Tests;

/// <summary>The reference members, changed one thing at a time.</summary>
internal static class Cases
{
    public const string Model = "frp.flexure-deformation-model", Block = "frp.flexure-stress-block";

    public static FrpDiscipline Discipline { get; } = new();

    public static Member Member(string id)
    {
        var project = Verification.Project("frp-" + id);
        project.Members[0].RuleSet = project.RuleSet;
        return project.Members[0];
    }

    public static MemberResult With(string id, Action<Member>? change = null)
    {
        var member = Member(id);
        change?.Invoke(member);
        return Run.Member(Discipline, member);
    }

    public static FrpStrips Strips(this Member member) => member.Beam.Strengthening.FrpStrips;

    public static double Value(this MemberResult result, string method, string name) =>
        result.Check(method).Values[name];

    public static bool Breaks(this MemberResult result, string criterion) => result.Verdict == Verdict.Fail
        && result.Checks.Where(c => c.Stage != Stage.Before).SelectMany(c => c.Criteria)
            .Any(c => c.Key == criterion && !c.Met);
}
