namespace Reinforce.Sections;

/// <summary>How the limit strain falls when the whole section is compressed.</summary>
public enum CompressedLimit
{
    /// <summary>The ultimate strain holds throughout.</summary>
    None,

    /// <summary>EN 1992-1-1, 6.1(5): the plane turns about the point that has the uniform limit strain.</summary>
    Pivot,

    /// <summary>SP 63.13330, 8.1.30: the limit falls linearly with the ratio of the extreme strains.</summary>
    StrainRatio,
}

/// <summary>Concrete, which carries no tension.</summary>
public abstract record ConcreteLaw : Law
{
    private protected ConcreteLaw(double strength, double peakStrain, double ultimateStrain)
    {
        Strength = Positive(strength);
        PeakStrain = Positive(peakStrain);
        UltimateStrain = Positive(ultimateStrain);
        ArgumentOutOfRangeException.ThrowIfLessThan(ultimateStrain, peakStrain);
        UniformLimit = peakStrain;
    }

    public double Strength { get; }

    /// <summary>The strain at which the strength is reached.</summary>
    public double PeakStrain { get; }

    public double UltimateStrain { get; }

    public CompressedLimit WhollyCompressed { get; init; }

    /// <summary>The limit strain under uniform compression, unless <see cref="WhollyCompressed"/> is None.</summary>
    public double UniformLimit { get; init => field = Math.Min(Positive(value), UltimateStrain); }

    public override double CompressionLimit => UltimateStrain;

    /// <summary>A crack as wide as the member is long: it only ends the search in plain concrete.</summary>
    public override double TensionLimit => 1;

    internal override double StressScale => Strength;

    internal override FailureMode Failure(bool inTension) =>
        inTension ? FailureMode.Cracking : FailureMode.ConcreteCrushing;
}

/// <summary>σ = f·(1 − (1 − ε/ε_c2)ⁿ) up to the peak strain, then f (EN 1992-1-1, formula 3.17).</summary>
public sealed record ParabolaRectangleLaw : ConcreteLaw
{
    public ParabolaRectangleLaw(
        double strength, double peakStrain = 0.002, double ultimateStrain = 0.0035, double exponent = 2)
        : base(strength, peakStrain, ultimateStrain)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Positive(exponent), 1);
        Exponent = exponent;
        WhollyCompressed = CompressedLimit.Pivot;
    }

    public double Exponent { get; }

    internal override double InitialModulus => Exponent * Strength / PeakStrain;

    public override double Stress(double strain) =>
        Strength * (1 - Math.Pow(1 - Math.Clamp(strain / PeakStrain, 0, 1), Exponent));

    internal override Branch[] Branches() =>
    [
        Exponent == 2
            ? new(0, PeakStrain, 0, InitialModulus, -Strength / (PeakStrain * PeakStrain))
            : new(0, PeakStrain, Strength, Exponent: Exponent),
        new(PeakStrain, Branch.Far, Strength),
    ];
}

/// <summary>Linear up to the peak strain, then level. The defaults are the short-term ones of SP 63.13330.</summary>
public sealed record BilinearLaw : ConcreteLaw
{
    public BilinearLaw(double strength, double peakStrain = 0.0015, double ultimateStrain = 0.0035)
        : base(strength, peakStrain, ultimateStrain)
    {
        WhollyCompressed = CompressedLimit.StrainRatio;
        UniformLimit = Math.Max(0.002, peakStrain);
    }

    internal override double InitialModulus => Strength / PeakStrain;

    public override double Stress(double strain) => Strength * Math.Clamp(strain / PeakStrain, 0, 1);

    internal override Branch[] Branches() =>
        [new(0, PeakStrain, 0, InitialModulus), new(PeakStrain, Branch.Far, Strength)];
}
