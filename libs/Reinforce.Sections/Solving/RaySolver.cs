namespace Reinforce.Sections;

/// <summary>Forces that grow together from zero.</summary>
internal static class RaySolver
{
    // A capacity within this many tolerances of zero is rounding.
    private const double Nothing = 1000;

    public static LoadCapacity Capacity(Model model, Forces forces, Bending bending)
    {
        var (line, size) = Ray(model, forces, bending);
        if (size == 0)
        {
            var rest = Balance(model, forces, bending);
            return rest.IsSolved ? new(double.PositiveInfinity, FailureMode.None, rest) : None(rest.Status);
        }

        var status = Peak(model, line, size, out _, out var peak);
        if (status != Solution.Solved)
            return None(status);
        var load = peak.Load(line);
        return load > Nothing * model.Tolerance
            ? new(load / size, peak.Usage.Mode, peak.State(model, line))
            : new(0, model.IsStaged ? peak.Usage.Mode : FailureMode.Cracking, SectionState.None(Solution.Exceeded));
    }

    public static SectionState Balance(Model model, Forces forces, Bending bending)
    {
        var (line, size) = Ray(model, forces, bending);
        var station = At(model, line, size);
        if (!station.IsAdmissible)
        {
            // Newton's method may have leapt a peak or wandered on a plateau; the path decides.
            if (size == 0)
                return SectionState.None(station.Settled == Settled.Stuck ? Solution.NotConverged : Solution.Exceeded);
            var status = Peak(model, line, size, out var start, out var peak);
            if (status != Solution.Solved || peak.Load(line) < size)
                return SectionState.None(status == Solution.Solved ? Solution.Exceeded : status);
            station = LoadPath.AtLoad(model, line, start, peak, size);
            if (!station.IsAdmissible)
                return SectionState.None(station.Settled == Settled.Stable ? Solution.Exceeded : Solution.NotConverged);
        }

        var state = station.State(model, line);
        return state with { Residual = double.Hypot(state.Residual, (station.Load(line) - size) / model.Strength) };
    }

    /// <summary>The largest load on a line, from an admissible state on it.</summary>
    public static bool TryPeakFrom(Model model, in LoadLine line, in Station start, out Station peak)
    {
        if (!model.CanSoften
            && LimitNewton.TryExit(model, line, LimitNewton.ElasticGuess(model, line), out peak)
            && peak.Load(line) > start.Load(line) + Nothing * model.Tolerance)
        {
            return true;
        }

        return TryFollow(model, line, start, out peak);
    }

    /// <summary>The state under the forces Start + load·D, admissible or not.</summary>
    public static Station At(Model model, in LoadLine line, double load)
    {
        var target = line with { Start = line.Start + load * line.D };
        var guess = line.Solve(model.Elastic, target.Start, holdD: false, 0, out _);
        return Station.Near(model, target, Math.Min(1, 0.001 / guess.Length) * guess, holdD: false);
    }

    private static bool TryFollow(Model model, in LoadLine line, in Station start, out Station peak)
    {
        peak = default;
        return LoadPath.TryEnd(model, line, start, out var end) && LoadPath.TryPeak(model, line, start, end, out peak);
    }

    private static Solution Peak(Model model, in LoadLine line, double size, out Station start, out Station peak)
    {
        start = new() { Settled = Settled.Stable };
        if (!model.IsStaged)
        {
            start.Response = model.Elastic;
            return TryPeakFrom(model, line, start, out peak) ? Solution.Solved : Solution.NotConverged;
        }

        // A staged or prestressed section may fail with no load and stand under more, so the search starts from the
        // load itself, or else from the largest share of it that the section carries.
        var stuck = false;
        foreach (var share in (ReadOnlySpan<double>)[1, 0, 0.75, 0.5, 0.25, 0.1, 0.03, 0.01])
        {
            start = At(model, line, share * size);
            stuck |= start.Settled == Settled.Stuck && share is 1 or 0;
            if (!start.IsAdmissible)
                continue;
            if (!TryPeakFrom(model, line, start, out peak))
                return Solution.NotConverged;
            if (share == 1 || peak.Load(line) < size)
                return Solution.Solved;

            // The load itself was not admissible, so only an unbroken path to it counts.
            var loaded = LoadPath.AtLoad(model, line, start, peak, size);
            if (loaded.IsAdmissible)
                return Solution.Solved;
            return loaded.Settled == Settled.Stable ? Solution.Exceeded : Solution.NotConverged;
        }

        peak = default;
        return stuck ? Solution.NotConverged : Solution.Exceeded;
    }

    private static (LoadLine Line, double Size) Ray(Model model, Forces forces, Bending bending)
    {
        var load = model.Scale.Of(forces);
        var size = load.Length;
        if (!double.IsFinite(size))
            throw new ArgumentOutOfRangeException(nameof(forces), forces, "Forces must be finite.");
        var line = LoadLine.Along(default, size > 0 ? 1 / size * load : new(1, 0, 0));
        return (line with { Restrained = bending == Bending.Restrained }, size);
    }

    private static LoadCapacity None(Solution status) =>
        new(status == Solution.Exceeded ? 0 : double.NaN, FailureMode.None, SectionState.None(status));
}
