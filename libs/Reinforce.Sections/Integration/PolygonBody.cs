using System.Numerics;
using System.Runtime.CompilerServices;
using Lanes = System.Numerics.Vector<double>;

namespace Reinforce.Sections;

/// <summary>
/// Polygons of one law and one stage, integrated exactly. In axes u (along the strain gradient, in units of strain)
/// and v (along the neutral axis) stress depends on u alone, so Green's theorem turns each area integral into a sum
/// over edges. Each edge is clipped to each branch of the law and expanded about its middle, u = um + s·hu and
/// v = vm + s·hv for s in −1…1. Nothing is divided by the curvature, so uniform strain loses no digits.
/// </summary>
internal sealed class PolygonBody : Body
{
    private const double Third = 1.0 / 3, Fifth = 1.0 / 5, Seventh = 1.0 / 7;

    private readonly Edge[] edges;
    private readonly EdgeLanes[] blocks;
    private readonly Branch[] branches;
    private readonly Triple lag;
    private readonly double unitArea;

    /// <param name="lag">The section's plane at which this body has no strain.</param>
    public PolygonBody(IEnumerable<WeightedRing> rings, Branch[] branches, Triple lag, Scale scale, bool vectors)
    {
        var list = new List<Edge>();
        foreach (var (ring, weight) in rings)
        {
            for (int i = 0, j = ring.Length - 1; i < ring.Length; j = i++)
            {
                Point a = scale.Of(ring[j]), b = scale.Of(ring[i]);
                list.Add(weight > 0 ? new(a, b) : new(b, a));
            }
        }

        edges = [.. list];
        blocks = vectors && Array.TrueForAll(branches, b => b.Exponent == 0) ? Pack(edges) : [];
        (this.branches, this.lag, unitArea) = (branches, lag, scale.Length * scale.Length);
    }

    public override void Add(in Triple plane, ref Response response)
    {
        double e0 = plane.A - lag.A, gz = plane.B - lag.B, gy = plane.C - lag.C;
        var square = gz * gz + gy * gy;
        if (square < 1e-60)
            (gz, gy, square) = (1e-30, 0, 1e-60);
        var inverse = 1 / square;
        var s = blocks.Length > 0 ? SumLanes(e0, gy, gz) : SumEdges(e0, gy, gz);

        // Back to y and z: z = cz·u + cy·v, y = cy·u − cz·v, and dA = du·dv/|g|².
        double cz = gz * inverse, cy = gy * inverse, w = unitArea * inverse, wz = w * cz, wy = w * cy;
        double mv = s.Mz * 0.5, kv = s.Kac * 0.5, kuv = s.Kbc * 0.5, kvv = s.Kcc * Third;
        double uz = cz * s.Kbb + cy * kuv, vz = cz * kuv + cy * kvv;
        response.N += w * s.N;
        response.My += wz * s.My + wy * mv;
        response.Mz += wy * s.My - wz * mv;
        response.Kaa += w * s.Kaa;
        response.Kab += wz * s.Kab + wy * kv;
        response.Kac += wy * s.Kab - wz * kv;
        response.Kbb += wz * uz + wy * vz;
        response.Kbc += wy * uz - wz * vz;
        response.Kcc += wy * (cy * s.Kbb - cz * kuv) - wz * (cy * kuv - cz * kvv);
    }

