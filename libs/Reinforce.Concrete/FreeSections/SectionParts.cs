using Google.Protobuf.Collections;
using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>The parts of every stage of a section, in the solver's terms, with their geometry checked.</summary>
internal sealed class SectionParts
{
    private readonly Book book;
    private readonly SectionMaterials materials;
    private readonly Section section;
    private readonly List<Region> regions = [];
    private readonly List<Bar> bars = [];
    private readonly List<string> regionFields = [];
    private readonly List<(int Regions, int Bars)> stageEnds = [(0, 0)];

    public SectionParts(Sheet sheet, Section section)
    {
        (book, materials, this.section) = (sheet.Book, new(sheet), section);
        Add(section.Regions, section.Bars);
        foreach (var stage in section.Stages)
            Add(stage.Regions, stage.Bars);
    }

    /// <param name="stage">Zero for the existing section.</param>
    public List<Region> Regions(int stage) => regions[stageEnds[stage].Regions..stageEnds[stage + 1].Regions];

    /// <inheritdoc cref="Regions"/>
    public List<Bar> Bars(int stage) => bars[stageEnds[stage].Bars..stageEnds[stage + 1].Bars];

    private static string Prefix(int stage) => stage == 0 ? "" : $"stages[{stage - 1}].";

    private static Point At(Vertex vertex) => new(vertex.YMm, vertex.ZMm);

    private static double Thickness(SectionRegion region) => region switch
    {
        { Strip: { } s } => s.ThicknessMm,
        { Rectangle: { } r } => Math.Min(r.WidthMm, r.HeightMm),
        { Tee: { } t } => Math.Max(t.WebWidthMm, t.FlangeThicknessMm),
        { ISection: { } i } => Math.Max(i.WebWidthMm, Math.Max(i.FlangeThicknessMm, i.BottomFlangeThicknessMm)),
        _ => double.PositiveInfinity,
    };

    private void Add(RepeatedField<SectionRegion> newRegions, RepeatedField<SectionBar> newBars)
    {
        var prefix = Prefix(stageEnds.Count - 1);
        for (var i = 0; i < newRegions.Count; i++)
        {
            var (region, field) = (newRegions[i], $"{prefix}regions[{i}]");
            var figure = FigureOf(region, field).Move(region.YMm, region.ZMm);
            book.Need(region.MaterialCase != SectionRegion.MaterialOneofCase.None, field + ".concrete");
            Law law = region.Concrete is { } concrete ? materials.Of(concrete, field + ".concrete")
                : region.Steel is { } steel ? materials.Of(steel, field + ".steel", Thickness(region))
                : materials.Of(region.Frp);
            regions.Add(new(region.Jacket ? AroundConcrete(figure) : figure, law) { Prestrain = region.Prestrain });
            regionFields.Add(field);
        }

        for (var i = 0; i < newBars.Count; i++)
        {
            var bar = newBars[i];
            if (bar.Frp is null && bar.Steel is null && section.Steel is null)
                book.Need(false, $"{prefix}bars[{i}].steel");
            ReinforcementLaw law = bar.Frp is { } frp ? materials.Of(frp)
                : bar.Steel is { } steel ? materials.Of(steel, $"{prefix}bars[{i}].steel")
                : materials.Of(section.Steel!, "steel");
            var area = bar.HasAreaMm2 ? bar.AreaMm2 : Math.PI * bar.DiameterMm * bar.DiameterMm / 4;
            bars.Add(new(new(bar.YMm, bar.ZMm), area, law)
            {
                Prestrain = bar.Prestrain,
                External = bar.External || bar.Frp is not null,
            });
        }

        // Stage by stage, so that a bar cannot lie in concrete that is cast later.
        if (SectionFaults.Find(regions, bars) is [var fault, ..])
            Refuse(fault, prefix);
        stageEnds.Add((regions.Count, bars.Count));
    }

