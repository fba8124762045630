namespace Reinforce.Masonry;

/// <summary>What surveyed defects leave of the strength of masonry.</summary>
/// <param name="Cracks">The factor for cracks alone, or a stated factor that is taken to mean cracks.</param>
/// <param name="Others">The product of all the other factors.</param>
internal sealed record Damage(Term Factor, Term Cracks, Term Others, bool IsCracked, bool IsStated)
{
    public static readonly Damage None = new(1, 1, 1, false, false);

    public static Damage Of(Sheet sheet, Element element, MasonryMember member, MasonryValues masonry)
    {
        var found = member.Damage;
        var hasCracks = found.CrackCourses > 0 || found.CrackWidthMm > 0 || found.CracksPerM > 0;
        var isCracked = hasCracks || found.BearingCrackLengthMm > 0;
        if (found.DamagedSectionPercent >= 50 || found.BearingDamageDepthMm > 20 || found.BearingCrackLengthMm > 300
            || (found is { CrackCourses: > 8, CrackWidthMm: > 2 } && found.CrackCause != MasonryCrackCause.Settlement))
        {
            sheet.Label("near_failure", "masonry.near-failure");
            sheet.Warn("masonry.near-failure-signs");
        }

        if (found.HasFactor)
        {
            var stated = sheet.Stated("K", Unit.Ratio, found.Factor, "damage_factor");
            var hasOtherCause = found.FireDepthMm > 0 || found.HasCoursesWithoutHeaders || found.EmptyVerticalJoints
                || found.HasBedJointMm || found.BearingDamageDepthMm > 0;
            return isCracked || (found.Factor < 1 && !hasOtherCause)
                ? new Damage(stated, stated, 1, true, true)
                : new Damage(stated, 1, stated, false, true);
        }

        var cracks = hasCracks ? CrackFactor(sheet, found, member.Reinforced) : 1;
        var others = BearingFactor(sheet, found, member.Reinforced)
            * WorkmanshipFactor(sheet, found, masonry)
            * FireFactor(sheet, element, member);
        if (found.DamagedSectionPercent > 0)
        {
            others *= 1 - sheet.Given("p", Unit.Percent, found.DamagedSectionPercent) / 100;
            sheet.Derived("masonry.crushed-share");
        }

        var factor = sheet.Step("K", Unit.Ratio, Kondratchik.At("11.3"), cracks * others, "damage_factor");
        if (factor < cracks && factor < others)
            sheet.Derived("masonry.damage-product");
        sheet.Step("ΔR", Unit.Percent, Kondratchik.At("11.1"), 100 * (1 - factor), "strength_loss");
        return new Damage(factor, cracks, others, isCracked, false);
    }

    /// <summary>Past a certain loss the publication calls for strengthening, whatever the load.</summary>
    public void Grade(Sheet sheet)
    {
        // Rounded, so that a product such as 0.95 is not pushed over a boundary by its last bit.
        var loss = Math.Round(100 * (1 - Factor.Value), 9);
        sheet.Label("damage", loss switch
        {
            <= 5 => "masonry.damage-slight",
            <= 15 => "masonry.damage-light",
            <= 25 => "masonry.damage-medium",
            <= 50 => "masonry.damage-severe",
            _ => "masonry.damage-emergency",
        });
        var limit = sheet.Table("ΔR_lim", Unit.Percent, Kondratchik.At("11.1"), IsCracked ? 5 : 15);
        if (!sheet.AtMost("masonry.loss-without-strengthening", Unit.Percent, loss, limit))
            sheet.Warn(loss > 50 ? "masonry.emergency" : "masonry.strengthen-anyway", loss);
    }

    /// <summary>Inside a jacket, cracked masonry counts for 0.7 at most.</summary>
    public Term InJacket(Sheet sheet)
    {
        if (!IsCracked)
            return Factor;

        var factor = sheet.Step("K_j", Unit.Ratio, Kondratchik.At("12.2"), Min(0.7, Cracks) * Others, "damage_factor");
        if (Cracks > 0.7)
            sheet.Erratum("masonry.jacket-crack-factor");
        else if (Cracks < 0.7)
            sheet.Derived("masonry.jacket-lower-factor");
        return factor;
    }

