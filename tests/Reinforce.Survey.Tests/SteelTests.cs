using static Reinforce.Survey.Tests.Site;

namespace Reinforce.Survey.Tests;

public class SteelTests
{
    /// <summary>Its Euler force is π² · 206000 · 5e7 / 5000² = 4066 kN, and it yields under 1000 kN.</summary>
    internal static string Post(string more, int duty = 4) => $$"""
        steel_member: {area_mm2: 5000, section_modulus_mm3: 500000, inertia_mm4: 50000000, effective_length_mm: 5000,
          steel: {design_strength_mpa: 200}, structure_class: {{duty}}, accidental_relative_eccentricity: 0.2,
              {{more}} }
        """;

    // σ = 60 + 300e3 · 20 / (1 − 300/4066) / 5e5 = 72.96 MPa.
    [Theory]
    [InlineData(1, 1.824)]
    [InlineData(2, 0.912)]
    [InlineData(3, 0.456)]
    public void The_class_sets_the_level_at_which_it_may_be_welded(int duty, double utilisation)
    {
        var result = Run.Member(Surveyor, Post("axial_compression_kn: 300", duty));
        Assert.Equal(utilisation, result.Utilisation, 3);
        Assert.True(result.Says("steel.not-the-capacity"));
    }

    [Fact]
    public void Buckling_about_the_weak_axis_fails_it()
    {
        const string Weak = "axial_compression_kn: 300, other_section_modulus_mm3: 50000, other_inertia_mm4: 3000000";
        var result = Run.Member(Surveyor, Post(Weak));
        Assert.Equal((Verdict.Fail, "steel.other-plane"), (result.Verdict, result.GoverningCheck));
        Assert.NotEmpty(result.Condition.CheckSigns);
    }

    [Theory]
    [InlineData("moment_knm: 5")]
    [InlineData("axial_compression_kn: 300, other_moment_knm: 5")]
    public void A_missing_force_or_modulus_is_not_taken_as_nil(string given) =>
        Assert.Equal(Verdict.Incomplete, Run.Member(Surveyor, Post(given)).Verdict);

    [Fact]
    public void Leave_to_weld_does_not_assess_the_member()
    {
        var result = Check(new Project { Members = { Run.Parse(Post("axial_compression_kn: 300")) } });
        Assert.Equal(Verdict.Pass, result.Members[0].Verdict);
        Assert.Equal((Category.Unspecified, true), (result.Building.Category, result.Building.Provisional));
    }
}
