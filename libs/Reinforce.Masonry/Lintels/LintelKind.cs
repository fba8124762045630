namespace Reinforce.Masonry;

/// <summary>All the checks of the masonry over an opening.</summary>
internal sealed class LintelKind : MemberKind<Lintel>
{
    protected override void Check(Book book, Member member, Lintel message, Techniques techniques)
    {
        book.RequireValid(
            !message.HasEffectiveSpanMm || message.EffectiveSpanMm >= message.ClearSpanMm, "effective_span_mm",
            "lintel.span-too-short");
        book.Need(message.Form != LintelForm.Unspecified, "form");
        var masonry = book.Derive(
            "masonry.design-strength", sheet => MasonryValues.Of(sheet, message.Masonry, "masonry"));
        var opening = new Opening(message, masonry);
        var (span, height) = (message.ClearSpanMm, Math.Min(message.ClearSpanMm, Math.Max(message.FloorLevelMm, 300)));
        book.Draw("drawing.elevation")?.Rectangle(Part.Masonry, -span / 2 - 600, -600, span + 1200, height + 600)
            .Rectangle(Part.Void, -span / 2, -600, span, 600);

        var stage = techniques.Any ? Stage.Before : Stage.Existing;
        if (message.Form == LintelForm.NewOpening)
        {
            book.Check(
                "masonry.new-opening", stage, sheet => sheet.AtMost("lintel.span-without-lintel", Unit.Mm, span, 600));
            book.NotChecked("lintel.piers-beside", "lintel.give-as-members");
        }
        else
        {
            book.Check("masonry.brick-lintel", stage, sheet => BrickLintel.Verify(sheet, opening, null));
            if (!message.InnerOpening)
                book.Check("masonry.lintel-end-pier", stage, sheet => EndPier.Verify(sheet, opening));
        }

        techniques.Check(book, opening);
    }
}
