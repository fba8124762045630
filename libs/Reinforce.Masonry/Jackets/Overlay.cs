namespace Reinforce.Masonry;

/// <summary>A concrete layer on one face of a wall, and the joint between the two.</summary>
internal sealed class Overlay : Technique<Pier, MasonryOverlay>
{
    private const string Field = "strengthening.one_sided_overlay";

    protected override void Check(Book book, Pier subject, MasonryOverlay message)
    {
        book.RequireValid(message.Face != MasonryFace.Both, Field + ".face", "masonry.overlay-one-face");
        var (b, h, t) = (subject.B.Value, subject.H.Value, message.ThicknessMm);
        book.Draw()?.Rectangle(Part.NewConcrete, -b / 2, message.Face == MasonryFace.PlusZ ? h / 2 : -h / 2 - t, b, t);
        book.Check("masonry.one-sided-overlay", Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            Verify(sheet, subject, message, load);
            if (sheet.Tracing && RequiredThickness(sheet, subject, message, load) is { } required)
                sheet.Value("required_thickness", Unit.Mm, required);
        });
    }

    private static double? RequiredThickness(Sheet sheet, Pier wall, MasonryOverlay message, Combination load) =>
        sheet.Least(Math.Max(40, message.CoverMm + 1), 120, (trial, thickness) =>
        {
            Verify(trial, wall, new MasonryOverlay(message) { ThicknessMm = thickness }, load);
            return trial.Verdict == Verdict.Pass;
        });

    private static void Verify(Sheet sheet, Pier wall, MasonryOverlay message, Combination load)
    {
        sheet.RequireInScope(wall.IsWall, "masonry.walls-only");
        var layer = ConcreteLayer.Of(
            sheet, Field, message.Concrete, message.ThicknessMm, message.CoverMm, message.LoadTransfer);
        var (b, h, a) = (wall.B, wall.H, layer.Thickness);
        var n = Forces.Axial(sheet, wall, load);
        var moment = Forces.Moment(sheet, wall, load);
        sheet.RequireInScope(n > 0 || moment.Value == 0, "masonry.bending-alone");
        var offset = moment.Value == 0 ? 0 : moment / n;
        var isTowards = load.MomentYKnm > 0 == (message.Face == MasonryFace.PlusZ);
        var e0 = sheet.Step("e_0", Unit.Mm, Statics, isTowards ? offset : -offset, "eccentricity_towards_overlay");
        var accidental = Forces.Accidental(sheet, wall);

        var source = Kondratchik.At("(12.13)");
        var mg = Buckling.LongTerm(sheet, wall, h, Abs(e0) + accidental, Forces.ShareOf(load));
        var masonry = sheet.Step(
            "N_m", Unit.KN, source, mg * wall.GammaC * wall.Damage.InJacket(sheet) * wall.R * b * h);
        var bars = JacketSteel.Bars(sheet, message.VerticalBars, message.LoadTransfer, b * a);
        var overlay = sheet.Step("N_o", Unit.KN, source, layer.Stress * b * layer.Counted + bars);
        var ep = sheet.Step("e_p", Unit.Mm, Statics,
            Abs(e0 - overlay * (h + layer.Counted) / (2 * (masonry + overlay))) + accidental);
        sheet.Erratum("masonry.overlay-moves-centre");
        Jacket.RequireInKern(sheet, ep, h + a);
        var phi = Buckling.Whole(sheet, wall, h + a);
        var capacity = sheet.Step(
            "N_Rd", Unit.KN, source, (1 - 2 * ep / (h + a)) * phi * (masonry + overlay), "capacity");
        Forces.Verify(sheet, wall, n, capacity);
        Interface(sheet, wall, layer, n, e0, accidental);
    }

    private static void Interface(Sheet sheet, Pier wall, ConcreteLayer layer, Term force, Term e0, Term accidental)
    {
        var (b, h, a) = (wall.B, wall.H, layer.Thickness);
        var n = sheet.Step(
            "n_E", Unit.Ratio, Kondratchik.At("(12.18)"),
            layer.Modulus / (0.5 * wall.Masonry.Alpha(sheet) * 2 * wall.R));
        var y = sheet.Step(
            "y_b", Unit.Mm, Kondratchik.At("(12.17)"), (Sq(h) / 2 + n * a * (h + a / 2)) / (h + n * a), "neutral_axis");
        var inertia = sheet.Step("J", Unit.Mm4, Kondratchik.At("(12.20)"),
            b * (Pow(h, 3) / 12 + h * Sq(y - h / 2) + n * (Pow(a, 3) / 12 + a * Sq(h + a / 2 - y))), "second_moment");
        sheet.Erratum("masonry.overlay-section");
        var first = sheet.Step("S", Unit.Mm3, Kondratchik.At("(12.16)"), b * Sq(y) / 2);
        var e = sheet.Step("e", Unit.Mm, Statics, Max(Abs(e0), Abs(e0 - (y - h / 2))) + accidental);
        var flow = sheet.Step("T", Unit.KN, Kondratchik.At("(12.15)"), force * e * first / inertia, "interface_force");
        var stress = sheet.Step(
            "τ", Unit.MPa, Kondratchik.At("(12.14)"), 2 * flow / (b * wall.Height), "interface_shear_stress");
        var limit = sheet.Step("τ_Rd", Unit.MPa, Kondratchik.At("(12.14)"), 0.75 * wall.Masonry.Shear(sheet));
        sheet.Verify("masonry.interface", Unit.MPa, stress, limit);
        if (limit > 0)
            sheet.Value("interface_utilisation", Unit.Ratio, stress / limit);
    }
}
