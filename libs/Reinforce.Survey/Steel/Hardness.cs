namespace Reinforce.Survey.Steel;

/// <summary>The hardness of steel by a Poldi hammer. It yields no design strength.</summary>
internal static class Hardness
{
    public static void Reduce(Book book, SteelHardness input) => book.Check(
        "survey.steel-hardness-poldi", Stage.Existing, sheet =>
        {
            var source = Zhmakin.At("practical 2, (9)");
            var ball = sheet.Given("D", Unit.Mm, input.HasBallDiameterMm ? input.BallDiameterMm : 10);
            book.RequireValid(input.ReferenceImprintMm < ball, "reference_imprint_mm", "survey.imprint-too-wide");
            book.RequireValid(input.MemberImprintMm < ball, "member_imprint_mm", "survey.imprint-too-wide");
            var reference = sheet.Given("HB_ref", Units.Brinell, input.ReferenceHardnessHb);
            var onBar = sheet.Given("d_ref", Unit.Mm, input.ReferenceImprintMm);
            var onMember = sheet.Given("d", Unit.Mm, input.MemberImprintMm);
            Term Depth(Term imprint) => ball - Sqrt(Sq(ball) - Sq(imprint));
            var hardness =
                sheet.Step("HB", Units.Brinell, source, reference * Depth(onBar) / Depth(onMember), "hardness");

            var factor = input.HasStrengthPerHbMpa
                ? sheet.Stated("k", Unit.MPa, input.StrengthPerHbMpa)
                : sheet.Table("k", Unit.MPa, source, 3.45);
            if (!input.HasStrengthPerHbMpa)
                sheet.Unconfirmed("survey.hardness-factor");
            sheet.Step("σ_u", Unit.MPa, source, factor * hardness, "tensile_strength");
            if (hardness < 120 || hardness > 450)
                sheet.Warn("survey.hardness-range");
            book.Note(NoticeKind.Warning, "survey.screening-only");
        });
}
