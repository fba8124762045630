namespace Reinforce.Masonry.Tests;

/// <summary>Members for the tests to vary.</summary>
internal static class Members
{
    public const string Brick =
        "masonry: {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}";

    public static readonly MasonryDiscipline Masonry = new();

    /// <summary>R = 1.3 MPa and α = 1000; with a thickness of 510 its slenderness is 6, so that φ = 0.96.</summary>
    public static MemberResult Pier(string more, string kind = "pier", double width = 1000, double thickness = 510) =>
        Run.Member(Masonry, FormattableString.Invariant(
            $"{kind}: {{width_mm: {width}, thickness_mm: {thickness}, height_mm: 3060, ")
            + $"supports: pinned, {Brick}, {more}}}");

    public static string Load(double kn, double knm = 0) =>
        FormattableString.Invariant($"actions: [{{axial_compression_kn: {kn}, moment_y_knm: {knm}}}]");

    public static MemberResult Case(string id, Action<Member>? change = null)
    {
        var member = Verification.Project("masonry-" + id).Members[0];
        change?.Invoke(member);
        return Run.Member(Masonry, member);
    }

    public static double Figure(this MemberResult result, string method, string name) =>
        result.Check("masonry." + method).Values[name];

    public static bool Breaks(this MemberResult result, string key) => result.Checks
        .Where(check => check.Stage.Counts()).SelectMany(check => check.Criteria).Any(it => it.Key == key && !it.Met);
}
