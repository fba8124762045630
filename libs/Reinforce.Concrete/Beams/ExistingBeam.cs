using System.Globalization;
using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>A beam as it stands, with its design values and damage resolved.</summary>
/// <param name="FlangeWidth">Zero when no flange counts.</param>
/// <param name="Loads">The design forces; for a strengthened beam, with the weight of the strengthening.</param>
internal sealed record ExistingBeam(
    Beam Message,
    Term Width,
    Term Height,
    Term FlangeWidth,
    Term FlangeThickness,
    ConcreteValues Concrete,
    IReadOnlyList<LayerValues> Bottom,
    IReadOnlyList<LayerValues> Top,
    StirrupValues? Stirrups,
    BeamLoads Loads)
{
    /// <summary>
    /// The forces during the works, with the weight of the strengthening. Without one, the design forces.
    /// </summary>
    public BeamLoads Works { get; init; } = Loads;

    /// <summary>The depth of the gross concrete's centroid below the top.</summary>
    public Term Centroid
    {
        get
        {
            var overhangs = FlangeWidth > Width ? (FlangeWidth - Width) * FlangeThickness : 0;
            return overhangs > 0
                ? (Width * Sq(Height) + overhangs * FlangeThickness) / (2 * (Width * Height + overhangs))
                : Height / 2;
        }
    }

    /// <summary>The width of a beam's web and its overall depth, in mm.</summary>
    public static (double Width, double Height) SizeOf(Beam beam) =>
        beam.Tee is { } tee ? (tee.WebWidthMm, tee.HeightMm) : (beam.Rectangle.WidthMm, beam.Rectangle.HeightMm);

    public BendingSection Section(Sheet sheet, bool hogging = false)
    {
        var (tension, compression) = hogging ? (Top, Bottom) : (Bottom, Top);
        sheet.Need(tension.Count > 0, hogging ? "top_bars" : "bottom_bars");
        var fcd = Concrete.Fcd;
        Band[] bands = hogging || FlangeWidth <= Width
            ? [new(Width, Height, fcd)]
            : [new(FlangeWidth, FlangeThickness, fcd), new(Width, Height - FlangeThickness, fcd)];
        return new BendingSection(
            bands,
            [.. tension.Select(l => new SteelForce(l.Steel.Fyd * l.Area, Height - l.AxisDistance, l.Steel.Fyd))],
            [.. compression.Select(l => new SteelForce(l.Steel.Fyc * l.CompressionArea, l.AxisDistance, l.Steel.Fyc))],
            hogging ? Height - Centroid : Centroid,
            Height);
    }

    /// <summary>
    /// The sagging section as a strengthening may count on it: not at all on bars that are half lost.
    /// </summary>
    public BendingSection SectionToStrengthen(Sheet sheet)
    {
        var section = Section(sheet);
        if (Bottom.Sum(layer => layer.UnweldedArea.Value) > 0.5 * Bottom.Sum(layer => layer.NominalArea))
            return section;
        sheet.Warn("concrete.old-bars-ignored");
        return section with { Tension = [.. section.Tension.Select(steel => steel with { Force = 0 })] };
    }

    /// <summary>The sagging capacity without strengthening, in N·mm.</summary>
    public double Capacity(Sheet sheet) =>
        sheet.Aside(aside => BendingKernel.Solve(aside, Section(aside), 0).Resistance.Value);

    public Web Web(Sheet sheet)
    {
        // The support of a continuous beam has its tension at the top: the lesser face is taken.
        var hogs = Loads.Hogging.Count > 0 || Message.Support is Support.Continuous or Support.Cantilever;
        var faces = new List<IReadOnlyList<LayerValues>>();
        if (Bottom.Count > 0 && Message.Support != Support.Cantilever)
            faces.Add(Bottom);
        if (Top.Count > 0 && (hogs || faces.Count == 0))
            faces.Add(Top);
        sheet.Need(faces.Count > 0, hogs ? "top_bars" : "bottom_bars");
        static Term Distance(IReadOnlyList<LayerValues> face) => face.Count == 1
            ? face[0].AxisDistance
            : face.Sum(layer => layer.NominalArea * layer.AxisDistance.Value) / face.Sum(layer => layer.NominalArea);
        var depth = sheet.Step("d", Unit.Mm, Statics, Height - faces.Select(Distance).MaxBy(c => c.Value));
        var isFlangeCompressed = !hogs && Message.Support == Support.Simple;
        var bars = faces.Min(face => face.Sum(layer => layer.Area.Value));
        return new Web(Width, depth, Concrete, 0, 0, bars, isFlangeCompressed ? FlangeWidth : 0, FlangeThickness)
            .With(sheet, Stirrups);
    }

    internal Term LoadFactor(Sheet sheet)
    {
        var works = Works.GreatestSaggingKnm;
        var used = works == 0 ? 0 : works / Unit.KNm.FromBase(Capacity(sheet));
        return NewMaterial.LoadFactor(sheet, Math.Max(Message.LoadRatioDuringWorks, used));
    }

    internal static ExistingBeam Of(Sheet sheet, Beam beam)
    {
        var book = sheet.Book;
        var (width, height) = SizeOf(beam);
        var (b, h) = (sheet.Given("b", Unit.Mm, width), sheet.Given("h", Unit.Mm, height));
        Term flangeWidth = 0, flangeThickness = 0;
        if (beam.Tee is { } tee)
        {
            book.RequireValid(tee.FlangeWidthMm >= width, "tee.flange_width_mm", "concrete.flange-narrow");
            book.RequireValid(tee.FlangeThicknessMm < height, "tee.flange_thickness_mm", "concrete.flange-thick");
            if (!beam.FlangeSeparated)
            {
                flangeWidth = sheet.Given("b_f", Unit.Mm, tee.FlangeWidthMm);
                flangeThickness = sheet.Given("h_f", Unit.Mm, tee.FlangeThicknessMm);
            }
        }

        RequireInside(book, beam.BottomBars, "bottom_bars", width, height);
        RequireInside(book, beam.TopBars, "top_bars", beam.Tee?.FlangeWidthMm ?? width, height);
        book.NeedAll(
            (beam.Concrete is not null, "concrete"),
            (
                beam.Steel is not null || beam.BottomBars.Concat(beam.TopBars).Any(layer => layer.Steel is not null),
                "steel"),
            (beam.BottomBars.Count + beam.TopBars.Count > 0, "bottom_bars"),
            (beam.Actions.Count + beam.Loads.Count > 0, "actions"));
        var concrete = ConcreteValues.Of(sheet, beam.Concrete, "concrete");
        BarValues? common = null;
        var number = 0;
        LayerValues[] Layers(IEnumerable<BarLayer> layers, string name) =>
        [
            .. layers.Select((layer, i) =>
            {
                var (field, index) = (Place(name, i), (++number).ToString(CultureInfo.InvariantCulture));
                var steel = layer.Steel is null
                    ? common ??= BarValues.Of(sheet, beam.Steel, "steel")
                    : BarValues.Of(sheet, layer.Steel, field + ".steel", "," + index);
                return LayerValues.Of(sheet, layer, steel, field, index);
            }),
        ];

        var (bottom, top) = (Layers(beam.BottomBars, "bottom_bars"), Layers(beam.TopBars, "top_bars"));
        var stirrups = beam.Stirrups is null ? null : StirrupValues.Of(sheet, beam.Stirrups, "stirrups");
        sheet.RequireInScope(!beam.Prestressed, "concrete.prestressed");
        var shortest = (beam.Support == Support.Cantilever ? 1 : 2) * height / 1000;
        sheet.RequireInScope(!beam.HasSpanM || beam.SpanM >= shortest, "concrete.deep-beam");
        return new ExistingBeam(
            beam, b, h, flangeWidth, flangeThickness, concrete, bottom, top, stirrups, BeamLoads.Of(book, beam));
    }

    private static string Place(string name, int index) =>
        string.Create(CultureInfo.InvariantCulture, $"{name}[{index}]");

    private static void RequireInside(Book book, IEnumerable<BarLayer> layers, string name, double width, double height)
    {
        foreach (var (i, layer) in layers.Index())
            BarPlacing.RequireInside(book, layer, Place(name, i), width, height);
    }
}
