namespace Reinforce.Sections.Tests;

public class HandTests
{
    private static readonly SteelLaw A400 = new(363.6, 210_000);
    private static readonly Region Beam = new(Figure.Rectangle(300, 700), new ParabolaRectangleLaw(17));
    private static readonly Bar Bottom = new(new(0, -286), 3054, A400);

    [Fact]
    public void A_rectangular_beam_matches_the_stress_block()
    {
        // The parabola-rectangle fills 17/21 of the block, with its resultant at 99/238 of the depth.
        var force = 3054 * 363.6;
        var moment = force * (636 - 99.0 / 238 * force / (17.0 / 21 * 17 * 300));
        var section = new CrossSection([Beam], [Bottom]);

        Assert.Equal(moment, section.MomentCapacity(0).Moment, 1.0);
        Assert.Equal(550e6 / moment, section.Capacity(new(0, 550e6)).Utilisation, 1e-8);
    }

    [Fact]
    public void Pure_compression_stops_at_the_reduced_strain_and_pure_tension_at_yield()
    {
        var section = Column(new ParabolaRectangleLaw(20), new(435), displace: true);
        var squash = 20 * (160_000 - 2000) + 2000 * 0.002 * 200_000;

        Assert.Equal(squash, section.Capacity(new(1, 0)).Factor, 0.01);
        Assert.Equal(2000 * 435, section.Capacity(new(-1, 0)).Factor, 0.01);
        Assert.False(section.Capacity(new(1.001 * squash, 0)).Carries);
        Assert.Equal(Solution.Exceeded, section.MomentCapacity(1.001 * squash).State.Status);
        Assert.Empty(section.MomentMomentDiagram(1.001 * squash));
    }

    [Fact]
    public void A_falling_branch_gives_the_peak_and_not_the_end()
    {
        // The bars yield at 0.0012, before the concrete peaks.
        var capacity = Column(Samples.Dbn, new(240)).Capacity(new(1, 0));

        Assert.Equal(17 * 160_000 + 2000 * 240, capacity.Factor, 100.0);
        Assert.Equal(FailureMode.PeakOfCurve, capacity.Mode);
    }

    [Fact]
    public void No_load_passes_and_plain_concrete_carries_only_compression_inside_its_outline()
    {
        var plain = new CrossSection([Beam], []);
        var block = 17.0 / 21 * 17 * 300 * 100 / (99.0 / 238);

        Assert.True(plain.Capacity(default).Carries);
        Assert.Equal(0, plain.Capacity(default).Utilisation);
        Assert.All(
            new Forces[] { new(0, 1), new(0, 1e6, 1e6), new(-1, 0), new(1e3, 351e3) },
            load => Assert.Equal(0, plain.Capacity(load).Factor));
        Assert.Equal(0, plain.MomentCapacity(0).Moment);
        Assert.Equal(block, plain.Capacity(new(1, 250)).Factor, 0.01);
    }

    [Fact]
    public void A_jacket_cast_under_load_lags_behind_the_core()
    {
        var law = new BilinearLaw(20);
        var core = new CrossSection([new(Figure.Rectangle(300, 300), law)], []);
        var loaded = core.Balance(new(0.8 * 20 * 90_000, 0)).Plane;
        var jacket = new Region(Figure.Rectangle(500, 500).Around(Figure.Rectangle(300, 300)), law);

        // The core is at 0.0012 and fails at 0.002, when the jacket has 0.0008 of its 0.0015.
        Assert.Equal(
            20 * 90_000 + 20 * 0.0008 / 0.0015 * 160_000,
            core.Strengthen(loaded, [jacket], []).Capacity(new(1, 0)).Factor,
            0.01);
    }

    [Fact]
    public void A_section_that_prestress_alone_would_crush_fails_unloaded_and_stands_under_load()
    {
        var tendon = new Bar(new(0, -300), 1000, new SteelLaw(1500)) { Prestrain = 0.007 };
        var section = new CrossSection([Beam], [tendon]);

        Assert.False(section.Capacity(default).Carries);
        Assert.False(section.Capacity(new(0, 1e6)).Carries);
        Assert.True(section.Capacity(new(0, 400e6)).Carries);
        Assert.False(section.Capacity(new(0, 900e6)).Carries);
    }

    [Theory]
    [InlineData(0, 200 * 200)]
    [InlineData(200, 100 * 200)]
    [InlineData(300, 0)]
    public void Steel_displaces_only_the_concrete_that_it_covers(double offset, double displaced)
    {
        var core = new Region(Figure.Rectangle(200, 200).Move(offset, 0), new SteelLaw(260));
        var section = new CrossSection([new(Figure.Rectangle(400, 400), new BilinearLaw(17)), core], []);

        Assert.Equal(17 * (160_000 - displaced) + 260 * 40_000, section.Integrate(new(0.002, 0)).Axial, 0.01);
    }

    [Fact]
    public void Shorthands_have_their_true_areas()
    {
        Assert.Equal(Math.PI * (250 * 250 - 100 * 100), Figure.Circle(500, 200).Area, 1e-6);
        Assert.Equal(1200 * 220 - 6 * Math.PI * 159 * 159 / 4, Figure.HollowCore(1200, 220, 6, 159, 185).Area, 1e-6);
        Assert.Equal(600 * 100 + 200 * 400, Figure.Tee(200, 500, 600, 100).Area, 1e-6);
        Assert.Equal(50 * 1.2, Figure.Strip(new(0, 0), new(30, 40), 1.2).Area, 1e-9);
    }

    [Fact]
    public void The_fitted_polynomial_follows_the_tabulated_one()
    {
        var fitted = PolynomialLaw.Fit(17, 25_000, 0.00169, 0.00328)!;

        Assert.All(
            Enumerable.Range(0, 33), i => Assert.Equal(Samples.Dbn.Stress(i * 1e-4), fitted.Stress(i * 1e-4), 0.02));
        Assert.Null(PolynomialLaw.Fit(33, 34_000, 0.00191, 0.00229));
        Assert.False(PolynomialLaw.IsSound([2.1653, -2.2379, 2.2202, -1.3876, 0.4008], 1.2));
    }

    [Fact]
    public void Solving_allocates_nothing()
    {
        CrossSection[] sections = [new([Beam], [Bottom]), Column(Samples.Dbn, A400, displace: true)];
        var curve = new SectionState[20];
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            foreach (var section in sections)
            {
                section.Capacity(new(1e5, 1e8, 2e7));
                section.Balance(new(1e5, 1e8, 2e7));
                section.MomentCurvature(1e5, curve);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    private static CrossSection Column(ConcreteLaw concrete, SteelLaw steel, bool displace = false) => new(
        [new(Figure.Rectangle(400, 400), concrete)],
        from y in new[] { -150, 150 } from z in new[] { -150, 150 } select new Bar(new(y, z), 500, steel),
        displace);
}
