using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>Crack width and deflection, from the deformation model with characteristic laws.</summary>
internal sealed class InService(StrippedFace face, Serviceability given, double momentKnm)
{
    private const string Cracks = "frp.crack-width", Deflection = "frp.deflection";
    private const double UsualCreep = 2, UsualCrackMm = 0.3;

    private static readonly double[] Spans = [1000, 3000, 6000, 24_000, 36_000];
    private static readonly double[] Limits = [1000.0 / 120, 20, 30, 96, 120];
    private static readonly Citation Source = Bambura.At("5");

    public static void Check(Book book, StrippedFace face)
    {
        var (beam, hogging) = (face.Beam.Message, face.Face.Hogging);
        var given = beam.Serviceability;
        var moment = given is null ? 0
            : given.HasLoadShare ? given.LoadShare * face.Loads.Max(load => Math.Abs(load.MomentYKnm))
            : hogging ? -given.MomentKnm : given.MomentKnm;
        if (given is null || moment <= 0)
        {
            book.NotChecked(Cracks, "frp.no-service-load");
            book.NotChecked(Deflection, "frp.no-service-load");
            return;
        }

        var service = new InService(face, given, moment);
        book.Check(Cracks, Stage.Strengthened, service.VerifyCracks);
        if (beam.Support == (hogging ? Support.Cantilever : Support.Simple))
            book.Check(Deflection, Stage.Strengthened, service.VerifyDeflection);
        else
            book.NotChecked(Deflection, "frp.determinate-only");
    }

    private (BondedSection Section, SectionState State) Solve(Sheet sheet, double creep)
    {
        var concrete = face.Face.Concrete;
        ConcreteLaw law = sheet.Book.RuleSet == RuleSet.Dbn
            ? DbnConcreteTable.Characteristic(concrete.Cube.Value, concrete.Fck.Value).WithCreep(creep)
            : new ParabolaRectangleLaw(concrete.Fck.Value, 0.002 * (1 + creep), 0.0035 * (1 + creep));
        if (sheet.Book.RuleSet != RuleSet.Dbn)
            sheet.Derived("frp.service-under-snb");
        else if (!DbnConcreteTable.IsPrinted(concrete.Cube.Value))
            sheet.Unconfirmed("frp.characteristic-curve");

        // Axial tension opens cracks, so its design value is kept; the relief from compression is left out.
        var axial = 1e3 * Math.Min(face.Loads.Min(load => load.AxialCompressionKn), 0);
        var atBonding = given.HasMomentAtBondingKnm ? 1e6 * given.MomentAtBondingKnm : face.Works.MomentY;
        var bare = face.Face.Bare(law, steel => new(steel.Fyk.Value, steel.Es.Value, steel.UltimateStrain));
        var works = new Forces(Math.Min(face.Works.Axial, 0), Math.Min(atBonding, 1e6 * momentKnm));
        var section = BondedSection.Of(sheet, bare, works, face.Strip);
        return (section,
            BondedSection.State(sheet, section.Bonded, new(axial, 1e6 * momentKnm), "frp.fails-in-service"));
    }

    private void VerifyCracks(Sheet sheet)
    {
        var (beam, hogging, concrete) = (face.Beam, face.Face.Hogging, face.Face.Concrete);
        var layers = hogging ? beam.Top : beam.Bottom;
        var (index, outer) = layers.Index().MinBy(layer => layer.Item.AxisDistance.Value);
        sheet.Need(
            outer.Bars is not null, FormattableString.Invariant($"{(hogging ? "top" : "bottom")}_bars[{index}].bars"));
        sheet.Need(
            !given.CracksInjected || given.HasMomentAtBondingKnm || face.Works.MomentY == 0,
            "serviceability.moment_at_bonding_knm");
        sheet.RequireInScope(outer.Area > 0, "frp.no-bars-for-cracks");
        sheet.Given("M_ser", Unit.KNm, momentKnm);
        var (section, state) = Solve(sheet, creep: 0);
        var (h, es, at) = (beam.Height, outer.Steel.Es, face.Face.At(beam.Height - outer.AxisDistance));

        // Past yield this is E_s times the strain, which is what opens the crack.
        double SteelStress(StrainPlane plane) => Math.Max(-es.Value * plane.At(at), 0);
        var stress = sheet.Solved("σ_s", Unit.MPa, Source, SteelStress(state.Plane), state.Residual, "steel_stress");
        if (stress > outer.Steel.Fyk)
            sheet.Warn("frp.yields-in-service");
        sheet.Solved("σ_f", Unit.MPa, Source, face.Frp.Modulus.Value * section.Strain(state.Plane), name: "frp_stress");
        var depth = state.Plane.CurvatureY > 0 ? state.Plane.At(face.Face.At(0)) / state.Plane.CurvatureY : 0;
        var x = sheet.Solved("x", Unit.Mm, Source, Math.Clamp(depth, 0, 0.99 * h.Value), name: "neutral_axis");

        var zone = sheet.Step("h_eff", Unit.Mm, Source, Min(2.5 * outer.AxisDistance, (h - x) / 3, h / 2));
        var isFlanged = hogging && beam.FlangeWidth > beam.Width;
        var overhangs = isFlanged ? (beam.FlangeWidth - beam.Width) * Min(zone, beam.FlangeThickness) : 0;
        var ratio = sheet.Step(
            "ρ_eff", Unit.Ratio, Source, outer.Area / (beam.Width * zone + overhangs), "effective_steel_ratio");
        var spacing = Spacing(sheet, outer, isFlanged ? beam.FlangeWidth : beam.Width, ratio, h - x);
        var tension = sheet.Step("f_ctm", Unit.MPa, En1992.At("table 3.1"),
            sheet.Book.RuleSet == RuleSet.Dbn
                ? DbnConcreteTable.MeanTension(concrete.Cube)
                : 0.3 * Pow(concrete.Fck, 2.0 / 3));
        var duration = sheet.Table("k_t", Unit.Ratio, En1992.At("(7.9)"), given.ShortTerm ? 0.6 : 0.4);
        sheet.Unconfirmed("frp.crack-factors");
        var stiffening =
            sheet.Step("Δσ", Unit.MPa, Source, duration * tension * (1 + es / concrete.Ecm * ratio) / ratio);
        Term Width(Term opening) => spacing * Max(opening - stiffening, 0.6 * opening) / es;

        var open = sheet.Step("w_k", Unit.Mm, Source, Width(stress), "uninjected_crack_width");
        var before = sheet.Solved("σ_s,0", Unit.MPa, Source, SteelStress(section.AtBonding));
        if (Width(before) > 0.2 && !given.CracksInjected)
            sheet.Warn("frp.inject-cracks");
        var increase = sheet.Step("Δσ_s", Unit.MPa, Source, Max(stress - before, 0));
        var injected = sheet.Step("w_k,inj", Unit.Mm, Source, Width(increase), "injected_crack_width");
        sheet.Erratum("frp.injection-not-assumed");
        var width = given.CracksInjected ? injected : open;
        sheet.Value("crack_opening_stress", Unit.MPa, given.CracksInjected ? increase : stress);
        sheet.Value("crack_width", Unit.Mm, width);
        sheet.Verify("frp.cracks", Unit.Mm, width, given.HasCrackLimitMm ? given.CrackLimitMm : UsualCrackMm);
    }

