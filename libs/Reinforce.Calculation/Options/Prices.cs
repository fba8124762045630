namespace Reinforce.Calculation;

/// <summary>What a strengthening comes to.</summary>
internal readonly record struct Outlay(double Cost, double CarbonKg, double WeightKg, double SizeMm)
{
    public static Outlay operator +(Outlay a, Outlay b) =>
        new(a.Cost + b.Cost, a.CarbonKg + b.CarbonKg, a.WeightKg + b.WeightKg, Math.Max(a.SizeMm, b.SizeMm));

    public double By(Ranking ranking) => ranking switch
    {
        Ranking.Carbon => CarbonKg,
        Ranking.Weight => WeightKg,
        Ranking.Size => SizeMm,
        _ => Cost,
    };
}

/// <summary>Prices quantities by the project's list, or by the illustrative one.</summary>
internal static class Prices
{
    private static readonly Resource[] Resources =
    [
        new("rebar_kg", q => q.RebarKg, p => p.RebarKg, Cost: 1.3, CarbonKg: 1.4, Kg: 1),
        new("steel_kg", q => q.SteelKg, p => p.SteelKg, Cost: 2.2, CarbonKg: 1.8, Kg: 1),
        new("concrete_m3", q => q.ConcreteM3, p => p.ConcreteM3, Cost: 180, CarbonKg: 330, Kg: 2400),
        new("mortar_m3", q => q.MortarM3, p => p.MortarM3, Cost: 450, CarbonKg: 420, Kg: 2000),
        new("laminate_kg", q => q.LaminateKg, p => p.LaminateKg, Cost: 160, CarbonKg: 25, Kg: 1),
        new("fabric_kg", q => q.FabricKg, p => p.FabricKg, Cost: 110, CarbonKg: 30, Kg: 1),
        new("adhesive_kg", q => q.AdhesiveKg, p => p.AdhesiveKg, Cost: 18, CarbonKg: 6, Kg: 1),
        new("formwork_m2", q => q.FormworkM2, p => p.FormworkM2, Cost: 15, CarbonKg: 3, Kg: 0),
        new("weld_m", q => q.WeldM, p => p.WeldM, Cost: 4, CarbonKg: 1, Kg: 0),
        new("surface_m2", q => q.SurfaceM2, p => p.SurfaceM2, Cost: 5, CarbonKg: 1, Kg: 0),
        new("labour_h", q => q.LabourH, p => p.LabourH, Cost: 25, CarbonKg: 0, Kg: 0),
    ];

    /// <summary>
    /// A list in another currency cannot borrow an illustrative price, and a missing one is not zero.
    /// </summary>
    public static string? Unpriced(Quantities quantities, PriceList? list) => list is null
        ? null
        : Array.Find(Resources, each => each.Amount(quantities) > 0 && each.Rate(list)?.HasCost != true)?.Name;

    public static Outlay Of(Takeoff takeoff, PriceList? list)
    {
        var sum = new Outlay(0, 0, 0, takeoff.AddedSizeMm);
        foreach (var resource in Resources)
        {
            var (amount, rate) = (resource.Amount(takeoff.Quantities), list is null ? null : resource.Rate(list));
            sum += new Outlay(
                amount * (rate?.Cost ?? resource.Cost),
                amount * (rate is { HasCarbonKg: true } ? rate.CarbonKg : resource.CarbonKg),
                amount * resource.Kg,
                0);
        }

        return sum;
    }

    private sealed record Resource(
        string Name,
        Func<Quantities, double> Amount,
        Func<PriceList, Rate?> Rate,
        double Cost,
        double CarbonKg,
        double Kg);
}
