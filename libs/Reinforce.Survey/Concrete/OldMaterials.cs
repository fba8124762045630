using Reinforce.Materials;

namespace Reinforce.Survey.Concrete;

/// <summary>Concrete and bars of an old member, where no statistical evaluation can be had.</summary>
internal static class OldMaterials
{
    private const string Method = "survey.existing-rc-material-strengths";
    private static readonly Citation Clause = Kondratchik.At("4.3");

    public static Findings Reduce(Book book, OldConcrete input) => book.Derive(Method, sheet =>
    {
        var designed = ConcreteClass.Designed(book, input.DesignClass);
        var guaranteed = input.BasisCase switch
        {
            OldConcrete.BasisOneofCase.MeanCubeStrengthMpa =>
                0.8 * sheet.Given("f_cm,cube", Unit.MPa, input.MeanCubeStrengthMpa),
            OldConcrete.BasisOneofCase.ClassBMpa => sheet.Given("B", Unit.MPa, input.ClassBMpa),
            OldConcrete.BasisOneofCase.GradeOn150MmCubes =>
                0.08 * sheet.Given("M", Unit.Ratio, input.GradeOn150MmCubes),
            _ => 0.085 * sheet.Given("M", Unit.Ratio, input.GradeOn200MmCubes),
        };
        var cube = sheet.Step("f_c,cube", Unit.MPa, Clause, guaranteed, "guaranteed_cube_strength");
        if (input.HasMeanCubeStrengthMpa)
            sheet.Warn("survey.ordinary-scatter");
        ConcreteClass.WarnOfLoss(sheet, cube, designed);

        var fck = sheet.Step("f_ck", Unit.MPa, Clause, ConcreteValues.CylinderOf(cube), "f_ck");
        sheet.Unconfirmed("material.concrete-table");
        sheet.Step("f_cd", Unit.MPa, Clause, fck / 1.5, "f_cd");
        sheet.Step("f_ctd", Unit.MPa, Clause, 0.21 * Pow(fck, 2.0 / 3) / 1.5, "f_ctd");
        sheet.Info("survey.snb-values");
        return new Findings { ConcreteCubeStrengthMpa = cube.Value };
    });

    public static Findings Reduce(Book book, UnidentifiedBars input) => book.Derive(Method, sheet =>
    {
        var strength = input.Profile switch
        {
            BarProfile.Screw => 245,
            BarProfile.Herringbone => 295,
            BarProfile.Crescent => 315,
            _ => 155,
        };
        sheet.Table("f_yd", Unit.MPa, Clause, strength, "f_yd");
        if (input.Profile == BarProfile.Herringbone)
            sheet.Erratum("survey.herringbone-erratum");
        return new Findings { BarDesignStrengthMpa = strength };
    });

    public static void Reduce(Book book, BarInspection input) => book.Check(
        "survey.damaged-bar-allowance", Stage.Existing, sheet =>
        {
            var bars = DamagedBars.Of(sheet, BarList.Of(book, input.Bars, "bars"), input.Damage, "", "");
            sheet.Value("effective_area", Unit.Mm2, bars.Residual);
            var strength = sheet.Given("f_yd", Unit.MPa, input.DesignStrengthMpa);
            var source = Kondratchik.At("4.1-4.4");
            sheet.Step("F_d", Unit.KN, source, bars.Tension * strength, "design_force");
            if (bars.Compression < bars.Tension)
                sheet.Step("F_d,c", Unit.KN, source, bars.Compression * strength, "design_compression");
        });
}
