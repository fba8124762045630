using Google.Protobuf;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>
/// A technique that adds stirrups to the web, and leaves flexure to the old beam or to another technique.
/// </summary>
internal abstract class ShearTechnique<TMessage>(string method) : BeamTechnique<TMessage>
    where TMessage : IMessage
{
    protected override BeamChecks Replaces(Beam beam, TMessage message) => BeamChecks.Shear;

    protected sealed override void Check(Book book, ExistingBeam subject, TMessage message)
    {
        if (subject.Loads.Shear.Count > 0)
        {
            book.Check(method, Stage.Strengthened, subject.Loads.Shear, (sheet, load) =>
                Check(sheet, subject, message, load));
        }

        Draw(book.Draw(), subject.Width.Value, subject.Height.Value, message);
    }

    /// <summary>The strengthened web with its old stirrups alone, and the intensity that the new ones add.</summary>
    protected abstract (Web Web, Term Added) Strengthen(Sheet sheet, ExistingBeam beam, TMessage message);

    protected abstract void Draw(Pen? pen, double width, double height, TMessage message);

    protected static Term WorkFactor(Sheet sheet, ExistingBeam beam, bool prestressed)
    {
        var isCracked = beam.Message.InclinedCracks || beam.Message.HasCrackProjectionMm;
        return sheet.Table("γ", Unit.Ratio, Kondratchik.At("table 6.2"), !isCracked ? 0.85 : prestressed ? 0.9 : 0.7);
    }

    protected static StirrupValues AddedStirrups(Sheet sheet, Web web, Stirrups stirrups, string field)
    {
        var added = StirrupValues.Of(sheet, stirrups, field, ",ad");
        sheet.AtLeast("concrete.added-stirrups", Unit.KNPerM, added.Intensity, web.Intensity);
        sheet.AtMost("concrete.stirrup-spacing", Unit.Mm, added.Spacing, web.WidestSpacing(sheet.Book));
        return added;
    }

    protected static IEnumerable<Stirrups> StockStirrups(Book book, Beam beam, params double[] diameters) =>
        from diameter in diameters.Where(_ => ExistingBeam.SizeOf(beam) is var (b, h) && b <= 2 * h)
        from spacing in (double[])[100, 150, 200, 250, 300]
        select new Stirrups { Legs = BarList.Write(2, diameter), SpacingMm = spacing, Steel = Stock.Bars(book) };

    private void Check(Sheet sheet, ExistingBeam beam, TMessage message, Combination load)
    {
        var (web, added) = Strengthen(sheet, beam, message);
        ShearCheck.Verify(sheet, beam.Message, web with { Intensity = web.Intensity + added }, load);
        sheet.Erratum("concrete.total-stirrups");
        if (!sheet.Tracing)
            return;

        var least = sheet.Least(0, 5 * web.Width.Value * web.Concrete.Fcd.Value, (trial, q) =>
        {
            ShearCheck.Verify(trial, beam.Message, web with { Intensity = web.Intensity + q }, load);
            return trial.Verdict == Verdict.Pass;
        });
        if (least is { } found)
            sheet.Solved("q_ad,req", Unit.KNPerM, Kondratchik.At("6.3"), found, name: "required_added_intensity");
        else
            sheet.Warn("concrete.no-stirrups-suffice");
    }
}
