using Reinforce.Materials;

namespace Reinforce.Survey.Steel;

/// <summary>Whether a compressed steel member may be welded under its present load, and the bow that stays.</summary>
internal sealed class WeldingUnderLoad : MemberKind<SteelMember>
{
    private const string Method = "steel.strengthening-under-load";
    private static readonly double[] LevelByClass = [0.2, 0.4, 0.8, 0.8];
    private static readonly Citation Clause = Zhmakin.At("(42)-(48)");

    protected override void Check(Book book, Member member, SteelMember message, Techniques techniques)
    {
        book.Note(NoticeKind.Warning, "steel.not-the-capacity");
        book.NotChecked("steel.strengthened-member", "steel.check-it-elsewhere");
        book.Need(message.HasStructureClass, "structure_class");
        book.Need(message.HasAxialCompressionKn, "axial_compression_kn");
        book.Need(message.HasAccidentalRelativeEccentricity, "accidental_relative_eccentricity");
        book.Need(message.HasThicknessMm || message.Steel?.HasDesignStrengthMpa != false, "thickness_mm");
        book.Need(
            message.HasOtherSectionModulusMm3 || (message.OtherMomentKnm == 0 && !message.HasOtherInertiaMm4),
            "other_section_modulus_mm3");

        var main =
            new Plane(message.SectionModulusMm3, message.InertiaMm4, message.EffectiveLengthMm, message.MomentKnm);
        var other = new Plane(
            message.OtherSectionModulusMm3, message.OtherInertiaMm4,
            message.HasOtherEffectiveLengthMm ? message.OtherEffectiveLengthMm : message.EffectiveLengthMm,
            message.OtherMomentKnm);
        book.Check(Method, Stage.Works, sheet => LockIn(sheet, message, Level(sheet, message, main, other)));
        if (message.HasOtherInertiaMm4)
            book.Check("steel.other-plane", Stage.Works, sheet => Level(sheet, message, other, main));
        else
            book.NotChecked("steel.other-plane", "steel.give-other-inertia");
    }

    private static Bow Level(Sheet sheet, SteelMember member, Plane plane, Plane across)
    {
        var strength = SteelGrades.Strength(sheet, member.Steel, member.ThicknessMm, "steel");
        var modulus = sheet.Given("E", Unit.MPa, member.HasModulusMpa ? member.ModulusMpa : 206000);
        var area = sheet.Given("A", Unit.Mm2, member.AreaMm2);
        var w = sheet.Given("W", Unit.Mm3, plane.Modulus);
        var inertia = sheet.Given("I_0", Unit.Mm4, plane.Inertia);
        var length = sheet.Given("L", Unit.Mm, plane.Length);
        var n = sheet.Given("N_0", Unit.KN, member.AxialCompressionKn);
        if (member.HasDesignAxialCompressionKn && member.AxialCompressionKn > 0.5 * member.DesignAxialCompressionKn)
            sheet.Warn("steel.heavily-loaded", 100 * member.AxialCompressionKn / member.DesignAxialCompressionKn);
        var moment = sheet.Given("M′_0", Unit.KNm, Math.Abs(plane.Moment));
        var m0 = sheet.Given("m_0", Unit.Ratio, member.AccidentalRelativeEccentricity);

        var euler = sheet.Step("N_e", Unit.KN, Clause, Sq(Pi) * modulus * inertia / Sq(length), "euler_force");
        if (n >= euler)
        {
            sheet.Label("near_failure", "survey.near-failure");
            sheet.Flag("welding_allowed", false);
        }

        sheet.RequireAdequate(n < euler, "steel.buckles");
        var e = sheet.Step("e", Unit.Mm, Zhmakin.At("(43)"), Max(moment / n, m0 * w / area), "eccentricity");
        sheet.Erratum("steel.eccentricity-erratum");
        var bow = sheet.Step("f_0", Unit.Mm, Clause, n * e / (euler - n), "initial_deflection");
        var bending = across.Moment == 0 ? 0
            : sheet.Given("M_y", Unit.KNm, Math.Abs(across.Moment)) / sheet.Given("W_y", Unit.Mm3, across.Modulus);
        var stress = sheet.Step("σ_0", Unit.MPa, Clause, n / area + n * (e + bow) / w + bending, "initial_stress");
        var level = sheet.Step("β", Unit.Ratio, Clause, stress / strength, "load_level");
        if (level > 1)
            sheet.Label("near_failure", "survey.near-failure");

        var limit = sheet.Table("β_0", Unit.Ratio, Clause, LevelByClass[member.StructureClass - 1]);
        var allowed = sheet.Verify("steel.load-level", Unit.Ratio, level, limit);
        sheet.Flag("welding_allowed", allowed);
        if (!allowed)
            sheet.Book.Note(NoticeKind.Failure, "steel.unload-first");
        return new Bow(bow, n, modulus, inertia, length);
    }

    private static void LockIn(Sheet sheet, SteelMember member, Bow bow)
    {
        const string Name = "deflection_after_attachment";
        if (member.AttachedTo != AttachedTo.CurvedFaces || member.AddedOwnInertiaMm4 == 0)
        {
            sheet.Step("f", Unit.Mm, Clause, bow.Initial, Name);
            return;
        }

        var added = sheet.Given("ΣI_r", Unit.Mm4, member.AddedOwnInertiaMm4);
        var euler = sheet.Step("N_e1", Unit.KN, Statics, Sq(Pi) * bow.Modulus * (bow.Inertia + added) / Sq(bow.Length));
        var alpha = sheet.Step("α_N", Unit.Ratio, Statics, euler / (euler - bow.Force));
        sheet.Derived("steel.alpha-derived");
        sheet.Step("f", Unit.Mm, Zhmakin.At("(48)"), bow.Initial * (1 - alpha * added / (bow.Inertia + added)), Name);
        sheet.Erratum("steel.bow-erratum");
    }

    private readonly record struct Plane(double Modulus, double Inertia, double Length, double Moment);

    private readonly record struct Bow(Term Initial, Term Force, Term Modulus, Term Inertia, Term Length);
}
