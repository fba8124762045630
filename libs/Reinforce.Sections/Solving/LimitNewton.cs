namespace Reinforce.Sections;

/// <summary>
/// The quick way to the failure surface: Newton's method on two conditions of equilibrium and the nearest strain
/// limit together. It may give up, and <see cref="LoadPath"/> then brackets the answer.
/// </summary>
internal static class LimitNewton
{
    private const int MaxEvaluations = 24;

    public static Triple ElasticGuess(Model model, in LoadLine line) =>
        line.Solve(model.Elastic, line.D, holdD: false, 0, out _);

    /// <summary>Finds where the line leaves the failure surface, as against where it enters.</summary>
    public static bool TryExit(Model model, in LoadLine line, Triple guess, out Station station)
    {
        station = default;
        Triple from = default, step = default;
        double best = double.PositiveInfinity, tolerance = model.Tolerance * model.Tolerance;
        for (var i = 0; i < MaxEvaluations; i++)
        {
            if (!ScaleToLimit(model, guess, out station.Plane, out station.Usage))
                return false;
            model.Respond(station.Plane, out station.Response);
            var off = line.OffSquared(station.Response.Forces);
            if (!(off < best))
            {
                step = 0.4 * step;
                guess = from + step;
                continue;
            }

            Triple kp = station.Response.Times(line.P), kq = line.Restrained ? line.Q : station.Response.Times(line.Q);
            var normal = station.Usage.Gradient;
            var outward = normal.Dot(kp.Cross(kq));
            if (off <= tolerance)
            {
                station.Settled = Settled.Stable;
                return outward > 0;
            }

            var missing = line.Start - station.Response.Forces;
            var sideways = line.Restrained ? 0 : missing.Dot(line.Q);
            step = 1 / outward * (missing.Dot(line.P) * kq - sideways * kp).Cross(normal);
            double squared = step.Dot(step), reach = 4 * station.Plane.Dot(station.Plane);
            if (!(squared <= reach))
            {
                if (!double.IsFinite(squared))
                    return false;
                step = Math.Sqrt(reach / squared) * step;
            }

            (from, best) = (station.Plane, off);
            guess = from + step;
        }

        return false;
    }

    private static bool ScaleToLimit(Model model, Triple guess, out Triple plane, out Usage usage)
    {
        plane = guess;
        usage = model.Use(plane);

        // A step along a flat limit stays on it, and the integration need not wait for a division.
        for (var i = 0; !(Math.Abs(usage.Ratio - 1) <= 1e-12); i++)
        {
            var rate = usage.Gradient.Dot(plane);
            var factor = 1 + (1 - usage.Ratio) / rate;
            if (i == 6 || !(rate > 0 && factor > 0))
                return false;
            plane = factor * plane;
            usage = model.IsStaged ? model.Use(plane) : usage with { Ratio = 1 };
        }

        return true;
    }
}
