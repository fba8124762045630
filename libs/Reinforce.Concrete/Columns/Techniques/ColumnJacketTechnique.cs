using Google.Protobuf;

namespace Reinforce.Concrete.Columns;

/// <summary>A concrete jacket. The publication covers a concentric load; moments go to the nonlinear model.</summary>
internal sealed class ColumnJacketTechnique : ColumnTechnique<ColumnJacket>, ISizing
{
    private const string Field = "strengthening.concrete_jacket";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var concrete = Stock.ConcreteAbove(book, member.Column.Concrete);
        return
            from thickness in (double[])[60, 70, 80, 100, 120, 150, 200]
            from count in (int[])[4, 8, 12]
            from diameter in (double[])[16, 20, 25, 32]
            where count > 4 || member.Column.Circle is null
            select new ColumnJacket
            {
                ThicknessMm = thickness,
                Concrete = concrete,
                Bars = new() { Bars = BarList.Write(count, diameter), AxisDistanceMm = 40, Steel = Stock.Bars(book) },
                LoadTransfer = LoadTransfer.LoadedAndSupported,
                Ties = new() { Legs = "2d8", SpacingMm = 150, Steel = Stock.Bars(book) },
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, length) = ((ColumnJacket)candidate, LengthOf(book, member.Column));
        var (b, h) = ExistingColumn.SizeOf(member.Column);
        var (inner, outer) = (2 * (b + h), 2 * (b + h) + 8 * jacket.ThicknessMm);
        var quantities = new Quantities
        {
            ConcreteM3 = AddedConcreteMm2(member.Column, jacket) * length * 1e-9,
            RebarKg = Stock.Kg(
                length * (Stock.AreaOf(jacket.Bars.Bars) + BarList.AreaOf(8) * outer / jacket.Ties.SpacingMm)),
            FormworkM2 = outer * length * 1e-6,
            SurfaceM2 = inner * length * 1e-6,
        };
        return Stock.Takeoff(quantities, jacket.ThicknessMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var jacket = (ColumnJacket)candidate;
        return Notices.Create(
            NoticeKind.Info,
            "concrete.sizes.column-jacket",
            jacket.ThicknessMm,
            jacket.Concrete.Class,
            jacket.Bars.Bars,
            jacket.Bars.Steel.Grade);
    }

    protected override double AddedConcreteMm2(Column column, ColumnJacket message)
    {
        var (b, h) = ExistingColumn.SizeOf(column);
        return RingArea(column.Circle is not null, b, h, message.ThicknessMm).Value;
    }

    protected override void Check(Book book, ExistingColumn subject, ColumnJacket message)
    {
        var (b, h, t) = (subject.Width.Value, subject.Height.Value, message.ThicknessMm);
        var radius = BarList.Parse(message.Bars.Bars)?.GreatestDiameter / 2 ?? 0;
        book.RequireValid(
            message.Bars.AxisDistanceMm + radius <= t, Field + ".bars.axis_distance_mm", "concrete.bars-outside",
            message.Bars.AxisDistanceMm, t);
        var jacket = book.Derive("concrete.new-materials", sheet => Resolve(sheet, subject, message));
        book.Check("concrete.column-rc-jacket", Stage.Strengthened, subject.Loads, (sheet, load) =>
            CheckAxial(sheet, subject, jacket, message, load));
        NonlinearColumn.Check(book, subject, Stage.Strengthened, subject.Loads, load => !load.IsConcentric(), sheet =>
        {
            var model = new NonlinearColumn(sheet, subject);
            return model
                .AddConcrete(
                    model.Outline(t).Around(model.Outline(0)),
                    jacket.Concrete,
                    jacket.Share.Value,
                    2 * t,
                    2 * t)
                .AddBars(jacket.Bars, jacket.Share.Value);
        });

        var pen = book.Draw();
        if (subject.IsRound)
            pen?.Polygon(Part.NewConcrete, [.. Closed(b / 2 + t), .. Closed(b / 2).Reverse()]);
        else
            pen?.Frame(Part.NewConcrete, b, h, t);
        ColumnKind.DrawBars(pen, Part.NewSteel, jacket.Bars);
    }

