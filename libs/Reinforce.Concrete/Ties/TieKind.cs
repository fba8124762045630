namespace Reinforce.Concrete.Ties;

/// <summary>A member in axial tension, with its design values and damage resolved.</summary>
internal sealed record ExistingTie(Tie Message, LayerValues Bars, IReadOnlyList<Combination> Loads)
{
    /// <summary>The size of the tension. Anything else in the combination is out of scope.</summary>
    public static Term Demand(Sheet sheet, Combination load)
    {
        sheet.Need(load.HasAxialCompressionKn, "actions.axial_compression_kn");
        sheet.RequireInScope(
            load is { AxialCompressionKn: <= 0, MomentYKnm: 0, MomentZKnm: 0, ShearKn: 0 }, "concrete.tension-only");
        return sheet.Given("N_Ed", Unit.KN, -load.AxialCompressionKn);
    }
}

/// <summary>A tie: its bars carry the whole force.</summary>
internal sealed class TieKind : MemberKind<Tie>
{
    protected override void Check(Book book, Member member, Tie message, Techniques techniques)
    {
        var (b, h) = (message.Rectangle.WidthMm, message.Rectangle.HeightMm);
        book.Need(message.Bars is not null, "bars");
        BarPlacing.RequireInside(book, message.Bars, "bars", 2 * (b + h), Math.Min(b, h));
        var bars = book.Derive("concrete.materials", sheet => LayerValues.Of(
            sheet, message.Bars, BarValues.Of(sheet, message.Bars.Steel ?? message.Steel, "steel"), "bars", "1"));
        var tie = new ExistingTie(message, bars, Loads.Named(message.Actions));
        book.Draw()?.Rectangle(Part.Concrete, -b / 2, -h / 2, b, h);
        book.Check("concrete.axial-tension", techniques.Any ? Stage.Before : Stage.Existing, tie.Loads, (sheet, load) =>
        {
            var capacity = sheet.Step("N_Rd", Unit.KN, Statics, bars.Steel.Fyd * bars.Area, "axial_capacity");
            sheet.Verify("concrete.axial", Unit.KN, ExistingTie.Demand(sheet, load), capacity);
        });
        techniques.Check(book, tie);
        book.NotChecked("concrete.serviceability", "common.no-method");
    }
}
