namespace Reinforce.Concrete;

/// <summary>The rules that hold for added concrete and steel in every technique.</summary>
internal static class NewMaterial
{
    /// <summary>The design weight of added concrete in N/mm³: 25 kN/m³ with a load factor of 1.35.</summary>
    public const double DesignWeight = 1.35 * 25e-6;

    public static ConcreteValues Concrete(Sheet sheet, ConcreteMaterial? material, string field, ConcreteValues old)
    {
        var added = ConcreteValues.Of(sheet, material, field, ",ad");
        sheet.AtLeast("concrete.new-class", Unit.MPa, added.Cube, 15);
        if (added.Cube <= old.Cube)
            sheet.Warn("concrete.new-not-stronger");
        return added;
    }

    public static ConcreteValues Weaker(ConcreteValues a, ConcreteValues b)
    {
        static Term Less(Term x, Term y) => y < x ? y : x;
        return new(
            Less(a.Cube, b.Cube), Less(a.Fck, b.Fck), Less(a.Fcd, b.Fcd), Less(a.Fctd, b.Fctd), Less(a.Ecm, b.Ecm));
    }

    public static LayerValues Layer(Sheet sheet, BarLayer layer, string field) =>
        LayerValues.Of(sheet, layer, BarValues.Of(sheet, layer.Steel, field + ".steel", ",ad"), field, "ad");

    public static (Term Area, BarList? List, BarValues Steel) Bars(Sheet sheet, AddedBars bars, string field)
    {
        var list = bars.HasBars ? BarList.Of(sheet.Book, bars.Bars, field + ".bars") : null;
        var area = sheet.Given("A_ad", Unit.Mm2, list?.Area ?? bars.AreaMm2);
        return (area, list, BarValues.Of(sheet, bars.Steel, field + ".steel", ",ad"));
    }

    /// <summary>Material added to a heavily loaded member is not fully used.</summary>
    /// <param name="ratio">
    /// The load during the works over the old capacity, or its stated share of the design load if that is more.
    /// </param>
    public static Term LoadFactor(Sheet sheet, double ratio)
    {
        var factor = sheet.Table("γ_L", Unit.Ratio, Kondratchik.At("4.1"), ratio >= 0.65 ? 0.9 : 1, "load_factor");
        sheet.Info("concrete.load-factor", 100 * Math.Min(ratio, 9.99));
        return factor;
    }

    public static Term ConditionFactor(Sheet sheet, bool isGiven, double value, string field)
    {
        sheet.RequireInScope(sheet.Book.RuleSet == RuleSet.Sp, "concrete.only-under-sp");
        sheet.Need(isGiven, field + ".condition_factor");
        var factor = sheet.Given("K", Unit.Ratio, value);
        sheet.Warn("concrete.sp-ignores-preload");
        return factor;
    }
}
