namespace Reinforce.Concrete;

/// <summary>What the sizing of techniques chooses from.</summary>
internal static class Stock
{
    public static readonly double[] BarDiameters = [10, 12, 14, 16, 18, 20, 22, 25, 28, 32];

    private static readonly int[] SlabSpacings = [300, 200, 150, 100];

    public static BarSteel Bars(Book book, int yield = 400) =>
        new() { Grade = (book.RuleSet == RuleSet.Snb ? "S" : "A") + (yield == 400 ? "400" : "500") };

    public static ConcreteMaterial ConcreteAbove(Book book, ConcreteMaterial? old)
    {
        var cube = book.Derive("concrete.materials", sheet => ConcreteValues.Of(sheet, old, "concrete")).Cube;
        return new ConcreteMaterial { Class = ConcreteClasses.Above(cube.Value) };
    }

    /// <summary>Numbers of bars that fit a width with room for the concrete between them.</summary>
    public static IEnumerable<int> Counts(double width, double diameter) =>
        (width <= 600 ? [2, 3, 4, 5] : SlabSpacings.Select(spacing => (int)(width / spacing)))
        .Where(count => count * (diameter + Math.Max(diameter, 25)) + 25 <= width);

    public static double AreaOf(string bars) => BarList.Parse(bars)?.Area ?? 0;

    public static double Kg(double volumeMm3) => volumeMm3 * Constants.SteelKgPerMm3;

    /// <summary>Adds rough labour: a fixed set-up, and hours by the quantities.</summary>
    public static Takeoff Takeoff(Quantities quantities, double addedSize)
    {
        quantities.LabourH = 4 + 0.06 * (quantities.RebarKg + quantities.SteelKg) + 0.5 * quantities.WeldM +
            12 * quantities.ConcreteM3 + 25 * quantities.MortarM3 + 1.2 * quantities.FormworkM2 +
            0.6 * quantities.SurfaceM2 + 0.3 * quantities.AdhesiveKg;
        return new Takeoff(quantities, addedSize);
    }
}
