using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.FreeSections;
using Reinforce.Concrete.Nonlinear;
using Reinforce.Sections;

namespace Reinforce.Concrete.Beams;

/// <summary>A beam's section by the staged nonlinear model, shown beside the limit-force capacity on request.</summary>
internal static class BeamComparison
{
    public static void Check(Book book, ExistingBeam beam, Func<Sheet, BendingSection> sagging)
    {
        if (!beam.Message.NonlinearComparison)
            return;
        if (beam.Loads.Sagging.Count > 0)
            Check(book, beam, beam.Loads.Sagging, sagging);
        if (beam.Loads.Hogging.Count > 0)
            Check(book, beam, beam.Loads.Hogging, sheet => beam.Section(sheet, hogging: true));
    }

    private static void Check(
        Book book, ExistingBeam beam, IReadOnlyList<Combination> loads, Func<Sheet, BendingSection> describe) =>
        book.Check(StagedModel.Method, Stage.Information, loads, (sheet, load) =>
        {
            var section = sheet.Aside(describe);
            var works = new Forces(0, 1e6 * beam.Works.GreatestSaggingKnm);
            var staged = Model(sheet, beam, section).Build(works);
            var solved = staged.MomentCapacity(1e3 * load.AxialCompressionKn, bending: Bending.Restrained);
            SectionTrace.RequireConverged(sheet, solved.State);
            sheet.RequireAdequate(solved.State.IsSolved, "concrete.carries-nothing");
            DepthCharts.Add(sheet, staged, solved.State);
            sheet.Solved("κ_y", Unit.PerMm, Statics, solved.State.Plane.CurvatureY);
            var capacity = sheet.Solved(
                "M_Rd",
                Unit.KNm,
                Statics,
                solved.Moment,
                solved.State.Residual,
                "moment_capacity");
            sheet.Derived("concrete.beyond-publications");
            var simple = sheet.Aside(aside => FlexureCheck.Capacity(aside, section, load).Capacity.Value);
            sheet.Solved("M_Rd,lim", Unit.KNm, Kondratchik.At("(6.2)"), simple, name: "limit_force_capacity");
            sheet.Verify("concrete.moment", Unit.KNm, FlexureCheck.Demand(sheet, load), capacity);
        });

    // The compressed face is on top, at z = 0. The work factors go into the areas of the steel.
    private static StagedModel Model(Sheet sheet, ExistingBeam beam, BendingSection section)
    {
        var model = new StagedModel(sheet);
        var top = 0.0;
        foreach (var band in section.Bands)
        {
            var depth = band.Thickness.Value;
            var figure = Figure.Rectangle(band.Width.Value, depth).Move(0, top - depth / 2);
            model.AddConcrete(figure, band.Added ?? beam.Concrete, band.Strength.Value, band.Added is not null);
            top -= depth;
        }

        foreach (var steel in section.Tension.Concat(section.Compression))
        {
            var strength = steel.Strength.Value;
            model.AddSteel(0, -steel.Depth.Value, steel.Force.Value / strength, new SteelLaw(strength), steel.IsNew);
        }

        return model;
    }
}
