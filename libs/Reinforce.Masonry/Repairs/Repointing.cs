using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Weak mortar replaced, to a fifth of the side from every face, by polymer-cement mortar.</summary>
internal sealed class Repointing : Technique<Pier, MasonryRepointing>, ISizing
{
    private const double Grade = 50;

    /// <summary>What the raking leaves of a side.</summary>
    private const double Core = 0.6;

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        [new MasonryRepointing { MortarGrade = Grade }];

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        const double JointShare = 12.0 / 77;
        var outline = Outline.Of(member);
        var replaced = 1 - (outline.IsWall ? Core : Core * Core);
        var mortar = replaced * JointShare * outline.Width * outline.Thickness * outline.Height * 1e-9;
        var quantities = new Quantities
        {
            MortarM3 = mortar,
            AdhesiveKg = 80 * mortar,
            SurfaceM2 = outline.SurfaceM2,
            LabourH = outline.SurfaceM2 + 200 * mortar,
        };
        return new Takeoff(quantities, 0);
    }

    public Notice Describe(IMessage candidate) =>
        Notices.Create(NoticeKind.Info, "masonry.option-repointing", ((MasonryRepointing)candidate).MortarGrade);

    protected override void Check(Book book, Pier subject, MasonryRepointing message)
    {
        book.Check("masonry.polymer-repointing", Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            var repointed = subject with { R = Strength(sheet, subject, message) };
            var forces = Forces.Of(sheet, repointed, load);
            Jacket.RequireInKern(sheet, forces.E0, forces.H);
            Compression.Verify(sheet, repointed, forces);
            if (!subject.Input.HasLoadRatioDuringWorks)
                sheet.Warn("masonry.raked-out-unchecked");
        });

        const string Works = "masonry.raked-out";
        if (subject.Input.HasLoadRatioDuringWorks)
            book.Check(Works, Stage.Works, subject.Loads, (sheet, load) => RakedOut(sheet, subject, load));
        else
            book.NotChecked(Works, "common.not-given", "load_ratio_during_works");
    }

    private static Term Strength(Sheet sheet, Pier pier, MasonryRepointing message)
    {
        var (brick, old) = pier.Masonry.Grades(sheet);
        sheet.RequireInScope(pier.Masonry.IsInTables && brick >= MasonryTables.LeastBrickGrade, "masonry.brick-only");
        var grade = message.HasMortarGrade ? message.MortarGrade : Grade;
        sheet.RequireInScope(grade > old, "masonry.mortar-no-better");
        if (old > 10)
            sheet.Warn("masonry.mortar-not-weak");

        // As a ratio, so that whatever lowered or replaced the table's R holds on the new mortar too.
        var table = Sp15.At("table 6.1");
        var before = sheet.Table("R_0,old", Unit.MPa, table, MasonryTables.Strength(brick, old));
        var after = sheet.Table("R_0,new", Unit.MPa, table, MasonryTables.Strength(brick, grade));
        var source = Kondratchik.At("(15.16)");
        var renewed = sheet.Step("R_2", Unit.MPa, source, pier.R * after / before);
        var core = sheet.Table("w", Unit.Ratio, source, pier.IsWall ? Core : Core * Core);
        if (pier.IsWall)
            sheet.Derived("masonry.repointing-wall");
        var strength = sheet.Step(
            "R_red", Unit.MPa, source, Min(core * pier.R + (1 - core) * renewed, 1.4 * pier.R), "reduced_strength");
        sheet.Erratum("masonry.repointing-example");
        return strength;
    }

    private static void RakedOut(Sheet sheet, Pier pier, Combination load)
    {
        var ratio = sheet.Given("k_works", Unit.Ratio, pier.Input.LoadRatioDuringWorks).Value;
        var b = pier.IsWall ? pier.B : sheet.Step("b_core", Unit.Mm, Statics, Core * pier.B);
        var h = sheet.Step("h_core", Unit.Mm, Statics, Core * pier.H);
        sheet.Derived("masonry.raked-out-core");
        var core = pier with { B = b, H = h, GammaC = Pier.SmallSectionFactor(sheet, pier.Element, pier.Input, b, h) };
        Compression.Verify(sheet, core, new Combination(load)
        {
            AxialCompressionKn = ratio * load.AxialCompressionKn,
            MomentYKnm = ratio * load.MomentYKnm,
            MomentZKnm = ratio * load.MomentZKnm,
        });
    }
}
