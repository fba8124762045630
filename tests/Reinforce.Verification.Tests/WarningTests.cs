using Reinforce.V1;
using Reinforce.Verification.Manual;

namespace Reinforce.Verification.Tests;

/// <summary>Where the laboratory tests show a rule to be unsafe, its results say so.</summary>
public class WarningTests
{
    [Theory]
    [InlineData("frp.km-in-tests", "frp-flexure-stress-block-fabric", "frp-flexure-unloaded-beam-debonding")]
    [InlineData("frp.shear-in-tests", "frp-shear-u-wrap", "frp-shear-truss-side-strips")]
    [InlineData(
        "material.corrosion-in-tests", "survey-corroded-bars-with-anchorage-crack", "frp-shear-u-wrap")]
    public void A_weak_rule_warns_and_its_neighbour_does_not(string key, string weak, string other)
    {
        bool Warns(string id) => Examples.Check(Testing.Verification.Project(id)).AllChecks()
            .SelectMany(check => check.Notices)
            .Any(notice => notice.Key == key && notice.Kind == NoticeKind.Warning);
        Assert.Equal((true, false), (Warns(weak), Warns(other)));
    }
}
