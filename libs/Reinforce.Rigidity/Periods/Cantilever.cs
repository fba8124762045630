using MathNet.Numerics.LinearAlgebra;

namespace Reinforce.Rigidity;

/// <summary>A stepped cantilever in bending, in t, kN and m.</summary>
internal sealed class Cantilever
{
    /// <summary>
    /// With two Gauss points in each, this many pieces give the period to about one part in a million.
    /// </summary>
    private const int Pieces = 24;

    private readonly CantileverSegment[] segments;
    private readonly List<(double Level, double Mass)> masses = [];
    private readonly double height;

    public Cantilever(Vibration building)
    {
        segments = [.. building.Segments];
        var piece = segments.Sum(segment => segment.HeightM) / Pieces;
        foreach (var segment in segments)
        {
            var count = (int)Math.Ceiling(segment.HeightM / piece);
            var length = segment.HeightM / count;
            for (var i = 0; i < count && segment.MassTPerM > 0; i++)
            {
                var (middle, offset) = (height + (i + 0.5) * length, length / Math.Sqrt(12));
                masses.Add((middle - offset, segment.MassTPerM * length / 2));
                masses.Add((middle + offset, segment.MassTPerM * length / 2));
            }

            height += segment.HeightM;
        }

        masses.AddRange(building.PointMasses.Select(point => (point.LevelM, point.MassT)));
    }

    /// <summary>
    /// Under horizontal forces of g times each mass. Exact, as the flexibility is cubic within a segment.
    /// </summary>
    public double TopDeflection(double g) => masses.Sum(mass => g * mass.Mass * Flexibility(height, mass.Level));

    /// <summary>
    /// From the greatest eigenvalue 1/ω² of the flexibility matrix, scaled by the masses to stay symmetric.
    /// </summary>
    public double FirstPeriod()
    {
        var matrix = Matrix<double>.Build.Dense(masses.Count, masses.Count);
        for (var i = 0; i < masses.Count; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i, j] = matrix[j, i] =
                    Math.Sqrt(masses[i].Mass * masses[j].Mass) * Flexibility(masses[i].Level, masses[j].Level);
            }
        }

        return 2 * Math.PI * Math.Sqrt(matrix.Evd(Symmetricity.Symmetric).EigenValues.Max(value => value.Real));
    }

    /// <summary>The deflection at one level under a unit force at another: Mohr's integral by Simpson's rule.</summary>
    private double Flexibility(double a, double b)
    {
        var (sum, from, top) = (0.0, 0.0, Math.Min(a, b));
        for (var i = 0; i < segments.Length && from < top; i++)
        {
            var to = Math.Min(from + segments[i].HeightM, top);
            var middle = (from + to) / 2;
            var products = (a - from) * (b - from) + 4 * (a - middle) * (b - middle) + (a - to) * (b - to);
            sum += (to - from) * products / (6 * segments[i].StiffnessKnm2);
            from = to;
        }

        return sum;
    }
}
