using Google.Protobuf;
using Reinforce.Concrete.Beams;
using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.FreeSections;
using Reinforce.Frp.Flexure;
using Reinforce.Sections;

namespace Reinforce.Frp.Textile;

/// <summary>Carbon textile in layers of sprayed fine concrete on the soffit.</summary>
internal sealed class TextileTechnique : BeamTechnique<TextileConcrete>, ISizing
{
    private const int UsualLayers = 5;
    private const double RovingMm2 = 0.45, RovingSpacingMm = 7.2, CarbonKgPerMm3 = 1.8e-6;

    // The rovings across, at twice the spacing, add half as much again.
    private const double BothDirections = 1.5;

    private static readonly Citation Source = Journal.At("textile concrete");

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        Enumerable.Range(1, UsualLayers).Select(layers => new TextileConcrete { Layers = layers });

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var textile = (TextileConcrete)candidate;
        var area = SpanOf(book, member.Beam) * WidthOf(member.Beam, textile);
        var quantities = Supply.SetUp();
        quantities.FabricKg = CarbonKgPerMm3 * BothDirections * textile.Layers * area * RovingMm2 / RovingSpacingMm;
        quantities.MortarM3 = area * ThicknessOf(textile) / 1e9;
        quantities.SurfaceM2 = area / 1e6;
        quantities.LabourH += (0.6 + 0.5 * textile.Layers) * quantities.SurfaceM2;
        return new(quantities, ThicknessOf(textile));
    }

    public Notice Describe(IMessage candidate) => Notices.Create(
        NoticeKind.Info, "frp.sizes.textile", ((TextileConcrete)candidate).Layers,
        ThicknessOf((TextileConcrete)candidate));

    protected override BeamChecks Replaces(Beam beam, TextileConcrete message) => BeamChecks.Sagging;

    protected override double AddedConcreteMm2(Beam beam, TextileConcrete message) =>
        WidthOf(beam, message) * ThicknessOf(message);

    protected override void Check(Book book, ExistingBeam subject, TextileConcrete message)
    {
        var (width, thickness) = (WidthOf(subject.Message, message), ThicknessOf(message));
        book.RequireValid(width <= subject.Width, "strengthening.textile_concrete.width_mm", "frp.wider-than-soffit");
        book.Draw()?.Rectangle(Part.NewConcrete, -width / 2, -subject.Height.Value / 2 - thickness, width, thickness);
        Suitability.Check(book, subject.Message.Bonding, subject.Concrete.Cube, product: null);
        book.NotChecked(Anchorage.Method, "common.no-method");
        book.NotChecked("concrete.serviceability", "common.no-method");
        if (subject.Loads.Sagging.Count == 0)
        {
            book.Note(NoticeKind.Warning, "frp.face-not-stretched");
            return;
        }

        var face = BeamFace.Of(book, subject, hogging: false);
        var section = book.Derive("frp.textile-concrete-layers", sheet => Layers(sheet, subject, face, message));
        book.Check("frp.textile-concrete-flexure", Stage.Strengthened, subject.Loads.Sagging, (sheet, load) =>
        {
            var demand = FlexureCheck.Demand(sheet, load);
            sheet.RequireInScope(load.AxialCompressionKn == 0, "frp.block-takes-no-axial-force");
            var (capacity, bare, found) = DeformationModel.Capacity(sheet, face, section, 0, Source);
            sheet.Derived("frp.textile-model");
            sheet.Value("textile_governs", Unit.Ratio, found.Mode == FailureMode.FrpStrainLimit ? 1 : 0);
            sheet.Verify("concrete.moment", Unit.KNm, demand, capacity);
            if (capacity > 2 * bare)
                sheet.Warn("frp.textile-gain");
            sheet.Warn("frp.concave-soffit");
            if (!sheet.Tracing)
                return;
            section.Chart(sheet, 0);
            var perLayer = section.Bonded.Bars[^1].Area / message.Layers;
            if (DeformationModel.LeastArea(sheet, section, 12 * perLayer, 0, demand.Value) is { } area)
                sheet.Solved("n_req", Unit.Ratio, Source, Math.Ceiling(area / perLayer), name: "required_layers");
        });
    }

    private static double WidthOf(Beam beam, TextileConcrete textile) =>
        textile.HasWidthMm ? textile.WidthMm : ExistingBeam.SizeOf(beam).Width;

    private static double ThicknessOf(TextileConcrete textile) =>
        textile.Layers * (textile.HasLayerThicknessMm ? textile.LayerThicknessMm : 3);

    private static BondedSection Layers(Sheet sheet, ExistingBeam beam, BeamFace face, TextileConcrete m)
    {
        Term Value(string symbol, Unit unit, double stated, double usual) =>
            stated > 0 ? sheet.Given(symbol, unit, stated) : sheet.Table(symbol, unit, Source, usual);

        var (layers, width) =
            (sheet.Given("n", Unit.Ratio, m.Layers), sheet.Given("b_t", Unit.Mm, WidthOf(beam.Message, m)));
        if (m.Layers > UsualLayers)
            sheet.Warn("frp.many-layers", UsualLayers);
        var roving = Value("A_r", Unit.Mm2, m.RovingAreaMm2, RovingMm2);
        var spacing = Value("s_r", Unit.Mm, m.RovingSpacingMm, RovingSpacingMm);
        var area = sheet.Step("A_t", Unit.Mm2, Source, layers * roving * width / spacing, "textile_area");
        var strength = sheet.Step("f_td", Unit.MPa, Source,
            Value("f_tk", Unit.MPa, m.StrengthMpa, 1600) / Value("γ_t", Unit.Ratio, m.SafetyFactor, 3.2),
            "design_strength");
        sheet.Step("F_td", Unit.KN, Source, area * strength, "design_force");
        var rupture = Value("ε_tu", Unit.Ratio, m.RuptureStrain, 0.008);
        if (!m.HasRuptureStrain)
            sheet.Erratum("frp.per-mille");
        var thickness = sheet.Step("t", Unit.Mm, Source, ThicknessOf(m), "thickness");
        var depth = sheet.Step("d_t", Unit.Mm, Statics, face.Height + thickness / 2);

        // The safety factor lowers the stiffness with the strength, on the safe side.
        var textile = new Bar(face.At(depth), area.Value, new FrpLaw(strength.Value / rupture.Value, rupture.Value));
        var bare = face.Bare(new ParabolaRectangleLaw(face.Concrete.Fcd.Value), SectionTrace.Law);
        return m.HasInitialStrain
            ? new(bare, new(-sheet.Stated("ε_0", Unit.Ratio, m.InitialStrain).Value, 0), textile)
            : BondedSection.Of(sheet, bare, BeamFace.WorksOf(beam, hogging: false), textile);
    }
}
