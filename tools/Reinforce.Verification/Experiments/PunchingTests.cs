using Reinforce.Concrete.Slabs;

namespace Reinforce.Verification.Experiments;

/// <summary>Slabs without shear reinforcement, loaded through a column.</summary>
internal static class PunchingTests
{
    public static IEnumerable<Comparison> Compare(string folder)
    {
        var specimens = Specimen.Read(folder, "punching-336.csv");
        foreach (var hasBars in (bool[])[false, true])
        {
            var rule = hasBars ? "SNB, bars given" : "SNB, bars not given";
            var all = new Comparison("Punching", rule, specimens.Select(row => Try(row, hasBars)))
            {
                IsHeadline = true,
            };
            yield return all;
            yield return all.Part("… with under 0.5 % of bars", trial => trial.X < 0.5);
            var deep = specimens.Where(row => row["d_mm"] >= 300).Select(row => Try(row, hasBars));
            yield return new("… 300 mm deep or more", rule, deep.Where(trial => trial.LeftOut is null));
        }
    }

    private static Trial Try(Specimen row, bool hasBars) => row.Text("column_shape") != "q"
        ? Trial.Without("the column is not square, which the method needs")
        : Strengths.Try(RuleSet.Snb, row["rho_l_pct"], 1e6 * row["V_test_MN"], with =>
        {
            var (concrete, d) = (with.Concrete(row["fcm_cyl_MPa"]), row["d_mm"]);
            var slab = new PunchedSlab(row["c1_mm"], d, concrete, hasBars ? 10 * row["rho_l_pct"] * d : 0, 1);

            // The limit by the bars has γ_c = 1.5 built in. This takes it out, and leaves the other formulas alone.
            var unfactored = slab with { Factor = 1.5, Concrete = concrete with { Fctd = concrete.Fctd / 1.5 } };
            return Punching.Capacity(with.Sheet, with.IsDesign ? slab : unfactored);
        });
}
