namespace Reinforce.Rigidity.Tests;

public class PeriodTests
{
    private const string Tower = "segments: [{height_m: 60, mass_t_per_m: 300, stiffness_knm2: 2e9}]";

    private static readonly RigidityDiscipline Rigidity = new();

    /// <summary>
    /// The roots βH of the frequency equations: 1.875104 for a bare cantilever, 1.247917 with its mass on top.
    /// </summary>
    [Theory]
    [InlineData("", 1.875104)]
    [InlineData(", point_masses: [{level_m: 60, mass_t: 18000}]", 1.247917)]
    public void The_exact_period_solves_the_frequency_equation(string more, double root) => Assert.Equal(
        2 * Math.PI / (root * root) * 3600 * Math.Sqrt(300 / 2e9), Check(Tower + more).Values["exact_period_s"], 2e-5);

    [Fact]
    public void One_mass_on_a_weightless_stem_gives_the_same_period_both_ways()
    {
        var values = Check("segments: [{height_m: 10, mass_t_per_m: 0, stiffness_knm2: 1e6}], "
            + "point_masses: [{level_m: 10, mass_t: 50}]").Values;

        var expected = 2 * Math.PI * Math.Sqrt(50 * 1000 / 3e6);
        Assert.Equal(expected, values["exact_period_s"], 1e-9);
        Assert.Equal(expected, values["period_s"], 1e-9);
    }

    [Fact]
    public void For_a_wedge_the_formula_is_long_and_says_so()
    {
        var result = Run.Project(Verification.Project("rigidity-natural-period-wedge"), Rigidity).Members[0];

        // Kirchhoff's wedge has ω = 5.315·√(EI/m)/H²; twenty steps come within a per cent of it.
        Assert.Equal(2 * Math.PI / 5.315 * 3600 * Math.Sqrt(300 / 2e9), result.Values["exact_period_s"], 0.016);
        Assert.True(result.Says("period.formula-out"));
    }

    [Theory]
    [InlineData(Tower + ", greatest_period_s: 2.53", Verdict.Pass)]
    [InlineData(Tower + ", greatest_period_s: 2.5", Verdict.Fail)]
    [InlineData(Tower + ", point_masses: [{level_m: 61, mass_t: 1}]", Verdict.Invalid)]
    [InlineData("segments: [{height_m: 60, mass_t_per_m: 0, stiffness_knm2: 2e9}]", Verdict.Invalid)]
    [InlineData("segments: [{height_m: 60, mass_t_per_m: 9}], greatest_period_s: 9", Verdict.Incomplete)]
    [InlineData(
        "segments: [{height_m: 60, mass_t_per_m: 9}], top_deflection_m: 1, greatest_period_s: 1.64", Verdict.Pass)]
    public void The_longer_period_is_verified(string fields, Verdict expected) =>
        Assert.Equal(expected, Check(fields).Verdict);

    private static MemberResult Check(string fields) => Run.Member(Rigidity, $"vibration: {{{fields}}}");
}
