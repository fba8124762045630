using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Rolled sections that take the whole load over an opening, and their bearings.</summary>
internal sealed class RolledLintel : Technique<Opening, SteelLintel>, ISizing
{
    private const string Field = "strengthening.steel_lintel";
    private const double SteelModulus = 206000;
    private const double BoltDiameter = 16;
    private const double BoltSpacing = 500;

    // One section in a chase on each face.
    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from profile in RolledProfiles.Beams
        from bearing in (double[])[250, 300, 380, 510, 640]
        where bearing >= LeastBearing(member.Lintel.ClearSpanMm)
        select new SteelLintel
        {
            Profile = new RolledBeam { Designation = profile.Designation },
            Count = 2,
            Steel = new StructuralSteel { Grade = "C245" },
            BearingLengthMm = bearing,
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var lintel = (SteelLintel)candidate;
        var profile = RolledProfiles.FindBeam(lintel.Profile.Designation)!;
        var length = member.Lintel.ClearSpanMm + 2 * lintel.BearingLengthMm;
        var bolts = Math.Ceiling(length / BoltSpacing) + 1;
        var steel = lintel.Count * profile.Area * length * Constants.SteelKgPerMm3;
        var chases = lintel.Count * length * profile.Height * profile.FlangeWidth * 1e-9;
        var quantities = new Quantities
        {
            SteelKg = steel,
            RebarKg = bolts * Outline.BarKg(BoltDiameter, member.Lintel.WallThicknessMm + 60),
            MortarM3 = chases,
            SurfaceM2 = lintel.Count * length * profile.Height * 1e-6,
            LabourH = 4 + 0.04 * steel + 60 * chases + 0.4 * bolts,
        };
        return new Takeoff(quantities, 0);
    }

    public Notice Describe(IMessage candidate)
    {
        var lintel = (SteelLintel)candidate;
        return Notices.Create(
            NoticeKind.Info, "lintel.option-steel", lintel.Count, lintel.Profile.Designation, lintel.BearingLengthMm);
    }

    protected override void Check(Book book, Opening subject, SteelLintel message)
    {
        book.Check("masonry.steel-lintel", Stage.Strengthened, sheet => Verify(sheet, subject, message));
        book.NotChecked("lintel.web-and-stability", "common.no-method");
        book.NotChecked("lintel.wall-with-chases", "lintel.give-as-members");
    }

    private static double LeastBearing(double span) => span switch { <= 1500 => 250, <= 2400 => 300, _ => 510 };

    private static void Verify(Sheet sheet, Opening opening, SteelLintel lintel)
    {
        var input = opening.Input;
        sheet.RequireInScope(input.ClearSpanMm <= 4200, "lintel.beyond-bearing-rule");
        var profile = RolledBeamValues.Of(sheet, lintel.Profile, Field + ".profile");
        var count = sheet.Given("n", Unit.Ratio, lintel.Count);
        var bearing = sheet.Given("l_b", Unit.Mm, lintel.BearingLengthMm);
        var span = sheet.Step("l", Unit.Mm, Statics, sheet.Given("l_n", Unit.Mm, input.ClearSpanMm) + bearing);
        var reach = (span + bearing).Value;
        sheet.Book.Draw("drawing.elevation")?.Rectangle(Part.NewSteel, -reach / 2, 0, reach, profile.Height.Value);
        var thickness = sheet.Given("t", Unit.Mm, input.WallThicknessMm);
        var own = sheet.Step("q_s", Unit.KNPerM, Statics, 1.05 * count * profile.MassKgPerM * 9.81 / 1000);
        var loads = LintelLoads.Of(sheet, opening, span, thickness, own);

        var source = Kondratchik.At("(13.10)");
        var flange = RolledProfiles.FindBeam(lintel.Profile.Designation)?.FlangeThickness ?? 40;
        var strength = SteelGrades.Strength(sheet, lintel.Steel, flange, Field + ".steel")
            * sheet.Given("γ_c", Unit.Ratio, lintel.HasWorkFactor ? lintel.WorkFactor : 0.9);
        sheet.Step("W_req", Unit.Mm3, source, loads.Moment / strength, "required_section_modulus");
        var stress = sheet.Step("σ", Unit.MPa, source, loads.Moment / (count * profile.SectionModulus), "steel_stress");
        sheet.Verify("masonry.bending", Unit.MPa, stress, strength);

        var modulus = sheet.Table("E", Unit.MPa, Sp16.At(""), SteelModulus);
        var deflection = sheet.Step("f", Unit.Mm, Statics,
            (5 * loads.Uniform * Pow(span, 4) / 384 + loads.PointsDeflection) / (modulus * count * profile.Inertia),
            "deflection");
        sheet.Derived("lintel.deflection-added");
        var limit = span / (lintel.HasSpanToDeflection ? lintel.SpanToDeflection : 200);
        sheet.Verify("lintel.deflection", Unit.Mm, deflection,
            sheet.Step("f_lim", Unit.Mm, Statics, limit, "deflection_limit"));

        var width = count * profile.FlangeWidth;
        Bearing(sheet, opening, lintel, loads.Reaction, bearing * width);
        sheet.AtMost("lintel.flanges-in-wall", Unit.Mm, width, thickness);
        sheet.AtLeast("lintel.bearing-length", Unit.Mm, bearing, LeastBearing(input.ClearSpanMm));
        if (input.EndPier is { } pier)
            sheet.AtMost("lintel.anchor-in-pier", Unit.Mm, bearing, pier.WidthMm);
        sheet.AtLeast("lintel.bolt-diameter", Unit.Mm, lintel.HasBoltDiameterMm ? lintel.BoltDiameterMm : BoltDiameter,
            BoltDiameter);
        sheet.AtMost(
            "lintel.bolt-spacing", Unit.Mm, lintel.HasBoltSpacingMm ? lintel.BoltSpacingMm : BoltSpacing, BoltSpacing);
        if (input.Form != LintelForm.NewOpening && input.ClearSpanMm > 1500)
            sheet.Info("lintel.hangers");
    }

    private static void Bearing(Sheet sheet, Opening opening, SteelLintel lintel, Term reaction, Term contact)
    {
        var source = Kondratchik.At("(13.11)-(13.12)");
        var area = sheet.Step("A_c", Unit.Mm2, Statics, contact);
        var spread = lintel.HasBearingDesignAreaMm2 ? sheet.Given("A_b", Unit.Mm2, lintel.BearingDesignAreaMm2) : area;
        var cap = sheet.Given("ξ_1", Unit.Ratio, lintel.HasBearingGainLimit ? lintel.BearingGainLimit : 1);
        var gain = sheet.Step("ξ", Unit.Ratio, source, Min(Cbrt(spread / area), cap), "bearing_xi");
        sheet.Erratum("lintel.bearing-cap");
        var capacity = sheet.Step("V_Rd", Unit.KN, source,
            0.75 * gain * opening.Damage(sheet) * opening.Masonry.Strength * area, "bearing_capacity");
        sheet.Verify("lintel.bearing", Unit.KN, reaction, capacity);
    }
}
