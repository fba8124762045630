using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// Stress against strain, compression positive, in MPa and plain ratios. A law goes on past its limit strains without
/// a jump, so that an iteration may cross them; no answer lies there.
/// </summary>
public abstract record Law
{
    private protected Law()
    {
    }

    /// <summary>The largest compressive strain; infinite when there is no limit.</summary>
    public abstract double CompressionLimit { get; }

    /// <summary>The largest tensile strain, as a positive number.</summary>
    public abstract double TensionLimit { get; }

    internal bool IsConcrete => this is ConcreteLaw;

    /// <summary>The tangent at a small strain.</summary>
    internal abstract double InitialModulus { get; }

    /// <summary>The order of the largest stress, which scales the tolerance.</summary>
    internal abstract double StressScale { get; }

    internal abstract FailureMode Failure(bool inTension);

    public abstract double Stress(double strain);

    /// <summary>The pieces of the curve that carry stress.</summary>
    internal abstract Branch[] Branches();

    private protected static double Positive(
        double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "Must be positive and finite.");
}
