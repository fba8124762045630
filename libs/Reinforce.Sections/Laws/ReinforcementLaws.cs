namespace Reinforce.Sections;

/// <summary>A material for bars: elastic between two stresses, with a constant slope beyond them.</summary>
public abstract record ReinforcementLaw : Law
{
    private protected ReinforcementLaw(double modulus) => Modulus = Positive(modulus);

    public double Modulus { get; }

    internal override double InitialModulus => Modulus;

    /// <summary>The elastic range of stress (tension negative) and the slope outside it.</summary>
    internal abstract (double Least, double Most, double Slope) Elastic { get; }

    public override double Stress(double strain)
    {
        var (least, most, slope) = Elastic;
        return Math.Clamp(Modulus * strain, least, most) * (1 - slope / Modulus) + slope * strain;
    }

    internal override Branch[] Branches()
    {
        var (least, most, slope) = Elastic;
        var level = 1 - slope / Modulus;
        Branch[] all =
        [
            new(-Branch.Far, least / Modulus, least * level, slope),
            new(least / Modulus, most / Modulus, 0, Modulus),
            new(most / Modulus, Branch.Far, most * level, slope),
        ];
        return Array.FindAll(all, branch => branch.To > branch.From);
    }
}

/// <summary>Elastic-plastic steel with linear hardening.</summary>
public sealed record SteelLaw : ReinforcementLaw
{
    public SteelLaw(double yield, double modulus = 200_000, double ultimateStrain = 0.025, double hardeningModulus = 0)
        : base(modulus)
    {
        if (!(hardeningModulus >= 0 && hardeningModulus < modulus))
            throw new ArgumentOutOfRangeException(nameof(hardeningModulus), "Must lie between zero and the modulus.");
        Yield = CompressionYield = Positive(yield);
        UltimateStrain = Positive(ultimateStrain);
        HardeningModulus = hardeningModulus;
    }

    public double Yield { get; }

    /// <summary>The yield stress in compression; by default that in tension.</summary>
    public double CompressionYield { get; init => field = Positive(value); }

    public double UltimateStrain { get; }

    public double HardeningModulus { get; }

    public override double CompressionLimit => UltimateStrain;

    public override double TensionLimit => UltimateStrain;

    internal override double StressScale => Math.Min(Yield, Modulus * UltimateStrain);

    internal override (double Least, double Most, double Slope) Elastic => (-Yield, CompressionYield, HardeningModulus);

    internal override FailureMode Failure(bool inTension) => FailureMode.SteelRupture;
}

/// <summary>A composite: linear in tension up to its strain limit, and without stress in compression.</summary>
public sealed record FrpLaw : ReinforcementLaw
{
    public FrpLaw(double modulus, double strainLimit)
        : base(modulus) => StrainLimit = Positive(strainLimit);

    public double StrainLimit { get; }

    public override double CompressionLimit => double.PositiveInfinity;

    public override double TensionLimit => StrainLimit;

    internal override double StressScale => Modulus * Math.Min(StrainLimit, 0.01);

    internal override (double Least, double Most, double Slope) Elastic => (-Modulus * Branch.Far, 0, 0);

    internal override FailureMode Failure(bool inTension) => FailureMode.FrpStrainLimit;
}
