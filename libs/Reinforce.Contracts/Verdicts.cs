using Reinforce.V1;

namespace Reinforce.Contracts;

public static class Verdicts
{
    /// <summary>
    /// Of two verdicts on one member the graver stands. A known failure outranks what cannot be told.
    /// </summary>
    public static int Gravity(this Verdict verdict) => verdict switch
    {
        Verdict.Unspecified => 0,
        Verdict.Pass => 1,
        Verdict.Incomplete => 2,
        Verdict.OutOfScope => 3,
        Verdict.Fail => 4,
        Verdict.Error => 5,
        _ => 6,
    };

    public static Verdict Graver(Verdict a, Verdict b) => b.Gravity() > a.Gravity() ? b : a;

    /// <summary>PASS, OUT_OF_SCOPE and so on.</summary>
    public static string ShortName(this Verdict verdict) =>
        verdict == Verdict.OutOfScope ? "OUT_OF_SCOPE" : verdict.ToString().ToUpperInvariant();

    /// <summary>Whether checks of this stage decide the member's verdict.</summary>
    public static bool Counts(this Stage stage) => stage is Stage.Existing or Stage.Works or Stage.Strengthened;
}
