using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Reinforce.Sections;

namespace Reinforce.Benchmarks;

/// <summary>
/// Each piece of work twice. The second is the baseline of its group, so the ratio reads as a speed-up.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public class SolverBenchmarks
{
    private const int Loads = ColumnProject.Combinations, Rounds = 400;

    private readonly CrossSection beam = Beam(null);
    private readonly CrossSection layers = Beam((region, scale) => new FibreBody(region, scale, 1, 100));
    private readonly CrossSection column = Column(null);
    private readonly CrossSection fibres = Column((region, scale) => new FibreBody(region, scale, 40, 40));
    private readonly SectionState[] curve = new SectionState[20];
    private readonly Forces[] loads = new Forces[Loads];

    [GlobalSetup]
    public void Prepare()
    {
        var random = new Random(1);
        for (var i = 0; i < Loads; i++)
        {
            var (n, my, mz) = ColumnProject.Load(random, 400, 600, 17);
            loads[i] = new(n * 1e3, my * 1e6, mz * 1e6);
        }

        // A race means something only if both reach the same place.
        double[] ratios = [CapacityByLayers() / Capacity(), CurveByLayers() / Curve(), BiaxialByFibres() / Biaxial()];
        foreach (var ratio in ratios)
        {
            if (!(Math.Abs(ratio - 1) < 2e-3))
                throw new InvalidOperationException($"The fibre solver gives {ratio} of the exact answer.");
        }
    }

    [Benchmark, BenchmarkCategory("1 Capacity")]
    public double CapacityByLayers() => layers.MomentCapacity(0, 0, Bending.Restrained).Moment;

    [Benchmark(Baseline = true), BenchmarkCategory("1 Capacity")]
    public double Capacity() => beam.MomentCapacity(0, 0, Bending.Restrained).Moment;

    [Benchmark, BenchmarkCategory("2 Curve")]
    public double CurveByLayers() => layers.MomentCurvature(0, curve, 0, Bending.Restrained).Moment;

    [Benchmark(Baseline = true), BenchmarkCategory("2 Curve")]
    public double Curve() => beam.MomentCurvature(0, curve, 0, Bending.Restrained).Moment;

    [Benchmark(OperationsPerInvoke = Loads), BenchmarkCategory("3 Biaxial")]
    public double BiaxialByFibres() => Utilisations(fibres);

    [Benchmark(OperationsPerInvoke = Loads, Baseline = true), BenchmarkCategory("3 Biaxial")]
    public double Biaxial() => Utilisations(column);

    [Benchmark(OperationsPerInvoke = Loads * Rounds), BenchmarkCategory("4 Threads")]
    public void OneThread() => Repeat(Rounds);

    [Benchmark(OperationsPerInvoke = Loads * Rounds, Baseline = true), BenchmarkCategory("4 Threads")]
    public void TwoThreads()
    {
        var other = new Thread(() => Repeat(Rounds / 2));
        other.Start();
        Repeat(Rounds / 2);
        other.Join();
    }

    private static CrossSection Beam(Func<Region, Scale, Body>? integrate) => Section(
        300, 700, integrate,
        [(-100, -300, 491), (-33, -300, 491), (33, -300, 491), (100, -300, 491), (-100, 300, 113), (100, 300, 113)]);

    private static CrossSection Column(Func<Region, Scale, Body>? integrate) =>
        Section(400, 600, integrate, ColumnProject.BarPlaces(400, 600).Select(at => (at.Y, at.Z, 491.0)));

    private static CrossSection Section(
        double width, double height, Func<Region, Scale, Body>? integrate,
        IEnumerable<(double Y, double Z, double Area)> bars) => new(
            [new(Figure.Rectangle(width, height), new ParabolaRectangleLaw(17))],
            [.. bars.Select(bar => new Bar(new(bar.Y, bar.Z), bar.Area, new SteelLaw(435)))],
            barsDisplaceConcrete: false, reference: null, vectors: true, integrate);

    private void Repeat(int rounds)
    {
        for (var i = 0; i < rounds; i++)
            Utilisations(column);
    }

    private double Utilisations(CrossSection section)
    {
        var sum = 0.0;
        foreach (var load in loads)
            sum += section.Capacity(load).Utilisation;
        return sum;
    }
}
