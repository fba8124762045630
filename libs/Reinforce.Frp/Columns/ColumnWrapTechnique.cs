using Google.Protobuf;
using Reinforce.Concrete.Columns;

namespace Reinforce.Frp.Columns;

/// <summary>A continuous wrap that confines a stocky column under a nearly central force.</summary>
internal sealed class ColumnWrapTechnique : ColumnTechnique<FrpColumnWrap>, ISizing
{
    private const string Field = "strengthening.frp_wrap";
    private const double LapMm = 150, LeastRadiusMm = 13, LargeGain = 1.5;

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        // Grinding a corner must leave the bar in it its cover.
        var column = member.Column;
        var axis = new[] { column.Bars, column.TopBars, column.BottomBars }.Min(layer => layer?.AxisDistanceMm) ?? 25;
        foreach (var product in Supply.Usable(book, FrpForm.Fabric))
        {
            for (var plies = 1; plies <= 6; plies++)
            {
                var wrap = new FrpColumnWrap { Material = new() { Product = product.Name }, Plies = plies };
                if (column.Circle is null)
                    wrap.CornerRadiusMm = Math.Clamp(5 * Math.Floor(0.7 * axis / 5), 15, 35);
                yield return wrap;
            }
        }
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (wrap, column) = ((FrpColumnWrap)candidate, member.Column);
        var (product, (b, h)) =
            (ProductCatalogue.Of(book, wrap.Material, Field + ".material"), ExistingColumn.SizeOf(column));
        var area = LengthOf(book, column) * ((column.Circle is null ? 2 * (b + h) : Math.PI * b) + LapMm);
        return new(
            Supply.SetUp().Add(product, wrap.Plies, area), Supply.ThicknessMm(product, wrap.Plies), product.Name);
    }

    public Notice Describe(IMessage candidate) => Notices.Create(
        NoticeKind.Info, "frp.sizes.column-wrap", ((FrpColumnWrap)candidate).Material.Product,
        ((FrpColumnWrap)candidate).Plies);

    /// <summary>The old column's own checks, under the part of each combination that lasts.</summary>
    internal static void CheckWithoutComposite(Book book, ExistingColumn column)
    {
        var bonding = column.Message.Bonding;
        if (bonding is not { HasSustainedShare: true } && column.Loads.Any(load => !load.HasLongTermShare))
        {
            book.Check(Suitability.WithoutComposite, Stage.Strengthened,
                sheet => sheet.Need(false, "bonding.sustained_share"));
            return;
        }

        book.Note(NoticeKind.Info, "frp.column-without-composite");
        var sustained = column.Loads.Select(load => Suitability.Sustained(book, load, bonding)).ToList();
        sustained.ForEach(load => load.Name += " (G+ψQ)");
        ColumnChecks.Normal(book, column, Stage.Strengthened, sustained);
    }

    protected override void Check(Book book, ExistingColumn subject, FrpColumnWrap message)
    {
        var (bonding, b, h) = (subject.Message.Bonding, subject.Width.Value, subject.Height.Value);
        book.RequireValid(
            2 * message.CornerRadiusMm <= Math.Min(b, h), Field + ".corner_radius_mm", "frp.radius-too-large");
        book.RequireValid(!message.Spiral || subject.IsRound, Field + ".spiral", "frp.spiral-needs-circle");
        var frp = CompositeValues.Of(book, message.Material, message.Plies, bonding, Field + ".material");
        Suitability.Check(book, bonding, subject.Concrete.Cube, frp.Product, needsBond: false);
        book.Check("frp.column-confinement", Stage.Strengthened, subject.Loads, (sheet, load) =>
            Verify(sheet, subject, message, frp, load));
        CheckWithoutComposite(book, subject);

        var t = Supply.ThicknessMm(frp.Product, message.Plies);
        if (!subject.IsRound)
            book.Draw()?.Frame(Part.Composite, b, h, t);
        else
            book.Draw()?.Line(Part.Composite, [.. Enumerable.Range(0, 49).Select(i => OnCircle(b / 2 + t, i / 24.0))]);
    }

    private static (double, double) OnCircle(double radius, double halfTurns) =>
        (radius * double.CosPi(halfTurns), radius * double.SinPi(halfTurns));

    private static void Verify(
        Sheet sheet, ExistingColumn column, FrpColumnWrap wrap, CompositeValues frp, Combination load)
    {
        var (b, h, fcd) = (column.Width, column.Height, column.Concrete.Fcd);
        sheet.RequireInScope(sheet.Book.RuleSet == RuleSet.Snb, "frp.snb-only");
        sheet.RequireAdequate(frp.Product.Form == FrpForm.Fabric, "frp.laminate-does-not-bend");
        var (ey, ez) = (Math.Abs(load.MomentYKnm) * 1000 / h.Value, Math.Abs(load.MomentZKnm) * 1000 / b.Value);
        sheet.RequireInScope(
            (column.IsRound ? double.Hypot(ey, ez) : ey + ez) <= 0.1 * load.AxialCompressionKn, "frp.wrap-eccentric");
        var slenderness = Math.Max(column.EffectiveLength(false) / h.Value, column.EffectiveLength(true) / b.Value);
        sheet.RequireInScope(slenderness <= 14, "frp.wrap-slender", slenderness);

        var bars = sheet.Step(
            "A_s", Unit.Mm2, Statics, column.Layers.Aggregate((Term)0, (sum, layer) => sum + layer.CompressionArea));
        var source = Kondratchik.At("(10.46)-(10.52)");
        var shape = column.IsRound
            ? sheet.Table("K_a", Unit.Ratio, source, 1, "shape_factor")
            : Shape(sheet, wrap, b, h, bars);
        var ratio = sheet.Step(
            "ρ_f", Unit.Ratio, source, column.IsRound ? 4 * frp.Thickness / b : 2 * frp.Thickness * (b + h) / (b * h));
        var strain = sheet.Step("ε_fe", Unit.Ratio, source, Min(Bond.WrapStrain, 0.75 * frp.Strain));

        // The strength formula is a fit that turns down at high pressure, so the pressure is held at f_cd.
        var pressure =
            sheet.Step("p", Unit.MPa, source, Min(shape * ratio * frp.Modulus * strain / 2, fcd), "confining_pressure");
        var confined = sheet.Step("f_cf", Unit.MPa, Kondratchik.At("(10.48)"),
            fcd * (2.25 * Sqrt(1 + 7.9 * pressure / fcd) - 2 * pressure / fcd - 1.25), "confined_strength");
        sheet.Erratum("frp.root");
        if (confined > LargeGain * fcd)
            sheet.Warn("frp.large-confinement", confined.Value / fcd.Value);
        sheet.Step(
            "ε_cu", Unit.Ratio, source, 1.71 * (5 * confined - 4 * fcd) / column.Concrete.Ecm, "confined_strain");

        var phi = wrap.HasBucklingFactor
            ? sheet.Stated("φ", Unit.Ratio, wrap.BucklingFactor)
            : AxialCompression.BucklingFactor(sheet, column, b, h);
        var capacity = sheet.Step("N_Rd", Unit.KN, Kondratchik.At(wrap.Spiral ? "(10.47)" : "(10.46)"),
            (wrap.Spiral ? 0.85 : 0.8) * phi * (0.85 * 0.95 * confined * (column.Area - bars) + column.BarForce),
            "axial_capacity");
        if (wrap.Spiral)
            sheet.Erratum("frp.spiral-factor");
        var bare = sheet.Step(
            "N_Rd,0", Unit.KN, Kondratchik.At("example 7.1"), phi * AxialCompression.Squash(column),
            "unstrengthened_capacity");
        if (capacity < bare)
            sheet.Warn("frp.wrap-below-bare");
        else
            Suitability.Gain(sheet, capacity, bare);
        sheet.Verify("concrete.axial", Unit.KN, AxialCompression.Demand(sheet, load), capacity);
    }

    private static Term Shape(Sheet sheet, FrpColumnWrap wrap, Term b, Term h, Term bars)
    {
        sheet.Need(wrap.HasCornerRadiusMm, Field + ".corner_radius_mm");
        if (Max(b, h) > 900 || Max(b, h) > 1.5 * Min(b, h))
        {
            sheet.Warn("frp.too-oblong");
            return sheet.Table("K_a", Unit.Ratio, Kondratchik.At("10.3.3"), 0, "shape_factor");
        }

        var r = sheet.Given("r", Unit.Mm, wrap.CornerRadiusMm);
        sheet.AtLeast("frp.corner-radius", Unit.Mm, r, LeastRadiusMm);
        sheet.Unconfirmed("frp.radius-source");
        var shape = sheet.Step("K_a", Unit.Ratio, Kondratchik.At("(10.38)"),
            Max(1 - (Sq(b - 2 * r) + Sq(h - 2 * r)) / (3 * (b * h - bars)), 0), "shape_factor");
        sheet.Erratum("frp.one-minus");
        return shape;
    }
}
