using Reinforce.Concrete;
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
    private static readonly ConcreteDiscipline Discipline = new();
    private static readonly double[] Cylinders = [0, 8, 12, 16, 20, 25, 30, 35, 40, 45, 50];
    private static readonly double[] Cubes = [0, 10, 15, 20, 25, 30, 37, 45, 50, 55, 60];

    public Sheet Sheet => sheet;

    public bool IsDesign => isDesign;

    /// <summary>A capacity with mean and with design values.</summary>
    /// <param name="x">What the plot shows it against.</param>
    public static Trial Try(RuleSet rules, double x, double test, Func<Strengths, Term> capacity)
    {
        if (test <= 0)
            return Trial.Without("no measured value above zero");

        double Calculate(bool design)
        {
            var found = double.NaN;
            new Book(new Basis(), rules, "", tracing: false).Run(
                new MemberResult(), book => found = book.Derive("", on => capacity(new(on, design)).Value));
            return found;
        }

        return new Trial(x, test, Calculate(design: false), Calculate(design: true)) is { Mean: > 0, Design: >= 0 } made
            ? made
            : Trial.Without("the rule gives no capacity");
    }

    /// <summary>Checks a whole member as a project would, but untraced.</summary>
    public bool Passes(Member member) => new Book(new Basis(), sheet.Book.RuleSet, "", tracing: false)
        .Run(new MemberResult(), book => Discipline.Catalogue.Check(book, member)).Verdict == Verdict.Pass;

    /// <summary>The greatest moment under which a member passes, in N·mm.</summary>
    /// <param name="member">The member under a moment in kN·m.</param>
    /// <param name="near">A moment of the right order, in N·mm.</param>
    public double GreatestMoment(double near, Func<double, Member> member)
    {
        var (passes, fails) = (0.0, 16 * near);
        for (var i = 0; i < 20; i++)
        {
            var middle = (passes + fails) / 2;
            (passes, fails) = Passes(member(middle / 1e6)) ? (middle, fails) : (passes, middle);
        }

        return passes;
    }

    public ConcreteMaterial ConcreteInput(double cylinder) =>
        isDesign ? ClassOf(cylinder) : new() { DesignStrengthMpa = cylinder };

    public BarSteel SteelInput(double yield) => isDesign
        ? new() { DesignStrengthMpa = yield / 1.1 }
        : new() { DesignStrengthMpa = yield, DesignCompressionMpa = yield };

    public ConcreteValues Concrete(double cylinder)
    {
        var design = ConcreteValues.Of(sheet, ClassOf(cylinder), "concrete");
        return isDesign
            ? design
            : design with { Fck = cylinder, Fcd = cylinder, Fctd = 0.3 * Math.Pow(cylinder, 2.0 / 3) };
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

    private static ConcreteMaterial ClassOf(double cylinder) =>
        new() { Class = FormattableString.Invariant($"B{CubeOf(cylinder):0.#}") };

    private static double CubeOf(double cylinder) =>
        Math.Round(Formula.Interpolate(cylinder, Cylinders, Cubes).Value, 1);
}