    private Figure AroundConcrete(Figure figure)
    {
        var earlier = regions.Where(r => r.Law is ConcreteLaw).Select(r => new Figure(r.Figure.Outline)).ToList();
        return earlier
            .Where(inner => !earlier.Exists(outer => outer.Area > inner.Area && inner.Outline.All(outer.Contains)))
            .Aggregate(figure, (jacket, core) => jacket.Around(core));
    }

    private Figure FigureOf(SectionRegion region, string field)
    {
        switch (region)
        {
            case { Polygon: { } p }:
                return new(p.Outline.Points.Select(At), p.Holes.Select(hole => hole.Points.Select(At)));
            case { Rectangle: { } r }:
                return Figure.Rectangle(r.WidthMm, r.HeightMm);
            case { Circle: { } c }:
                return Figure.Circle(c.DiameterMm);
            case { Tee: { } t }:
                book.RequireValid(
                    t.FlangeThicknessMm < t.HeightMm && t.FlangeWidthMm >= t.WebWidthMm, field + ".tee",
                    "section.bad-flange");
                return Figure.Tee(t.WebWidthMm, t.HeightMm, t.FlangeWidthMm, t.FlangeThicknessMm);
            case { ISection: { } i }:
                var width = i.HasBottomFlangeWidthMm ? i.BottomFlangeWidthMm : i.FlangeWidthMm;
                var thickness = i.HasBottomFlangeThicknessMm ? i.BottomFlangeThicknessMm : i.FlangeThicknessMm;
                book.RequireValid(
                    i.FlangeThicknessMm + thickness < i.HeightMm && Math.Min(width, i.FlangeWidthMm) >= i.WebWidthMm,
                    field + ".i_section", "section.bad-flange");
                return Figure.Flanged(i.WebWidthMm, i.HeightMm, i.FlangeWidthMm, i.FlangeThicknessMm, width, thickness);
            case { HollowCore: { } h }:
                var spacing = h.HasVoidSpacingMm ? h.VoidSpacingMm : h.WidthMm / h.Voids;
                return Figure.HollowCore(h.WidthMm, h.HeightMm, h.Voids, h.VoidDiameterMm, spacing);
            default:
                return Figure.Strip(At(region.Strip.From), At(region.Strip.To), region.Strip.ThicknessMm);
        }
    }

    private void Refuse(SectionFault fault, string prefix)
    {
        var field = fault.Bar >= 0 ? $"{prefix}bars[{fault.Bar - stageEnds[^1].Bars}]"
            : fault.Region >= 0 ? regionFields[fault.Region]
            : prefix + "regions";
        if (fault.Region >= 0 && fault.Kind != SectionFaultKind.RegionsOverlap)
        {
            var message = section.Regions.Concat(section.Stages.SelectMany(s => s.Regions)).ElementAt(fault.Region);
            field += message.Polygon is { } polygon && fault.Hole < polygon.Holes.Count
                ? fault.Hole < 0 ? ".polygon.outline" : $".polygon.holes[{fault.Hole}]"
                : "";
        }

        var key = fault.Kind switch
        {
            SectionFaultKind.TooManyPoints => "section.too-many-points",
            SectionFaultKind.SelfCrossing => "section.self-crossing",
            SectionFaultKind.HoleOutsideOutline => "section.hole-outside",
            SectionFaultKind.HolesOverlap => "section.holes-overlap",
            SectionFaultKind.RegionsOverlap => "section.regions-overlap",
            SectionFaultKind.BarOutsideConcrete => "section.bar-outside",
            SectionFaultKind.BarInVoid => "section.bar-in-void",
            SectionFaultKind.BarsExceedConcrete => "section.bars-exceed-concrete",
            _ => "section.zero-area",
        };
        book.RequireValid(false, field, key, fault.Kind switch
        {
            SectionFaultKind.RegionsOverlap => [regionFields[fault.Other]],
            SectionFaultKind.TooManyPoints => [SectionFaults.MaxPoints],
            _ => [],
        });
    }
}
