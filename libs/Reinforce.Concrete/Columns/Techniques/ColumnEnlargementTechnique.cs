using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Joints;
using Reinforce.Sections;

namespace Reinforce.Concrete.Columns;

/// <summary>Concrete with bars on one face of a column, by the simplified method of SP.</summary>
internal sealed class ColumnEnlargementTechnique : ColumnTechnique<ColumnEnlargement>
{
    private const string Field = "strengthening.enlargement";

    protected override double AddedConcreteMm2(Column column, ColumnEnlargement message) =>
        ExistingColumn.SizeOf(column).Width * message.ThicknessMm;

    protected override void Check(Book book, ExistingColumn subject, ColumnEnlargement message)
    {
        var (b, h, t, side) = (subject.Width.Value, subject.Height.Value, message.ThicknessMm, message.OnTop ? 1 : -1);
        BarPlacing.RequireInside(book, message.Bars, Field + ".bars", b, t);
        var added = book.Derive("concrete.new-materials", sheet => Resolve(sheet, subject, message));
        book.Check("concrete.column-enlargement-simplified", Stage.Strengthened, subject.Loads, (sheet, load) =>
            CheckPlane(sheet, subject, added, message, load));
        book.Check(AxialCompression.Method, Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            var depth = subject.Height + added.Thickness;
            var bars = subject.BarForce + added.Layer.Steel.Fyc * added.Layer.Area;
            var capacity = AxialCompression.Capacity(
                sheet, subject, subject.Width, depth, added.K * (added.Weaker.Fcd * subject.Width * depth + bars));
            sheet.Verify("concrete.axial", Unit.KN, AxialCompression.Demand(sheet, load), capacity);
        });

        // The nonlinear model takes its moments about the old centre.
        var shift = message.MomentsAboutNewCentre ? side * t / 2e3 : 0;
        var loads = subject.Loads
            .Select(load => new Combination(load) { MomentYKnm = load.MomentYKnm + shift * load.AxialCompressionKn });
        NonlinearColumn.Check(
            book,
            subject,
            Stage.Strengthened,
            [.. loads],
            _ => false,
            sheet =>
                new NonlinearColumn(sheet, subject)
                    .AddConcrete(Figure.Rectangle(b, t).Move(0, side * (h + t) / 2), added.Weaker, 1, 0, t)
                    .AddBars(added.Bars, 1));
        var pen = book.Draw()?.Rectangle(Part.NewConcrete, -b / 2, side * (h + t) / 2 - t / 2, b, t);
        ColumnKind.DrawBars(pen, Part.NewSteel, added.Bars);
    }

    private static Enlargement Resolve(Sheet sheet, ExistingColumn column, ColumnEnlargement message)
    {
        var k = NewMaterial.ConditionFactor(sheet, message.HasConditionFactor, message.ConditionFactor, Field);
        sheet.RequireInScope(!column.IsRound, "concrete.rectangle-only");
        var t = sheet.Given("δ", Unit.Mm, message.ThicknessMm);
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", column.Concrete);
        var layer = NewMaterial.Layer(sheet, message.Bars, Field + ".bars");
        var z = (message.OnTop ? 1 : -1) * (column.Height / 2 + t - layer.AxisDistance).Value;
        return new Enlargement(
            t,
            k,
            NewMaterial.Weaker(column.Concrete, concrete),
            layer,
            [.. ColumnBars.Row(layer, column.Width.Value, z)]);
    }

    private static void CheckPlane(
        Sheet sheet, ExistingColumn column, Enlargement added, ColumnEnlargement message, Combination load)
    {
        sheet.RequireInScope(load.MomentZKnm == 0 && load.AxialCompressionKn > 0, "concrete.one-moment-only");
        var (b, fcd, source) = (column.Width, added.Weaker.Fcd, Zhmakin.At("(33)-(36)"));
        var h = sheet.Step("h_r", Unit.Mm, Statics, column.Height + added.Thickness);
        var centre = (message.OnTop ? 1 : -1) * message.ThicknessMm / 2;
        var n = AxialCompression.Demand(sheet, load);
        var given = sheet.Given("M_Ed", Unit.KNm, load.MomentYKnm);
        var moment = sheet.Step("M_r", Unit.KNm, Statics, message.MomentsAboutNewCentre ? given : given - n * centre);

        // Under the new layer the old bars still yield in tension, but lie too deep to count in compression.
        var side = moment < 0 ? -1 : 1;
        List<ColumnBar> bars = [.. column.Bars, .. added.Bars];
        FaceBars Face(string index, int sign, double reach) =>
            FaceBars.Of(sheet, index, bars, bar => h.Value / 2 - sign * (bar.Z - centre), h.Value, reach);
        var far = Face("1", -side, h.Value / 10 + (side * centre < 0 ? message.ThicknessMm : 0));
        var near = Face("2", side, h.Value / 10);
        var (t, c) = (far.Tension, near.Compression);

        var l0 = sheet.Given("l_0", Unit.Mm, column.EffectiveLength(aboutZ: false));
        var e0 = Slenderness.Eccentricity(sheet, column, l0, h, n, Abs(moment));
        var eta = Slenderness.Magnifier(
            sheet, load, l0, h, h.Value / Math.Sqrt(12), e0, added.Weaker.Ecm * b * Pow(h, 3) / 12,
            Slenderness.Stiffness(bars, aboutZ: false, centre));
        sheet.Erratum("concrete.enlargement-slenderness");
        var d = sheet.Step("h_0", Unit.Mm, Statics, h - far.Distance);
        var z = sheet.Step("z", Unit.Mm, Statics, d - near.Distance);
        var e = sheet.Step("e", Unit.Mm, source, eta * e0 + h / 2 - far.Distance, "eccentricity_to_tension_steel");
        var e2 = sheet.Step("e′", Unit.Mm, source, e - z);
        sheet.RequireInScope(e2 >= 0 || c <= t, "concrete.far-face-may-crush");
        var root = Sq(d - e) + 2 * (t * e - c * e2) / (fcd * b);
        var x = sheet.Step(
            "x",
            Unit.Mm,
            Zhmakin.At("(33)"),
            root < 0 ? 0 : d - e + Sqrt(root),
            "trial_compression_depth");
        sheet.Erratum("concrete.enlargement-branches");
        var xi = BendingKernel.XiLimit(sheet, fcd, far.Strength);
        var own = x > xi * d ? (xi * (1 - xi / 2) * fcd * b * Sq(d) + c * z) / e
            : x >= 2 * near.Distance || e2 <= 0 ? fcd * b * x + c - t
            : t * z / e2;
        sheet.Verify(
            "concrete.axial",
            Unit.KN,
            n,
            sheet.Step("N_Rd", Unit.KN, source, added.K * own, "axial_capacity"));

        sheet.Need(load.HasShearKn, "actions.shear_kn");
        var (q, delta) = (sheet.Given("V_Ed", Unit.KN, Math.Abs(load.ShearKn)), added.Thickness);
        var stress = Max(
            q / (b * (d - Clamp(x, 2 * near.Distance, d) / 2)),
            6 * delta * (h - delta) * q / (b * Pow(h, 3)));
        JointShear.VerifyBySp(sheet, Zhmakin.At("(37)-(39)"), stress, added.Weaker);
    }

    private sealed record Enlargement(
        Term Thickness, Term K, ConcreteValues Weaker, LayerValues Layer, IReadOnlyList<ColumnBar> Bars);
}
