using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Html;

internal static class Svg
{
    public static void Draw(this Markup page, Sketch sketch)
    {
        page.Put($"<svg role=\"img\" aria-label=\"{sketch.Title}\" width=\"{sketch.Width}pt\" ")
            .Put($"viewBox=\"0 0 {sketch.Width} {sketch.Height}\" font-size=\"{Lettering.Size}\">");
        foreach (var mark in sketch.Marks)
        {
            switch (mark)
            {
                case Trace trace:
                    page.Raw(trace.Closed ? "<polygon points=\"" : "<polyline points=\"");
                    foreach (var (x, y) in trace.Spots)
                        page.Put($"{x},{y} ");
                    page.Raw("\"").Paint(trace.Ink);
                    break;
                case Disc disc:
                    page.Put($"<circle cx=\"{disc.Centre.X}\" cy=\"{disc.Centre.Y}\" r=\"{disc.Radius}\"")
                        .Paint(disc.Ink);
                    break;
                case Lettering text:
                    page.Write(text);
                    break;
            }
        }

        page.Raw("</svg>");
    }

    private static void Write(this Markup page, Lettering text)
    {
        var anchor = text.Side switch { Side.Start => "start", Side.Middle => "middle", _ => "end" };
        page.Put($"<text x=\"{text.At.X}\" y=\"{text.At.Y}\" text-anchor=\"{anchor}\"")
            .Raw(text.Bold ? " font-weight=\"bold\">" : ">");
        foreach (var (index, part) in text.Parts.Index())
        {
            _ = index == 0 ? page.Put($"{part}")
                : index % 2 == 1 ? page.Put($"<tspan dy=\"2\" font-size=\"6\">{part}</tspan>")
                : page.Put($"<tspan dy=\"-2\">{part}</tspan>");
        }

        page.Raw("</text>");
    }

    private static void Paint(this Markup page, Ink ink) => page
        .Put($" fill=\"{Colour(ink.Fill)}\" stroke=\"{Colour(ink.Stroke)}\" stroke-width=\"{ink.Width}\"")
        .Raw(ink.Dashed ? " stroke-dasharray=\"4 2\"/>" : "/>");

    private static string Colour(string? digits) => digits is null ? "none" : "#" + digits;
}
