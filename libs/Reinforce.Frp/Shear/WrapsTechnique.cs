using Google.Protobuf;
using Reinforce.Concrete.Beams;
using Reinforce.Concrete.Shear;

namespace Reinforce.Frp.Shear;

/// <summary>Full wraps, U-wraps or side strips on the web of a beam.</summary>
internal sealed class WrapsTechnique : BeamTechnique<FrpWraps>, ISizing
{
    private const string Field = "strengthening.frp_wraps";

    // A beam usually carries a slab, so wraps that would have to pass through it are not offered.
    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        SpanOf(book, member.Beam);
        var (b, h) = ExistingBeam.SizeOf(member.Beam);
        (double Width, double Spacing)[] patterns =
            [(50, 150), (100, 300), (100, 200), (150, 250), (150, 200), (300, 300)];
        return
            from product in Supply.Usable(book, FrpForm.Fabric).Where(_ => b <= 2 * h)
            from plies in (int[])[1, 2, 3]
            from pattern in patterns
            where plies == 1 || pattern.Width > pattern.Spacing / 2
            select new FrpWraps
            {
                Material = new() { Product = product.Name },
                Scheme = WrapScheme.U,
                WidthMm = pattern.Width,
                SpacingMm = pattern.Spacing,
                Plies = plies,
            };
    }

    /// <summary>Over the whole span, since only the greatest shear is known.</summary>
    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (wraps, beam) = ((FrpWraps)candidate, member.Beam);
        var (product, (b, h)) =
            (ProductCatalogue.Of(book, wraps.Material, Field + ".material"), ExistingBeam.SizeOf(beam));
        var girth = b + 2 * (h - (beam.Tee?.FlangeThicknessMm ?? 0));
        var area = Math.Ceiling(SpanOf(book, beam) / wraps.SpacingMm) * wraps.WidthMm * girth;
        return new(
            Supply.SetUp().Add(product, wraps.Plies, area), Supply.ThicknessMm(product, wraps.Plies), product.Name);
    }

    public Notice Describe(IMessage candidate)
    {
        var wraps = (FrpWraps)candidate;
        return Notices.Create(
            NoticeKind.Info, "frp.sizes.wraps", wraps.Material.Product, wraps.WidthMm, wraps.SpacingMm, wraps.Plies);
    }

    protected override BeamChecks Replaces(Beam beam, FrpWraps message) => BeamChecks.Shear;

    protected override void Check(Book book, ExistingBeam subject, FrpWraps message)
    {
        var (beam, loads) = (subject.Message, subject.Loads.Shear);
        var angle = message.HasAngleDeg ? message.AngleDeg : 90;
        book.RequireValid(
            message.WidthMm <= 1.001 * message.SpacingMm * Math.Sin(double.DegreesToRadians(angle)),
            Field + ".spacing_mm",
            "frp.strips-overlap");
        var frp = CompositeValues.Of(book, message.Material, message.Plies, beam.Bonding, Field + ".material");
        Suitability.Check(
            book, beam.Bonding, subject.Concrete.Cube, frp.Product, needsBond: message.Scheme != WrapScheme.Full);
        Draw(book.Draw(), subject, message, Supply.ThicknessMm(frp.Product, message.Plies));
        if (loads.Count == 0)
            return;

        var isDbn = book.RuleSet == RuleSet.Dbn;
        book.Check(isDbn ? "frp.shear-truss" : "frp.shear-inclined-section", Stage.Strengthened, loads, (sheet, load) =>
        {
            var web = subject.Web(sheet);
            var strips = Strips(sheet, subject, web, message, frp, angle);
            if (isDbn)
                ByTruss(sheet, subject, web, strips, load, message.SupportFaceMm);
            else
                ByInclinedSection(sheet, beam, web, strips, load);
        });
        book.Check("frp.shear-without-composite", Stage.Strengthened, loads, (sheet, load) =>
            ShearCheck.Verify(sheet, beam, subject.Web(sheet), Suitability.Sustained(book, load, beam.Bonding)));
        if (beam.Strengthening.FlexureCase == BeamStrengthening.FlexureOneofCase.None)
            book.NotChecked("concrete.serviceability", "common.no-method");
    }

    private static WebStrips Strips(
        Sheet sheet, ExistingBeam beam, Web web, FrpWraps message, CompositeValues frp, double angle)
    {
        var isFull = message.Scheme == WrapScheme.Full;
        sheet.RequireAdequate(
            frp.Product.Form == FrpForm.Fabric || message.Scheme == WrapScheme.Sides, "frp.laminate-does-not-bend");
        sheet.RequireInScope(beam.Width <= 2 * beam.Height, "frp.web-too-wide");
        var free = isFull ? web.Depth : Max(web.Depth - (beam.Message.Tee?.FlangeThicknessMm ?? 0), 1);
        var depth =
            sheet.Step("d_f", Unit.Mm, Statics, message.HasBondedDepthMm ? Min(message.BondedDepthMm, free) : free);
        var (width, spacing) =
            (sheet.Given("b_w,f", Unit.Mm, message.WidthMm), sheet.Given("s_f", Unit.Mm, message.SpacingMm));

        // A crack at 45° must not pass between two strips.
        sheet.AtMost("frp.clear-gap", Unit.Mm, spacing - width, depth / 2);
        if (spacing > width + web.Depth / 4)
            sheet.Warn("frp.wide-spacing", (width + web.Depth / 4).Value);
        if (isFull && beam.Message.Tee is not null)
            sheet.Warn("frp.slots");

        // Where the top is stretched, the open end of a U lies in cracked concrete.
        var hogs = beam.Loads.Hogging.Count > 0 || beam.Message.Support is Support.Continuous or Support.Cantilever;
        var scheme = hogs && message.Scheme == WrapScheme.U ? WrapScheme.Sides : message.Scheme;
        if (scheme != message.Scheme)
            sheet.Derived("frp.u-as-sides");
        return new(frp, scheme, width, spacing, sheet.Given("α", Unit.Degree, angle), depth, message.StrainLimit);
    }

    private static void ByInclinedSection(Sheet sheet, Beam beam, Web web, WebStrips strips, Combination load) =>
        ShearCheck.Verify(sheet, beam, web, load, (on, state) =>
        {
            var source = Kondratchik.At("(10.23)-(10.35)");
            var intensity = strips.InclinedIntensity(on, web.Concrete.Fcd);
            var psi = on.Table("ψ", Unit.Ratio, source, strips.Reliability);
            on.Warn("frp.shear-in-tests");
            if (strips.Angle >= 90 && state.Projection > 0)
                on.Step("M_f", Unit.KNm, source, 0.5 * psi * intensity * Sq(state.Projection), "frp_inclined_moment");

            // A crack to a load near the support is steeper than 45°, and crosses fewer strips.
            var crossed = beam.ShearSpan is { } near && near.DistanceMm < web.Depth
                ? strips.Depth * near.DistanceMm / web.Depth
                : strips.Depth;
            return on.Step("V_f", Unit.KN, source, psi * strips.InclinedShare(intensity, crossed), "frp_shear");
        });

    private static void ByTruss(
        Sheet sheet, ExistingBeam subject, Web web, WebStrips strips, Combination load, double face)
    {
        var (beam, source) = (subject.Message, Bambura.At("4.2.10"));
        sheet.RequireInScope(load.AxialCompressionKn >= 0, "concrete.shear-with-tension");
        var (ties, strut, cot, steel) = strips.Truss(sheet, web, beam.HasStrutCotangent ? beam.StrutCotangent : null);
        var capacity = sheet.Step("V_Rd", Unit.KN, source, Min(ties, strut), "shear_capacity");
        sheet.Value("unstrengthened_capacity", Unit.KN, Min(steel, strut));
        var support = ShearCheck.Demand(sheet, load);
        Term atFace = support, demand = support;

        // The uniform loads follow the stated forces in the list.
        if (beam.ShearSpan is null
            && subject.Loads.All.Skip(beam.Actions.Count).Any(each => ReferenceEquals(each, load)))
        {
            var span = sheet.Given("l", Unit.M, beam.SpanM);
            var q = sheet.Step("q", Unit.KNPerM, Statics, (beam.Support == Support.Simple ? 2 : 1) * support / span);
            atFace = sheet.Step("V_Ed,f", Unit.KN, source, Max(support - q * sheet.Given("a_f", Unit.Mm, face), 0));
            demand = sheet.Step("V_Ed,z", Unit.KN, source, Max(atFace - q * 0.9 * web.Depth * cot, 0));
        }

        sheet.Value("design_shear", Unit.KN, demand);

        // The truss has no concrete term, so a light wrap may show less than the web has without it.
        var bare = sheet.Aside(aside => ShearCheck.Capacity(aside, beam, web, load, null, null).Value);
        if (support * capacity < demand * bare)
        {
            sheet.Verify("concrete.shear", Unit.KN, support, sheet.Solved("V_Rd,0", Unit.KN, source, bare));
            sheet.Warn("frp.adds-nothing");
            return;
        }

        sheet.Verify("concrete.shear", Unit.KN, demand, capacity);
        sheet.Verify("frp.strut", Unit.KN, atFace, strut);
    }

    private static void Draw(Pen? pen, ExistingBeam beam, FrpWraps message, double t)
    {
        var (b, h) = (beam.Width.Value, beam.Height.Value);
        var side = message.Scheme == WrapScheme.Full ? h : h - (beam.Message.Tee?.FlangeThicknessMm ?? 0);
        pen?.Rectangle(Part.Composite, -b / 2 - t, -h / 2, t, side).Rectangle(Part.Composite, b / 2, -h / 2, t, side);
        if (message.Scheme != WrapScheme.Sides)
            pen?.Rectangle(Part.Composite, -b / 2 - t, -h / 2 - t, b + 2 * t, t);
        if (message.Scheme == WrapScheme.Full)
            pen?.Rectangle(Part.Composite, -b / 2 - t, h / 2, b + 2 * t, t);
    }
}
