using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>Vertical carbon strips on the face that an out-of-plane moment stretches.</summary>
internal sealed class FrpStrips : Technique<Pier, MasonryFrpStrips>, ISizing
{
    private const string Field = "strengthening.frp_strips";

    private static readonly Unit PerMetre = new("kN·m/m", "_knm_per_m", 3);

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from face in (MasonryFace[])[MasonryFace.MinusZ, MasonryFace.PlusZ, MasonryFace.Both]
        from plies in (int[])[1, 2]
        from width in (double[])[100, 150]
        from count in ((double[])[200, 250, 330, 500])
            .Select(spacing => Math.Max(2, (int)Math.Ceiling(Outline.Of(member).Width / spacing))).Distinct()
        where count * width <= Outline.Of(member).Width
        select new MasonryFrpStrips
        {
            Face = face,
            Fabric = Fabric.Sizing,
            Count = count,
            Plies = plies,
            WidthMm = width,
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var strips = (MasonryFrpStrips)candidate;
        var faces = strips.Face == MasonryFace.Both ? 2 : 1;
        return Fabric.Measure(faces * strips.Count * strips.WidthMm * Outline.Of(member).Height * 1e-6, strips.Plies);
    }

    public Notice Describe(IMessage candidate)
    {
        var strips = (MasonryFrpStrips)candidate;
        var face = strips.Face switch { MasonryFace.PlusZ => "+z", MasonryFace.MinusZ => "−z", _ => "±z" };
        return Notices.Create(
            NoticeKind.Info, "masonry.option-strips", strips.Count, strips.WidthMm, face, strips.Plies);
    }

    protected override void Check(Book book, Pier subject, MasonryFrpStrips message)
    {
        book.RequireValid(message.Count * message.WidthMm <= subject.B.Value, Field + ".count", "masonry.overlap");
        Draw(book.Draw(), subject, message);
        var working = subject.Loads.Where(load => Works(subject, message, load)).ToList();
        var idle = subject.Loads.Where(load => !Works(subject, message, load)).ToList();
        book.Check("masonry.frp-flexure", Stage.Strengthened, working.Count > 0 ? working : [.. idle.Take(1)],
            load => Compression.NameOf(subject, load), (sheet, load) =>
            {
                sheet.RequireInScope(working.Count > 0, "masonry.strips-idle");
                Verify(sheet, subject, message, load);
                if (sheet.Tracing && RequiredWidth(sheet, subject, message, load) is { } width)
                    sheet.Value("required_strip_width", Unit.Mm, width);
            });
        book.NotChecked("masonry.strip-anchorage", "common.no-method");
        if (idle.Count == 0)
            return;

        // Where the strips are not stretched the masonry stands alone.
        Compression.Check(book, Stage.Strengthened, subject, idle);
        BedJoint.CheckOpening(book, Stage.Strengthened, subject, idle);
    }

    /// <summary>The moment stretches a face with strips, and the axial force leaves that face in tension.</summary>
    private static bool Works(Pier pier, MasonryFrpStrips strips, Combination load)
    {
        var bare = load.MomentYKnm > 0 ? MasonryFace.PlusZ : MasonryFace.MinusZ;
        var force = 1000 * load.AxialCompressionKn * (pier.Input.HasImportanceFactor ? pier.Input.ImportanceFactor : 1);
        var whole = 0.7 * pier.GammaC.Value * pier.K.Value * pier.R.Value * pier.B.Value * pier.H.Value;
        var kern = Math.Max(pier.H.Value / 6, Forces.AccidentalMm);
        var leavesKern = 1000 * Math.Abs(load.MomentYKnm) > kern * Math.Abs(load.AxialCompressionKn);
        return leavesKern && load.MomentZKnm == 0 && strips.Face != bare && force < whole && whole > 0;
    }

    private static double? RequiredWidth(Sheet sheet, Pier pier, MasonryFrpStrips strips, Combination load) =>
        sheet.Least(1, pier.B.Value / strips.Count, (trial, width) =>
        {
            Verify(trial, pier, new MasonryFrpStrips(strips) { WidthMm = width }, load);
            return trial.Verdict == Verdict.Pass;
        });

