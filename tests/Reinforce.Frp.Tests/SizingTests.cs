using Reinforce.Interchange;

namespace Reinforce.Frp.Tests;

public class SizingTests
{
    [Theory]
    [InlineData("B-1", "frp_strips", "frp_fabric")]
    [InlineData("S-1", "frp_strips", "frp_fabric")]
    [InlineData("R-1", "frp_fabric", "textile_concrete")]
    [InlineData("C-1", "frp_wrap")]
    public void A_failing_member_gets_priced_options(string id, params string[] techniques)
    {
        var project = ProjectFile.Read(Repository.PathTo("examples", "frp.yaml")).Project;
        var member = project.Members.Single(each => each.Id == id);
        member.Beam?.Strengthening = null;
        member.Beam?.Bonding ??= new() { SustainedShare = 0.6 };
        member.Column?.Strengthening = null;

        var result = Cases.Discipline.Design([member], new Basis { RuleSet = project.RuleSet })[0];

        Assert.All(techniques, technique => Assert.True(
            result.Options.Any(option => option.Technique.StartsWith(technique, StringComparison.Ordinal)),
            $"{technique}: {result.Rejected}"));
        Assert.All(result.Options, option => Assert.True(option is { Cost: > 0, Utilisation: <= 1 }));
    }

    [Fact]
    public void A_beam_that_fails_in_shear_gets_wraps()
    {
        var member = Cases.Member("shear-u-wrap");
        (member.Beam.Strengthening, member.Beam.SpanM) = (null, 4);

        Assert.Contains(
            Cases.Discipline.Design([member], new Basis())[0].Options, option => option.Technique == "frp_wraps");
    }
}
