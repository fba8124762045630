using Reinforce.Concrete.Flexure;

namespace Reinforce.Concrete.Beams;

/// <summary>
/// An unbonded tie that slopes down from each support to a kink, under a uniformly loaded simple span.
/// </summary>
internal sealed record ExternalTie(Term Span, Term AnchorDepth, Term Depth, Term Kink)
{
    public Term Slope => (Depth - AnchorDepth) / Kink;

    public static Term SpanOf(Sheet sheet, ExistingBeam beam, Combination load)
    {
        BeamLoads.RequireSpan(sheet.Book, beam.Message);
        sheet.RequireInScope(beam.Message.Support == Support.Simple, "concrete.simple-span-only");
        sheet.RequireInScope(load.AxialCompressionKn == 0, "concrete.no-axial-force");
        if (beam.Message.Actions.Count > 0)
            sheet.Warn("concrete.parabola");
        return sheet.Given("l", Unit.M, beam.Message.SpanM);
    }

    /// <summary>
    /// The beam as an eccentrically compressed member. Moments are about its own tension bars, and the worst section is
    /// at midspan or between support and kink.
    /// </summary>
    public (Term Demand, BendingState State) Solve(Sheet sheet, BendingSection section, Term moment, Term thrust)
    {
        var state = BendingKernel.Solve(sheet, section, thrust, "M_R");
        var q = sheet.Step("q", Unit.KNPerM, Statics, 8 * moment / Sq(Span));
        var s = q > 0 ? sheet.Step("s", Unit.Mm, Statics, Clamp(Span / 2 - thrust * Slope / q, 0, Kink)) : 0;
        var demand = sheet.Step("M_e", Unit.KNm, Kondratchik.At("9.1"),
            Max(moment - thrust * (Depth - state.Depth),
                q * s * (Span - s) / 2 - thrust * (AnchorDepth + s * Slope - state.Depth), 0),
            "moment_about_tension_steel");
        sheet.Value("resistance_about_tension_steel", Unit.KNm, state.Resistance);
        return (demand, state);
    }

    public void Draw(Book book, ExistingBeam beam)
    {
        var (l, h, a) = (Span.Value, beam.Height.Value, Kink.Value);
        book.Draw("drawing.elevation")
            ?.Rectangle(Part.Concrete, 0, -h, l, h)
            .Line(
                Part.NewSteel,
                (0, -AnchorDepth.Value),
                (a, -Depth.Value),
                (l - a, -Depth.Value),
                (l, -AnchorDepth.Value));
    }
}
