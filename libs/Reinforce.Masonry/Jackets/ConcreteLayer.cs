namespace Reinforce.Masonry;

/// <summary>The concrete of a jacket or an overlay.</summary>
/// <param name="Counted">The thickness without its cover.</param>
/// <param name="Stress">The share of f_cd that the load transfer lets it use.</param>
internal readonly record struct ConcreteLayer(Term Thickness, Term Counted, Term Stress, Term Modulus)
{
    public const string SizingClass = "C20/25";
    public const double SizingCoverMm = 20;

    public static ConcreteLayer Of(
        Sheet sheet, string field, ConcreteMaterial? material, double thicknessMm, double coverMm,
        LoadTransfer transfer)
    {
        sheet.Book.RequireValid(coverMm < thicknessMm, field + ".cover_mm", "masonry.cover-too-deep");
        var concrete = ConcreteValues.Of(sheet, material, field + ".concrete", ",ad");
        var thickness = sheet.Given("t", Unit.Mm, thicknessMm);
        var counted = sheet.Step("t_e", Unit.Mm, Statics, thickness - sheet.Given("c_nom", Unit.Mm, coverMm));
        var factor = JacketTransfer.Factor(sheet, "m_b", Kondratchik.At("(12.11)"), transfer);
        sheet.AtLeast("masonry.layer-thickness", Unit.Mm, thickness, 40);
        sheet.AtMost("masonry.layer-thickness", Unit.Mm, thickness, 120);

        // Class C12/15 has the lowest f_cd under SNB.
        sheet.AtLeast("masonry.concrete-class", Unit.MPa, concrete.Fcd, 8);
        sheet.Info("masonry.key-the-surface");
        return new ConcreteLayer(thickness, counted, factor * concrete.Fcd, concrete.Ecm);
    }
}
