namespace Reinforce.Sections;

/// <summary>Cuts through the failure surface, drawn by rays from a point inside it.</summary>
internal static class Diagrams
{
    public static SectionState[] AxialMoment(Model model, double angle, int count, Bending bending)
    {
        // The origin may lie on the surface (plain concrete) or outside it (prestress).
        foreach (var share in (ReadOnlySpan<double>)[0.25, 0.1, 0.5, 0.02, 0, -0.02])
        {
            var level = BendingSolver.Line(share * model.Strength, angle, bending);
            var inside = RaySolver.At(model, level, 0);
            if (!inside.IsAdmissible && BendingSolver.Start(model, level, out inside) != Solution.Solved)
                continue;
            var centre = level.Start + inside.Load(level) * level.D;
            return Around(model, inside, count, turn =>
            {
                // The surface is about four times as long as it is wide.
                double n = Math.Cos(turn), m = Math.Sin(turn) / 4, length = double.Hypot(n, m);
                return LoadLine.InPlane(centre, n / length, m / length, angle, bending);
            });
        }

        return [];
    }

    public static SectionState[] MomentMoment(Model model, double axial, int count)
    {
        var inside = RaySolver.At(model, BendingSolver.Line(axial, 0, Bending.Free), 0);
        if (!inside.IsAdmissible
            && BendingSolver.Start(
                model, BendingSolver.Line(axial, 0, Bending.Restrained), out inside) != Solution.Solved)
        {
            return [];
        }

        // The section's stiffnesses spread the rays evenly round a long, flat contour.
        var centre = inside.Response.Forces with { A = axial };
        var aspect = Math.Sqrt(model.Elastic.Kcc / model.Elastic.Kbb);
        return Around(model, inside, count, turn =>
            LoadLine.InPlane(centre, 0, 1, Math.Atan2(aspect * Math.Sin(turn), Math.Cos(turn)), Bending.Free));
    }

    private static SectionState[] Around(Model model, Station inside, int count, Func<double, LoadLine> lineAt)
    {
        var states = new SectionState[count];
        Station peak = default;
        for (var i = 0; i < count; i++)
        {
            var line = lineAt(2 * Math.PI * i / count);
            var warm = i > 0 && !model.CanSoften
                && LimitNewton.TryExit(model, line, peak.Plane, out peak) && peak.Load(line) > 0;
            states[i] = warm || RaySolver.TryPeakFrom(model, line, inside, out peak)
                ? peak.State(model, line)
                : SectionState.None(Solution.NotConverged);
        }

        return states;
    }
}
