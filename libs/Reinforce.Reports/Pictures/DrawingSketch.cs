namespace Reinforce.Reports.Pictures;

/// <summary>A member's drawing, to one scale both ways, with its overall sizes.</summary>
internal static class DrawingSketch
{
    private const double Left = 10;
    private const double RoomForHeight = 52;
    private const double MostHeight = 135;

    /// <summary>Old parts are pale or black and new ones strong, so that they differ in a grey print too.</summary>
    private static readonly Dictionary<Part, (Ink Ink, string Key)> Parts = new()
    {
        [Part.Concrete] = (new("444444", "E4E4E4"), "report.part-concrete"),
        [Part.Masonry] = (new("6B4A36", "F0DDCE"), "report.part-masonry"),
        [Part.Steel] = (new("111111", "111111"), "report.part-steel"),
        [Part.Void] = (new("444444", "FFFFFF"), "report.part-void"),
        [Part.Crack] = (new("7A1FA2", "7A1FA2", Dashed: true), "report.part-crack"),
        [Part.NewConcrete] = (new("1F5A96", "8DB8E3"), "report.part-new-concrete"),
        [Part.NewSteel] = (new("D03A17", "D03A17"), "report.part-new-steel"),
        [Part.Composite] = (new("0B8457", "0B8457", 1.6), "report.part-composite"),
    };

    public static Sketch? Of(Drawing drawing, Wording say)
    {
        var shapes = drawing.Shapes.Where(shape => Parts.ContainsKey(shape.Part) && Points(shape).Any()).ToList();
        var reach = shapes.SelectMany(shape => Points(shape).Select(at => (at, r: shape.DiameterMm / 2))).ToList();
        if (reach.Count == 0)
            return null;
        var (left, right) = (reach.Min(p => p.at.X - p.r), reach.Max(p => p.at.X + p.r));
        var (bottom, top) = (reach.Min(p => p.at.Y - p.r), reach.Max(p => p.at.Y + p.r));
        var (width, height) = (right - left, top - bottom);
        if (!double.IsFinite(width + height) || width + height <= 0)
            return null;

        var sketch = new Sketch(say[drawing.Key], Sketch.HalfPage * (width > 2.2 * height ? 2 : 1));
        var scale = Math.Min((sketch.Width - Left - RoomForHeight) / width, MostHeight / height);
        var start = sketch.Height;
        foreach (var shape in shapes)
        {
            var ink = Parts[shape.Part].Ink;
            var spots = Points(shape).Select(p => new Spot(Left + (p.X - left) * scale, start + (top - p.Y) * scale));
            var radius = Math.Max(0.6, shape.DiameterMm * scale / 2);
            if (shape.HasDiameterMm)
                sketch.Marks.AddRange(spots.Select(at => new Disc(at, radius, ink)));
            else if (shape.Open)
                sketch.Line(ink with { Fill = null, Width = Math.Max(ink.Width, 1.1) }, [.. spots]);
            else
                sketch.Marks.Add(new Trace([.. spots], true, ink));
        }

        var (x, y) = (Left + width * scale, start + height * scale);
        string Size(double mm) => say.Number(mm) + say.After("mm");
        Dimension(sketch, new(Left, y + 9), new(x, y + 9));
        Dimension(sketch, new(x + 9, start), new(x + 9, y));
        sketch.Marks.Add(new Lettering(new(Math.Max(24, (Left + x) / 2), y + 19), Side.Middle, Size(width)));
        sketch.Marks.Add(new Lettering(new(x + 13, (start + y) / 2 + 3), Side.Start, Size(height)));
        sketch.Height = y + 22;
        foreach (var (ink, key) in shapes.Select(shape => shape.Part).Distinct().Order().Select(part => Parts[part]))
            sketch.Legend(say[key], at => Swatch(at, ink));
        sketch.Height += 6;
        return sketch;
    }

    private static IEnumerable<Spot> Points(Shape shape) => shape.YMm.Zip(shape.ZMm, (y, z) => new Spot(y, z));

    private static Trace Swatch(Spot at, Ink ink) => ink.Dashed
        ? new Trace([new(at.X - 8, at.Y), new(at.X + 8, at.Y)], false, ink with { Fill = null, Width = 1.1 })
        : new Trace(
            [new(at.X - 8, at.Y - 3), new(at.X + 8, at.Y - 3), new(at.X + 8, at.Y + 3), new(at.X - 8, at.Y + 3)],
            true,
            ink with { Width = 0.6 });

    private static void Dimension(Sketch sketch, Spot from, Spot to)
    {
        sketch.Line(Ink.Rule, from, to);
        foreach (var (x, y) in (Spot[])[from, to])
            sketch.Line(Ink.Rule, new(x - 2, y + 2), new(x + 2, y - 2));
    }
}
