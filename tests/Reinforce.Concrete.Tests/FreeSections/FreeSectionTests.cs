using Reinforce.Interchange;
using Reinforce.Materials;

namespace Reinforce.Concrete.Tests.FreeSections;

public class FreeSectionTests
{
    private const string Square =
        "{rectangle: {width_mm: 400, height_mm: 400}, concrete: {bilinear: {strength_mpa: 20}}}";
    private const string Jacket =
        "{rectangle: {width_mm: 600, height_mm: 600}, jacket: true, concrete: {class: C30/37}}";

    private static readonly ConcreteDiscipline Discipline = new();

    [Fact]
    public void The_examples_pass_and_the_beam_matches_the_stress_block()
    {
        var result = Run.Project(ProjectFile.Read(Repository.PathTo("examples", "section.yaml")).Project, Discipline);
        var force = 3054 * 363.6;
        var moment = force * (636 - 99.0 / 238 * force / (17.0 / 21 * 17 * 300)) / 1e6;

        Assert.All(result.Members, member => Assert.Equal(Verdict.Pass, member.Verdict));
        Assert.Equal(moment, result.Members[0].Values["moment_capacity_knm"], 1e-5);
        Assert.Equal(550 / moment, result.Members[0].Utilisation, 1e-8);
        Assert.True(result.Members[1].Checks.Single(check => check.Stage == Stage.Before).Utilisation > 1);
        Assert.Equal(2, result.Members[1].Checks.Sum(check => check.Charts.Count));
    }

    [Fact]
    public void The_fitted_curve_matches_its_reference() =>
        Verification.Assert("concrete-polynomial-law-c25-30", Discipline);

    [Theory]
    [InlineData("{}", Verdict.Pass)]
    [InlineData("{axial_compression_kn: 3199}", Verdict.Pass)]
    [InlineData("{axial_compression_kn: 3201}", Verdict.Fail)]
    [InlineData("{axial_compression_kn: 10}, {moment_y_knm: 0.001}", Verdict.Fail)]
    [InlineData("{axial_compression_kn: -1}", Verdict.Fail)]
    [InlineData("{axial_compression_kn: 10, shear_kn: 5}", Verdict.OutOfScope)]
    [InlineData("", Verdict.Incomplete)]
    public void Plain_concrete_carries_compression_up_to_its_squash_load(string actions, Verdict verdict) =>
        Assert.Equal(verdict, Section($"regions: [{Square}], actions: [{actions}]").Verdict);

    [Theory]
    [InlineData("", Verdict.Incomplete)]
    [InlineData("works: {},", Verdict.Pass)]
    [InlineData("works: {axial_compression_kn: 3100},", Verdict.Fail)]
    [InlineData("works: {axial_compression_kn: 3300},", Verdict.Fail)]
    public void A_jacket_helps_less_the_more_load_it_is_cast_under(string works, Verdict verdict) => Assert.Equal(
        verdict,
        Section($"regions: [{Square}], stages: [{{{works} regions: [{Jacket}]}}], " +
            "actions: [{axial_compression_kn: 6000}]").Verdict);

    [Theory]
    [InlineData($"regions: [{Square}, {Square}]", "regions[1]", "regions-overlap")]
    [InlineData($"regions: [{Square}], bars: [{{y_mm: 201, z_mm: 0, area_mm2: 9}}]", "bars[0]", "bar-outside")]
    [InlineData(
        $"regions: [{Square}], stages: [{{works: {{}}, bars: [{{y_mm: 201, z_mm: 0, area_mm2: 9}}]}}]",
        "stages[0].bars[0]", "bar-outside")]
    [InlineData(
        "regions: [{hollow_core: {width_mm: 600, height_mm: 220, voids: 3, void_diameter_mm: 159}, " +
        "concrete: {class: B25}}], bars: [{y_mm: 0, z_mm: 0, area_mm2: 9}]", "bars[0]", "bar-in-void")]
    [InlineData(
        "regions: [{polygon: {outline: {points: [{y_mm: 0, z_mm: 0}, {y_mm: 9, z_mm: 9}, {y_mm: 9, z_mm: 0}, " +
        "{y_mm: 0, z_mm: 9}]}}, concrete: {class: B25}}]", "regions[0].polygon.outline", "self-crossing")]
    [InlineData(
        "regions: [{circle: {diameter_mm: 300}, concrete: {class: B25, bilinear: {peak_strain: 0.004}}}]",
        "regions[0].concrete.bilinear.peak_strain", "peak-past-ultimate")]
    public void Bad_input_is_invalid_by_field(string fields, string field, string key)
    {
        var result = Section(fields + ", steel: {grade: A400}, actions: [{}]");

        Assert.Equal(Verdict.Invalid, result.Verdict);
        Assert.Contains(result.Notices, notice => notice.Field == "section." + field && notice.Key == "section." + key);
    }

    [Fact]
    public void Every_tabulated_curve_peaks_at_its_strength_and_every_strength_has_a_curve()
    {
        for (var cube = 3.5; cube <= 70; cube += 0.5)
        {
            foreach (var law in new[] { DbnConcreteTable.Design(cube, 10), DbnConcreteTable.Characteristic(cube, 10) })
            {
                Assert.Equal(1, law.Coefficients.Sum(), 1e-3);
                Assert.Equal(0, law.Coefficients.Select((a, k) => a * (k + 1)).Sum(), 2e-3);
            }
        }
    }

    private static MemberResult Section(string fields) => Run.Member(Discipline, $"section: {{{fields}}}");
}
