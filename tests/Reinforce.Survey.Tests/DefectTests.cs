using Reinforce.Survey.Defects;
using static Reinforce.V1.DamageGroup;
using static Reinforce.V1.ElementMaterial;

namespace Reinforce.Survey.Tests;

public class DefectTests
{
    private const ElementMaterial Rc = ElementMaterial.Concrete;
    private const ElementMaterial Brick = ElementMaterial.Masonry;

    [Theory]
    [InlineData(Rc, "crack, width_mm: 0.1", Cosmetic, false, "repair.coat")]
    [InlineData(Rc, "crack, width_mm: 0.2", Cosmetic, false, "repair.pour-resin")]
    [InlineData(Rc, "crack, width_mm: 0.5", Durability, false, "repair.inject-resin")]
    [InlineData(Rc, "crack, width_mm: 0.6", Capacity, true, "repair.inject-resin")]
    [InlineData(Rc, "crack, width_mm: 0.2, active: true", Durability, false, "repair.elastic-seal")]
    [InlineData(Rc, "spall, depth_mm: 40", Durability, false, "repair.repair-mortar")]
    [InlineData(Rc, "spall, depth_mm: 120", Capacity, false, "repair.self-stressing")]
    [InlineData(Rc, "corrosion, loss_percent: 30", Capacity, false, "repair.replace-bars")]
    [InlineData(Rc, "corrosion, loss_percent: 50", Capacity, true, "repair.prop")]
    [InlineData(Rc, "crack_along_bars, at_support: true", Capacity, true, "repair.clean-bars")]
    [InlineData(Rc, "deflection, deflection_mm: 121, span_mm: 6000", Capacity, true, "repair.prop")]
    [InlineData(Brick, "crack, width_mm: 1.5, courses: 3, cause: temperature", Durability, false, "repair.inject-fine")]
    [InlineData(Brick, "crack, width_mm: 3, courses: 9", Capacity, true, "repair.inject-coarse")]
    [InlineData(Brick, "separation", Capacity, false, "repair.re-tie")]
    [InlineData(Brick, "damp", Durability, false, "repair.damp-course")]
    [InlineData(Timber, "rot, at_support: true, loss_percent: 10", Capacity, false, "repair.timber-prosthesis")]
    [InlineData(Soil, "other", Durability, false, "repair.no-rule")]
    public void A_defect_gets_its_group_and_repair(
        ElementMaterial material, string yaml, DamageGroup group, bool isSign, string repair)
    {
        var advice =
            Adviser.Advise(material, Run.Parse($"timber_member: {{}}\ndefects: [{{kind: {yaml}}}]").Defects[0], out _);
        Assert.Equal((group, isSign), (advice.Group, advice.NearFailure));
        Assert.Contains(repair, advice.Repairs.Select(notice => notice.Key));
    }

    [Fact]
    public void Every_rule_is_cited_and_every_text_exists()
    {
        Assert.All(DefectRule.All, rule => Assert.NotEmpty(rule.Citation));
        var keys = DefectRule.All.SelectMany(rule => rule.Repairs.Append(rule.Cause)).OfType<string>()
            .Concat(Enum.GetValues<DefectKind>().Skip(1).Select(Adviser.KeyOf));
        Assert.Empty(keys.Except(Texts.All.Keys));
    }

    [Fact]
    public void A_larger_defect_is_never_in_a_milder_group()
    {
        var random = new Random(3);
        for (var trial = 0; trial < 3000; trial++)
        {
            var material = (ElementMaterial)random.Next(6);
            var defect = new Defect
            {
                Kind = (DefectKind)random.Next(1, 19),
                Cause = (DefectCause)random.Next(5),
                Active = random.Next(2) == 0,
                AtSupport = random.Next(2) == 0,
                SpanMm = 6000,
            };
            DefectAdvice Grown()
            {
                defect.WidthMm += Math.Pow(random.NextDouble(), 3) * 2;
                defect.DepthMm += Math.Pow(random.NextDouble(), 3) * 90;
                defect.LossPercent += Math.Pow(random.NextDouble(), 5) * 50;
                defect.DeflectionMm += random.Next(1, 90);
                defect.Courses += random.Next(1, 6);
                return Adviser.Advise(material, defect, out _);
            }

            var (small, large) = (Grown(), Grown());
            Assert.True(
                large.Group >= small.Group && (large.NearFailure || !small.NearFailure), $"{material} {defect}");
        }
    }
}
