using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// How near a plane is to the strain limits (1 on them), with the gradient and the limit that is nearest.
/// </summary>
internal readonly record struct Usage(double Ratio, Triple Gradient, FailureMode Mode);

/// <summary>The strain limits of the parts that share a law and a stage.</summary>
internal sealed class StrainLimits
{
    private readonly Point[] corners;
    private readonly Point[] concreteCorners;
    private readonly Triple lag;
    private readonly double perCompression, perTension, ultimate, uniform, softensAt = double.PositiveInfinity;
    private readonly CompressedLimit reduction;
    private readonly FailureMode inCompression, inTension;

    /// <param name="concreteCorners">The hull of all concrete: a thin topping is no wholly compressed section.</param>
    public StrainLimits(Law law, Triple lag, Point[] corners, Point[] concreteCorners)
    {
        (this.corners, this.concreteCorners, this.lag) = (corners, concreteCorners, lag);
        (perCompression, perTension) = (1 / law.CompressionLimit, 1 / law.TensionLimit);
        (inCompression, inTension) = (law.Failure(inTension: false), law.Failure(inTension: true));
        if (law is ConcreteLaw c)
            (reduction, ultimate, uniform) = (c.WhollyCompressed, c.UltimateStrain, c.UniformLimit);

        // Rounded coefficients put the true peak a little before the nominal one.
        if (law is PolynomialLaw polynomial)
            softensAt = 0.9 * polynomial.PeakStrain;
    }

    /// <summary>True when some of the part may be on a falling branch.</summary>
    public bool Softens(Triple plane) => Extremes(corners, plane - lag).Most > softensAt;

    /// <summary>Replaces the usage if these limits are nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(in Triple plane, ref Usage usage)
    {
        var own = plane - lag;
        var (least, most, low, high) = Extremes(corners, own);
        if (-least * perTension > usage.Ratio)
            usage = new(-least * perTension, -perTension * Lever(corners[low]), inTension);
        if (most * perCompression > usage.Ratio)
            usage = new(most * perCompression, perCompression * Lever(corners[high]), inCompression);
        if (least > 0 && reduction != CompressedLimit.None)
            RaiseCompressed(own, most, high, ref usage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triple Lever(Point p) => new(1, p.Z, p.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Least, double Most, int Low, int High) Extremes(Point[] points, Triple plane)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        int low = 0, high = 0;
        for (var i = 0; i < points.Length; i++)
        {
            var strain = plane.B * points[i].Z + plane.C * points[i].Y;
            if (strain < least)
                (least, low) = (strain, i);
            if (strain > most)
                (most, high) = (strain, i);
        }

        return (plane.A + least, plane.A + most, low, high);
    }

    private void RaiseCompressed(Triple own, double most, int high, ref Usage usage)
    {
        var (least, _, low, _) = Extremes(concreteCorners, own);
        if (least <= 0)
            return;
        double byMost = perCompression, byLeast = 1 / uniform - perCompression;
        if (reduction == CompressedLimit.StrainRatio)
        {
            double fall = ultimate - uniform, limit = ultimate - fall * least / most;
            byLeast = fall / (limit * limit);
            byMost = 1 / limit - byLeast * least / most;
        }

        var ratio = byMost * most + byLeast * least;
        if (ratio > usage.Ratio)
            usage = new(ratio, byMost * Lever(corners[high]) + byLeast * Lever(concreteCorners[low]), inCompression);
    }
}
