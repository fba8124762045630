namespace Reinforce.Sections.Tests;

/// <summary>Seeded sections of every shape, law and kind of stage.</summary>
internal static class Samples
{
    public static PolynomialLaw Dbn { get; } = new(17, 0.00169, 0.00328, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]);

    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    public static CrossSection Section(Random random)
    {
        double b = random.Between(250, 900), h = random.Between(250, 900);
        var shape = random.Next(6) switch
        {
            0 => Figure.Tee(b / 3, h, b, h / 5),
            1 => Figure.Flanged(b / 4, h, b, h / 6, b / 2, h / 4),
            2 => Figure.Rectangle(b, h).Around(Figure.Rectangle(b / 2, h / 2).Move(b / 10, 0)),
            3 => new(
                [new(-b / 2, -h / 2), new(b / 2, -h / 2), new(b / 2, 0), new(0, 0), new(0, h / 2), new(-b / 2, h / 2)]),
            _ => Figure.Rectangle(b, h),
        };
        var steel = new SteelLaw(
            random.Between(200, 500), 200_000, random.Between(0.01, 0.06), random.Next(3) == 0 ? 900 : 0);
        var bars = new List<Bar>();
        for (var count = random.Next(1, 13); bars.Count < count;)
        {
            var at = new Point(random.Between(-0.45, 0.45) * b, random.Between(-0.45, 0.45) * h);
            if (shape.Contains(at))
                bars.Add(new(at, random.Between(50, 600), steel));
        }

        List<Region> regions = [new(shape, Concrete(random))];
        if (random.Next(6) == 0)
            regions.Add(new(Figure.Flanged(8, h / 2, b / 3, 10, b / 3, 10), new SteelLaw(240)));
        var section = new CrossSection(regions, bars, barsDisplaceConcrete: random.Next(3) == 0);
        return random.Next(2) == 0 ? section : Strengthen(random, section, b, h, steel);
    }

    /// <summary>Forces of any direction, often with one or two of them zero, of the order of the capacity.</summary>
    public static Forces Load(Random random, CrossSection section)
    {
        var squash = section.Regions.Sum(r => r.Figure.Area * r.Law.Stress(0.002));
        double Part(double low, double high) => random.Next(4) == 0 ? 0 : squash * random.Between(low, high);
        var forces = new Forces(Part(-0.3, 1), Part(-50, 50), Part(-50, 50));
        return forces == default ? new(squash, 0) : forces;
    }

    private static ConcreteLaw Concrete(Random random) => random.Next(4) switch
    {
        0 => new ParabolaRectangleLaw(random.Between(8, 40)),
        1 => new ParabolaRectangleLaw(random.Between(30, 60), 0.0023, 0.0029, random.Between(1, 3)),
        2 => new BilinearLaw(random.Between(8, 40)),
        _ => Dbn,
    };

    private static CrossSection Strengthen(Random random, CrossSection old, double b, double h, SteelLaw steel)
    {
        var load = Load(random, old);
        var plane = old.Balance(load.Times(old.Capacity(load).Factor * random.Between(0, 0.9))).Plane;
        if (random.Next(2) == 0)
        {
            var strip =
                new Bar(new(0, -h / 2), random.Between(50, 500), new FrpLaw(165_000, random.Between(0.005, 0.01)));
            return old.Strengthen(plane, [], [strip with { External = true, Prestrain = random.Next(2) * 0.003 }]);
        }

        var jacket = Figure.Rectangle(b + 160, h + 160).Around(Figure.Rectangle(b, h));
        return old.Strengthen(
            plane,
            [new(jacket, Concrete(random))],
            from y in new[] { -1, 1 }
            from z in new[] { -1, 1 }
            select new Bar(new(y * (b / 2 + 40), z * (h / 2 + 40)), 200, steel));
    }
}
