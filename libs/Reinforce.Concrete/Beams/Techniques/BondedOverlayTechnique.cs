using Google.Protobuf;
using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Joints;

namespace Reinforce.Concrete.Beams;

/// <summary>Concrete cast on top, which deepens the section as long as its joint holds.</summary>
internal sealed class BondedOverlayTechnique : SaggingTechnique<BondedOverlay>, ISizing
{
    private const string Field = "strengthening.bonded_overlay";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (beam, concrete) = (member.Beam, Stock.ConcreteAbove(book, member.Beam.Concrete));
        var width = WidthOf(beam);
        return
            from thickness in (double[])[40, 50, 60, 80, 100, 120, 150]
            let count = (int)Math.Ceiling(Math.Max(0.0015 * width * thickness / BarList.AreaOf(10), width / 250))
            from joint in JointStock.For(book, beam, JointWidthOf(beam))
            where joint.Dowels is not null || book.RuleSet != RuleSet.Sp
            select new BondedOverlay
            {
                ThicknessMm = thickness,
                Concrete = concrete,
                Bars = new()
                {
                    Bars = BarList.Write(Math.Max(count, 2), 10),
                    AxisDistanceMm = 25,
                    Steel = Stock.Bars(book),
                },
                Joint = joint,
                ConditionFactor = 1,
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (overlay, span, width) = ((BondedOverlay)candidate, SpanOf(book, member.Beam), WidthOf(member.Beam));
        var quantities = new Quantities
        {
            ConcreteM3 = width * overlay.ThicknessMm * span * 1e-9,

            // Half as much again for the transverse bars.
            RebarKg = Stock.Kg(1.5 * Stock.AreaOf(overlay.Bars.Bars) * span),
            FormworkM2 = 2 * overlay.ThicknessMm * span * 1e-6,
            SurfaceM2 = width * span * 1e-6,
        };
        JointStock.AddDowels(quantities, overlay.Joint, span, overlay.ThicknessMm);
        return Stock.Takeoff(quantities, overlay.ThicknessMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var overlay = (BondedOverlay)candidate;
        return JointStock.Describe(overlay.ThicknessMm, overlay.Concrete, overlay.Bars, overlay.Joint);
    }

    protected override double AddedConcreteMm2(Beam beam, BondedOverlay message) => WidthOf(beam) * message.ThicknessMm;

    protected override void Strengthen(Book book, ExistingBeam beam, BondedOverlay message)
    {
        var (width, top) = (WidthOf(beam.Message), beam.Height.Value / 2);
        if (message.Bars is { } layer)
            BarPlacing.RequireInside(book, layer, Field + ".bars", width, message.ThicknessMm);
        if (book.RuleSet == RuleSet.Sp)
        {
            book.Check(SimplifiedFlexure.Enlargement, Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
                CheckBySp(sheet, beam, message, load));
        }
        else
        {
            CheckWithJoint(book, beam, message);
        }

        BeamComparison.Check(book, beam, sheet => Section(sheet, beam, message));
        LayerDrawing.Draw(book, width, top, message.ThicknessMm, message.Bars, fromTop: true);
    }

    private static void CheckWithJoint(Book book, ExistingBeam beam, BondedOverlay message)
    {
        book.Check("concrete.bonded-overlay", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
        {
            var state = FlexureCheck.Verify(sheet, Section(sheet, beam, message), load);
            sheet.Erratum("concrete.overlay-formulas");
            sheet.Step("T_Ed", Unit.KN, Kondratchik.At("(6.20)"), state.NewCompression, "joint_force");
            if (sheet.Tracing && LeastThickness(sheet, beam, message, load) is { } least)
                sheet.Solved("t_req", Unit.Mm, Kondratchik.At("6.2"), least, name: "required_thickness");
        });
        book.Check(JointShear.Method, Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
        {
            var force = sheet.Solved("T_Ed", Unit.KN, Kondratchik.At("(6.20)"), sheet.Aside(aside =>
                FlexureCheck.Capacity(aside, Section(aside, beam, message), load).State.NewCompression.Value));
            var added = ConcreteValues.Of(sheet, message.Concrete, Field + ".concrete", ",ad");
            JointShear.Verify(
                sheet, beam.Message, message.Joint, Field + ".joint", NewMaterial.Weaker(beam.Concrete, added), force,
                sheet.Given("b_j", Unit.Mm, JointWidthOf(beam.Message)), beam.Height + message.ThicknessMm);
        });
    }

    private static void CheckBySp(Sheet sheet, ExistingBeam beam, BondedOverlay message, Combination load)
    {
        var k = NewMaterial.ConditionFactor(sheet, message.HasConditionFactor, message.ConditionFactor, Field);
        var section = Section(sheet, beam, message);
        var overlay = section.Bands[0];
        var weaker = NewMaterial.Weaker(beam.Concrete, overlay.Added!);
        section = section with { Bands = [.. section.Bands.Select(band => band with { Strength = weaker.Fcd })] };
        var state = SimplifiedFlexure.Verify(sheet, section, k, load);
        SimplifiedFlexure.VerifyShear(sheet, beam, state.Depth, k, weaker, shear =>
        {
            Term area = 0, first = 0, second = 0, top = 0, compressed = 0;
            foreach (var (width, depth, _, _) in section.Bands)
            {
                area += width * depth;
                first += width * depth * (top + depth / 2);
                second += width * (Pow(top + depth, 3) - Pow(top, 3)) / 3;
                compressed += top < state.Used ? width * Min(depth, state.Used - top) : 0;
                top += depth;
            }

            var (t, centre) = (overlay.Thickness, sheet.Step("y_c", Unit.Mm, Statics, first / area));
            var inertia = sheet.Step("I", Unit.Mm4, Statics, second - area * Sq(centre));
            var moment = sheet.Step("S", Unit.Mm3, Statics, overlay.Width * t * (centre - t / 2));
            var share = sheet.Step(
                "β",
                Unit.Ratio,
                En1992.At("(6.24)"),
                compressed > 0 ? overlay.Width * Min(t, state.Used) / compressed : 1);
            sheet.Erratum("concrete.thin-overlay");
            return Max(shear * moment / inertia, share * shear / (state.Depth - state.Used / 2)) / beam.Width;
        });
    }

    private static double WidthOf(Beam beam) => beam.Tee?.FlangeWidthMm ?? beam.Rectangle.WidthMm;

    private static double JointWidthOf(Beam beam) =>
        beam.FlangeSeparated ? ExistingBeam.SizeOf(beam).Width : WidthOf(beam);

    private static double? LeastThickness(Sheet sheet, ExistingBeam beam, BondedOverlay message, Combination load) =>
        sheet.Least(40, 1000, (trial, t) =>
        {
            var section = Section(trial, beam, new BondedOverlay(message) { ThicknessMm = t });
            return FlexureCheck.Capacity(trial, section, load).Capacity >= load.MomentYKnm * 1e6;
        });

    private static BendingSection Section(Sheet sheet, ExistingBeam beam, BondedOverlay message)
    {
        var t = sheet.Given("t", Unit.Mm, message.ThicknessMm);
        var width = sheet.Given("b_ad", Unit.Mm, JointWidthOf(beam.Message));
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", beam.Concrete);
        var gamma = sheet.Book.RuleSet == RuleSet.Sp ? 1 : beam.LoadFactor(sheet);
        var section = beam.SectionToStrengthen(sheet).Under(new Band(width, t, gamma * concrete.Fcd, concrete));
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var bars = message.Bars is null ? null : NewMaterial.Layer(sheet, message.Bars, Field + ".bars");
        sheet.AtLeast("concrete.overlay-steel", Unit.Percent, 100 * (bars?.Area ?? 0) / (width * t), 0.15);
        if (bars is null)
            return section;
        if (bars.Bars is { } list)
            sheet.AtLeast("concrete.bar-diameter", Unit.Mm, list.LeastDiameter, 10);
        var added = new SteelForce(gamma * bars.Steel.Fyc * bars.Area, bars.AxisDistance, bars.Steel.Fyc, IsNew: true);
        return section with { Compression = [added, .. section.Compression] };
    }
}
