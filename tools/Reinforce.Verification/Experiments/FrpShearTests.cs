using Reinforce.Concrete.Shear;
using Reinforce.Frp.Shear;

namespace Reinforce.Verification.Experiments;

/// <summary>Beams with a composite across the web, tested in shear.</summary>
internal static class FrpShearTests
{
    public static IEnumerable<Comparison> Compare(string folder)
    {
        var specimens = Specimen.Read(folder, "frp-shear-381.csv");
        Comparison Of(
            string what, string rule, RuleSet rules, string column, Func<Strengths, Specimen, Term> capacity) =>
            new(
                "Composites in shear, " + what, rule,
                specimens.Select(row =>
                    Strengths.Try(rules, row["d_mm"], 1e3 * row[column], with => capacity(with, row))))
            {
                IsHeadline = column == "V_test_kN" && !rule.Contains('=', StringComparison.Ordinal),
            };
        return
        [
            Of("their share", "SNB", RuleSet.Snb, "Vf_test_kN", InclinedShare),
            Of("their share", "DBN, cot θ = 1", RuleSet.Dbn, "Vf_test_kN", (with, row) =>
            {
                var (web, strips) = Read(with, row);
                return strips.TrussShare(
                    with.Sheet, strips.TrussIntensity(with.Sheet, web.Concrete.Fcd), 0.9 * web.Depth, 1);
            }),
            Of("whole beam", "SNB", RuleSet.Snb, "V_test_kN", (with, row) => ShearCheck.Capacity(
                with.Sheet, new Beam(), Read(with, row).Web, new Combination(), row["shear_span_mm"],
                (_, _) => InclinedShare(with, row))),
            Of("whole beam", "DBN, default θ", RuleSet.Dbn, "V_test_kN", (with, row) => Truss(with, row, null)),
            Of("whole beam", "DBN, cot θ = 1", RuleSet.Dbn, "V_test_kN", (with, row) => Truss(with, row, 1)),
        ];
    }

    private static Term InclinedShare(Strengths with, Specimen row)
    {
        var (web, strips) = Read(with, row);
        var share = strips.InclinedShare(strips.InclinedIntensity(with.Sheet, web.Concrete.Fcd), strips.Depth);
        return with.IsDesign ? strips.Reliability * share : share;
    }

    private static Term Truss(Strengths with, Specimen row, double? cot)
    {
        var (web, strips) = Read(with, row);
        var (ties, strut, _, _) = strips.Truss(with.Sheet, web, cot);
        return Formula.Min(ties, strut);
    }

    private static (Web Web, WebStrips Strips) Read(Strengths with, Specimen row)
    {
        var (b, d, concrete) = (row["bw_mm"], row["d_mm"], with.Concrete(row["fc_MPa"]));
        var ratio = row.Text("stirrup_type") == "NA" ? 0 : row["rho_sw_pct"] / 100;
        var strength = ratio > 0 ? (with.IsDesign ? 0.8 : 1) * with.Steel(row["fy_MPa"], 200_000).Fyd : 0;
        var scheme = row.Text("scheme") switch { "W" => WrapScheme.Full, "U" => WrapScheme.U, _ => WrapScheme.Sides };
        var frp = with.Composite(row.Text("frp_type"), row["tf_mm"], row["Ef_MPa"], row["ffu_MPa"]);
        var depth = Math.Min(d, row["dfrp_mm"]) - row["dfrp_top_mm"];
        return (
            new Web(b, d, concrete, ratio * b * strength, ratio, 0, 0, 0),
            new WebStrips(frp, scheme, row["wf_mm"], row["sf_mm"], row["fibre_angle_deg"], depth));
    }
}
