namespace Reinforce.Materials;

/// <summary>The design values of a reinforcing steel under the member's rule set.</summary>
/// <param name="Fyd">In tension; for stirrups, f_ywd.</param>
/// <param name="Fyc">In compression.</param>
/// <param name="UltimateStrain">The design limit on its strain.</param>
internal sealed record BarValues(Term Fyd, Term Fyc, Term Fyk, Term Es, double UltimateStrain)
{
    private const double GreatestCompression = 500;

    /// <param name="field">Path of the steel, for messages.</param>
    /// <param name="suffix">Added to the symbols, as in ",ad" for new bars.</param>
    public static BarValues Of(Sheet sheet, BarSteel? steel, string field, string suffix = "") =>
        Resolve(sheet, steel, field, suffix, isStirrup: false);

    /// <inheritdoc cref="Of"/>
    public static BarValues OfStirrups(Sheet sheet, BarSteel? steel, string field, string suffix = "") =>
        Resolve(sheet, steel, field, suffix, isStirrup: true);

    /// <summary>The characteristic yield strength of a grade in MPa, or null.</summary>
    public static int? YieldOf(string grade) => Designation.Normal(grade) switch
    {
        "S240" or "A240" or "A240C" or "AI" or "A1" => 240,
        "A300" or "AII" or "A2" => 300,
        "S400" or "A400" or "A400C" or "AIII" or "A3" => 400,
        "S500" or "A500" or "A500C" or "B500" or "B500C" => 500,
        _ => null,
    };

    private static BarValues Resolve(Sheet sheet, BarSteel? steel, string field, string suffix, bool isStirrup)
    {
        sheet.Need(steel is { SourceCase: not 0 } or { HasDesignStrengthMpa: true }, field);
        var book = sheet.Book;
        var symbol = (isStirrup ? "f_ywd" : "f_yd") + suffix;
        var yield = steel.HasGrade ? YieldOf(steel.Grade) : null;
        book.RequireValid(!steel.HasGrade || yield.HasValue, field + ".grade", "material.unknown-grade", steel.Grade);
        var isWire = steel.HasGrade && Designation.Normal(steel.Grade)[0] == 'B';
        var row = yield is { } known ? Row(book.RuleSet, known, isWire) : default;
        var findings = steel.HasMeasurement ? book.Measured(steel.Measurement, field + ".measurement") : null;
        book.RequireValid(
            findings?.HasBarDesignStrengthMpa != false, field + ".measurement", "common.wrong-measurement",
            steel.Measurement);

        Term fyd;
        if (steel.HasDesignStrengthMpa)
        {
            fyd = sheet.Stated(symbol, Unit.MPa, steel.DesignStrengthMpa);
        }
        else if (findings is not null)
        {
            fyd = sheet.Measured("f_yd" + suffix, Unit.MPa, steel.Measurement, findings.BarDesignStrengthMpa);
            if (isStirrup)
                fyd = sheet.Step(symbol, Unit.MPa, Bambura.At("3.2.3"), 0.8 * fyd);
        }
        else
        {
            var code = book.RuleSet switch { RuleSet.Snb => Snb, RuleSet.Dbn => Dbn, _ => Sp63 };
            fyd = sheet.Table(symbol, Unit.MPa, code.At(steel.Grade), isStirrup ? row.Stirrup : row.Tension);
            sheet.Unconfirmed("material.bar-table");
        }

        var compression = steel.HasDesignCompressionMpa
            ? steel.DesignCompressionMpa
            : Math.Min(fyd.Value, row.Compression > 0 ? row.Compression : GreatestCompression);
        var fyc = compression == fyd.Value || isStirrup ? fyd
            : steel.HasDesignCompressionMpa ? sheet.Stated("f_yc" + suffix, Unit.MPa, compression)
            : sheet.Table("f_yc" + suffix, Unit.MPa, Kondratchik.At("4.3"), compression);

        // Without a grade the yield strength is taken no higher than the design strength.
        Term fyk = steel.HasCharacteristicStrengthMpa ? steel.CharacteristicStrengthMpa : yield ?? fyd.Value;
        var modulus = steel.HasModulusMpa ? steel.ModulusMpa
            : book.RuleSet != RuleSet.Dbn ? 200000
            : isWire ? 190000
            : yield == 500 ? 200000 : 210000;
        var es = isStirrup ? modulus : sheet.Given("E_s" + suffix, Unit.MPa, modulus);
        return new BarValues(
            fyd,
            fyc,
            fyk,
            es,
            isWire ? 0.012
                : yield == 500 && book.RuleSet == RuleSet.Dbn ? 0.02
                : 0.025);
    }

    // Where a code's value falls with the diameter, the lower one is taken.
    private static (double Tension, double Compression, double Stirrup) Row(RuleSet rules, int yield, bool isWire) =>
        (rules, yield) switch
        {
            (RuleSet.Snb, 240) => (218, 218, 174),
            (RuleSet.Snb, 400) => (365, 365, 290),
            (RuleSet.Snb, 500) => (417, 417, 333),
            (RuleSet.Dbn, 240) => (240 / 1.05, 240 / 1.05, 170),
            (RuleSet.Dbn, 400) => (400 / 1.1, 400 / 1.1, 285),
            (RuleSet.Dbn, 500) => (500 / 1.2, 500 / 1.2, 300),
            (_, 240) => (210, 210, 170),
            (_, 300) => (270, 270, 215),
            (_, 400) => (350, 350, 280),
            _ => isWire ? (415, 380, 300) : (435, 400, 300),
        };
}
