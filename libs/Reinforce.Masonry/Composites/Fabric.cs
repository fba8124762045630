namespace Reinforce.Masonry;

/// <summary>A carbon fabric on masonry.</summary>
/// <param name="Exposure">The factor C_E.</param>
/// <param name="Thickness">Of all the plies.</param>
internal readonly record struct Fabric(Term Strength, Term Exposure, Term Thickness)
{
    /// <summary>The fabric of the publication's examples, by which options are sized.</summary>
    public const string SizingName = "carbon fabric 300 g/m2";

    private const double SizingKgPerM2 = 0.3;

    public static MasonryFabric Sizing => new() { StrengthMpa = 4800, ModulusMpa = 230000, PlyThicknessMm = 0.167 };

    public static Fabric Of(Sheet sheet, Pier pier, MasonryFabric fabric, int plies)
    {
        var (brick, mortar) = (pier.Masonry.BrickGrade, pier.Masonry.MortarGrade);
        sheet.RequireInScope(!(brick < 35 || mortar < 15), "masonry.too-weak-for-frp");
        var source = Kondratchik.At("(15.6)");
        var exposure = sheet.Table("C_E", Unit.Ratio, source, fabric.Indoor ? 0.9 : 0.8);
        var safety = sheet.Table("γ_f", Unit.Ratio, source, fabric.Bidirectional ? 1.8 : 1.2);
        var strength = sheet.Step("R_fd", Unit.MPa, source,
            exposure * sheet.Given("f_fk", Unit.MPa, fabric.StrengthMpa) / safety, "frp_design_strength");
        sheet.Warn("masonry.frp-conditions");
        var thickness = sheet.Step("t_f", Unit.Mm, Statics,
            sheet.Given("n_f", Unit.Ratio, plies) * sheet.Given("t_1", Unit.Mm, fabric.PlyThicknessMm));
        return new Fabric(strength, exposure, thickness);
    }

    /// <param name="coveredM2">The surface that it is bonded to.</param>
    public static Takeoff Measure(double coveredM2, int plies)
    {
        var quantities = new Quantities
        {
            FabricKg = SizingKgPerM2 * plies * coveredM2,
            AdhesiveKg = (0.8 + 0.8 * plies) * coveredM2,
            MortarM3 = 0.005 * coveredM2,
            SurfaceM2 = coveredM2,
            LabourH = (1.5 + 0.8 * plies) * coveredM2,
        };
        return new Takeoff(quantities, 5 + plies, SizingName);
    }
}
