using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>The laws of one section. Each material is written once, however many parts are made of it.</summary>
internal sealed class SectionMaterials(Sheet sheet)
{
    private const double ThickestGraded = 40;

    private readonly List<(SectionConcrete Message, ConcreteLaw Law)> concretes = [];
    private readonly List<(SectionSteel Message, double? Thickness, SteelLaw Law)> steels = [];
    private readonly List<FrpLaw> composites = [];

    public ConcreteLaw Of(SectionConcrete message, string field)
    {
        if (concretes.Find(known => known.Message.Equals(message)).Law is { } law)
            return law;
        concretes.Add((message, Resolve(message, field, Suffix(concretes.Count))));
        return concretes[^1].Law;
    }

    /// <param name="thickness">Of rolled steel, whose strength falls with it; null for a bar.</param>
    public SteelLaw Of(SectionSteel message, string field, double? thickness = null)
    {
        foreach (var known in steels)
        {
            if (known.Thickness == thickness && known.Message.Equals(message))
                return known.Law;
        }

        steels.Add((message, thickness, Resolve(message, field, thickness, Suffix(steels.Count))));
        return steels[^1].Law;
    }

    public FrpLaw Of(SectionFrp message)
    {
        var law = new FrpLaw(message.ModulusMpa, message.StrainLimit);
        if (!composites.Contains(law))
        {
            sheet.Given("E_f" + Suffix(composites.Count), Unit.MPa, law.Modulus);
            sheet.Given("ε_f,lim" + Suffix(composites.Count), Unit.Ratio, law.StrainLimit);
            sheet.Info("section.frp-limit-given");
            composites.Add(law);
        }

        return law;
    }

    private static string Suffix(int index) => index == 0 ? "" : $",{index + 1}";

    // Every one of these fields is positive by its range, so zero means absent.
    private static double Or(double stated, double otherwise) => stated > 0 ? stated : otherwise;

    private ConcreteLaw Resolve(SectionConcrete message, string field, string suffix)
    {
        var stated = message.ParabolaRectangle?.StrengthMpa ?? message.Bilinear?.StrengthMpa
            ?? message.Polynomial?.StrengthMpa ?? 0;
        var material = message.HasClass ? new ConcreteMaterial { Class = message.Class }
            : message.HasMeasurement ? new() { Measurement = message.Measurement }
            : null;
        if (material is not null && stated > 0)
            material.DesignStrengthMpa = stated;
        var values = material is null && stated > 0 ? null : ConcreteValues.Of(sheet, material, field, suffix);
        if (message.LawCase == SectionConcrete.LawOneofCase.None)
            return SectionTrace.Law(sheet, values!, suffix);

        var strength = (values?.Fcd ?? sheet.Given("f_cd" + suffix, Unit.MPa, stated)).Value;
        ConcreteLaw law;
        if (message.ParabolaRectangle is { } p)
        {
            var (peak, ultimate) = Strains(Or(p.PeakStrain, 0.002), p.UltimateStrain, field + ".parabola_rectangle");
            law = new ParabolaRectangleLaw(strength, peak, ultimate, Or(p.Exponent, 2));
        }
        else if (message.Bilinear is { } b)
        {
            var (peak, ultimate) = Strains(Or(b.PeakStrain, 0.0015), b.UltimateStrain, field + ".bilinear");
            law = new BilinearLaw(strength, peak, ultimate);
            law = law with { UniformLimit = Or(b.UniformLimitStrain, law.UniformLimit) };
        }
        else
        {
            law = Resolve(message.Polynomial!, strength, values, field + ".polynomial");
        }

        SectionTrace.Write(sheet, law, suffix);
        return law;
    }

    private PolynomialLaw Resolve(Polynomial p, double strength, ConcreteValues? values, string field)
    {
        if (values is not null
            && p is { HasPeakStrain: false, HasUltimateStrain: false, HasModulusMpa: false, Coefficients: [] })
        {
            SectionTrace.NoteDbnRow(sheet, values.Cube.Value);
            return DbnConcreteTable.Design(values.Cube.Value, strength);
        }

        sheet.Need(p.HasPeakStrain, field + ".peak_strain");
        sheet.Need(p.HasUltimateStrain, field + ".ultimate_strain");
        var (peak, ultimate) = Strains(p.PeakStrain, p.UltimateStrain, field);
        if (p.Coefficients.Count > 0)
        {
            sheet.Book.RequireValid(
                PolynomialLaw.IsSound(p.Coefficients, ultimate / peak), field + ".coefficients",
                "section.unsound-curve");
            return new(strength, peak, ultimate, p.Coefficients);
        }

        sheet.Need(p.HasModulusMpa, field + ".modulus_mpa");
        var fitted = PolynomialLaw.Fit(strength, p.ModulusMpa, peak, ultimate);
        sheet.RequireInScope(fitted is not null, "section.no-fit", ultimate / peak);
        sheet.Derived("section.fitted-law");
        return fitted;
    }

    private (double Peak, double Ultimate) Strains(double peak, double statedUltimate, string field)
    {
        var ultimate = Or(statedUltimate, 0.0035);
        sheet.Book.RequireValid(peak <= ultimate, field + ".peak_strain", "section.peak-past-ultimate", peak, ultimate);
        return (peak, ultimate);
    }

    private SteelLaw Resolve(SectionSteel message, string field, double? thickness, string suffix)
    {
        var rolled = thickness.HasValue;
        var byValues = message.SourceCase == SectionSteel.SourceOneofCase.None;
        sheet.Need(message.HasYieldMpa || !(byValues || thickness > ThickestGraded), field + ".yield_mpa");
        sheet.Book.RequireValid(
            !(rolled && message.HasMeasurement), field + ".measurement", "section.bars-measurement");
        BarValues? bar = null;
        var graded = new StructuralSteel { Grade = message.Grade };
        var yield = message.YieldMpa;
        if (message.HasYieldMpa && (byValues || rolled))
            sheet.Given("f_yd" + suffix, Unit.MPa, yield);
        else if (rolled)
            yield = SteelGrades.Strength(sheet, graded, thickness!.Value, field, "f_yd" + suffix).Value;
        else
            yield = (bar = BarValues.Of(sheet, AsBarSteel(message), field, suffix)).Fyd.Value;

        var modulus = bar?.Es ?? sheet.Given("E_s" + suffix, Unit.MPa, Or(message.ModulusMpa, 200_000));
        var limit = sheet.Given("ε_ud" + suffix, Unit.Ratio, Or(message.UltimateStrain, bar?.UltimateStrain ?? 0.025));
        if (message.HardeningModulusMpa > 0)
            sheet.Given("E_h" + suffix, Unit.MPa, message.HardeningModulusMpa);
        var compression = message.HasCompressionYieldMpa
            ? sheet.Stated("f_yc" + suffix, Unit.MPa, message.CompressionYieldMpa)
            : bar?.Fyc ?? yield;
        return new(yield, modulus.Value, limit.Value, message.HardeningModulusMpa)
        {
            CompressionYield = compression.Value,
        };
    }

    private static BarSteel AsBarSteel(SectionSteel message)
    {
        var steel = message.HasGrade
            ? new BarSteel { Grade = message.Grade }
            : new() { Measurement = message.Measurement };
        if (message.HasYieldMpa)
            steel.DesignStrengthMpa = message.YieldMpa;
        if (message.HasModulusMpa)
            steel.ModulusMpa = message.ModulusMpa;
        return steel;
    }
}
