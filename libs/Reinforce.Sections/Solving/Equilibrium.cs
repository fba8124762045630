namespace Reinforce.Sections;

internal enum Settled
{
    Stuck,
    Stable,

    /// <summary>In balance, but on a falling branch from which the section would slide away.</summary>
    Unstable,

    /// <summary>The strains grow without bound.</summary>
    RanAway,
}

/// <summary>
/// Balances forces by minimising the potential energy: Newton steps, each cut back inside a bracket when it passes
/// the lowest point along its direction.
/// </summary>
internal static class Equilibrium
{
    private const int MaxSteps = 300, MaxCuts = 60;
    private const double RunawayStrain = 1000;

    /// <summary>Moves the plane until the forces equal the line's start or, with D held, lie on the line.</summary>
    public static Settled Settle(Model model, in LoadLine line, bool holdD, ref Triple plane, out Response response)
    {
        model.Respond(plane, out response);
        var tolerance = model.Tolerance * model.Tolerance;
        for (var i = 0; i < MaxSteps; i++)
        {
            var missing = line.Start - response.Forces;
            var along = holdD ? 0 : missing.Dot(line.D);
            var balanced = line.OffSquared(response.Forces) + along * along <= tolerance;
            if (balanced && !model.CanSoften)
                return Settled.Stable;
            var step = line.Solve(response, missing, holdD, model.LeastStiffness, out var stable);
            if (balanced)
                return stable ? Settled.Stable : Settled.Unstable;

            var squared = step.Dot(step);
            if (squared > 1e-7)
            {
                // Short steps on a falling branch, so as not to leap over the nearest equilibrium.
                var size = plane.Length;
                if (size > RunawayStrain)
                    return Settled.RanAway;
                var reach = model.CanSoften && size < 0.1 ? 0.25 * size + 0.0004 : size + 0.002;
                step = Math.Min(1, reach / Math.Sqrt(squared)) * step;
            }

            Descend(model, line.Start, step, missing.Dot(step), ref plane, out response);
        }

        return Settled.Stuck;
    }

    private static void Descend(
        Model model, Triple target, Triple step, double fall, ref Triple plane, out Response response)
    {
        var from = plane;
        double low = 0, high = 1, share = 1;
        for (var i = 0; ; i++)
        {
            plane = from + share * step;
            model.Respond(plane, out response);
            var rise = (response.Forces - target).Dot(step);
            if (i == MaxCuts || (rise <= 0.1 * fall && (i == 0 || rise >= -0.1 * fall)))
                return;
            (low, high) = rise > 0 ? (low, share) : (share, high);
            var newton = share - rise / response.Times(step).Dot(step);
            share = newton > low && newton < high && i % 4 != 3 ? newton : (low + high) / 2;
        }
    }
}
