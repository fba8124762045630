using Reinforce.Concrete.FreeSections;
using Reinforce.Concrete.Nonlinear;
using Reinforce.Sections;

namespace Reinforce.Concrete.Columns;

/// <summary>
/// A column by the staged nonlinear model, for what the publications do not cover: two moments at once, a round
/// section, tension, and a jacket under a moment.
/// </summary>
internal sealed class NonlinearColumn
{
    private readonly ExistingColumn column;
    private readonly StagedModel model;
    private readonly List<ColumnBar> stiffening;
    private (double Width, double Height, double Modulus) outline;

    public NonlinearColumn(Sheet sheet, ExistingColumn column)
    {
        this.column = column;
        model = new StagedModel(sheet);
        stiffening = [.. column.Bars];
        outline = (column.Width.Value, column.Height.Value, column.Concrete.Ecm.Value);
        model.AddConcrete(Outline(0), column.Concrete, column.Concrete.Fcd.Value, isNew: false);
        foreach (var bar in column.Bars)
            Add(bar, 1, isNew: false);
    }

    /// <summary>The combinations that count are those that no simpler check covers; on request all are shown.</summary>
    public static void Check(
        Book book, ExistingColumn column, Stage stage, IReadOnlyList<Combination> loads, Predicate<Combination> counts,
        Func<Sheet, NonlinearColumn> describe)
    {
        void Run(Stage at, IReadOnlyList<Combination> some) =>
            book.Check(StagedModel.Method, at, some, (sheet, load) => describe(sheet).Verify(sheet, load));

        var needed = loads.Where(load => counts(load)).ToList();
        if (needed.Count > 0)
            Run(stage, needed);
        if (
            column.Message.NonlinearComparison
            && needed.Count < loads.Count
            && stage is Stage.Existing or Stage.Strengthened)
        {
            Run(Stage.Information, loads);
        }
    }

    public Figure Outline(double grownBy) => column.IsRound
        ? Figure.Circle(column.Width.Value + 2 * grownBy)
        : Figure.Rectangle(column.Width.Value + 2 * grownBy, column.Height.Value + 2 * grownBy);

    /// <summary>Adds concrete that makes the section this much larger along y and z.</summary>
    /// <param name="share">The part of its strength and stiffness that counts.</param>
    public NonlinearColumn AddConcrete(Figure figure, ConcreteValues concrete, double share, double dy, double dz)
    {
        model.AddConcrete(figure, concrete, share * concrete.Fcd.Value, isNew: true);
        outline = (outline.Width + dy, outline.Height + dz, Math.Min(outline.Modulus, concrete.Ecm.Value));
        return this;
    }

    /// <inheritdoc cref="AddConcrete" path="/param"/>
    public NonlinearColumn AddBars(IEnumerable<ColumnBar> bars, double share)
    {
        foreach (var bar in bars)
        {
            Add(bar, share, isNew: true);
            stiffening.Add(bar with { CompressionArea = share * bar.CompressionArea });
        }

        return this;
    }

    /// <summary>Adds steel that is not bonded, and so is not counted on to stiffen the column.</summary>
    public NonlinearColumn AddLoose(IEnumerable<(double Y, double Z)> points, double area, SteelLaw law)
    {
        foreach (var (y, z) in points)
            model.AddSteel(y, z, area, law, isNew: true);
        return this;
    }

    private void Add(ColumnBar bar, double share, bool isNew)
    {
        model.AddSteel(bar.Y, bar.Z, share * bar.CompressionArea, SectionTrace.Law(bar.Steel), isNew);
    }

    private void Verify(Sheet sheet, Combination load)
    {
        var works = column.WorksOf(load);
        var section = model.Build(
            new Forces(1e3 * works.AxialCompressionKn, 1e6 * works.MomentYKnm, 1e6 * works.MomentZKnm));
        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var my = load.MomentYKnm != 0 || load.MomentZKnm == 0 ? Moment(sheet, load, n, aboutZ: false) : 0;
        var mz = load.MomentZKnm != 0 ? Moment(sheet, load, n, aboutZ: true) : 0;
        var factor = StagedModel.Verify(sheet, section, new Forces(n.Value, my, mz), Statics);
        sheet.Step("N_Rd", Unit.KN, Statics, factor * n, "axial_capacity");
        sheet.Derived("concrete.beyond-publications");
        if (!sheet.Tracing || section.MomentMomentDiagram(n.Value) is not { Count: > 0 } diagram)
            return;

        var closed = diagram.Append(diagram[0]).Where(state => state.IsSolved).Select(state => state.Forces).ToList();
        sheet.Chart(new Chart
        {
            Key = "concrete.interaction",
            XLabel = "M_z",
            XUnit = Unit.KNm.Symbol,
            YLabel = "M_y",
            YUnit = Unit.KNm.Symbol,
            Series =
            {
                new Series
                {
                    Key = "concrete.capacity-curve",
                    X = { closed.Select(forces => Math.Round(forces.MomentZ / 1e6, 2) + 0.0) },
                    Y = { closed.Select(forces => Math.Round(forces.MomentY / 1e6, 2) + 0.0) },
                },
                new Series { Key = "concrete.load-point", X = { mz / 1e6 }, Y = { my / 1e6 }, Points = true },
            },
        });
    }

    private double Moment(Sheet sheet, Combination load, Term n, bool aboutZ)
    {
        var (axis, given) = aboutZ ? (",z", load.MomentZKnm) : (",y", load.MomentYKnm);
        var moment = sheet.Given("M_Ed" + axis, Unit.KNm, Math.Abs(given));
        var sign = given < 0 || (given == 0 && ColumnPlane.Imbalance(column) > 0) ? -1 : 1;
        if (n <= 0)
            return sign * moment.Value;

        var (b, depth) = aboutZ ? (outline.Height, outline.Width) : (outline.Width, outline.Height);
        var h = sheet.Given("h_e" + axis, Unit.Mm, depth);
        var l0 = sheet.Given("l_0" + axis, Unit.Mm, column.EffectiveLength(aboutZ));
        var e0 = Slenderness.Eccentricity(sheet, column, l0, h, n, moment, axis);
        var inertia = column.IsRound ? Pi * Pow(h, 4) / 64 : b * Pow(h, 3) / 12;
        var eta = Slenderness.Magnifier(
            sheet, load, l0, h, depth / (column.IsRound ? 4 : Math.Sqrt(12)), e0, outline.Modulus * inertia,
            Slenderness.Stiffness(stiffening, aboutZ), axis);
        return sign * sheet.Step("M_II" + axis, Unit.KNm, Sp63.At("8.1.15"), n * eta * e0).Value;
    }
}
