using Google.Protobuf;
using Reinforce.Concrete.Joints;

namespace Reinforce.Concrete.Slabs;

/// <summary>
/// A drop panel under the slab or an overlay on it: the new depth, the joint, and the slab beyond its edge.
/// </summary>
internal sealed class ThickeningTechnique : Technique<ExistingSlab, Thickening>, ISizing
{
    private const string Field = "strengthening.thickening";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (slab, concrete) = (member.SlabJoint, Stock.ConcreteAbove(book, member.SlabJoint.Concrete));
        return
            from thickness in (double[])[60, 80, 100, 120, 150, 200, 250, 300]
            from reach in (double[])[0, 300, 600, 1000]
            from dowels in (string[])["5d10", "5d12", "5d16", "8d16"]
            select new Thickening
            {
                ThicknessMm = thickness,
                SideMm =
                    100 * Math.Ceiling((slab.ColumnSideMm + 6 * (slab.EffectiveDepthMm + thickness) + reach) / 100),
                Concrete = concrete,
                Joint = new Joint
                {
                    Surface = Surface.Rough,
                    Dowels = new Stirrups { Legs = dowels, SpacingMm = 200, Steel = Stock.Bars(book) },
                },
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var panel = (Thickening)candidate;
        var (side, t) = (panel.SideMm, panel.ThicknessMm);
        var quantities = new Quantities
        {
            ConcreteM3 = side * side * t * 1e-9,
            RebarKg = Stock.Kg(side * side * 2 * BarList.AreaOf(10) / 200),
            FormworkM2 = side * (side + 4 * t) * 1e-6,
            SurfaceM2 = side * side * 1e-6,
        };
        JointStock.AddDowels(quantities, panel.Joint, side * side / 1000, t);
        return Stock.Takeoff(quantities, t);
    }

    public Notice Describe(IMessage candidate)
    {
        var panel = (Thickening)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.thickening", panel.SideMm, panel.ThicknessMm, panel.Concrete.Class,
            panel.Joint.Dowels.Legs, panel.Joint.Dowels.SpacingMm);
    }

    protected override void Check(Book book, ExistingSlab subject, Thickening message)
    {
        var (slab, weight) = (subject.Message, WeightKn(book, subject.Message, message));
        book.Need(slab.HasLoadRatioDuringWorks, "load_ratio_during_works");
        List<Combination> Plus(double ratio) =>
        [
            .. subject.Loads.Select(load => load.HasAxialCompressionKn
                ? new Combination(load) { AxialCompressionKn = ratio * load.AxialCompressionKn + weight }
                : load),
        ];

        subject.Check(book, Stage.Works, Plus(slab.LoadRatioDuringWorks));
        var loads = Plus(1);
        var thickened = book.Derive("concrete.new-materials", sheet => Resolve(sheet, subject, message));
        var (column, depth) = (thickened.Side, thickened.Depth);
        book.Check(Punching.Method, Stage.Strengthened, loads, (sheet, load) =>
        {
            var ratio = Math.Max(slab.LoadRatioDuringWorks, sheet.Aside(aside =>
                1e3 * slab.LoadRatioDuringWorks * loads.Max(each => each.AxialCompressionKn) /
                Punching.Capacity(aside, subject.Section).Value));
            Punching.Verify(sheet, thickened with { Factor = NewMaterial.LoadFactor(sheet, ratio) }, load);

            // The inclined sections that the capacity rests on reach three depths from the column.
            if (message.HasSideMm)
                sheet.AtLeast("concrete.panel-side", Unit.Mm, message.SideMm, column + 6 * depth);
        });
        if (message.HasSideMm)
        {
            book.Check("concrete.punching-beyond-panel", Stage.Strengthened, loads, (sheet, load) => Punching.Verify(
                sheet, subject.Section with { Side = sheet.Given("b_p", Unit.Mm, message.SideMm) }, load));
        }

        book.Check(JointShear.Method, Stage.Strengthened, loads, (sheet, load) =>
        {
            var flow = Punching.Demand(sheet, load) / (4 * (column + depth) * 0.9 * depth);
            var square = sheet.Given("A_j", Unit.M2, 1);
            var force = sheet.Step("T_Ed", Unit.KN, En1992.At("(6.24)"), flow * square, "joint_force");
            sheet.Derived("concrete.slab-joint");
            sheet.RequireInScope(message.Joint?.Keys is null, "concrete.no-keys-in-slab");
            var capacity = JointShear.Capacity(
                sheet,
                message.Joint ?? new Joint(),
                Field + ".joint",
                thickened.Concrete,
                1000,
                square);
            sheet.Verify("concrete.joint", Unit.KN, force, capacity);
        });
        Draw(book.Draw(), slab, message);
    }

    private static double WeightKn(Book book, SlabJoint slab, Thickening message)
    {
        if (slab.ActionsIncludeStrengthening)
            return 0;
        book.Need(message.HasSideMm || slab.HasTributaryAreaM2, "tributary_area_m2");
        var area = message.HasSideMm ? message.SideMm * message.SideMm : 1e6 * slab.TributaryAreaM2;
        var weight = NewMaterial.DesignWeight * area * message.ThicknessMm / 1e3;
        book.Note(NoticeKind.Info, "concrete.column-weight-added", weight);
        return weight;
    }

    private static PunchedSlab Resolve(Sheet sheet, ExistingSlab slab, Thickening message)
    {
        var old = slab.Section;
        var t = sheet.Given("t", Unit.Mm, message.ThicknessMm);
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", old.Concrete);
        var (depth, area) = (old.Depth + t, old.Bars);
        if (message.TopBars is { } given)
        {
            // Concrete on the tension face adds depth only as far as its bars raise the resultant.
            BarPlacing.RequireInside(sheet.Book, given, Field + ".top_bars", 1000, message.ThicknessMm);
            sheet.Need(slab.Message.HasThicknessMm, "thickness_mm");
            sheet.Need(slab.Message.HasTopBarsMm2PerM, "top_bars_mm2_per_m");
            var bars = NewMaterial.Layer(sheet, given, Field + ".top_bars");
            var upper = sheet.Given("h", Unit.Mm, slab.Message.ThicknessMm) + t - bars.AxisDistance;
            area = old.Bars + bars.Area;
            depth = (old.Bars * old.Depth + bars.Area * upper) / area;
        }

        depth = sheet.Step("h_0,r", Unit.Mm, Statics, depth, "effective_depth");
        sheet.Derived("concrete.thickening-method");
        return old with { Depth = depth, Concrete = NewMaterial.Weaker(old.Concrete, concrete), Bars = area };
    }

    private static void Draw(Pen? pen, SlabJoint slab, Thickening message)
    {
        var (b, t) = (slab.ColumnSideMm, message.ThicknessMm);
        var h = slab.HasThicknessMm ? slab.ThicknessMm : slab.EffectiveDepthMm;
        var reach = Math.Max((message.HasSideMm ? message.SideMm - b : 6 * h) / 2, 0);
        var z = message.TopBars is null ? -t : h;
        pen?.Rectangle(Part.NewConcrete, b / 2, z, reach, t).Rectangle(Part.NewConcrete, -b / 2 - reach, z, reach, t);
    }
}
