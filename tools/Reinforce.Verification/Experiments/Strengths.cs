using Reinforce.Concrete.FreeSections;
using Reinforce.Frp.Products;
using Reinforce.Sections;

namespace Reinforce.Verification.Experiments;

/// <summary>
/// A specimen's materials. Mean values are the measured ones with every factor at 1. For design values the measured
/// strengths are taken as characteristic, which is the least favourable reading, and get the rule set's factors.
/// </summary>
internal sealed class Strengths(Sheet sheet, bool isDesign)
{
    private static readonly double[] Cylinders = [0, 8, 12, 16, 20, 25, 30, 35, 40, 45, 50];
    private static readonly double[] Cubes = [0, 10, 15, 20, 25, 30, 37, 45, 50, 55, 60];

    public Sheet Sheet => sheet;

    public bool IsDesign => isDesign;

    /// <summary>A capacity with mean and with design values; NaN where the method refuses.</summary>
    public static Trial Try(RuleSet rules, double test, Func<Strengths, Term> capacity)
    {
        double Calculate(bool design)
        {
            var found = double.NaN;
            new Book(new Basis(), rules, "", tracing: false).Run(
                new MemberResult(), book => found = book.Derive("", on => capacity(new(on, design)).Value));
            return found;
        }

        return new(test, Calculate(design: false), Calculate(design: true));
    }

    public ConcreteValues Concrete(double cylinder)
    {
        var design = ConcreteValues.Of(sheet, new() { Class = $"B{CubeOf(cylinder):0.#}" }, "concrete");
        return isDesign ? design : design with { Fck = cylinder, Fcd = cylinder };
    }

    /// <summary>A mean strength takes the characteristic curve of its class, which is 8 MPa lower.</summary>
    public ConcreteLaw Law(ConcreteValues concrete) => isDesign
        ? SectionTrace.Law(sheet, concrete)
        : DbnConcreteTable.Characteristic(CubeOf(concrete.Fcd.Value - 8), concrete.Fcd.Value);

    public BarValues Steel(double yield, double modulus)
    {
        var strength = isDesign ? yield / 1.1 : yield;
        return new(strength, strength, yield, modulus, 0.025);
    }

    /// <summary>
    /// As a laminate indoors, which has the highest factors. DBN's, for carbon, serve for every fibre.
    /// </summary>
    public CompositeValues Composite(string type, double thickness, double modulus, double strength)
    {
        var product = new FrpProduct
        {
            Fibre = sheet.Book.RuleSet == RuleSet.Dbn ? Fibre.Carbon
                : type.Contains('G', StringComparison.Ordinal) ? Fibre.Glass
                : type.StartsWith('A') ? Fibre.Aramid
                : Fibre.Carbon,
            Form = FrpForm.Laminate,
            ThicknessMm = thickness,
            ModulusMpa = modulus,
            StrengthMpa = strength,
        };
        var material = new Composite { Properties = product };
        if (!isDesign)
            material.DesignStrengthMpa = strength;
        return CompositeValues.Of(sheet, material, 1, new() { Exposure = Exposure.Indoor }, "material");
    }

    private static double CubeOf(double cylinder) =>
        Math.Round(Formula.Interpolate(cylinder, Cylinders, Cubes).Value, 1);
}