    private Term Spacing(Sheet sheet, LayerValues outer, Term width, Term ratio, Term cracked)
    {
        var diameter = sheet.Given("Ø", Unit.Mm, outer.Bars!.GreatestDiameter);
        var cover = sheet.Step("c", Unit.Mm, Statics, outer.AxisDistance - diameter / 2);
        var bond =
            sheet.Table("k_1", Unit.Ratio, En1992.At("(7.11)"), given.PlainBars || outer.Steel.Fyd < 240 ? 1.6 : 0.8);
        var apart = outer.Bars.Count > 1 ? (width - 2 * outer.AxisDistance) / (outer.Bars.Count - 1) : width;
        var close = 3.4 * cover + bond * 0.5 * 0.425 * diameter / ratio;

        // Bars that lie further apart must not give narrower cracks.
        return sheet.Step("s_r", Unit.Mm, Source, apart > 5 * outer.AxisDistance ? Max(1.3 * cracked, close) : close,
            "crack_spacing");
    }

    private void VerifyDeflection(Sheet sheet)
    {
        var beam = face.Beam.Message;
        sheet.Need(beam.HasSpanM, "span_m");
        var (span, isCantilever) = (sheet.Given("l", Unit.M, beam.SpanM), beam.Support == Support.Cantilever);
        sheet.Given("M_ser", Unit.KNm, momentKnm);

        // Loads near the supports bend more of the span than a uniform one; a constant moment is the bound.
        var isFuller = !isCantilever
            && sheet.Aside(aside => face.Loads.Any(load => !Anchorage.Envelope(aside, face, load).IsParabola));
        var scheme = sheet.Table("k_m", Unit.Ratio, Source, (isCantilever, given.PointLoad) switch
        {
            (true, true) => 1.0 / 3,
            (true, false) => 1.0 / 4,
            (false, true) => 1.0 / 12,
            _ => isFuller ? 1.0 / 8 : 5.0 / 48,
        });
        var perMetre = new Unit("1/m", "_per_m", -3);
        var first = Solve(sheet, creep: 0).State;
        var curvature =
            sheet.Solved("κ_0", perMetre, Source, first.Plane.CurvatureY, first.Residual, "short_term_curvature");
        sheet.Step("f_0", Unit.Mm, Source, scheme * curvature * Sq(span), "short_term_deflection");
        var creep = given.HasCreepCoefficient
            ? sheet.Given("φ", Unit.Ratio, given.CreepCoefficient)
            : sheet.Table("φ", Unit.Ratio, En1992.At("5.8.6"), UsualCreep);
        sheet.Erratum("frp.creep");
        var last = creep > 0 ? Solve(sheet, creep.Value).State : first;
        curvature = sheet.Solved("κ", perMetre, Source, last.Plane.CurvatureY, last.Residual, "curvature");
        var deflection = sheet.Step("f", Unit.Mm, Source, scheme * Abs(curvature) * Sq(span), "deflection");
        var length = isCantilever ? 2 * span : span;
        var limit = given.HasDeflectionLimitMm
            ? sheet.Stated("f_u", Unit.Mm, given.DeflectionLimitMm, "deflection_limit")
            : sheet.Step(
                "f_u", Unit.Mm, Source, Min(Interpolate(length, Spans, Limits), length / 120), "deflection_limit");
        sheet.Verify("frp.sag", Unit.Mm, deflection, limit);
    }
}