    private static EdgeLanes[] Pack(Edge[] edges)
    {
        var blocks = new EdgeLanes[(edges.Length + Lanes.Count - 1) / Lanes.Count];
        for (var i = 0; i < edges.Length; i++)
        {
            ref var block = ref blocks[i / Lanes.Count];
            var (lane, (from, to)) = (i % Lanes.Count, edges[i]);
            block = new(
                block.Y1.WithElement(lane, from.Y), block.Z1.WithElement(lane, from.Z),
                block.Y2.WithElement(lane, to.Y), block.Z2.WithElement(lane, to.Z));
        }

        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Fma(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(a, b, c);

    /// <summary>The line integrals in u and v, before the factors 1/2 and 1/3 of those with v² and v³.</summary>
    private Response SumEdges(double e0, double gy, double gz)
    {
        Response sum = default;
        foreach (var (from, to) in edges)
        {
            double u1 = gy * from.Y + gz * from.Z, u2 = gy * to.Y + gz * to.Z;
            double v1 = gy * from.Z - gz * from.Y, v2 = gy * to.Z - gz * to.Y;
            foreach (ref readonly var branch in branches.AsSpan())
            {
                double low = branch.From - e0, high = branch.To - e0;
                double start = Math.Clamp(u1, low, high), end = Math.Clamp(u2, low, high);
                if (start == end)
                    continue;
                double slope = (v2 - v1) / (u2 - u1), um = (start + end) / 2, hu = (end - start) / 2;
                double vm = v1 + slope * (um - u1), hv = slope * hu, w = start - end;
                var m = EdgeMeans.Of(branch, e0 + um, hu);
                double f0 = vm * m.S0 + hv * m.S1, f1 = vm * m.S1 + hv * m.S2;
                double a0 = vm * m.T0 + hv * m.T1, a1 = vm * m.T1 + hv * m.T2, a2 = vm * m.T2 + hv * m.T3;
                double b0 = vm * a0 + hv * a1, b1 = vm * a1 + hv * a2, au = um * a0 + hu * a1;
                sum.N += w * f0;
                sum.My += w * (um * f0 + hu * f1);
                sum.Mz += w * (vm * f0 + hv * f1);
                sum.Kaa += w * a0;
                sum.Kab += w * au;
                sum.Kac += w * b0;
                sum.Kbb += w * (um * au + hu * (um * a1 + hu * a2));
                sum.Kbc += w * (um * b0 + hu * b1);
                sum.Kcc += w * (vm * b0 + hv * b1);
            }
        }

        return sum;
    }

    /// <summary><see cref="SumEdges"/> for polynomial laws, several edges at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Response SumLanes(double e0, double gy, double gz)
    {
        Lanes n = default, mu = default, mv = default;
        Lanes k = default, ku = default, kv = default, kuu = default, kuv = default, kvv = default;
        foreach (ref readonly var edge in blocks.AsSpan())
        {
            Lanes u1 = Fma(new(gy), edge.Y1, gz * edge.Z1), u2 = Fma(new(gy), edge.Y2, gz * edge.Z2);
            Lanes v1 = Fma(new(gy), edge.Z1, -gz * edge.Y1), v2 = Fma(new(gy), edge.Z2, -gz * edge.Y2);
            var slope = Vector.ConditionalSelect(Vector.Equals(u1, u2), Lanes.Zero, (v2 - v1) / (u2 - u1));
            foreach (ref readonly var b in branches.AsSpan())
            {
                Lanes low = new(b.From - e0), high = new(b.To - e0);
                Lanes start = Vector.ClampNative(u1, low, high), end = Vector.ClampNative(u2, low, high);
                Lanes um = (start + end) * 0.5, hu = (end - start) * 0.5, w = start - end;
                Lanes vm = Fma(slope, um - u1, v1), hv = slope * hu, e = um + new Lanes(e0);
                Lanes s0, s1, s2, t0, t1, t2, t3;
                if (b.Degree == 0)
                {
                    Lanes force = w * b.C0, level = force * vm, tilt = force * Third * hv;
                    n += level;
                    mu = Fma(um, level, Fma(hu, tilt, mu));
                    mv = Fma(vm, level, Fma(hv, tilt, mv));
                    continue;
                }

                if (b.Degree == 2)
                {
                    Lanes chord = Fma(new(b.C2), e, new(b.C1)), stress = Fma(chord, e, new(b.C0));
                    Lanes bend = hu * b.C2, bow = bend * hu;
                    t0 = Fma(new(b.C2), e, chord);
                    (t1, t2, t3) = (bend * (2 * Third), t0 * Third, bend * (2 * Fifth));
                    (s0, s1, s2) = (Fma(bow, new(Third), stress), t2 * hu, Fma(bow, new(Fifth), stress * Third));
                }
                else
                {
                    // Taylor coefficients at the middle; d2…d5 then take all but one of their powers of hu.
                    var d4 = Fma(new(5 * b.C5), e, new(b.C4));
                    var d3 = Fma(Fma(new(10 * b.C5), e, new(4 * b.C4)), e, new(b.C3));
                    var d2 = Fma(Fma(Fma(new(10 * b.C5), e, new(6 * b.C4)), e, new(3 * b.C3)), e, new(b.C2));
                    var d1 = Fma(Fma(Fma(new(5 * b.C5), e, new(4 * b.C4)), e, new(3 * b.C3)), e, new(2 * b.C2));
                    var d0 = Fma(Fma(Fma(Fma(new(b.C5), e, new(b.C4)), e, new(b.C3)), e, new(b.C2)), e, new(b.C1));
                    var h2 = hu * hu;
                    var d5 = h2 * h2 * b.C5;
                    (d0, d1) = (Fma(d0, e, new(b.C0)), Fma(d1, e, new(b.C1)));
                    (d2, d3, d4) = (d2 * hu, d3 * h2, d4 * h2 * hu);
                    s0 = Fma(hu, d2 * Third + d4 * Fifth, d0);
                    s1 = hu * (d1 * Third + d3 * Fifth + d5 * Seventh);
                    s2 = Fma(hu, d2 * Fifth + d4 * Seventh, d0 * Third);
                    (t0, t1) = (d1 + d3 + d5, d2 * (2 * Third) + d4 * (4 * Fifth));
                    t2 = d1 * Third + d3 * (3 * Fifth) + d5 * (5 * Seventh);
                    t3 = d2 * (2 * Fifth) + d4 * (4 * Seventh);
                }

                Lanes wm = w * vm, wh = w * hv;
                Lanes f0 = Fma(wm, s0, wh * s1), f1 = Fma(wm, s1, wh * s2);
                Lanes a0 = Fma(wm, t0, wh * t1), a1 = Fma(wm, t1, wh * t2), a2 = Fma(wm, t2, wh * t3);
                Lanes b0 = Fma(vm, a0, hv * a1), b1 = Fma(vm, a1, hv * a2), au = Fma(um, a0, hu * a1);
                n += f0;
                mu = Fma(um, f0, Fma(hu, f1, mu));
                mv = Fma(vm, f0, Fma(hv, f1, mv));
                k += a0;
                ku += au;
                kv += b0;
                kuu = Fma(um, au, Fma(hu, Fma(um, a1, hu * a2), kuu));
                kuv = Fma(um, b0, Fma(hu, b1, kuv));
                kvv = Fma(vm, b0, Fma(hv, b1, kvv));
            }
        }

        return new()
        {
            N = Vector.Sum(n),
            My = Vector.Sum(mu),
            Mz = Vector.Sum(mv),
            Kaa = Vector.Sum(k),
            Kab = Vector.Sum(ku),
            Kac = Vector.Sum(kv),
            Kbb = Vector.Sum(kuu),
            Kbc = Vector.Sum(kuv),
            Kcc = Vector.Sum(kvv),
        };
    }

    private readonly record struct Edge(Point From, Point To);

    private readonly record struct EdgeLanes(Lanes Y1, Lanes Z1, Lanes Y2, Lanes Z2);
}
