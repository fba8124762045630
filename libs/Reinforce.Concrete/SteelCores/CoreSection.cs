using Reinforce.Concrete.Columns;
using Reinforce.Concrete.Nonlinear;
using Reinforce.Sections;

namespace Reinforce.Concrete.SteelCores;

/// <summary>The sizes that change from storey to storey.</summary>
internal readonly record struct CoreSizes(double Core, double Bar);

/// <summary>A column with a solid steel core, in all that its storeys share.</summary>
internal sealed record CoreSection(
    SteelCoreColumn Message, ConcreteValues Concrete, BarValues Steel, Term CoreStrength, Term CoreModulus)
{
    private (double Width, double Height) Size => Message.Circle is { } circle
        ? (circle.DiameterMm, circle.DiameterMm)
        : (Message.Rectangle.WidthMm, Message.Rectangle.HeightMm);

    private IEnumerable<(double Y, double Z)> Points
    {
        get
        {
            var ((b, h), c, side) = (Size, Message.AxisDistanceMm, Message.BarCount / 4 + 1);
            return Message.Circle is null
                ? ColumnBars.Perimeter(b / 2 - c, h / 2 - c, side, side)
                : ColumnBars.Ring(b / 2 - c, Message.BarCount);
        }
    }

    public double SteelArea(CoreSizes sizes) => sizes.Core * sizes.Core + Message.BarCount * BarList.AreaOf(sizes.Bar);

    /// <summary>The bars lie in the concrete, and the core inside them.</summary>
    public bool Fits(CoreSizes sizes)
    {
        var inside = Math.Min(Size.Width, Size.Height) - 2 * Message.AxisDistanceMm - sizes.Bar;
        return Message.AxisDistanceMm >= sizes.Bar / 2
            && sizes.Core * (Message.Circle is null ? 1 : Math.Sqrt(2)) < inside;
    }

    public CrossSection Build(CoreSizes sizes)
    {
        var outline = Message.Circle is null ? Figure.Rectangle(Size.Width, Size.Height) : Figure.Circle(Size.Width);
        var law = new SteelLaw(Steel.Fyd.Value, Steel.Es.Value) { CompressionYield = Steel.Fyc.Value };
        return new CrossSection(
            [
                new Region(outline, new BilinearLaw(Concrete.Fcd.Value)),
                new Region(
                    Figure.Rectangle(sizes.Core, sizes.Core),
                    new SteelLaw(CoreStrength.Value, CoreModulus.Value)),
            ],
            Points.Select(at => new Bar(new Point(at.Y, at.Z), BarList.AreaOf(sizes.Bar), law) { External = true }));
    }

    public void Verify(Sheet sheet, CoreSizes sizes, CrossSection section, Combination load)
    {
        sheet.Need(load.HasAxialCompressionKn, "storeys.actions.axial_compression_kn");
        var source = Sp63.At("8.1.30");
        var a = sheet.Given("a", Unit.Mm, sizes.Core);
        var bars = sheet.Step(
            "A_s",
            Unit.Mm2,
            Statics,
            Message.BarCount * (Pi * Sq(sheet.Given("d_s", Unit.Mm, sizes.Bar)) / 4));
        var gross = sheet.Given("A", Unit.Mm2, Size.Width * Size.Height * (Message.Circle is null ? 1 : Math.PI / 4));
        sheet.Step("N_max", Unit.KN, source,
            Concrete.Fcd * (gross - Sq(a)) + Min(CoreStrength, 0.002 * CoreModulus) * Sq(a) +
            Min(Steel.Fyc, 0.002 * Steel.Es) * bars,
            "squash_load");
        sheet.Warn("concrete.research");
        var n = sheet.Given("N_Ed", Unit.KN, load.AxialCompressionKn);
        var my = sheet.Given("M_Ed,y", Unit.KNm, load.MomentYKnm);
        var mz = sheet.Given("M_Ed,z", Unit.KNm, load.MomentZKnm);
        sheet.Warn("concrete.core-moments");
        var factor = StagedModel.Verify(sheet, section, new Forces(n.Value, my.Value, mz.Value), source);
        sheet.Step("N_Rd", Unit.KN, source, factor * n, "axial_capacity");
    }

    public void Draw(Pen? pen, CoreSizes sizes)
    {
        var (b, h) = Size;
        (
            Message.Circle is null
                ? pen?.Rectangle(Part.Concrete, -b / 2, -h / 2, b, h)
                : pen?.Discs(Part.Concrete, b, (0, 0)))
            ?.Rectangle(Part.Steel, -sizes.Core / 2, -sizes.Core / 2, sizes.Core, sizes.Core)
            .Discs(Part.Steel, sizes.Bar, [.. Points]);
    }
}
