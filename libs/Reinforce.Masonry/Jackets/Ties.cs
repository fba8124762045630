namespace Reinforce.Masonry;

/// <summary>The closed hoops or through-ties of a concrete or mortar jacket.</summary>
internal static class Ties
{
    /// <summary>Mesh and secondary bars that detailing asks for and no formula counts.</summary>
    private const double MeshDiameter = 6;
    private const double MeshSpacing = 150;

    /// <summary>Verifies the detailing, and gives μ and the stress that the ties work at.</summary>
    public static (Term Ratio, Term Strength) Of(Sheet sheet, Pier pier, MasonryTies ties)
    {
        var diameter = sheet.Given("d_t", Unit.Mm, ties.DiameterMm);
        var spacing = sheet.Given("s", Unit.Mm, ties.SpacingMm);
        var area = sheet.Step("A_t", Unit.Mm2, Statics, Pi * Sq(diameter) / 4);
        var strength = JacketSteel.Hoops(sheet, ties.Steel, ties.HasStrengthMpa ? ties.StrengthMpa : null);
        sheet.AtLeast("masonry.tie-diameter", Unit.Mm, diameter, ties.HasThroughSpacingMm ? 8 : 5);
        sheet.AtMost("masonry.tie-diameter", Unit.Mm, diameter, 10);
        sheet.AtMost("masonry.tie-spacing", Unit.Mm, spacing, ties.HasThroughSpacingMm ? 750 : 150);
        if (!ties.HasThroughSpacingMm)
        {
            Jacket.RequireCompact(sheet, pier);
            return (Jacket.Ratio(sheet, area, pier.B, pier.H, spacing), strength);
        }

        var along = sheet.Given("s_h", Unit.Mm, ties.ThroughSpacingMm);
        sheet.AtMost("masonry.through-tie-spacing", Unit.Mm, along, Min(2 * pier.LeastSide, 1000));
        var factor = sheet.Table("m_s", Unit.Ratio, Kondratchik.At("(12.11)"), 0.5);
        var ratio = Jacket.Ratio(sheet, area, along, pier.LeastSide, spacing);
        sheet.Warn("masonry.through-ties-as-hoops");
        return (ratio, factor * strength);
    }

    public static IEnumerable<MasonryTies> Candidates(Outline outline) => outline.IsLong
        ? from diameter in (double[])[8, 10]
          from spacing in (double[])[300, 450, 600, 750]
          from along in (double[])[200, 300, 500, 750]
          where along <= 2 * outline.LeastSide
          select new MasonryTies { DiameterMm = diameter, SpacingMm = spacing, ThroughSpacingMm = along }
        : from diameter in (double[])[6, 8, 10]
          from spacing in (double[])[75, 100, 125, 150]
          select new MasonryTies { DiameterMm = diameter, SpacingMm = spacing };

    /// <summary>Their mass, with laps and hooks, and the holes to be drilled.</summary>
    public static (double Kg, int Holes) Measure(Outline outline, MasonryTies ties, double offset)
    {
        var girth = outline.Girth(offset);
        if (!ties.HasThroughSpacingMm)
            return (outline.Rows(ties.SpacingMm) * Outline.BarKg(ties.DiameterMm, girth + 40 * ties.DiameterMm), 0);

        var holes = outline.Rows(ties.SpacingMm) * (int)Math.Ceiling(outline.LongSide / ties.ThroughSpacingMm);
        var through = holes * Outline.BarKg(ties.DiameterMm, outline.LeastSide + 2 * offset + 20 * ties.DiameterMm);
        return (through + outline.Rows(MeshSpacing) * Outline.BarKg(MeshDiameter, girth), holes);
    }

    public static Arg Describe(MasonryTies ties) =>
        Arg.Key(ties.HasThroughSpacingMm ? "masonry.through-ties" : "masonry.hoops");

    /// <summary>The spacing as on a drawing: 150, or 500×750.</summary>
    public static string Spacing(MasonryTies ties) => ties.HasThroughSpacingMm
        ? FormattableString.Invariant($"{ties.ThroughSpacingMm}×{ties.SpacingMm}")
        : FormattableString.Invariant($"{ties.SpacingMm}");

    public static void Draw(Book book, Pier pier, double thickness, double offset)
    {
        var (b, h) = (pier.B.Value, pier.H.Value);
        var (y, z) = (b / 2 + offset, h / 2 + offset);
        if (!pier.IsWall)
        {
            book.Draw()?.Frame(Part.NewConcrete, b, h, thickness)
                .Line(Part.NewSteel, (-y, -z), (y, -z), (y, z), (-y, z), (-y, -z));
            return;
        }

        book.Draw()?.Rectangle(Part.NewConcrete, -b / 2, h / 2, b, thickness)
            .Rectangle(Part.NewConcrete, -b / 2, -h / 2 - thickness, b, thickness)
            .Line(Part.NewSteel, (-b / 2, z), (b / 2, z)).Line(Part.NewSteel, (-b / 2, -z), (b / 2, -z))
            .Line(Part.NewSteel, (0, -z), (0, z));
    }
}
