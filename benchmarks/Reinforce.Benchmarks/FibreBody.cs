using Reinforce.Sections;

namespace Reinforce.Benchmarks;

/// <summary>
/// The baseline: a rectangle of parabola-rectangle concrete as fibres in flat arrays, with the law written into the
/// loop and cracked fibres skipped. Bars, limits, iteration and tolerance are the solver's own.
/// </summary>
internal sealed class FibreBody : Body, IProfile
{
    private readonly Point[] fibres;
    private readonly double force, perPeak;

    /// <param name="across">One for layers.</param>
    public FibreBody(Region region, Scale scale, int across, int up)
    {
        var (law, corner) = ((ParabolaRectangleLaw)region.Law, region.Figure.Outline.MaxBy(p => p.Y + p.Z));
        fibres =
        [
            .. from j in Enumerable.Range(0, up)
               from i in Enumerable.Range(0, across)
               select scale.Of(new Point(corner.Y * ((2.0 * i + 1) / across - 1), corner.Z * ((2.0 * j + 1) / up - 1))),
        ];
        (force, perPeak) = (law.Strength * region.Figure.Area / fibres.Length, 1 / law.PeakStrain);
    }

    public override void Add(in Triple plane, ref Response response)
    {
        double a = plane.A * perPeak, b = plane.B * perPeak, c = plane.C * perPeak, stiffness = 2 * force * perPeak;
        double n = 0, my = 0, mz = 0, k = 0, kz = 0, ky = 0, kzz = 0, kyz = 0, kyy = 0;
        foreach (var (y, z) in fibres)
        {
            var x = a + b * z + c * y;
            if (x >= 1)
            {
                (n, my, mz) = (n + 1, my + z, mz + y);
            }
            else if (x >= 0)
            {
                double s = x * (2 - x), t = 1 - x, tz = t * z, ty = t * y;
                (n, my, mz, k, kz, ky) = (n + s, my + s * z, mz + s * y, k + t, kz + tz, ky + ty);
                (kzz, kyz, kyy) = (kzz + tz * z, kyz + tz * y, kyy + ty * y);
            }
        }

        response.N += force * n;
        response.My += force * my;
        response.Mz += force * mz;
        response.Kaa += stiffness * k;
        response.Kab += stiffness * kz;
        response.Kac += stiffness * ky;
        response.Kbb += stiffness * kzz;
        response.Kbc += stiffness * kyz;
        response.Kcc += stiffness * kyy;
    }

    public LevelResponse At(double a, double b)
    {
        (a, b) = (a * perPeak, b * perPeak);
        double n = 0, m = 0, k = 0, kz = 0, stiffness = 2 * force * perPeak;
        foreach (var (_, z) in fibres)
        {
            var x = a + b * z;
            if (x >= 1)
            {
                (n, m) = (n + 1, m + z);
            }
            else if (x >= 0)
            {
                double s = x * (2 - x), t = 1 - x;
                (n, m, k, kz) = (n + s, m + s * z, k + t, kz + t * z);
            }
        }

        return new(force * n, force * m, stiffness * k, stiffness * kz);
    }
}
