using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>Writes the solver's laws and answers on a sheet, for every method that stands on the solver.</summary>
internal static class SectionTrace
{
    /// <summary>The design law of the member's rule set.</summary>
    public static ConcreteLaw Law(Sheet sheet, ConcreteValues concrete, string suffix = "")
    {
        ConcreteLaw law = sheet.Book.RuleSet switch
        {
            RuleSet.Dbn => DbnConcreteTable.Design(concrete.Cube.Value, concrete.Fcd.Value),
            RuleSet.Sp => new BilinearLaw(concrete.Fcd.Value),
            _ => new ParabolaRectangleLaw(concrete.Fcd.Value),
        };
        Write(sheet, law, suffix);
        if (law is PolynomialLaw)
            NoteDbnRow(sheet, concrete.Cube.Value);
        return law;
    }

    public static SteelLaw Law(BarValues steel) =>
        new(steel.Fyd.Value, steel.Es.Value, steel.UltimateStrain) { CompressionYield = steel.Fyc.Value };

    /// <summary>The strains and the shape of a concrete's curve.</summary>
    public static void Write(Sheet sheet, ConcreteLaw law, string suffix = "")
    {
        if (!sheet.Tracing)
            return;
        var citation = law switch
        {
            PolynomialLaw => Dbn.At("(3.5)"),
            BilinearLaw => Sp63.At("6.1.21"),
            _ => En1992.At("(3.17)"),
        };
        sheet.Table("ε_c1" + suffix, Unit.Ratio, citation, law.PeakStrain);
        sheet.Table("ε_cu" + suffix, Unit.Ratio, citation, law.UltimateStrain);
        if (law is ParabolaRectangleLaw parabola)
            sheet.Table("n" + suffix, Unit.Ratio, citation, parabola.Exponent);
        if (law is not PolynomialLaw polynomial)
            return;
        var (a, isFirst) = (polynomial.Coefficients, suffix.Length == 0);
        for (var k = 1; k <= 5; k++)
            sheet.Table($"a_{k}{suffix}", Unit.Ratio, citation, a[k - 1], isFirst ? $"a{k}" : null);
        sheet.Solved("σ_cu" + suffix, Unit.MPa, citation, law.Stress(law.UltimateStrain),
            name: isFirst ? "stress_at_ultimate_strain" : null);
        sheet.Solved(
            "σ_cm" + suffix, Unit.MPa, citation, polynomial.MeanStress, name: isFirst ? "mean_block_stress" : null);
    }

    /// <summary>Ends the check as ERROR if the iteration failed.</summary>
    public static void RequireConverged(Sheet sheet, SectionState state)
    {
        if (state.Status == Solution.NotConverged)
            sheet.Fault("common.no-convergence");
    }

    /// <summary>The key of a failure mode's text.</summary>
    public static string Key(FailureMode mode) => mode switch
    {
        FailureMode.ConcreteCrushing => "failure.concrete-crushing",
        FailureMode.SteelRupture => "failure.steel-rupture",
        FailureMode.FrpStrainLimit => "failure.frp-strain-limit",
        FailureMode.PeakOfCurve => "failure.peak-of-curve",
        FailureMode.Cracking => "failure.cracking",
        _ => "failure.none",
    };

    /// <summary>A moment-curvature chart without its curves.</summary>
    public static Chart CurvatureChart() =>
        new() { Key = "chart.moment-curvature", XLabel = "κ", XUnit = "1/m", YLabel = "M", YUnit = Unit.KNm.Symbol };

    /// <summary>Solved states as a curve of <see cref="CurvatureChart"/>.</summary>
    public static Series Curve(string key, IEnumerable<SectionState> states, double angle = 0) => new()
    {
        Key = key,
        X = { states.Select(s => 1000 * Along(s.Plane.CurvatureY, s.Plane.CurvatureZ, angle)) },
        Y = { states.Select(s => MomentKnm(s.Forces, angle)) },
    };

    internal static double MomentKnm(Forces forces, double angle) =>
        Unit.KNm.FromBase(Along(forces.MomentY, forces.MomentZ, angle));

    private static double Along(double y, double z, double angle) => y * Math.Cos(angle) + z * Math.Sin(angle);

    internal static void NoteDbnRow(Sheet sheet, double cube)
    {
        if (!DbnConcreteTable.IsTabulated(cube))
            sheet.Derived("section.fitted-law");
        else if (!DbnConcreteTable.IsPrinted(cube))
            sheet.Unconfirmed("section.dbn-row");
    }
}
