namespace Reinforce.Sections.Tests;

public class PropertyTests
{
    /// <summary>SECTION_SEEDS multiplies the number of random sections, for a long run.</summary>
    private static readonly int Depth =
        int.TryParse(Environment.GetEnvironmentVariable("SECTION_SEEDS"), out var depth) ? depth : 1;

    [Fact]
    public void A_load_is_balanced_just_below_the_capacity_and_not_just_above() => ForAll(1500, (random, section) =>
    {
        var load = Samples.Load(random, section);
        var capacity = section.Capacity(load);
        Assert.NotEqual(Solution.NotConverged, capacity.State.Status);
        Assert.Equal(capacity.Carries, section.Balance(load).IsSolved);
        if (!capacity.State.IsSolved)
            return;
        Assert.InRange(capacity.State.Residual, 0, 1e-9);
        Assert.InRange(section.StrainRatio(capacity.State.Plane), 0, 1 + 1e-8);
        Assert.Equal(Solution.Solved, section.Balance(load.Times(0.999 * capacity.Factor)).Status);
        Assert.Equal(Solution.Exceeded, section.Balance(load.Times(1.001 * capacity.Factor)).Status);
    });

    [Fact]
    public void The_moment_capacity_lies_on_the_failure_surface_and_tops_its_curve() => ForAll(600, (random, section) =>
    {
        var (axial, angle) = (Samples.Load(random, section).Axial * 0.6, random.Next(8) * Math.PI / 4);
        var curve = new SectionState[12];
        var capacity = section.MomentCurvature(axial, curve, angle);
        Assert.NotEqual(Solution.NotConverged, capacity.State.Status);
        if (!capacity.State.IsSolved)
        {
            Assert.False(section.Capacity(new(axial, 0)).Carries);
            return;
        }

        var moments = curve.Select(s => s.Forces.MomentY * Math.Cos(angle) + s.Forces.MomentZ * Math.Sin(angle));
        Assert.Equal(capacity.Moment, moments.Max(), 1e3);
        Assert.All(curve, state => Assert.Equal(axial, state.Forces.Axial, 0.1));
        var more = capacity.Moment + 0.002 * Math.Abs(capacity.Moment) + 1e4;
        Assert.False(section.Balance(new(axial, more * Math.Cos(angle), more * Math.Sin(angle))).IsSolved);
    });

    [Fact]
    public void A_strip_sum_balances_every_reported_state() => ForAll(28, (random, section) =>
    {
        var load = Samples.Load(random, section);
        var capacity = section.Capacity(load);
        var curve = new SectionState[3];
        section.MomentCurvature(load.Axial / 4, curve, random.Between(0, 6));
        SectionState[] states =
        [
            capacity.State, section.Balance(load.Times(capacity.Factor / 2)), .. curve,
            .. section.AxialMomentDiagram(1, 2), .. section.MomentMomentDiagram(load.Axial / 4, 2),
        ];
        var tolerance = 2e-5 * section.Model.Strength;
        foreach (var state in states.Where(s => s.IsSolved))
            AssertClose(state.Forces, StripSum.Of(section, state.Plane), tolerance);
        if (capacity.State.IsSolved)
            AssertClose(load.Times(capacity.Factor), capacity.State.Forces, tolerance / 1000);
    });

    [Fact]
    public void Moving_turning_and_mirroring_change_nothing() => ForAll(300, (random, section) =>
    {
        var (sin, cos) = Math.SinCos(random.Between(0, 7));
        var (mirror, dy, dz) = (random.Next(2) * 2 - 1, random.Between(-1e4, 1e4), random.Between(-1e4, 1e4));
        Point Turn(Point p) => new(mirror * p.Y * cos - p.Z * sin, mirror * p.Y * sin + p.Z * cos);
        Point Map(Point p) => new(Turn(p).Y + dy, Turn(p).Z + dz);
        StrainPlane Plane(StrainPlane e)
        {
            var g = Turn(new(e.CurvatureZ, e.CurvatureY));
            return new(e.Origin - g.Y * dy - g.Z * dz, g.Z, g.Y);
        }

        var moved = new CrossSection(
            section.Regions.Select(r => r with { Figure = r.Figure.Map(Map), Initial = Plane(r.Initial) }),
            section.Bars.Select(b => b with { At = Map(b.At), Initial = Plane(b.Initial) }),
            section.BarsDisplaceConcrete,
            section.Model.IsStaged || section.Regions.Count > 1 ? Map(section.Reference) : null);
        var load = Samples.Load(random, section);
        var moment = Turn(new(load.MomentZ, load.MomentY));

        AssertSame(section.Capacity(load), moved.Capacity(new(load.Axial, moment.Z, moment.Y)));
    });

    [Fact]
    public void Rewinding_or_splitting_a_polygon_changes_nothing() => ForAll(200, (random, sample) =>
    {
        var (law, cut) = (sample.Regions[0].Law, random.Between(-400, 400));
        Point a = new(-450, -450), b = new(450, -450), c = new(450, 450), d = new(-450, 450);
        var bars = sample.Bars.Where(bar => Math.Max(Math.Abs(bar.At.Y), Math.Abs(bar.At.Z)) < 450).ToArray();
        var whole = new CrossSection([new(new([a, b, c, d]), law)], bars);
        var rewound = new CrossSection([new(new([c, b, a, d, c]), law)], bars);
        Point left = new(-450, cut), right = new(450, -cut / 2);
        var split = new CrossSection([new(new([a, b, right, left]), law), new(new([left, right, c, d]), law)], bars);
        var load = Samples.Load(random, whole);

        AssertSame(whole.Capacity(load), rewound.Capacity(load));
        AssertSame(whole.Capacity(load), split.Capacity(load));
    });

