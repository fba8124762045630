namespace Reinforce.Frp.Flexure;

/// <summary>
/// The moment along a simple span, in N and mm: a parabola, or where the support's shear is more than a uniform load
/// would give, the straight line of that shear if it lies higher.
/// </summary>
internal readonly record struct MomentEnvelope(Term Span, Term Peak, Term Shear)
{
    private const double Rounding = 1.02;

    public bool IsParabola => Shear.Value * Span.Value <= Rounding * 4 * Peak.Value;

    public Term Moment(Term x)
    {
        var parabola = 4 * Peak * x * (Span - x) / Sq(Span);
        return IsParabola ? parabola : Max(parabola, Min(Shear * x, Peak));
    }

    /// <summary>Where the moment first reaches a value; midspan if it never does.</summary>
    public Term Distance(Term moment)
    {
        if (moment >= Peak)
            return Span / 2;
        var parabola = Span / 2 * (1 - Sqrt(1 - moment / Peak));
        return IsParabola ? parabola : Min(parabola, moment / Shear);
    }

    /// <summary>The shear falls along the span only if the load is known to be spread.</summary>
    public Term ShearAt(Term x) => IsParabola && Rounding * Shear.Value * Span.Value >= 4 * Peak.Value
        ? Shear * Max(1 - 2 * x / Span, 0)
        : Shear;
}
