namespace Reinforce.Concrete.Tests;

/// <summary>Members to vary: the reference cases, and a plain beam and column.</summary>
internal static class Samples
{
    public const string Beam = """
        beam:
          rectangle: {width_mm: 250, height_mm: 500}
          concrete: {design_strength_mpa: 10, design_tensile_strength_mpa: 1, modulus_mpa: 30000}
          steel: {design_strength_mpa: 400}
          bottom_bars: [{bars: 4d20, axis_distance_mm: 50}]
          top_bars: [{bars: 2d12, axis_distance_mm: 40}]
          actions: [{name: A, moment_y_knm: 100, shear_kn: 40}]
        """;

    public const string Column = """
        column:
          rectangle: {width_mm: 400, height_mm: 400}
          concrete: {class: C20/25}
          steel: {grade: S400}
          bars: {bars: 4d25, axis_distance_mm: 50}
          effective_length_mm: 1500
          actions: [{axial_compression_kn: 1000, moment_y_knm: 100}]
        """;

    private static readonly ConcreteDiscipline Discipline = new();

    /// <param name="sample">A reference case's id without "concrete-", or a member in YAML.</param>
    public static MemberResult Check(string sample, Action<Member>? change = null)
    {
        var project = sample.Contains(':') ? null : Verification.Project("concrete-" + sample);
        var member = project?.Members[0] ?? Run.Parse(sample);
        member.RuleSet = project?.RuleSet ?? member.RuleSet;
        change?.Invoke(member);
        return Run.Member(Discipline, member);
    }

    public static double Figure(this MemberResult result, string method, string name) =>
        result.Check("concrete." + method).Values[name];

    public static double Step(this MemberResult result, string method, string symbol) =>
        result.Check("concrete." + method).Steps.Last(step => step.Symbol == symbol).Value;
}
