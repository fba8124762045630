namespace Reinforce.Materials;

/// <summary>The design values of a concrete under the member's rule set.</summary>
/// <param name="Cube">The guaranteed cube strength: the class B.</param>
/// <param name="Fck">A cylinder strength under SNB, a prism strength under DBN and SP.</param>
internal sealed record ConcreteValues(Term Cube, Term Fck, Term Fcd, Term Fctd, Term Ecm)
{
    private static readonly double[] PairedCubes = [0, 10, 15, 20, 25, 30, 37, 45, 50, 55, 60];
    private static readonly double[] Cylinders = [0, 8, 12, 16, 20, 25, 30, 35, 40, 45, 50];

    private static readonly double[] Cubes = [0, 5, 7.5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60];
    private static readonly double[] Prisms = [0, 3.5, 5.5, 7.5, 11, 15, 18.5, 22, 25.5, 29, 32, 36, 39.5, 43];
    private static readonly double[] Design = [0, 2.8, 4.5, 6, 8.5, 11.5, 14.5, 17, 19.5, 22, 25, 27.5, 30, 33];

    private static readonly double[] SpTension =
        [0, 0.37, 0.48, 0.56, 0.75, 0.9, 1.05, 1.15, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8];

    private static readonly double[] SpModulus =
        [6000, 13000, 16000, 19000, 24000, 27500, 30000, 32500, 34500, 36000, 37000, 38000, 39000, 39500];

    private static readonly double[] DbnMeanTension =
    [
        0,
        0.6,
        0.9,
        1.2,
        1.6,
        1.9,
        2.2,
        2.6,
        2.8,
        3,
        3.2,
        3.5,
        3.8,
        4.1,
    ];

    private static readonly double[] DbnModulus =
        [6000, 12000, 15000, 18000, 23000, 27000, 30000, 32500, 34500, 36000, 37500, 39000, 39500, 40000];

    /// <summary>The characteristic cylinder strength, whatever the rule set.</summary>
    public Term Cylinder => CylinderOf(Cube);

    /// <summary>The cylinder strength that the classes pair with a cube strength.</summary>
    public static Term CylinderOf(Term cube) => Interpolate(cube, PairedCubes, Cylinders);

    /// <param name="field">Path of the material, for messages.</param>
    /// <param name="suffix">Added to the symbols, as in ",ad" for new concrete.</param>
    public static ConcreteValues Of(Sheet sheet, ConcreteMaterial? material, string field, string suffix = "")
    {
        sheet.Need(material is { SourceCase: not 0 } or { HasDesignStrengthMpa: true }, field);
        var cube = CubeOf(sheet, material, field, "f_c,cube" + suffix);
        var rules = sheet.Book.RuleSet;
        var table = rules switch
        {
            RuleSet.Snb => Kondratchik.At("4.3"),
            RuleSet.Dbn => Dbn.At("table 3.1"),
            _ => Sp63.At("tables 6.7, 6.8, 6.11"),
        };
        Term Value(string symbol, string name, bool isStated, double stated, Term formula)
        {
            var figure = suffix.Length == 0 ? name : null;
            return isStated
                ? sheet.Stated(symbol + suffix, Unit.MPa, stated, figure)
                : sheet.Step(symbol + suffix, Unit.MPa, table, formula, figure);
        }

        var isSnb = rules == RuleSet.Snb;
        var fck = Value("f_ck", "f_ck", material.HasCharacteristicStrengthMpa, material.CharacteristicStrengthMpa,
            isSnb ? CylinderOf(cube) : Interpolate(cube, Cubes, Prisms));
        var fcd = Value("f_cd", "f_cd", material.HasDesignStrengthMpa, material.DesignStrengthMpa,
            isSnb ? fck / 1.5 : Interpolate(cube, Cubes, Design));
        var fctd = Value("f_ctd", "f_ctd", material.HasDesignTensileStrengthMpa, material.DesignTensileStrengthMpa,
            rules switch
            {
                RuleSet.Snb => 0.21 * Pow(fck, 2.0 / 3) / 1.5,
                RuleSet.Dbn => 0.7 * Interpolate(cube, Cubes, DbnMeanTension) / 1.5,
                _ => Interpolate(cube, Cubes, SpTension),
            });
        var ecm = isSnb && !material.HasModulusMpa
            ? sheet.Step("E_cm" + suffix, Unit.MPa, En1992.At("table 3.1"), 22000 * Pow((fck + 8) / 10, 0.3))
            : Value("E_cm", "e_cm", material.HasModulusMpa, material.ModulusMpa,
                Interpolate(cube, Cubes, rules == RuleSet.Dbn ? DbnModulus : SpModulus));
        if (material.SourceCase != ConcreteMaterial.SourceOneofCase.None)
            sheet.Unconfirmed("material.concrete-table");
        return new ConcreteValues(cube, fck, fcd, fctd, ecm);
    }

    private static Term CubeOf(Sheet sheet, ConcreteMaterial material, string field, string symbol)
    {
        var book = sheet.Book;
        if (material.HasMeasurement)
        {
            var findings = book.Measured(material.Measurement, field + ".measurement");
            book.RequireValid(
                findings.HasConcreteCubeStrengthMpa, field + ".measurement", "common.wrong-measurement",
                material.Measurement);
            return sheet.Measured(symbol, Unit.MPa, material.Measurement, findings.ConcreteCubeStrengthMpa);
        }

        if (material.HasClass)
        {
            var cube = ConcreteClasses.CubeStrength(material.Class);
            book.RequireValid(cube.HasValue, field + ".class", "material.unknown-class", material.Class);
            return sheet.Given(symbol, Unit.MPa, cube.Value);
        }

        Term stated = material.DesignStrengthMpa;
        var equivalent = sheet.Step(symbol, Unit.MPa, Kondratchik.At("4.3"), book.RuleSet == RuleSet.Snb
            ? Interpolate(1.5 * stated, Cylinders, PairedCubes)
            : Interpolate(stated, Design, Cubes));
        sheet.Derived("material.class-from-strength");
        return equivalent;
    }
}
