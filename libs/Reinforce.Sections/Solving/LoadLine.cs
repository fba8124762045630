using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// The forces Start + λ·D. D, P and Q are orthonormal with D = P × Q. When restrained, Q is the sideways curvature:
/// it stays zero, and the moment that holds it there is not balanced.
/// </summary>
internal readonly record struct LoadLine(Triple Start, Triple D, Triple P, Triple Q, bool Restrained)
{
    /// <summary>A line with free bending, along a unit direction.</summary>
    public static LoadLine Along(Triple start, Triple d)
    {
        var moment = Math.Sqrt(d.B * d.B + d.C * d.C);
        var q = moment > 1e-100 ? new Triple(0, -d.C / moment, d.B / moment) : new(0, 0, 1);
        return new(start, d, q.Cross(d), q, Restrained: false);
    }

    /// <summary>A line in the plane of the axial force and of the moment at an angle from MomentY to MomentZ.</summary>
    public static LoadLine InPlane(Triple start, double axial, double moment, double angle, Bending bending)
    {
        var (sin, cos) = angle == 0 ? (0, 1) : Math.SinCos(angle);
        return new(
            start, new(axial, moment * cos, moment * sin), new(-moment, axial * cos, axial * sin), new(0, -sin, cos),
            bending == Bending.Restrained);
    }

    /// <summary>The part of the forces that is off the line, squared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OffSquared(Triple forces)
    {
        var r = forces - Start;
        double p = r.Dot(P), q = Restrained ? 0 : r.Dot(Q);
        return p * p + q * q;
    }

    /// <summary>
    /// The change of plane that gives a change of forces, with no movement along D if that is held. A pivot that is
    /// not positive is replaced, so the step always lowers the potential energy.
    /// </summary>
    /// <param name="stable">False when the stiffness is negative in a direction that is free.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Solve(in Response k, Triple change, bool holdD, double floor, out bool stable)
    {
        var kp = k.Times(P);
        var pp = kp.Dot(P);
        stable = pp > -floor;
        var perP = 1 / (Math.Abs(pp) + floor);
        return holdD && Restrained
            ? change.Dot(P) * perP * P
            : SolveCoupled(k, change, kp, perP, holdD, floor, ref stable);
    }

    /// <summary>Makes the free directions conjugate to each other, then solves each alone.</summary>
    private Triple SolveCoupled(
        in Response k, Triple change, Triple kp, double perP, bool holdD, double floor, ref bool stable)
    {
        var step = change.Dot(P) * perP * P;
        var d = D - kp.Dot(D) * perP * P;
        if (!Restrained)
        {
            var q = Q - kp.Dot(Q) * perP * P;
            var kq = k.Times(q);
            var qq = kq.Dot(q);
            var perQ = 1 / (Math.Abs(qq) + floor);
            stable &= qq > -floor;
            step += change.Dot(q) * perQ * q;
            d -= kq.Dot(d) * perQ * q;
        }

        if (holdD)
            return step;
        var dd = k.Times(d).Dot(d);
        stable &= dd > -floor;
        return step + change.Dot(d) / (Math.Abs(dd) + floor) * d;
    }
}
