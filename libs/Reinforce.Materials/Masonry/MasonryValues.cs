namespace Reinforce.Materials;

/// <summary>
/// The design values of masonry. Only R is always known; a check that asks for a value which the input does not
/// yield ends as INCOMPLETE.
/// </summary>
internal sealed class MasonryValues
{
    private readonly MasonryMaterial material;
    private readonly string path;
    private readonly Term? alpha;
    private readonly Term? shear;
    private readonly Term? flexural;

    private MasonryValues(Sheet sheet, MasonryMaterial material, string path)
    {
        (this.material, this.path) = (material, path);
        var findings = Measure(sheet, material, path);
        BrickGrade = Grade(
            sheet, "M_brick", material.HasBrickGrade ? material.BrickGrade : null,
            findings.HasBrickGrade ? findings.BrickGrade : null, material);
        MortarGrade = MortarGradeOf(sheet, material, findings);
        Strength = material.HasDesignStrengthMpa
            ? sheet.Stated("R", Unit.MPa, material.DesignStrengthMpa, "design_strength")
            : TableStrength(sheet, findings);

        if (material.HasElasticCharacteristic)
        {
            alpha = sheet.Stated("α", Unit.Ratio, material.ElasticCharacteristic, "elastic_characteristic");
        }
        else if (IsInTables && MortarGrade is { } grade)
        {
            var light = material.Mortar == MortarType.Light ? 0.7 : 1;
            alpha = sheet.Table("α", Unit.Ratio, Sp15.At("table 6.16"),
                light * MasonryTables.ElasticCharacteristic(material.Unit, grade), "elastic_characteristic");
            if (grade is < 25 and not (0 or 2 or 4 or 10))
                sheet.Derived("masonry.lower-column");
        }

        if (alpha is { } known)
            sheet.Step("E_0", Unit.MPa, Kondratchik.At("(12.19)"), known * 2 * Strength, "initial_modulus");

        JointStrengths? joint = IsInTables && MortarGrade is { } mortar ? MasonryTables.Joint(mortar) : null;
        shear = material.HasShearStrengthMpa
            ? sheet.Stated("R_sq", Unit.MPa, material.ShearStrengthMpa, "shear_strength")
            : JointStrength(sheet, "R_sq", "shear_strength", joint?.Shear,
                findings.HasMasonryShearStrengthMpa ? findings.MasonryShearStrengthMpa : null);
        flexural = material.HasFlexuralStrengthMpa
            ? sheet.Stated("R_tb", Unit.MPa, material.FlexuralStrengthMpa, "flexural_strength")
            : JointStrength(sheet, "R_tb", "flexural_strength", joint?.FlexuralTension,
                findings.HasMasonryFlexuralStrengthMpa ? findings.MasonryFlexuralStrengthMpa : null);
    }

    /// <summary>R, before the small-section factor and damage.</summary>
    public Term Strength { get; }

    public double? BrickGrade { get; }

    public double? MortarGrade { get; }

    /// <summary>Built of brick or ceramic stones, which the code's tables hold.</summary>
    public bool IsInTables => material.Unit is not (MasonryUnit.Unspecified or MasonryUnit.Other);

    public bool IsClay => IsInTables && material.Unit != MasonryUnit.Silicate;

    /// <summary>Units that are not known to be brick are taken as very hollow.</summary>
    public double VoidsPercent => material.HasVoidsPercent ? material.VoidsPercent
        : IsInTables && material.Unit != MasonryUnit.CeramicStone ? 0 : 100;

    /// <param name="field">Path of the material, for messages.</param>
    public static MasonryValues Of(Sheet sheet, MasonryMaterial? material, string field)
    {
        sheet.Need(material is not null, field);
        return new MasonryValues(sheet, material, field);
    }

    /// <summary>R_sq for the rules that take a tie's force from it, where a low value would be unsafe.</summary>
    public static Term ShearAsDemand(Sheet sheet, MasonryMaterial? material, string field)
    {
        sheet.Need(material is not null, field);
        if (material.HasShearStrengthMpa)
            return sheet.Stated("R_sq,sup", Unit.MPa, material.ShearStrengthMpa);

        var grade = MortarGradeOf(sheet, material, Measure(sheet, material, field));
        sheet.Need(grade.HasValue, field + ".mortar_grade");
        var isPerforated = material.VoidsPercent > 0 || material.Unit == MasonryUnit.CeramicStone;
        var strength = sheet.Table(
            "R_sq,sup", Unit.MPa, Sp15.At("table 6.11"),
            MasonryTables.UpperShear(grade.Value) * (isPerforated ? 1.25 : 1));
        sheet.Derived("masonry.shear-as-demand");
        return strength;
    }

