using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>The drawing and the diagrams of a free section.</summary>
internal static class SectionPictures
{
    public static void Draw(Book book, List<Region> regions, List<Bar> bars, bool isNew)
    {
        if (book.Draw() is not { } pen)
            return;
        Part PartOf(Law law) => law switch
        {
            ConcreteLaw => isNew ? Part.NewConcrete : Part.Concrete,
            SteelLaw => isNew ? Part.NewSteel : Part.Steel,
            _ => Part.Composite,
        };

        foreach (var (figure, law) in regions.OrderBy(region => region.Law is not ConcreteLaw))
        {
            // Holes are joined to the outline by a slit, so that a jacket does not paint over its core.
            List<Point> path = [.. figure.Outline];
            foreach (var hole in figure.Holes)
                path.AddRange([path[0], hole[0], .. hole.Reverse()]);
            if (figure.Holes.Count > 0)
                path.Add(path[0]);
            pen.Polygon(PartOf(law), [.. path.Select(p => (p.Y, p.Z))]);
        }

        foreach (var same in bars.GroupBy(bar => (Part: PartOf(bar.Law), bar.Area)))
        {
            var diameter = Math.Round(Math.Sqrt(4 * same.Key.Area / Math.PI), 1);
            pen.Discs(same.Key.Part, diameter, [.. same.Select(bar => (bar.At.Y, bar.At.Z))]);
        }
    }

    public static void Chart(
        Sheet sheet, CrossSection section, SectionDiagram diagram, IEnumerable<Combination> actions, Bending bending)
    {
        var count = diagram.HasPoints ? diagram.Points : 48;
        var angle = diagram.Kind == DiagramKind.MomentMoment
            ? 0
            : double.DegreesToRadians(sheet.Given("α", Unit.Degree, diagram.AngleDeg).Value);
        var axial = diagram.Kind == DiagramKind.AxialMoment
            ? 0
            : sheet.Given("N", Unit.KN, diagram.AxialCompressionKn).Value;
        var loads = actions.Select(a => new Forces(a.AxialCompressionKn * 1e3, a.MomentYKnm * 1e6, a.MomentZKnm * 1e6));
        sheet.Chart(diagram.Kind switch
        {
            DiagramKind.MomentCurvature => Curvature(sheet, section, axial, angle, count, bending),
            DiagramKind.AxialMoment => Contour(
                sheet,
                new() { Key = "chart.axial-moment", XLabel = "M", YLabel = "N", YUnit = Unit.KN.Symbol },
                section.AxialMomentDiagram(angle, count, bending),
                loads.Where(f => Math.Abs(SectionTrace.MomentKnm(f, angle + Math.PI / 2)) < 1e-6),
                f => (SectionTrace.MomentKnm(f, angle), f.Axial / 1e3)),
            _ => Contour(
                sheet,
                new() { Key = "chart.moment-moment", XLabel = "M_z", YLabel = "M_y", YUnit = Unit.KNm.Symbol },
                section.MomentMomentDiagram(axial, count),
                loads.Where(f => Math.Abs(f.Axial - axial) < 1),
                f => (f.MomentZ / 1e6, f.MomentY / 1e6)),
        });
    }

    private static Chart Curvature(
        Sheet sheet, CrossSection section, double axial, double angle, int count, Bending bending)
    {
        var states = new SectionState[count];
        var capacity = section.MomentCurvature(axial, states, angle, bending);
        SectionTrace.RequireConverged(sheet, capacity.State);
        sheet.RequireAdequate(capacity.State.IsSolved, "section.no-diagram");
        sheet.Solved("M_Rd", Unit.KNm, En1992.At("6.1"), capacity.Moment, capacity.State.Residual, "moment_capacity");
        sheet.Label("failure_mode", SectionTrace.Key(capacity.Mode));
        DepthCharts.Add(sheet, section, capacity.State);
        var chart = SectionTrace.CurvatureChart();
        chart.Series.Add(SectionTrace.Curve("chart.resistance", states, angle));
        return chart;
    }

    private static Chart Contour(
        Sheet sheet, Chart chart, IReadOnlyList<SectionState> states, IEnumerable<Forces> loads,
        Func<Forces, (double X, double Y)> place)
    {
        sheet.RequireAdequate(states.Count > 0, "section.no-diagram");
        foreach (var state in states)
            SectionTrace.RequireConverged(sheet, state);
        Series Plot(string key, IEnumerable<Forces> all) => new()
        {
            Key = key,
            X = { all.Select(f => Math.Round(place(f).X, 4) + 0.0) },
            Y = { all.Select(f => Math.Round(place(f).Y, 4) + 0.0) },
        };

        chart.XUnit = Unit.KNm.Symbol;
        chart.Series.Add(Plot("chart.resistance", states.Append(states[0]).Select(state => state.Forces)));
        if (Plot("chart.combinations", loads) is { X.Count: > 0 } points)
        {
            points.Points = true;
            chart.Series.Add(points);
        }

        return chart;
    }
}