    [Fact]
    public void The_order_of_calls_has_no_effect() => ForAll(50, (random, section) =>
    {
        var loads = Enumerable.Range(0, 6).Select(_ => Samples.Load(random, section)).ToList();
        var forwards = loads.Select(load => section.Capacity(load)).ToList();
        loads.Reverse();
        Assert.Equal(forwards, loads.Select(load => section.Capacity(load)).Reverse());
    });

    [Fact]
    public void Results_are_continuous_through_zero_force_and_zero_moment() => ForAll(300, (random, section) =>
    {
        var load = Samples.Load(random, section);
        var tiny = 1e-9 * section.Model.Strength * (random.Next(2) * 2 - 1);
        Forces bent = new(0, load.MomentY + 1e7, load.MomentZ), straight = new(load.Axial + 1e4, 0);

        AssertSame(section.Capacity(bent), section.Capacity(bent with { Axial = tiny }), 1e-4);
        AssertSame(section.Capacity(straight), section.Capacity(straight with { MomentY = tiny }), 1e-4);
    });

    [Fact]
    public void Vector_and_scalar_paths_agree_and_the_tangent_is_the_derivative() => ForAll(300, (random, section) =>
    {
        Model Build(bool vectors) => new CrossSection(
            [.. section.Regions], [.. section.Bars], section.BarsDisplaceConcrete, section.Reference, vectors, null)
                .Model;
        Triple Any(double size) =>
            new(random.Between(-size, size), random.Between(-size, size), random.Between(-size, size));
        var (plane, step, scalar) = (Any(0.004), Any(1e-10), Build(false));
        Build(true).Respond(plane, out var fast);
        scalar.Respond(plane, out var plain);
        scalar.Respond(plane + step, out var next);

        var change = scalar.Elastic.Kaa * step.Length;
        Assert.InRange((fast.Forces - plain.Forces).Length, 0, 1e-12 * scalar.Strength);
        Assert.InRange((fast.Times(step) - plain.Times(step)).Length, 0, 1e-11 * change);
        Assert.InRange((next.Forces - plain.Forces - plain.Times(step)).Length, 0, 1e-4 * change);
    });

    [Fact]
    public void The_short_cut_for_upright_beams_agrees_with_the_general_solver() => ForAll(600, (random, sample) =>
    {
        var figure = random.Next(2) == 0 ? Figure.Rectangle(300, 900) : Figure.Flanged(150, 900, 800, 120, 300, 200);
        Region[] regions = [new(figure, random.Next(2) == 0 ? new BilinearLaw(17) : new ParabolaRectangleLaw(25))];
        Bar[] bars =
        [
            .. sample.Bars.Select(bar => bar with
            {
                At = new(0, Math.Clamp(bar.At.Z, -450, 450)),
                Initial = bar.Initial with { CurvatureZ = 0 },
            }),
        ];
        var (quick, general) =
            (new CrossSection(regions, bars), new CrossSection(regions, bars, false, null, false, null));
        var (axial, angle) = (Samples.Load(random, quick).Axial, random.Next(2) * Math.PI);
        SectionState[] found = new SectionState[8], expected = new SectionState[8];
        var capacity = general.MomentCurvature(axial, expected, angle);

        Assert.Equal(capacity.Moment, quick.MomentCurvature(axial, found, angle).Moment, 100.0);
        Assert.All(found.Zip(expected), pair => AssertClose(pair.Second.Forces, pair.First.Forces, 1));
    });

    [Fact]
    public void Every_point_of_a_diagram_is_solved() => ForAll(60, (random, section) =>
    {
        var diagram = section.AxialMomentDiagram(random.Between(0, 6), 16, (Bending)random.Next(2));
        Assert.Equal(16, diagram.Count(state => state.IsSolved));
        Assert.All(section.MomentMomentDiagram(0.2 * section.Model.Strength, 16), state => Assert.True(state.IsSolved));
    });

    private static void ForAll(int count, Action<Random, CrossSection> property)
    {
        var failures = new List<string>();
        for (var seed = 0; seed < count * Depth; seed++)
        {
            var random = new Random(seed);
            if (Record.Exception(() => property(random, Samples.Section(random))) is { } failure)
                failures.Add($"seed {seed}: {failure.Message.ReplaceLineEndings(" ")}");
        }

        Assert.True(failures.Count == 0, $"{failures.Count} failed\n{string.Join('\n', failures.Take(8))}");
    }

    private static void AssertSame(LoadCapacity expected, LoadCapacity actual, double tolerance = 1e-5)
    {
        Assert.NotEqual(Solution.NotConverged, actual.State.Status);
        Assert.Equal(expected.Factor, actual.Factor, tolerance * expected.Factor);
    }

    private static void AssertClose(Forces expected, Forces actual, double force)
    {
        Assert.Equal(expected.Axial, actual.Axial, force);
        Assert.Equal(expected.MomentY, actual.MomentY, force * 500);
        Assert.Equal(expected.MomentZ, actual.MomentZ, force * 500);
    }
}
