using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>A beam through its stages: as it stands, during the works, and strengthened.</summary>
internal sealed class BeamKind : MemberKind<Beam>
{
    private const BeamChecks Everything = BeamChecks.Sagging | BeamChecks.Hogging | BeamChecks.Shear;

    protected override void Check(Book book, Member member, Beam message, Techniques techniques)
    {
        var beam = book.Derive("concrete.materials", sheet => ExistingBeam.Of(sheet, message));
        Draw(book.Draw(), beam);
        if (!beam.Loads.HasMoment)
            book.Check(FlexureCheck.Method, Stage.Existing, sheet => sheet.Need(false, "actions.moment_y_knm"));
        if (beam.Loads.Shear.Count == 0)
            book.Check(ShearCheck.Method, Stage.Existing, sheet => sheet.Need(false, "actions.shear_kn"));

        // A cantilever that only sags has most likely been given its moment with the wrong sign.
        if (
            message.Support == Support.Cantilever
            && beam.Loads.Hogging.Count == 0
            && beam.Loads.GreatestSaggingKnm > 0)
        {
            book.Check(FlexureCheck.Method, Stage.Existing, sheet =>
                sheet.RequireEnough(false, "concrete.give-hogging"));
        }

        if (message.Support == Support.Continuous && beam.Loads.Hogging.Count == 0)
            book.NotChecked("concrete.at-supports", "concrete.give-hogging");

        Check(book, beam, techniques.Any ? Stage.Before : Stage.Existing, beam.Loads, Everything);
        if (techniques.Any)
            CheckStrengthened(book, beam, techniques);
        else
            BeamComparison.Check(book, beam, sheet => beam.Section(sheet));

        if (message.Strengthening is null || Routing.ServiceOf(member) == Service.Concrete)
            book.NotChecked("concrete.serviceability", "common.no-method");
        book.NotChecked("concrete.curtailment", "concrete.sections-given");
    }

    private static void CheckStrengthened(Book book, ExistingBeam beam, Techniques techniques)
    {
        var message = beam.Message;
        var (replaced, concrete) = (BeamChecks.None, 0.0);
        foreach (var (technique, given) in techniques.As<IBeamTechnique>())
        {
            replaced |= technique.Replaces(message, given);
            concrete += technique.AddedConcreteMm2(message, given);
        }

        var (loads, works) = (beam.Loads, beam.Loads.DuringWorks(book, message));
        if (concrete > 0 && !message.ActionsIncludeStrengthening)
        {
            BeamLoads.RequireSpan(book, message);
            var weight = NewMaterial.DesignWeight * concrete;
            (loads, works) = (loads.Plus(message, weight), works.Plus(message, weight));
            book.Note(NoticeKind.Info, "concrete.weight-added", weight);
        }

        // The old beam alone must carry the works, in whatever it is being strengthened for.
        book.Need(works.HasMoment || (replaced & ~BeamChecks.Shear) == 0 || !loads.HasMoment, "works.moment_y_knm");
        book.Need(
            works.Shear.Count > 0 || !replaced.HasFlag(BeamChecks.Shear) || loads.Shear.Count == 0,
            "works.shear_kn");
        beam = beam with { Loads = loads, Works = works };
        if (works.All.Any(load => load.MomentYKnm != 0 || load.ShearKn != 0 || load.AxialCompressionKn != 0))
            Check(book, beam, Stage.Works, works, Everything);

        techniques.Check(book, beam);
        Check(book, beam, Stage.Strengthened, loads, Everything & ~replaced);
    }

    private static void Check(Book book, ExistingBeam beam, Stage stage, BeamLoads loads, BeamChecks checks)
    {
        if (checks.HasFlag(BeamChecks.Sagging) && loads.Sagging.Count > 0)
            book.Check(FlexureCheck.Method, stage, loads.Sagging, (sheet, load) => Bend(sheet, load, hogging: false));
        if (checks.HasFlag(BeamChecks.Hogging) && loads.Hogging.Count > 0)
            book.Check(FlexureCheck.Method, stage, loads.Hogging, (sheet, load) => Bend(sheet, load, hogging: true));
        if (checks.HasFlag(BeamChecks.Shear) && loads.Shear.Count > 0)
        {
            book.Check(ShearCheck.Method, stage, loads.Shear, (sheet, load) =>
                ShearCheck.Verify(sheet, beam.Message, beam.Web(sheet), load));
        }

        void Bend(Sheet sheet, Combination load, bool hogging)
        {
            sheet.Label("bending", hogging ? "concrete.hogging" : "concrete.sagging");
            FlexureCheck.Verify(sheet, beam.Section(sheet, hogging), load);
        }
    }

    private static void Draw(Pen? pen, ExistingBeam beam)
    {
        if (pen is null)
            return;
        var (y, z) = (beam.Width.Value / 2, beam.Height.Value / 2);
        if (beam.Message.Tee is { } tee)
        {
            var (edge, under) = (tee.FlangeWidthMm / 2, z - tee.FlangeThicknessMm);
            pen.Polygon(
                Part.Concrete,
                (-y, -z), (y, -z), (y, under), (edge, under), (edge, z), (-edge, z), (-edge, under), (-y, under));
        }
        else
        {
            pen.Rectangle(Part.Concrete, -y, -z, 2 * y, 2 * z);
        }

        foreach (var layer in beam.Bottom)
            BarPlacing.Draw(pen, Part.Steel, layer.Bars, layer.NominalArea, 2 * y, layer.AxisDistance.Value - z);
        foreach (var layer in beam.Top)
            BarPlacing.Draw(pen, Part.Steel, layer.Bars, layer.NominalArea, 2 * y, z - layer.AxisDistance.Value);
    }
}
