namespace Reinforce.Concrete.Slabs;

/// <summary>A flat slab at a column, with its design values resolved.</summary>
internal sealed record ExistingSlab(SlabJoint Message, PunchedSlab Section, IReadOnlyList<Combination> Loads)
{
    public void Check(Book book, Stage stage, IReadOnlyList<Combination> loads) =>
        book.Check(Punching.Method, stage, loads, (sheet, load) => Punching.Verify(sheet, Section, load));
}

internal sealed class SlabJointKind : MemberKind<SlabJoint>
{
    protected override void Check(Book book, Member member, SlabJoint message, Techniques techniques)
    {
        book.RequireValid(
            !message.HasThicknessMm || message.EffectiveDepthMm < message.ThicknessMm, "effective_depth_mm",
            "concrete.bars-outside", message.EffectiveDepthMm, message.ThicknessMm);
        var slab = book.Derive("concrete.materials", sheet =>
        {
            sheet.Need(message.Place != ColumnPlace.Unspecified, "place");
            sheet.RequireInScope(message.Place == ColumnPlace.Interior, "concrete.interior-only");
            var section = new PunchedSlab(
                sheet.Given("b", Unit.Mm, message.ColumnSideMm),
                sheet.Given("h_0", Unit.Mm, message.EffectiveDepthMm),
                ConcreteValues.Of(sheet, message.Concrete, "concrete"),
                message.HasTopBarsMm2PerM ? sheet.Given("A_s1", Unit.Mm2, message.TopBarsMm2PerM) : 0,
                Factor: 1);
            return new ExistingSlab(message, section, Loads.Named(message.Actions));
        });
        var (b, h) = (message.ColumnSideMm, message.HasThicknessMm ? message.ThicknessMm : message.EffectiveDepthMm);
        book.Draw()?
            .Rectangle(Part.Concrete, -b / 2 - 3 * h, 0, b + 6 * h, h)
            .Rectangle(Part.Concrete, -b / 2, -3 * h, b, 3 * h);
        slab.Check(book, techniques.Any ? Stage.Before : Stage.Existing, slab.Loads);
        techniques.Check(book, slab);
        book.NotChecked(Flexure.FlexureCheck.Method, "concrete.slab-flexure-apart");
    }
}
