using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>
/// Peeling and cover separation at a strip's end, which neither publication checks. ACI 440.2R lets an end go free
/// only under little shear and in uncracked concrete; elsewhere U-straps hold the strip's whole force.
/// </summary>
internal static class PlateEnd
{
    public const string Method = "frp.plate-end";

    private static readonly Citation Source = Aci440.At("14.1.2");

    public static Term ShearLimit(Term cylinder, Term width, Term depth) =>
        0.67 * (0.17 * Sqrt(cylinder) * width * depth);

    /// <summary>The force that straps hold per unit length of beam, both legs together.</summary>
    public static Term StrapIntensity(Sheet sheet, CompositeValues strap, Term fcd, Term depth) =>
        2 * strap.Stiffness * Bond.Transverse(sheet, strap, WrapScheme.U, fcd, depth);

    public static void Verify(Sheet sheet, StrippedFace face, Combination load)
    {
        var (band, section) = (face.Band, face.Face);
        sheet.Need(face.Beam.Message.Support != Support.Unspecified, "support");
        sheet.Need(band.HasEndShearKn || face.Beam.Loads.Shear.Count > 0, "actions.shear_kn");
        var cylinder = sheet.Step("f′_c", Unit.MPa, En1992.At("table 3.1"), section.Concrete.Cylinder);
        var depth = sheet.Step("d", Unit.Mm, Statics, section.EffectiveDepth);
        var limit = sheet.Step("V_lim", Unit.KN, Source, ShearLimit(cylinder, section.Width, depth), "end_shear_limit");
        sheet.Unconfirmed("frp.plate-end-source");

        Term shear = 1e3 * Anchorage.GreatestShearKn(face), moment = 0, cracking = 0;
        var isSimple = Anchorage.IsSimpleSoffit(face.Beam.Message, section.Hogging);
        if (isSimple)
        {
            var envelope = Anchorage.Envelope(sheet, face, load);
            var end = sheet.Given("a", Unit.Mm, Anchorage.EndDistance(band));
            var developed = sheet.Step("l_df", Unit.Mm, Aci440.At("14.1.3"), Sqrt(face.Frp.Stiffness / Sqrt(cylinder)));

            // A combination that has no sagging moment still shears the end.
            var others = face.Beam.Loads.Shear.Where(other => other.MomentYKnm <= 0);
            var unmatched = others.Select(other => 1e3 * Math.Abs(other.ShearKn)).DefaultIfEmpty().Max();
            shear = unmatched > 0 ? Max(envelope.ShearAt(end), unmatched) : envelope.ShearAt(end);
            moment = sheet.Step("M_end", Unit.KNm, Statics, envelope.Moment(Min(end + developed, envelope.Span / 2)));
            cracking =
                sheet.Step("M_cr", Unit.KNm, Source, 0.62 * Sqrt(cylinder) * section.Width * Sq(section.Height) / 6);
        }

        shear = band.HasEndShearKn
            ? sheet.Stated("V_end", Unit.KN, band.EndShearKn, "end_shear")
            : sheet.Step("V_end", Unit.KN, Statics, shear, "end_shear");
        var isFree = shear <= limit && moment <= cracking;
        if (band.EndStraps is { } straps && !isFree)
        {
            VerifyStraps(sheet, face, straps, depth, load);
            return;
        }

        sheet.Verify("frp.end-shear", Unit.KN, shear, limit);
        if (isSimple)
            sheet.AtMost("frp.end-uncracked", Unit.KNm, moment, cracking);
        if (!isFree)
            sheet.Warn("frp.add-straps");
    }

    /// <summary>A strap needs two sides to hold on to: not a slab's, nor those under a flange.</summary>
    public static bool TakesStraps(Beam beam, bool hogging) =>
        Concrete.Beams.ExistingBeam.SizeOf(beam) is var (b, h) && b <= 2 * h && !(hogging && beam.Tee is not null);

    private static void VerifyStraps(Sheet sheet, StrippedFace face, EndStraps straps, Term depth, Combination load)
    {
        var beam = face.Beam.Message;
        sheet.RequireAdequate(TakesStraps(beam, face.Face.Hogging), "frp.no-sides-for-straps");
        var forces = new Forces(1e3 * load.AxialCompressionKn, 1e6 * Math.Abs(load.MomentYKnm));
        var stress = sheet.Solved("σ_L", Unit.MPa, DeformationModel.Source, face.Section.Stress(sheet, forces));
        var force = sheet.Step("T_L", Unit.KN, Source, face.Area * stress, "strip_force");
        var strap =
            CompositeValues.Of(sheet, straps.Material, straps.Plies, face.Bonding, face.Field + ".end_straps.material");
        sheet.RequireAdequate(strap.Product.Form == FrpForm.Fabric, "frp.laminate-does-not-bend");
        var free = sheet.Step("d_f", Unit.Mm, Statics, Max(depth - (beam.Tee?.FlangeThicknessMm ?? 0), 1));
        var intensity =
            sheet.Step("q_an", Unit.KNPerM, Source, StrapIntensity(sheet, strap, face.Face.Concrete.Fcd, free));
        var width = sheet.Given("b_an", Unit.Mm, straps.WidthMm);
        if (intensity > 0)
            sheet.Step("b_an,req", Unit.Mm, Source, force / intensity, "required_strap_width");
        if (beam.HasSpanM)
            sheet.AtMost("frp.straps-at-end", Unit.Mm, width, 1000 * beam.SpanM / 3);
        sheet.Verify("frp.end-straps", Unit.KN, force, intensity * width);
    }
}
