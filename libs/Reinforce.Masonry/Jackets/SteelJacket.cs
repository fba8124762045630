using Google.Protobuf;

namespace Reinforce.Masonry;

/// <summary>A pier or column confined by four corner angles and battens.</summary>
internal sealed class SteelJacket : Technique<Pier, MasonrySteelJacket>, ISizing
{
    private const string Field = "strengthening.steel_jacket";
    private const double RenderMm = 25;

    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from name in (string[])["L50x5", "L63x6", "L75x6", "L90x8", "L100x10", "L125x10"]
        let angle = RolledProfiles.FindAngle(name)!
        from size in ((double Width, double Thickness)[])[(50, 5), (60, 6), (80, 6), (80, 8), (100, 8), (120, 10)]
        where size.Width > 0.75 * angle.Leg && size.Thickness <= angle.Thickness + 2
        from spacing in (double[])[150, 200, 250, 300, 350, 400, 450, 500]
        where spacing <= 40 * angle.LeastRadius
        select new MasonrySteelJacket
        {
            Angle = new Angle { Designation = name },
            Steel = new StructuralSteel { Grade = "C245" },
            Battens = new Battens
            {
                WidthMm = size.Width,
                ThicknessMm = size.Thickness,
                SpacingMm = spacing,

                // Across the end and along both edges of the lap.
                WeldLengthMm = size.Width + 2 * (angle.Leg - 10),
            },
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, outline) = ((MasonrySteelJacket)candidate, Outline.Of(member));
        var (angle, battens) = (RolledProfiles.FindAngle(jacket.Angle.Designation)!, jacket.Battens);
        var rows = outline.Rows(battens.SpacingMm);
        var volume = 4 * angle.Area * outline.Height + rows * outline.Girth(0) * battens.WidthMm * battens.ThicknessMm;
        var (steel, weld) = (volume * Constants.SteelKgPerMm3, rows * 8 * battens.WeldLengthMm / 1000);
        var added = angle.Thickness + battens.ThicknessMm + RenderMm;
        var quantities = new Quantities
        {
            SteelKg = steel,
            WeldM = weld,
            MortarM3 = outline.SurfaceM2 * added / 1000,
            SurfaceM2 = outline.SurfaceM2,
            LabourH = 0.04 * steel + 0.2 * weld + outline.SurfaceM2,
        };
        return new Takeoff(quantities, added);
    }

    public Notice Describe(IMessage candidate)
    {
        var (angle, battens) = (((MasonrySteelJacket)candidate).Angle, ((MasonrySteelJacket)candidate).Battens);
        return Notices.Create(
            NoticeKind.Info, "masonry.option-steel-jacket", angle.Designation, battens.WidthMm, battens.ThicknessMm,
            battens.SpacingMm);
    }

    protected override void Check(Book book, Pier subject, MasonrySteelJacket message)
    {
        book.RequireValid(
            message.Battens.SpacingMm >= message.Battens.WidthMm, Field + ".battens.spacing_mm", "masonry.overlap");
        book.Check("masonry.steel-jacket", Stage.Strengthened, subject.Loads, (sheet, load) =>
            Capacity(sheet, subject, message, load));
        book.Check("masonry.steel-jacket-battens", Stage.Strengthened, sheet => Battens(sheet, subject, message));
    }

    private static Term HoopStrength(Sheet sheet, MasonrySteelJacket jacket) =>
        JacketSteel.Hoops(
            sheet, MasonryJacketSteel.A240, jacket.HasBattenStrengthMpa ? jacket.BattenStrengthMpa : null);

    private static void Capacity(Sheet sheet, Pier pier, MasonrySteelJacket message, Combination load)
    {
        Jacket.RequireCompact(sheet, pier);
        var jacket = Jacket.Of(sheet, pier, load, 0);
        var angle = AngleValues.Of(sheet, message.Angle, Field + ".angle");
        var width = sheet.Given("b_p", Unit.Mm, message.Battens.WidthMm);
        var thickness = sheet.Given("t_p", Unit.Mm, message.Battens.ThicknessMm);
        var spacing = sheet.Given("s", Unit.Mm, message.Battens.SpacingMm);
        var rsw = HoopStrength(sheet, message);
        var rsc = JacketSteel.Vertical(
            sheet, MasonryJacketSteel.A240, message.LoadTransfer,
            message.HasAngleStrengthMpa ? message.AngleStrengthMpa : null);
        sheet.Erratum("masonry.angles-at-jacket-stress");
        var mu = Jacket.Ratio(sheet, width * thickness, pier.B, pier.H, spacing);
        jacket.Verify(sheet, Kondratchik.At("(12.1)"), (2.5, 2.5), mu, rsw, rsc * 4 * angle.Area);

        sheet.AtLeast("masonry.angle-leg", Unit.Mm, angle.Leg, 50);
        sheet.AtMost("masonry.angle-leg", Unit.Mm, angle.Leg, pier.LeastSide / 2);
        sheet.AtLeast("masonry.batten-width", Unit.Mm, width, Max(50, 0.75 * angle.Leg));
        sheet.AtLeast("masonry.batten-thickness", Unit.Mm, thickness, 5);
        sheet.AtMost("masonry.batten-spacing", Unit.Mm, spacing, Min(pier.LeastSide, 500, 40 * angle.LeastRadius));
        sheet.Info("masonry.steel-jacket-works");
    }

    private static void Battens(Sheet sheet, Pier pier, MasonrySteelJacket message)
    {
        var battens = message.Battens;
        var angle = AngleValues.Of(sheet, message.Angle, Field + ".angle");
        sheet.Book.Draw()?.CornerAngles(pier.B.Value, pier.H.Value, angle.Leg.Value, angle.Thickness.Value).Frame(
            Part.NewSteel, (pier.B + 2 * angle.Thickness).Value, (pier.H + 2 * angle.Thickness).Value,
            battens.ThicknessMm);
        var strength = SteelGrades.Strength(
            sheet, message.Steel, Math.Max(angle.Thickness.Value, battens.ThicknessMm), Field + ".steel");
        var isLoaded = message.LoadTransfer is LoadTransfer.LoadedAndSupported or LoadTransfer.LoadedUnsupported;
        var importance = pier.Input.HasImportanceFactor
            ? sheet.Given("γ_n", Unit.Ratio, pier.Input.ImportanceFactor)
            : 1;
        var perMillimetre = new BattenCheck(battens, angle, pier.LeastSide, strength, isLoaded, importance)
            .Verify(sheet, Kondratchik.At("(12.5)-(12.10)"));
        sheet.Erratum("masonry.weld-moment-slip");

        // The confinement is only there if the weld can develop the batten's hoop force.
        var area = sheet.Given("A_p", Unit.Mm2, battens.WidthMm * battens.ThicknessMm);
        var required = sheet.Step(
            "l_w,req", Unit.Mm, Statics, area * HoopStrength(sheet, message) / perMillimetre, "required_weld_length");
        sheet.Derived("masonry.hoop-weld");
        var length = sheet.Given("Σl_w", Unit.Mm, battens.HasWeldLengthMm ? battens.WeldLengthMm : battens.WidthMm);
        sheet.AtLeast("masonry.weld-length", Unit.Mm, length, required);
        sheet.AtMost("masonry.weld-fits", Unit.Mm, length, battens.WidthMm + 2 * angle.Leg.Value);
    }
}
