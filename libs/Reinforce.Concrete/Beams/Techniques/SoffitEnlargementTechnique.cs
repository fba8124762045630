using Google.Protobuf;
using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Joints;

namespace Reinforce.Concrete.Beams;

/// <summary>Concrete with bars cast on the soffit. SP has a simplified check of its own.</summary>
internal sealed class SoffitEnlargementTechnique : SaggingTechnique<SoffitEnlargement>, ISizing
{
    private const string Field = "strengthening.soffit_enlargement";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (b, concrete) = (ExistingBeam.SizeOf(member.Beam).Width, Stock.ConcreteAbove(book, member.Beam.Concrete));

        // A layer that hangs from the soffit always gets dowels.
        return
            from thickness in (double[])[70, 100, 150, 200]
            from diameter in Stock.BarDiameters
            from count in Stock.Counts(b, diameter).Take(3)
            from joint in JointStock.For(book, member.Beam, b).Skip(1)
            select new SoffitEnlargement
            {
                ThicknessMm = thickness,
                Concrete = concrete,
                Bars = new() { Bars = BarList.Write(count, diameter), AxisDistanceMm = 40, Steel = Stock.Bars(book) },
                Joint = joint,
                ConditionFactor = 1,
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (layer, span) = ((SoffitEnlargement)candidate, SpanOf(book, member.Beam));
        var b = ExistingBeam.SizeOf(member.Beam).Width;
        var quantities = new Quantities
        {
            ConcreteM3 = b * layer.ThicknessMm * span * 1e-9,
            RebarKg = Stock.Kg(Stock.AreaOf(layer.Bars.Bars) * span),
            FormworkM2 = (b + 2 * layer.ThicknessMm) * span * 1e-6,
            SurfaceM2 = b * span * 1e-6,
        };
        JointStock.AddDowels(quantities, layer.Joint, span, layer.ThicknessMm);
        return Stock.Takeoff(quantities, layer.ThicknessMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var layer = (SoffitEnlargement)candidate;
        return JointStock.Describe(layer.ThicknessMm, layer.Concrete, layer.Bars, layer.Joint);
    }

    protected override double AddedConcreteMm2(Beam beam, SoffitEnlargement message) =>
        ExistingBeam.SizeOf(beam).Width * message.ThicknessMm;

    protected override void Strengthen(Book book, ExistingBeam beam, SoffitEnlargement message)
    {
        BarPlacing.RequireInside(book, message.Bars, Field + ".bars", beam.Width.Value, message.ThicknessMm);
        if (book.RuleSet == RuleSet.Sp)
        {
            book.Check(SimplifiedFlexure.Enlargement, Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
                CheckBySp(sheet, beam, message, load));
        }
        else
        {
            book.Check("concrete.soffit-enlargement", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
            {
                var (added, area, _) = Layer(sheet, beam, message, beam.LoadFactor(sheet));
                FlexureCheck.VerifyWithAdded(sheet, beam.SectionToStrengthen(sheet), added, area, load);
            });
            book.Check(JointShear.Method, Stage.Strengthened, sheet =>
            {
                var (added, _, weaker) = Layer(sheet, beam, message, beam.LoadFactor(sheet));
                JointShear.Verify(
                    sheet, beam.Message, message.Joint, Field + ".joint", weaker, added.Force, beam.Width,
                    beam.Height + message.ThicknessMm);
            });
        }

        BeamComparison.Check(book, beam, sheet =>
            beam.SectionToStrengthen(sheet).WithTension(Layer(sheet, beam, message, beam.LoadFactor(sheet)).Steel));
        var bottom = -beam.Height.Value / 2 - message.ThicknessMm;
        LayerDrawing.Draw(book, beam.Width.Value, bottom, message.ThicknessMm, message.Bars, fromTop: false);
    }

    private static (SteelForce Steel, Term Area, ConcreteValues Weaker) Layer(
        Sheet sheet, ExistingBeam beam, SoffitEnlargement message, Term gamma)
    {
        var t = sheet.Given("t", Unit.Mm, message.ThicknessMm);
        sheet.AtLeast("concrete.layer-thickness", Unit.Mm, t, 40);
        var concrete = NewMaterial.Concrete(sheet, message.Concrete, Field + ".concrete", beam.Concrete);
        var bars = NewMaterial.Layer(sheet, message.Bars, Field + ".bars");
        var depth = sheet.Step("d_ad", Unit.Mm, Statics, beam.Height + t - bars.AxisDistance);
        var force = sheet.Step("T_ad", Unit.KN, Kondratchik.At("(5.1)"), gamma * bars.Steel.Fyd * bars.Area);
        var steel = new SteelForce(force, depth, bars.Steel.Fyd, IsNew: true);
        return (steel, bars.Area, NewMaterial.Weaker(beam.Concrete, concrete));
    }

    private static void CheckBySp(Sheet sheet, ExistingBeam beam, SoffitEnlargement message, Combination load)
    {
        var k = NewMaterial.ConditionFactor(sheet, message.HasConditionFactor, message.ConditionFactor, Field);
        var (added, _, weaker) = Layer(sheet, beam, message, 1);
        var state = SimplifiedFlexure.Verify(sheet, beam.SectionToStrengthen(sheet).WithTension(added), k, load);
        SimplifiedFlexure.VerifyShear(
            sheet, beam, state.Depth, k, weaker, shear => shear / (beam.Width * (state.Depth - state.Used / 2)));
    }
}
