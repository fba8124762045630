namespace Reinforce.Frp.Products;

/// <summary>What bonding a composite takes. The rates are rough trade figures, for comparing options.</summary>
internal static class Supply
{
    private const double LaminateKgPerMm3 = 1.6e-6, FibreKgPerMm3 = 1.8e-6, GlassKgPerMm3 = 2.55e-6;
    private const double GlueKgPerM2 = 5, ResinKgPerM2 = 1, PrimerKgPerM2 = 0.4, GlueLineMm = 2, FabricPlyMm = 1;

    public static double ThicknessMm(FrpProduct product, int plies) =>
        Math.Max(plies, 1) * (product.Form == FrpForm.Laminate ? product.ThicknessMm + GlueLineMm : FabricPlyMm);

    /// <summary>Adds plies over an area of concrete in mm².</summary>
    public static Quantities Add(this Quantities quantities, FrpProduct product, int plies, double area)
    {
        var (count, m2) = (Math.Max(plies, 1), area / 1e6);
        var volume = count * area * product.ThicknessMm;
        if (product.Form == FrpForm.Laminate)
        {
            quantities.LaminateKg += LaminateKgPerMm3 * volume;
            quantities.AdhesiveKg += GlueKgPerM2 * count * m2;
        }
        else
        {
            quantities.FabricKg += (product.Fibre == Fibre.Glass ? GlassKgPerMm3 : FibreKgPerMm3) * volume;
            quantities.AdhesiveKg += (PrimerKgPerM2 + ResinKgPerM2 * count) * m2;
        }

        quantities.SurfaceM2 += m2;
        quantities.LabourH += (0.6 + (product.Form == FrpForm.Laminate ? 2 : 0.7) * count) * m2;
        return quantities;
    }

    /// <summary>Nothing yet but the labour of setting up.</summary>
    public static Quantities SetUp() => new() { LabourH = 4 };

    /// <summary>Numbers of strips that fit a face with gaps and margins of 20 mm.</summary>
    public static IEnumerable<int> Counts(double face, double width)
    {
        var most = Math.Min((int)((face - 20) / (width + 20)), 100);

        // On a slab they stand no more than 500 mm apart.
        var least = Math.Max((int)Math.Ceiling(face / 500), 1);
        return Enumerable.Range(least, Math.Clamp(most - least + 1, 0, 6));
    }

    public static IEnumerable<FrpProduct> Usable(Book book, FrpForm form) => ProductCatalogue.All(book, form)
        .Where(product => !product.HasMaxPrestrain && (book.RuleSet != RuleSet.Dbn || product.Fibre == Fibre.Carbon));
}