    public Term Alpha(Sheet sheet) => Known(sheet, alpha, "elastic_characteristic");

    public Term Shear(Sheet sheet) => Known(sheet, shear, "shear_strength_mpa");

    public Term FlexuralTension(Sheet sheet) => Known(sheet, flexural, "flexural_strength_mpa");

    /// <summary>Both grades, for the methods that have tables of their own.</summary>
    public (double Brick, double Mortar) Grades(Sheet sheet)
    {
        sheet.Need(BrickGrade.HasValue, path + ".brick_grade");
        sheet.Need(MortarGrade.HasValue, path + ".mortar_grade");
        return (BrickGrade.Value, MortarGrade.Value);
    }

    private static Findings Measure(Sheet sheet, MasonryMaterial material, string field)
    {
        if (material.Measurement.Length == 0)
            return new Findings();

        var findings = sheet.Book.Measured(material.Measurement, field + ".measurement");
        sheet.Book.RequireValid(
            findings.HasBrickGrade || findings.HasMortarGrade, field + ".measurement", "common.wrong-measurement",
            material.Measurement);
        return findings;
    }

    private static double? MortarGradeOf(Sheet sheet, MasonryMaterial material, Findings findings) => Grade(
        sheet, "M_mortar", material.HasMortarGrade ? material.MortarGrade : null,
        findings.HasMortarGrade ? findings.MortarGrade : null, material);

    private static double? Grade(
        Sheet sheet, string symbol, double? given, double? measured, MasonryMaterial material) =>
        (given, measured) switch
        {
            ({ } grade, null) => sheet.Given(symbol, Unit.Ratio, grade).Value,
            ({ } grade, _) => sheet.Stated(symbol, Unit.Ratio, grade).Value,
            (_, { } grade) => sheet.Measured(symbol, Unit.Ratio, material.Measurement, grade).Value,
            _ => null,
        };

    private Term TableStrength(Sheet sheet, Findings findings)
    {
        sheet.Need(material.Unit != MasonryUnit.Unspecified, path + ".unit");
        sheet.Need(IsInTables, path + ".design_strength_mpa");
        var (brick, mortar) = Grades(sheet);
        sheet.RequireInScope(brick >= MasonryTables.LeastBrickGrade, "masonry.brick-too-weak", brick);
        sheet.RequireInScope(material.VoidsPercent <= 42, "masonry.too-hollow");

        var table = Sp15.At("table 6.1");
        var plain = sheet.Table("R_0", Unit.MPa, table, MasonryTables.Strength(brick, mortar));
        sheet.Unconfirmed("masonry.code-tables");
        var strength = plain;
        if (MasonryTables.Strength(brick, mortar, material.Mortar) / plain.Value is < 1 and var byMortar)
        {
            strength *= sheet.Table("k_mortar", Unit.Ratio, table, byMortar);
            if (material.Mortar == MortarType.Unspecified)
                sheet.Info("masonry.mortar-assumed");
        }

        if (material.VoidsPercent > 27)
            strength *= sheet.Table("k_voids", Unit.Ratio, table, 0.8);
        if (material.HasStrengthFactor)
            strength *= sheet.Given("k_R", Unit.Ratio, material.StrengthFactor);
        if (findings.HasMasonryStrengthMpa)
        {
            // The factors on the table hold for a measured limit as well.
            var limit = sheet.Measured("R_test", Unit.MPa, material.Measurement, findings.MasonryStrengthMpa);
            if (limit < plain)
                strength = strength * limit / plain;
        }

        return sheet.Step("R", Unit.MPa, Kondratchik.At("(11.4)"), strength, "design_strength");
    }

    private Term? JointStrength(Sheet sheet, string symbol, string name, double? listed, double? measured)
    {
        if (listed is not { } strength)
            return null;

        var factor = (material.Unit == MasonryUnit.Silicate ? 0.7 : 1)
            * (material.Mortar is MortarType.StiffCement or MortarType.Unspecified ? 0.75 : 1);
        return measured < strength
            ? sheet.Measured(symbol, Unit.MPa, material.Measurement, factor * measured.Value, name)
            : sheet.Table(symbol, Unit.MPa, Sp15.At("table 6.11"), factor * strength, name);
    }

    private Term Known(Sheet sheet, Term? value, string name)
    {
        if (value is null)
            sheet.Need(false, $"{path}.{(IsInTables ? "mortar_grade" : name)}");
        return value.Value;
    }
}