    private static Term CrackFactor(Sheet sheet, MasonryDamage found, bool reinforced)
    {
        var isWorst = found.CrackWidthMm > 2 || found.CrackCourses > 8;
        sheet.Need(isWorst || found.CrackCourses > 0, "damage.crack_courses");
        sheet.Need(isWorst || found.CrackCourses <= 2 || found.HasCracksPerM, "damage.cracks_per_m");
        var (plain, withMesh) = isWorst ? (0, 0.5) : (found.CrackCourses, found.CracksPerM) switch
        {
            ( <= 1, _) => (1, 1),
            ( <= 2, _) => (0.9, 1),
            ( <= 4, <= 3) => (0.75, 0.9),
            (_, <= 4) => (0.5, 0.7),
            _ => (0.0, 0.5),
        };
        var factor = sheet.Table(
            "K_crack", Unit.Ratio, Kondratchik.At("table 11.2"), reinforced ? withMesh : plain, "crack_factor");
        if (found.CrackCourses > 2)
            sheet.Erratum("masonry.cracks-at-most");
        if (found.CrackWidthMm > 2)
            sheet.Erratum("masonry.crack-width-alarm");
        return factor;
    }

    private static Term BearingFactor(Sheet sheet, MasonryDamage found, bool reinforced)
    {
        if (found is { BearingDamageDepthMm: 0, BearingCrackLengthMm: 0 })
            return 1;

        var (plain, withMesh) = (found.BearingDamageDepthMm, found.BearingCrackLengthMm) switch
        {
            ( <= 20, <= 180) => (0.75, 0.9),
            ( <= 20, <= 350) => (0.5, 0.5),
            _ => (0, 0.5),
        };
        return sheet.Table(
            "K_bearing", Unit.Ratio, Kondratchik.At("table 11.3"), reinforced ? withMesh : plain, "bearing_factor");
    }

    private static Term WorkmanshipFactor(Sheet sheet, MasonryDamage found, MasonryValues masonry)
    {
        var table = Kondratchik.At("table 11.4");
        sheet.RequireInScope(found.CoursesWithoutHeaders <= 11, "masonry.no-bond");
        Term factor = 1;
        if (found.CoursesWithoutHeaders > 6)
            factor *= sheet.Table("K_bond", Unit.Ratio, table, found.CoursesWithoutHeaders <= 9 ? 0.9 : 0.75);
        if (found.EmptyVerticalJoints)
            factor *= sheet.Table("K_perpend", Unit.Ratio, table, 0.9);
        if (found.BedJointMm > 20)
        {
            sheet.Need(masonry.MortarGrade.HasValue, "masonry.mortar_grade");
            factor *= sheet.Table(
                "K_joint", Unit.Ratio, table, masonry.MortarGrade switch { < 25 => 0.8, <= 50 => 0.9, _ => 1 });
        }

        return factor;
    }

    private static Term FireFactor(Sheet sheet, Element element, MasonryMember member)
    {
        var depth = member.Damage.FireDepthMm;
        if (depth == 0)
            return 1;

        var side = element == Element.Wall ? member.ThicknessMm : Math.Min(member.ThicknessMm, member.WidthMm);
        sheet.RequireInScope(depth <= 60 && side >= 380, "masonry.fire-outside-table");
        ReadOnlySpan<double> column = element == Element.Column ? [0.9, 0.85, 0.7]
            : member.Damage.FireOnOneSide ? [1, 0.95, 0.9]
            : [0.95, 0.9, 0.8];
        var row = depth switch { <= 5 => 0, <= 20 => 1, _ => 2 };
        return sheet.Table("K_fire", Unit.Ratio, Kondratchik.At("table 11.5"), column[row], "fire_factor");
    }
}
