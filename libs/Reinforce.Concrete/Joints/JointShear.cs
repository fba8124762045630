namespace Reinforce.Concrete.Joints;

/// <summary>Shear along the joint between old and new concrete.</summary>
internal static class JointShear
{
    public const string Method = "concrete.overlay-joint-shear";

    /// <summary>
    /// A beam's joint, which passes the force in the added part over the length from support to section.
    /// </summary>
    public static void Verify(
        Sheet sheet, Beam beam, Joint? joint, string field, ConcreteValues weaker, Term force, Term width, Term height)
    {
        var isHalfSpan = joint?.HasSupportToSectionMm != true;
        sheet.Need(!isHalfSpan || (beam.HasSpanM && beam.Support == Support.Simple), field + ".support_to_section_mm");
        var reach = sheet.Given("l_x", Unit.Mm, isHalfSpan ? 500 * beam.SpanM : joint!.SupportToSectionMm);
        sheet.RequireInScope(reach > height, "concrete.joint-too-short");
        var area = sheet.Step("A_j", Unit.Mm2, Kondratchik.At("(6.23)"), width * (reach - height));
        sheet.Verify(
            "concrete.joint",
            Unit.KN,
            force,
            Capacity(sheet, joint ?? new Joint(), field, weaker, width, area));
    }

    public static Term Capacity(Sheet sheet, Joint joint, string field, ConcreteValues concrete, Term width, Term area)
    {
        var sum = Bond(sheet, joint, concrete, area);
        if (joint.Dowels is { } given)
        {
            var dowels = StirrupValues.Of(sheet, given, field + ".dowels", ",j", fullStrength: true);
            var rho = sheet.Step("ρ_j", Unit.Ratio, Kondratchik.At("(6.34)"), dowels.Area / (width * dowels.Spacing));
            if (rho < 0.0015)
            {
                sheet.Warn("concrete.dowels-too-few");
            }
            else
            {
                sum += sheet.Step("T_2", Unit.KN, Kondratchik.At("(6.33)"),
                    rho * Min(0.65 * Cbrt(Sq(concrete.Fcd) * 200000), 0.7 * dowels.Strength) * area, "dowel_share");
                sheet.Erratum("concrete.dowel-formula");
            }
        }

        if (joint.Keys is { } keys)
        {
            var count = sheet.Given("n_k", Unit.Ratio, Math.Min(keys.Count, 3));
            sheet.Unconfirmed("concrete.three-keys");
            var across = sheet.Given("b_k", Unit.Mm, Math.Min(keys.WidthMm, width.Value));
            var along = sheet.Given("l_k", Unit.Mm, keys.LengthMm);
            var deep = sheet.Given("h_k", Unit.Mm, keys.DepthMm);
            sum += sheet.Step("T_3", Unit.KN, Kondratchik.At("(6.28), (6.29)"),
                count * across * Min(2 * concrete.Fctd * along, concrete.Fcd * deep), "key_share");
        }

        return sheet.Step("T_Rd", Unit.KN, Kondratchik.At("(6.19)"),
            Min(sum, 0.3 * (1 - concrete.Fck / 250) * concrete.Fcd * area), "joint_capacity");
    }

    private static Term Bond(Sheet sheet, Joint joint, ConcreteValues concrete, Term area)
    {
        // Keys that are counted one by one cannot also make the surface keyed.
        var surface = joint is { Surface: Surface.Keyed, Keys: not null } ? Surface.Rough : joint.Surface;
        var (cohesion, friction) = surface switch
        {
            Surface.Keyed => (0.5, 0.9),
            Surface.Rough => (0.4, 0.7),
            Surface.Smooth => (0.2, 0.6),
            _ => (0.025, 0.5),
        };
        var c = sheet.Table("c", Unit.Ratio, Kondratchik.At("table 6.1"), cohesion);
        if (surface is Surface.Rough or Surface.Smooth)
            sheet.Erratum("concrete.joint-cohesion");
        if (joint.NormalStressMpa < 0 || (joint.Cracked && surface != Surface.Keyed))
        {
            c = 0;
            sheet.Info("concrete.joint-no-cohesion");
        }
        else if (joint.DynamicLoad)
        {
            c = sheet.Step("c_d", Unit.Ratio, En1992.At("6.2.5"), 0.5 * c);
            sheet.Erratum("concrete.joint-dynamic");
        }

        var mu = sheet.Table("μ", Unit.Ratio, Kondratchik.At("table 6.1"), friction);
        var normal = Min(sheet.Given("σ_N", Unit.MPa, joint.NormalStressMpa), 0.6 * concrete.Fcd);
        var bond = sheet.Step(
            "T_1", Unit.KN, Kondratchik.At("(6.25)"), Max(c * concrete.Fctd + mu * normal, 0) * area, "bond_share");
        sheet.Erratum("concrete.joint-fractile");
        return bond;
    }

    /// <summary>The joint of the SP methods, which is far less cautious.</summary>
    public static void VerifyBySp(Sheet sheet, Citation source, Term stress, ConcreteValues weaker)
    {
        var tau = sheet.Step("τ", Unit.MPa, source, stress, "joint_shear");
        var limit = sheet.Step("τ_lim", Unit.MPa, source, 1.57 * weaker.Fctd, "joint_shear_limit");
        sheet.Warn("concrete.sp-joint");
        sheet.Verify("concrete.joint", Unit.MPa, tau, limit);
    }
}
