using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// The short cut for the commonest case: a centred, stepped section of one concrete without a falling branch, bent
/// about y. One unknown is left, so the iteration is scalar. Whatever it does not settle in a few steps goes to
/// <see cref="BendingSolver"/>.
/// </summary>
internal sealed class UprightSolver
{
    private const int MaxSteps = 12, MaxPivots = 3;

    private readonly Model model;
    private readonly IProfile concrete;
    private readonly Row[] rows;
    private readonly Pivot sagging, hogging;
    private readonly double perStrength;

    private UprightSolver(Model model, IProfile concrete, Row[] rows)
    {
        (this.model, this.concrete, this.rows, perStrength) = (model, concrete, rows, 1 / model.Strength);
        (sagging, hogging) = (FirstPivot(1), FirstPivot(-1));
    }

    /// <summary>Null unless the bars of each level and material are centred on y = 0.</summary>
    public static UprightSolver? Of(Model model, IProfile concrete, Bar[] bars)
    {
        var rows = new List<Row>();
        foreach (var level in bars.GroupBy(bar => (bar.At.Z, bar.Law, Offset: bar.Strain(default))))
        {
            var (area, law) = (level.Sum(bar => bar.Area), level.Key.Law);
            if (Math.Abs(level.Sum(bar => bar.Area * model.Scale.Of(bar.At).Y)) > 1e-12 * area)
                return null;
            var (least, most, slope) = law.Elastic;
            rows.Add(new(
                model.Scale.Of(level.First().At).Z, level.Key.Offset, least / law.Modulus, most / law.Modulus,
                area * (law.Modulus - slope), area * slope));
        }

        return new(model, concrete, [.. rows]);
    }

    /// <param name="sign">1 to compress the top, -1 the bottom.</param>
    public bool TrySolve(double axial, int sign, Span<SectionState> curve, out MomentCapacity capacity)
    {
        Unsafe.SkipInit(out capacity);
        var pivot = sign > 0 ? sagging : hogging;
        var b = pivot.Curvature;
        for (int steps = 0, pivots = 1; steps < MaxSteps * pivots; steps++)
        {
            var a = pivot.Strain - b * pivot.Z;
            var r = Respond(a, b);
            double excess = r.N - axial, rate = r.Kb - pivot.Z * r.Ka;
            if (!(Math.Abs(excess) <= model.Tolerance))
            {
                // About the compressed face the force is nearly linear in the depth of the neutral axis, 1/b.
                var next = pivot.Crushes ? b * b * rate / (b * rate + excess) : b - excess / rate;
                b = next * sign > 0 ? next : b * (excess > 0 == pivot.Crushes ? 2 : 0.5);
                continue;
            }

            var usage = model.Use(new(a, b, 0));
            if (Math.Abs(usage.Ratio - 1) > Station.LimitPrecision)
            {
                if (pivots++ == MaxPivots)
                    return false;
                pivot = Pivot.At(usage, a, b);
                continue;
            }

            // More curvature must lead out of the limits, or this is the least moment and not the largest.
            if (!(sign * rate * (pivot.Crushes ? -1 : 1) > 0 && Math.Abs(r.M) > 1000 * model.Tolerance))
                return false;
            var state = State(a, b, r, axial);
            capacity = new(sign * state.Forces.MomentY, usage.Mode, state, state);
            return curve.IsEmpty || TryTrace(axial, a, b, curve);
        }

        return false;
    }

    /// <summary>From the end back towards no curvature, each state starting from the one before.</summary>
    private bool TryTrace(double axial, double a, double end, Span<SectionState> curve)
    {
        double b = end, unit = end / ((curve.Length - 1.0) * (curve.Length - 1.0));
        var r = Respond(a, b);
        for (var i = curve.Length - 1; i > 0; i--)
        {
            var change = unit * (i * i) - b;
            b += change;
            var (excess, low, high) = (r.N - axial + r.Kb * change, -1.0, 1.0);
            for (var steps = 0; steps == 0 || !(Math.Abs(excess) <= model.Tolerance); steps++)
            {
                if (steps == 4 * MaxSteps)
                    return false;
                var next = a - excess / r.Ka;
                a = next > low && next < high ? next : Math.Clamp((low + high) / 2, a - Math.Abs(b), a + Math.Abs(b));
                r = Respond(a, b);
                excess = r.N - axial;
                (low, high) = excess > 0 ? (low, a) : (a, high);
            }

            curve[i] = State(a, b, r, axial);
        }

        var line = BendingSolver.Line(axial, 0, Bending.Restrained);
        var straight = BendingSolver.Straight(model, line);
        curve[0] = straight.State(model, line);
        return straight.IsAdmissible;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private LevelResponse Respond(double a, double b)
    {
        var (n, m, ka, kb) = concrete.At(a, b);
        foreach (ref readonly var row in rows.AsSpan())
        {
            var strain = a + row.Offset + b * row.Z;
            var (elastic, k) = strain < row.Least ? (row.Least, row.Lasting)
                : strain > row.Most ? (row.Most, row.Lasting)
                : (strain, row.Lasting + row.Yielding);
            var force = elastic * row.Yielding + strain * row.Lasting;
            (n, m, ka, kb) = (n + force, m + force * row.Z, ka + k, kb + k * row.Z);
        }

        return new(n, m, ka, kb);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SectionState State(double a, double b, LevelResponse r, double axial) => new(
        Solution.Solved, model.Scale.Plane(new(a, b, 0)), model.Scale.Forces(new(r.N, r.M, 0)),
        Math.Abs(r.N - axial) * perStrength);

    /// <summary>The limit that governs a typical ultimate state, with a third of the depth compressed.</summary>
    private Pivot FirstPivot(int sign)
    {
        double b = sign * 0.005, a = -0.001;
        return Pivot.At(model.Use(new(a, b, 0)), a, b);
    }

    /// <summary>The planes on one limit: they all have the same strain at one height.</summary>
    private readonly record struct Pivot(double Z, double Strain, bool Crushes, double Curvature)
    {
        public static Pivot At(Usage usage, double a, double b)
        {
            var z = usage.Gradient.B / usage.Gradient.A;
            return new(z, a + b * z + (1 - usage.Ratio) / usage.Gradient.A, usage.Gradient.A > 0, b);
        }
    }

    /// <summary>The bars of one level, as the two springs of <see cref="BarBody"/>.</summary>
    private readonly record struct Row(
        double Z, double Offset, double Least, double Most, double Yielding, double Lasting);
}
