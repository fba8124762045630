namespace Reinforce.Sections;

/// <summary>Forces under the strain a + b·z, with the change of the axial force with a and with b.</summary>
internal record struct LevelResponse(double N, double M, double Ka, double Kb);

/// <summary>Material whose strain varies with the height alone.</summary>
internal interface IProfile
{
    LevelResponse At(double a, double b);
}

/// <summary>
/// Concrete whose width changes only in steps: a rectangle, tee, I or box. Its integrals are the law's first two
/// antiderivatives at the steps, so a cracked rectangle takes one evaluation. It divides by the curvature, and answers
/// NaN where that is too small.
/// </summary>
internal sealed class SteppedProfile : IProfile
{
    private const double LeastCurvature = 1e-6, Rounding = 1e-12;

    private readonly (double Z, double Width)[] steps;
    private readonly Triple lag;
    private readonly double peak, strength, c1, c2, areaAtPeak, momentAtPeak;

    private SteppedProfile((double, double)[] steps, Branch rising, double strength, Triple lag)
    {
        (this.steps, this.lag, this.strength) = (steps, lag, strength);
        (peak, c1, c2) = (rising.To, rising.C1, rising.C2);
        areaAtPeak = peak * peak * (c1 / 2 + peak * c2 / 3);
        momentAtPeak = peak * peak * peak * (c1 / 6 + peak * c2 / 12);
    }

    /// <summary>Null unless the law rises to a plateau and the polygons are stepped and centred on y = 0.</summary>
    public static SteppedProfile? Of(List<WeightedRing> rings, Branch[] branches, Triple lag, Scale scale)
    {
        if (lag.C != 0 || branches is not [{ From: 0, Degree: 2, Exponent: 0 } rising, { Degree: 0 } plateau])
            return null;
        var steps = new List<(double Z, double Width, double Moment)>();
        foreach (var (ring, weight) in rings)
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                Point from = scale.Of(ring[j]), to = scale.Of(ring[i]);
                if (from.Y == to.Y)
                    continue;
                if (from.Z != to.Z)
                    return null;
                var width = weight * (from.Y - to.Y);
                Gather(steps, from.Z, width, width * (from.Y + to.Y));
            }
        }

        return steps.TrueForAll(step => Math.Abs(step.Moment) < Rounding)
            ? new([.. steps.Select(s => (s.Z, s.Width * scale.Length * scale.Length))], rising, plateau.C0, lag)
            : null;
    }

    public LevelResponse At(double a, double b)
    {
        (a, b) = (a - lag.A, b - lag.B);
        var inverse = Math.Abs(b) >= LeastCurvature ? 1 / b : double.NaN;
        double area = 0, areaZ = 0, moment = 0, stress = 0, stressZ = 0;
        foreach (var (z, width) in steps)
        {
            var e = a + b * z;
            if (e <= 0)
                continue;
            double past = e - peak, s, first, second;
            if (past < 0)
            {
                s = e * (c1 + e * c2);
                first = e * e * (c1 * 0.5 + e * (c2 * (1.0 / 3)));
                second = e * e * e * (c1 * (1.0 / 6) + e * (c2 * (1.0 / 12)));
            }
            else
            {
                (s, first) = (strength, areaAtPeak + strength * past);
                second = momentAtPeak + past * (areaAtPeak + 0.5 * strength * past);
            }

            area += width * first;
            areaZ += width * z * first;
            moment += width * second;
            stress += width * s;
            stressZ += width * z * s;
        }

        var n = area * inverse;
        return new(n, (areaZ - moment * inverse) * inverse, stress * inverse, (stressZ - n) * inverse);
    }

    private static void Gather(
        List<(double Z, double Width, double Moment)> steps, double z, double width, double moment)
    {
        if (steps.FindIndex(step => step.Z == z) is >= 0 and var known)
            steps[known] = (z, steps[known].Width + width, steps[known].Moment + moment);
        else
            steps.Add((z, width, moment));
    }
}
