namespace Reinforce.Sections;

/// <summary>Follows a load line under growing deformation, keeping what it seeks inside a bracket.</summary>
internal static class LoadPath
{
    private const int MaxSteps = 400, PeakSamples = 16;

    /// <summary>From an admissible state to the last one: at a strain limit, or where equilibrium is lost.</summary>
    public static bool TryEnd(Model model, in LoadLine line, in Station start, out Station end)
    {
        end = start;
        var latest = start;
        var (high, beyond) = (double.PositiveInfinity, Settled.Stable);
        for (var i = 0; i < MaxSteps; i++)
        {
            var low = end.T(line);
            var tangent = latest.Tangent(model, line);
            var rate = latest.Usage.Gradient.Dot(tangent);
            var next = latest.T(line) + (1 - latest.Usage.Ratio) / rate;
            if (end.Usage.Ratio >= 1 - Station.LimitPrecision && (i > 0 || rate > 0))
                return true;
            if (double.IsInfinity(high))
            {
                var reach = (model.CanSoften ? 0.4 : 1.5) * (end.Plane.Length + 0.001);
                var most = reach / Math.Min(tangent.Length, 20);
                next = rate > 0 ? Math.Min(next, low + most) : low + most;
            }
            else if (high - low <= (model.CanSoften ? 1e-9 : 1e-12) * end.Plane.Length)
            {
                // The plane jumps here: along a plateau of the load, or off a falling branch.
                if (model.CanSoften && model.Softens(latest.IsAdmissible ? end.Plane : latest.Plane))
                    end.Usage = end.Usage with { Mode = FailureMode.PeakOfCurve };
                return beyond != Settled.Stuck;
            }
            else if (!(next > low && next < high) || latest.Settled != Settled.Stable || i % 4 == 3)
            {
                next = (low + high) / 2;
            }

            latest = end.Advance(model, line, next - low);
            if (latest.IsAdmissible)
                end = latest;
            else
                (high, beyond) = (next, latest.Settled);
        }

        return false;
    }

    /// <summary>The largest load between two states. Without a falling branch that is the last.</summary>
    public static bool TryPeak(Model model, in LoadLine line, in Station start, in Station end, out Station peak)
    {
        peak = end;
        if (!model.CanSoften || !model.Softens(end.Plane))
            return true;
        var (before, slopeBefore) = (start, start.Slope(model, line));
        var step = (end.T(line) - start.T(line)) / PeakSamples;
        for (var i = 1; i <= PeakSamples; i++)
        {
            var after = i == PeakSamples ? end : before.Advance(model, line, step);
            if (after.Settled == Settled.Stuck)
                return false;
            if (!after.IsAdmissible)
            {
                // The path is broken: only what lies before the break can be reached.
                if (!TryEnd(model, line, before, out var last))
                    return false;
                (after, i) = (last, PeakSamples);
                if (peak.T(line) > last.T(line))
                    peak = last;
            }

            var slope = after.Slope(model, line);
            var top = slopeBefore > 0 && slope <= 0 ? Summit(model, line, before, after) : before;
            if (top.Load(line) > peak.Load(line) + 10 * model.Tolerance)
            {
                peak = top;
                peak.Usage = top.Usage with { Mode = FailureMode.PeakOfCurve };
            }

            (before, slopeBefore) = (after, slope);
        }

        return true;
    }

    /// <summary>The first state with a given load, between a state below it and one at or above it.</summary>
    public static Station AtLoad(Model model, in LoadLine line, Station below, Station above, double load)
    {
        var latest = below;
        for (var i = 0; i < MaxSteps && above.Load(line) - load > model.Tolerance; i++)
        {
            double low = below.T(line), high = above.T(line);
            var next = latest.T(line) + (load - latest.Load(line)) / latest.Slope(model, line);
            next = next > low && next < high && i % 4 != 3 ? next : (low + high) / 2;
            latest = below.Advance(model, line, next - low);
            if (latest.Settled != Settled.Stable)
                return latest;
            if (latest.Load(line) < load - model.Tolerance)
                below = latest;
            else
                above = latest;
        }

        if (above.Load(line) - load > model.Tolerance)
            above.Settled = Settled.Stuck;
        return above;
    }

    /// <summary>Where the slope changes sign, smoothly or at the kink of a yielding bar.</summary>
    private static Station Summit(Model model, in LoadLine line, Station rising, Station falling)
    {
        double up = rising.Slope(model, line), down = falling.Slope(model, line);
        for (var i = 0; i < MaxSteps; i++)
        {
            var width = falling.T(line) - rising.T(line);
            if (Math.Min(up, -down) * width <= model.Tolerance)
                break;

            // The secant finds a smooth top, and the meeting of the two tangents a kink.
            var share = i % 2 == 0
                ? up / (up - down)
                : ((falling.Load(line) - rising.Load(line)) / width - down) / (up - down);
            var middle = rising.Advance(model, line, (i % 5 == 4 ? 0.5 : Math.Clamp(share, 1e-3, 1 - 1e-3)) * width);
            if (!middle.IsAdmissible)
                break;
            var slope = middle.Slope(model, line);
            if (slope > 0)
                (rising, up) = (middle, slope);
            else
                (falling, down) = (middle, slope);
        }

        return rising.Load(line) >= falling.Load(line) ? rising : falling;
    }
}
