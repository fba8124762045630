namespace Reinforce.Sections;

/// <summary>A moment that grows under a constant axial force.</summary>
internal static class BendingSolver
{
    public static LoadLine Line(double axial, double angle, Bending bending) => double.IsFinite(axial + angle)
        ? LoadLine.InPlane(new(axial, 0, 0), 0, 1, angle, bending)
        : throw new ArgumentOutOfRangeException(nameof(axial), "The force and the angle must be finite.");

    /// <summary>The capacity, and the curve up to its end at as many states as there is room for.</summary>
    public static MomentCapacity Solve(Model model, in LoadLine line, Span<SectionState> curve)
    {
        Station end = default, start = default;
        var found = !model.CanSoften
            && LimitNewton.TryExit(model, line, LimitNewton.ElasticGuess(model, line), out end);
        if (!found || !curve.IsEmpty)
        {
            var status = Start(model, line, out start);
            if (status != Solution.Solved)
                return None(status, curve);
            if (!found && !LoadPath.TryEnd(model, line, start, out end))
                return None(Solution.NotConverged, curve);
        }

        if (!LoadPath.TryPeak(model, line, start, end, out var peak)
            || (!curve.IsEmpty && !TryTrace(model, line, start, peak, end, curve)))
        {
            return None(Solution.NotConverged, curve);
        }

        var state = peak.State(model, line);
        var load = peak.Load(line);
        var moment = Math.Abs(load) > 1000 * model.Tolerance ? load * model.Scale.Length : 0;
        return new(moment, peak.Usage.Mode, state, model.CanSoften ? end.State(model, line) : state);
    }

    /// <summary>
    /// An admissible state under the axial force: without curvature if possible, else without moment.
    /// </summary>
    public static Solution Start(Model model, in LoadLine line, out Station start)
    {
        start = Straight(model, line);
        if (start.IsAdmissible)
            return Solution.Solved;
        var stuck = start.Settled == Settled.Stuck;
        start = RaySolver.At(model, line, 0);
        if (start.IsAdmissible)
            return Solution.Solved;
        return stuck && start.Settled == Settled.Stuck ? Solution.NotConverged : Solution.Exceeded;
    }

    public static Station Straight(Model model, in LoadLine line) =>
        Station.Near(model, line, new(Math.Clamp(line.Start.A / model.Elastic.Kaa, -0.001, 0.001), 0, 0));

    private static bool TryTrace(
        Model model, in LoadLine line, in Station start, in Station peak, in Station end, Span<SectionState> curve)
    {
        // Steps grow with the square, since the curve bends early and a ductile one then runs level for long.
        double first = start.T(line), span = end.T(line) - first, last = curve.Length - 1;
        var peakIndex = peak.Plane == end.Plane || curve.Length < 3
            ? -1
            : Math.Clamp((int)Math.Round(last * Math.Sqrt((peak.T(line) - first) / span)), 1, curve.Length - 2);
        var station = start;
        curve[0] = start.State(model, line);
        for (var i = 1; i < curve.Length - 1; i++)
        {
            if (i == peakIndex)
            {
                station = peak;
            }
            else
            {
                var change = first + span * (i * i) / (last * last) - station.T(line);
                station.Move(model, line, change);
                if (station.Settled != Settled.Stable)
                    return false;
            }

            curve[i] = station.State(model, line);
        }

        curve[^1] = end.State(model, line);
        return true;
    }

    private static MomentCapacity None(Solution status, Span<SectionState> curve)
    {
        var none = SectionState.None(status);
        curve.Fill(none);
        return new(double.NaN, FailureMode.None, none, none);
    }
}
