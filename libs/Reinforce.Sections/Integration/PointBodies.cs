using System.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace Reinforce.Sections;

/// <summary>All the bars of a section, several at a time.</summary>
internal sealed class BarBody : Body
{
    private readonly Block[] blocks;

    public BarBody(IReadOnlyList<Bar> bars, Scale scale)
    {
        blocks = new Block[(bars.Count + Lanes.Count - 1) / Lanes.Count];
        for (var i = 0; i < bars.Count; i++)
        {
            ref var b = ref blocks[i / Lanes.Count];
            var (lane, bar, at) = (i % Lanes.Count, bars[i], scale.Of(bars[i].At));
            var (least, most, slope) = bar.Law.Elastic;
            b.Y = b.Y.WithElement(lane, at.Y);
            b.Z = b.Z.WithElement(lane, at.Z);
            b.Offset = b.Offset.WithElement(lane, bar.Strain(default));
            b.Least = b.Least.WithElement(lane, least / bar.Law.Modulus);
            b.Most = b.Most.WithElement(lane, most / bar.Law.Modulus);
            b.Yielding = b.Yielding.WithElement(lane, bar.Area * (bar.Law.Modulus - slope));
            b.Lasting = b.Lasting.WithElement(lane, bar.Area * slope);
        }
    }

    public override void Add(in Triple plane, ref Response response)
    {
        Lanes a = new(plane.A), b = new(plane.B), c = new(plane.C), n = default, my = default, mz = default;
        Lanes kaa = default, kab = default, kac = default, kbb = default, kbc = default, kcc = default;
        foreach (ref readonly var bar in blocks.AsSpan())
        {
            var strain = Vector.MultiplyAddEstimate(b, bar.Z, Vector.MultiplyAddEstimate(c, bar.Y, a + bar.Offset));
            var elastic = Vector.ClampNative(strain, bar.Least, bar.Most);
            var force = Vector.MultiplyAddEstimate(elastic, bar.Yielding, strain * bar.Lasting);
            var k = bar.Lasting + Vector.ConditionalSelect(Vector.Equals(elastic, strain), bar.Yielding, Lanes.Zero);
            Lanes kz = k * bar.Z, ky = k * bar.Y;
            n += force;
            my = Vector.MultiplyAddEstimate(force, bar.Z, my);
            mz = Vector.MultiplyAddEstimate(force, bar.Y, mz);
            kaa += k;
            kab += kz;
            kac += ky;
            kbb = Vector.MultiplyAddEstimate(kz, bar.Z, kbb);
            kbc = Vector.MultiplyAddEstimate(kz, bar.Y, kbc);
            kcc = Vector.MultiplyAddEstimate(ky, bar.Y, kcc);
        }

        response.N += Vector.Sum(n);
        response.My += Vector.Sum(my);
        response.Mz += Vector.Sum(mz);
        response.Kaa += Vector.Sum(kaa);
        response.Kab += Vector.Sum(kab);
        response.Kac += Vector.Sum(kac);
        response.Kbb += Vector.Sum(kbb);
        response.Kbc += Vector.Sum(kbc);
        response.Kcc += Vector.Sum(kcc);
    }

    /// <summary>Each bar as two springs side by side: one yields outside Least…Most, the other never does.</summary>
    private struct Block
    {
        public Lanes Y, Z, Offset, Least, Most, Yielding, Lasting;
    }
}

/// <summary>An area at a point in scaled axes, with the strain it has when the section has none.</summary>
internal readonly record struct Spot(Point At, double Area, double Offset, Branch[] Branches);

/// <summary>
/// Points of any law, one at a time: bars without vector instructions, and the concrete they displace.
/// </summary>
internal sealed class SpotBody(Spot[] spots) : Body
{
    public override void Add(in Triple plane, ref Response response)
    {
        var sum = response;
        foreach (ref readonly var spot in spots.AsSpan())
        {
            var strain = plane.A + plane.B * spot.At.Z + plane.C * spot.At.Y + spot.Offset;
            foreach (ref readonly var branch in spot.Branches.AsSpan())
            {
                if (strain <= branch.From || strain > branch.To)
                    continue;
                var (stress, tangent) = branch.At(strain);
                sum.AddPoint(spot.At.Y, spot.At.Z, stress * spot.Area, tangent * spot.Area);
                break;
            }
        }

        response = sum;
    }
}
