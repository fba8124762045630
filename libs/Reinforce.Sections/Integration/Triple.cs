using System.Runtime.CompilerServices;

namespace Reinforce.Sections;

/// <summary>
/// A strain plane (ε, κy·L, κz·L) or forces (N, My/L, Mz/L) about the reference point. The section's size L gives
/// the three components one unit, so that lengths and angles between such vectors have a meaning.
/// </summary>
internal readonly record struct Triple(double A, double B, double C)
{
    public double Length => Math.Sqrt(Dot(this));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator +(Triple x, Triple y) => new(x.A + y.A, x.B + y.B, x.C + y.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator -(Triple x, Triple y) => new(x.A - y.A, x.B - y.B, x.C - y.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(double k, Triple x) => new(k * x.A, k * x.B, k * x.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Triple y) => A * y.A + B * y.B + C * y.C;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Cross(Triple y) => new(B * y.C - C * y.B, C * y.A - A * y.C, A * y.B - B * y.A);
}

/// <summary>The forces at a strain plane, and their symmetric tangent matrix.</summary>
internal struct Response
{
    public double N, My, Mz, Kaa, Kab, Kac, Kbb, Kbc, Kcc;

    public readonly Triple Forces => new(N, My, Mz);

    /// <summary>The change of the forces for a change of the plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Triple Times(Triple x) => new(
        Kaa * x.A + Kab * x.B + Kac * x.C, Kab * x.A + Kbb * x.B + Kbc * x.C, Kac * x.A + Kbc * x.B + Kcc * x.C);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPoint(double y, double z, double force, double stiffness)
    {
        double kz = stiffness * z, ky = stiffness * y;
        N += force;
        My += force * z;
        Mz += force * y;
        Kaa += stiffness;
        Kab += kz;
        Kac += ky;
        Kbb += kz * z;
        Kbc += kz * y;
        Kcc += ky * y;
    }
}

/// <summary>Material that answers a strain plane with forces.</summary>
internal abstract class Body
{
    public abstract void Add(in Triple plane, ref Response response);
}

/// <summary>Converts between the user's units and the scaled ones about the reference point.</summary>
internal readonly record struct Scale(Point Reference, double Length)
{
    private readonly double inverse = 1 / Length;

    public Point Of(Point p) => new((p.Y - Reference.Y) * inverse, (p.Z - Reference.Z) * inverse);

    public Triple Of(Forces f) => new(f.Axial, f.MomentY * inverse, f.MomentZ * inverse);

    public Triple Of(StrainPlane e) => new(e.At(Reference), e.CurvatureY * Length, e.CurvatureZ * Length);

    public Forces Forces(Triple f) => new(f.A, f.B * Length, f.C * Length);

    public StrainPlane Plane(Triple e) =>
        new(e.A - (e.B * Reference.Z + e.C * Reference.Y) * inverse, e.B * inverse, e.C * inverse);
}