    private static IEnumerable<(double, double)> Closed(double radius) =>
        ColumnBars.Ring(radius, 48).Append((radius, 0));

    private static Term RingArea(bool isRound, Term b, Term h, Term t) =>
        isRound ? Pi * t * (b + t) : (b + 2 * t) * (h + 2 * t) - b * h;

    private static Jacket Resolve(Sheet sheet, ExistingColumn column, ColumnJacket message)
    {
        var t = sheet.Given("δ", Unit.Mm, message.ThicknessMm);
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", column.Concrete);
        var layer = NewMaterial.Layer(sheet, message.Bars, Field + ".bars");
        var transfer = JacketTransfer.Factor(sheet, "γ_j", Kondratchik.At("7.2"), message.LoadTransfer);
        sheet.Derived("concrete.transfer-reduces-bars");
        var bars = ColumnBars.Round(
            sheet.Book,
            message.Bars,
            layer,
            Field + ".bars",
            (column.Width + 2 * t).Value,
            (column.Height + 2 * t).Value,
            column.IsRound,
            0);
        return new Jacket(t, concrete, layer, [.. bars], transfer * column.LoadFactor(sheet));
    }

    private static void CheckAxial(
        Sheet sheet, ExistingColumn column, Jacket jacket, ColumnJacket message, Combination load)
    {
        var source = Kondratchik.At("7.2");
        Term Capacity(Sheet on, Term t, Term? bars)
        {
            var area = on.Step("A_ad", Unit.Mm2, Statics, RingArea(column.IsRound, column.Width, column.Height, t));
            var trial = on.Step("A_s,tr", Unit.Mm2, source, 0.009 * area, "trial_steel");
            var added = jacket.Share * (jacket.Concrete.Fcd * area + jacket.Layer.Steel.Fyc * (bars ?? trial));
            return AxialCompression.Capacity(
                on, column, column.Width + 2 * t, column.Height + 2 * t, AxialCompression.Squash(column) + added);
        }

        var capacity = Capacity(sheet, jacket.Thickness, jacket.Layer.Area);
        var demand = AxialCompression.Demand(sheet, load);
        sheet.Verify("concrete.axial", Unit.KN, demand, capacity);
        if (sheet.Tracing && sheet.Least(40, 1000, (trial, t) => Capacity(trial, t, null) >= demand) is { } least)
            sheet.Solved("δ_req", Unit.Mm, source, least, name: "required_thickness");

        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, jacket.Thickness, 40);
        var thinnest = jacket.Layer.Bars?.LeastDiameter;
        if (thinnest is { } diameter)
            sheet.AtLeast("concrete.bar-diameter", Unit.Mm, diameter, 12);
        if (thinnest < 16)
            sheet.Warn("concrete.jacket-bars-thin");
        if (column.Message.EffectiveLengthMm > 14 * Min(column.Width, column.Height))
            sheet.Warn("concrete.jacket-slender");
        var closest = Min(3 * jacket.Thickness, 300, 15 * thinnest ?? 300);
        if (message.Ties is not { } ties)
        {
            sheet.Warn("concrete.jacket-ties", closest.Value);
            return;
        }

        sheet.AtMost("concrete.stirrup-spacing", Unit.Mm, ties.SpacingMm, closest);
        if (ties.HasLegs)
        {
            var legs = BarList.Of(sheet.Book, ties.Legs, Field + ".ties.legs");
            sheet.AtLeast("concrete.tie-diameter", Unit.Mm, legs.LeastDiameter, 5);
        }
    }

    /// <param name="Share">The part of the jacket's strength that counts.</param>
    private sealed record Jacket(
        Term Thickness, ConcreteValues Concrete, LayerValues Layer, IReadOnlyList<ColumnBar> Bars, Term Share);
}
