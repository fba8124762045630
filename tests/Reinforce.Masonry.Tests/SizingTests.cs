using Reinforce.Interchange;

namespace Reinforce.Masonry.Tests;

public class SizingTests
{
    private static readonly Project Example = ProjectFile.Read(Repository.PathTo("examples", "masonry.yaml")).Project;

    [Fact]
    public void The_example_fails_where_its_comments_say()
    {
        var results = Run.Project(Example, Members.Masonry).Members.Where(result => result.Verdict != Verdict.Pass);

        Assert.Equal(["P-2 Fail", "MC-1 Fail", "L-2 Fail"], results.Select(result => $"{result.Id} {result.Verdict}"));
    }

    [Theory]
    [InlineData(typeof(SteelJacket), "P-2", 0)]
    [InlineData(typeof(ConcreteJacket), "P-2", 0)]
    [InlineData(typeof(MortarJacket), "P-2", 0)]
    [InlineData(typeof(Injection), "P-2", 0)]
    [InlineData(typeof(FrpBands), "MC-1", 0)]
    [InlineData(typeof(Repointing), "MC-1", 270)]
    [InlineData(typeof(ConcreteJacket), "W-1", 560)]
    [InlineData(typeof(MortarJacket), "W-1", 500)]
    [InlineData(typeof(FrpStrips), "P-1", 60)]
    [InlineData(typeof(ThrustTie), "L-2", 0)]
    [InlineData(typeof(RolledLintel), "L-2", 0)]
    public void Every_candidate_is_valid_and_some_cure_the_member(Type technique, string id, double kn)
    {
        var sizing = (ISizing)Activator.CreateInstance(technique)!;
        var member = Example.Members.Single(it => it.Id == id).Clone();
        if (kn > 0)
            Outline.InputOf(member).Actions[0].AxialCompressionKn = kn;
        Assert.Equal(Verdict.Fail, Run.Member(Members.Masonry, member).Verdict);
        var book = new Book(new Basis(), RuleSet.Unspecified, "", tracing: false);
        var holder = MemberParts.StrengtheningField(member.KindField()!)!;

        var verdicts = new List<Verdict>();
        foreach (var candidate in sizing.Candidates(book, member))
        {
            var strengthening = holder.MessageType.Parser.ParseFrom([]);
            holder.MessageType.Fields.InDeclarationOrder().Single(field => field.MessageType == candidate.Descriptor)
                .Accessor.SetValue(strengthening, candidate);
            holder.Accessor.SetValue(member.KindMessage(), strengthening);
            verdicts.Add(Members.Masonry.Check(member, new Basis()).Verdict);
            Assert.InRange(sizing.Measure(book, member, candidate).Quantities.LabourH, 1, 200);
            Assert.DoesNotContain("{", sizing.Describe(candidate).Text);
        }

        Assert.Contains(Verdict.Pass, verdicts);
        Assert.All(verdicts, verdict => Assert.True(verdict is Verdict.Pass or Verdict.Fail or Verdict.OutOfScope));
    }

    [Fact]
    public void A_steel_jacket_weighs_its_angles_and_battens()
    {
        var member = Example.Members.Single(it => it.Id == "P-3");
        var book = new Book(new Basis(), RuleSet.Unspecified, "");

        var takeoff = new SteelJacket().Measure(book, member, member.Pier.Strengthening.SteelJacket);

        // L63x6 weighs 5.72 kg/m and a 60 × 6 flat 2.83; there are ten rows of battens.
        Assert.Equal(4 * 3.3 * 5.72 + 10 * 3.08 * 2.83, takeoff.Quantities.SteelKg, 0.5);
    }
}