    private static void Verify(Sheet sheet, Pier pier, MasonryFrpStrips strips, Combination load)
    {
        sheet.Need(strips.Fabric.HasModulusMpa, Field + ".fabric.modulus_mpa");
        var fabric = Fabric.Of(sheet, pier, strips.Fabric, strips.Plies);
        var modulus = sheet.Given("E_f", Unit.MPa, strips.Fabric.ModulusMpa);
        var area = sheet.Step("A_f", Unit.Mm2, Statics,
            sheet.Given("n", Unit.Ratio, strips.Count) * sheet.Given("b_f", Unit.Mm, strips.WidthMm)
                * fabric.Thickness);
        var limit = DebondingStrain(sheet, fabric, modulus, strips);
        var ultimate = MasonryStrain(sheet, pier, strips);
        var n = Forces.Axial(sheet, pier, load);
        var moment = Forces.Moment(sheet, pier, load) + n * Forces.Accidental(sheet, pier);
        var h = pier.H;

        var block = sheet.Step(
            "q_c", Unit.KNPerM, Kondratchik.At("15.2.2"), 0.7 * pier.GammaC * pier.K * pier.R * pier.B);
        var f = sheet.Step("F_0", Unit.KN, Statics, area * modulus * ultimate);
        var balanced = sheet.Step("x_0", Unit.Mm, Statics, (n - f + Sqrt(Sq(n - f) + 4 * block * f * h)) / (2 * block));
        sheet.Erratum("masonry.strips-balance");
        var strain = sheet.Step("ε_f", Unit.Ratio, Statics, Min(ultimate * (h - balanced) / balanced, limit));
        sheet.Label("failure_mode", strain < limit ? "masonry.mode-crushing" : "masonry.mode-debonding");
        var stress = sheet.Step("σ_f", Unit.MPa, Statics, modulus * strain, "frp_stress");
        var x = sheet.Step("x", Unit.Mm, Statics, (n + area * stress) / block, "neutral_axis");
        sheet.RequireInScope(x < h, "masonry.strips-idle");
        var capacity = sheet.Step("M_Rd", Unit.KNm, Kondratchik.At("(15.7)"),
            area * stress * (h - 0.35 * x) + n * (h / 2 - 0.35 * x), "moment_capacity");

        // A cantilever is slender by its effective length, not by its height.
        var isSlender = Max(pier.Height, pier.L0) / h >= 8;
        var design = sheet.Step("M_d", Unit.KNm, Statics,
            isSlender ? moment + n * strain / (h - x) * Sq(pier.L0) / 10 : moment, "design_moment");
        if (isSlender)
            sheet.Erratum("masonry.strips-deflection");
        if (pier.IsWall)
        {
            design = sheet.Step("m_d", PerMetre, Statics, design / pier.B, "design_moment");
            capacity = sheet.Step("m_Rd", PerMetre, Statics, capacity / pier.B, "moment_capacity");
        }

        sheet.Verify("masonry.bending", pier.IsWall ? PerMetre : Unit.KNm, design, capacity);
        Forces.Verify(sheet, pier, n, Compression.Central(sheet, pier, Forces.ShareOf(load), "", isResult: true));
    }

    private static Term DebondingStrain(Sheet sheet, Fabric fabric, Term modulus, MasonryFrpStrips strips)
    {
        var source = Kondratchik.At("(15.10)");
        var rupture = sheet.Step("ε_fd", Unit.Ratio, source, fabric.Strength / modulus);
        var stiffness = modulus * fabric.Thickness;
        var bond = stiffness <= 180000 ? 1 - stiffness / 360000 : 90000 / stiffness;
        var km = sheet.Step("k_m", Unit.Ratio, source, Min(0.9, bond / (60 * rupture)));
        var force = strips.HasBondForceLimitKnPerM
            ? sheet.Stated("p_f", Unit.KNPerM, strips.BondForceLimitKnPerM)
            : sheet.Table("p_f", Unit.KNPerM, new Citation("ACI 440.7R", ""), 260);
        if (!strips.HasBondForceLimitKnPerM)
            sheet.Unconfirmed("masonry.bond-force");
        return sheet.Step("ε_lim", Unit.Ratio, source, Min(km * rupture, fabric.Exposure * rupture, force / stiffness));
    }

    private static Term MasonryStrain(Sheet sheet, Pier pier, MasonryFrpStrips strips)
    {
        var source = Kondratchik.At("15.2.2");
        var isSilicate = pier.Input.Masonry.Unit == MasonryUnit.Silicate;
        var creep = strips.HasCreepFactor
            ? sheet.Stated("ν", Unit.Ratio, strips.CreepFactor)
            : sheet.Table("ν", Unit.Ratio, source, isSilicate ? 3 : 2.2);
        if (isSilicate && !strips.HasCreepFactor)
            sheet.Unconfirmed("masonry.silicate-creep");
        return sheet.Step(
            "ε_mu", Unit.Ratio, source, Min(creep / pier.Masonry.Alpha(sheet), 0.0025), "masonry_ultimate_strain");
    }

    private static void Draw(Pen? pen, Pier pier, MasonryFrpStrips strips)
    {
        const double Shown = 6;
        var (b, h) = (pier.B.Value, pier.H.Value);
        for (var i = 0; pen is not null && i < strips.Count; i++)
        {
            var left = b * (i + 0.5) / strips.Count - (b + strips.WidthMm) / 2;
            if (strips.Face != MasonryFace.MinusZ)
                pen.Rectangle(Part.Composite, left, h / 2, strips.WidthMm, Shown);
            if (strips.Face != MasonryFace.PlusZ)
                pen.Rectangle(Part.Composite, left, -h / 2 - Shown, strips.WidthMm, Shown);
        }
    }
}
