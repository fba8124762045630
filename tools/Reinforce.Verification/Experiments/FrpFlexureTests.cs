using Reinforce.Concrete.FreeSections;
using Reinforce.Frp.Flexure;
using Reinforce.Frp.Products;
using Reinforce.Sections;

namespace Reinforce.Verification.Experiments;

/// <summary>Beams with a bonded composite, tested in bending.</summary>
internal static class FrpFlexureTests
{
    private const string Debonded = "frp-flexure-debonding-277.csv", Mixed = "frp-flexure-702.csv";

    private static readonly (string File, string Name, string Moment)[] Databases =
    [
        (Debonded, "Composites in flexure, debonding set", "M_test_kNm"),
        (Mixed, "Composites in flexure, mixed set", "Mu_kNm"),
    ];

    private static readonly (DebondingRule Rule, string Name)[] Rules =
        [(DebondingRule.Aci440, "ACI 440.2R"), (DebondingRule.Km, "k_m"), (DebondingRule.Sp164, "SP 164")];

    public static IEnumerable<Comparison> Compare(string folder) =>
        from data in Databases
        let specimens = Specimen.Read(folder, data.File)
        from rules in new[] { RuleSet.Dbn, RuleSet.Snb }
        from rule in Rules
        select new Comparison(
            data.Name,
            $"{(rules == RuleSet.Dbn ? "DBN" : "SNB")}, {rule.Name}",
            specimens.Select(row => row["ffu_MPa"] == 0 || row["Ef_GPa"] == 0
                ? Trial.Without("the composite's strength or modulus is not given")
                : Strengths.Try(rules, row["fc_MPa"], 1e6 * row[data.Moment], with => Capacity(with, row, rule.Rule))))
        {
            IsHeadline = rule.Rule == (rules == RuleSet.Dbn ? DebondingRule.Aci440 : DebondingRule.Km),
        };

    /// <summary>How often the limit on shear would have asked for straps on beams whose free ends peeled off.</summary>
    public static string PlateEnds(string folder)
    {
        var free = Specimen.Read(folder, Mixed).FindAll(row => row.Text("anchored") == "N");
        static bool IsOver(Specimen row) =>
            1e6 * row["Mu_kNm"] / row["a_mm"] > PlateEnd.ShearLimit(row["fc_MPa"], row["b_mm"], row["d_mm"]);
        var peeled = free.ToLookup(row => row.Text("failure_mode") == "PE");
        return $"Of {peeled[true].Count()} beams whose free ends peeled off, {peeled[true].Count(IsOver)} were " +
            $"past the limit on end shear; of {peeled[false].Count()} that failed otherwise, " +
            $"{peeled[false].Count(IsOver)}.";
    }

    private static Term Capacity(Strengths with, Specimen row, DebondingRule rule)
    {
        var (sheet, h, d) = (with.Sheet, row["h_mm"], row["d_mm"]);
        var (concrete, isDetailed) = (with.Concrete(row["fc_MPa"]), row.HasColumn("d_comp_mm"));

        // Where the depth of the top bars is not given, their cover is taken as that of the bottom ones.
        Layer[] top = row["As_comp_mm2"] > 0 && row["fy_comp_MPa"] > 0
            ? [new(row["As_comp_mm2"], isDetailed ? row["d_comp_mm"] : h - d,
                with.Steel(row["fy_comp_MPa"], 1e3 * row["Es_comp_GPa"]))]
            : [];
        var isTee = isDetailed && row["flange_t_mm"] > 0;
        var face = new BeamFace(
            row["b_mm"], h, isTee ? row["flange_b_mm"] : 0, isTee ? row["flange_t_mm"] : 0, concrete,
            [new(row["As_mm2"], d, with.Steel(row["fy_MPa"], 1e3 * row["Es_GPa"]))], top);
        var frp = with.Composite(row.Text("frp_type"), row["tf_mm"], 1e3 * row["Ef_GPa"], row["ffu_MPa"]);
        var limit = Bond.Flexural(sheet, frp, row["fc_MPa"], concrete.Fcd, rule);
        var area = row["tf_mm"] * row["bf_mm"];
        if (sheet.Book.RuleSet == RuleSet.Snb)
            return StressBlock.Capacity(sheet, face, area, frp.Modulus, limit, 0);

        var strip = new Bar(face.At(h), area, new FrpLaw(frp.Modulus.Value, limit.Value));
        var section = new BondedSection(face.Bare(with.Law(concrete), SectionTrace.Law), default, strip);
        return DeformationModel.Capacity(sheet, face, section, 0, DeformationModel.Source).Capacity;
    }
}
