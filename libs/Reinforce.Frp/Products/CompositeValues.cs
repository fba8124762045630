namespace Reinforce.Frp.Products;

/// <summary>The design values of a stack of plies under the member's rule set.</summary>
/// <param name="Thickness">Of all the plies together.</param>
internal sealed record CompositeValues(FrpProduct Product, Term Thickness, Term Modulus, Term Strength, Term Strain)
{
    public const string Method = "frp.design-strength";

    /// <summary>n·t_f·E_f, which every bond rule depends on.</summary>
    public Term Stiffness => Thickness * Modulus;

    /// <param name="plies">Zero, for a field left out, is one.</param>
    public static CompositeValues Of(Book book, Composite material, int plies, Bonding? bonding, string field) =>
        book.Derive(Method, sheet => Of(sheet, material, plies, bonding, field));

    /// <inheritdoc cref="Of(Book, Composite, int, Bonding?, string)"/>
    public static CompositeValues Of(Sheet sheet, Composite material, int plies, Bonding? bonding, string field)
    {
        var product = ProductCatalogue.Of(sheet.Book, material, field);
        sheet.RequireInScope(sheet.Book.RuleSet != RuleSet.Sp, "frp.no-sp-method");
        if (product.Name.Length > 0)
        {
            sheet.Info(
                sheet.Tracing && ProductCatalogue.IsBuiltIn(product) ? "frp.built-in" : "frp.product", product.Name);
        }

        var count = sheet.Given("n", Unit.Ratio, Math.Max(plies, 1));
        var thickness = sheet.Step("t", Unit.Mm, Statics, count * sheet.Given("t_f", Unit.Mm, product.ThicknessMm));
        var modulus = sheet.Given("E_f", Unit.MPa, product.ModulusMpa);
        var characteristic = sheet.Given("f_fk", Unit.MPa, product.StrengthMpa);
        var isDbn = sheet.Book.RuleSet == RuleSet.Dbn;
        var source = isDbn ? Bambura.At("(3.1)") : Kondratchik.At("(10.1)-(10.3)");

        Term strength;
        if (material.HasDesignStrengthMpa)
        {
            sheet.Book.RequireValid(
                material.DesignStrengthMpa <= product.StrengthMpa, field + ".design_strength_mpa",
                "frp.above-characteristic");
            strength = sheet.Stated("f_fd", Unit.MPa, material.DesignStrengthMpa, "f_fd");
        }
        else if (isDbn)
        {
            sheet.RequireInScope(product.Fibre == Fibre.Carbon, "frp.carbon-only");
            strength = sheet.Step("f_fd", Unit.MPa, source, 0.7 * characteristic / 1.3, "f_fd");
            if (product is { Form: FrpForm.Laminate, StrengthMpa: 3000 })
                sheet.Erratum("frp.table-too-high");
        }
        else
        {
            var exposure = bonding?.Exposure ?? Exposure.Unspecified;
            var factor = sheet.Table("γ_E", Unit.Ratio, Kondratchik.At("table 10.1"), Environment(product, exposure));
            if (exposure == Exposure.Unspecified)
                sheet.Info("frp.exposure-assumed");
            strength = sheet.Step("f_fd", Unit.MPa, source, factor * characteristic / 1.1, "f_fd");
        }

        var isDeclared = product.HasRuptureStrain && product.RuptureStrain < product.StrengthMpa / product.ModulusMpa;
        var strain = sheet.Step("ε_fd", Unit.Ratio, source,
            isDeclared
                ? strength / characteristic * sheet.Given("ε_fk", Unit.Ratio, product.RuptureStrain)
                : strength / modulus,
            "design_strain");
        if (isDeclared)
            sheet.Derived("frp.declared-strain");
        return new(product, thickness, modulus, strength, strain);
    }

    private static double Environment(FrpProduct product, Exposure exposure)
    {
        var (laminate, fabric) = (product.Fibre, exposure) switch
        {
            (Fibre.Carbon, Exposure.Indoor) => (0.95, 0.9),
            (Fibre.Carbon, _) => (0.85, 0.8),
            (Fibre.Glass, Exposure.Indoor) => (0.75, 0.7),
            (Fibre.Glass, Exposure.Outdoor) => (0.65, 0.6),
            (Fibre.Glass, _) => (0.5, 0.5),
            (_, Exposure.Indoor) => (0.85, 0.8),
            (_, Exposure.Outdoor) => (0.75, 0.7),
            _ => (0.7, 0.6),
        };
        return product.Form == FrpForm.Laminate ? laminate : fabric;
    }
}
