using Reinforce.Reports.Model;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Office;

/// <summary>Sketches as groups of Word's own shapes, and photographs.</summary>
internal sealed class WordPictures(Markup xml)
{
    public const string Group = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
    public const string Picture = Package.Schemas + "drawingml/2006/picture";

    private const string Rectangle = "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>";

    private int shapes;
    private int photographs;

    public void Write(Sketch sketch)
    {
        var (width, height) = (Emu(sketch.Width), Emu(sketch.Height));
        xml.Raw("<w:r><mc:AlternateContent><mc:Choice Requires=\"wpg\">");
        Begin(width, height, 0, sketch.Title, Group);
        xml.Put($"<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/>")
            .Put($"<a:ext cx=\"{width}\" cy=\"{height}\"/><a:chOff x=\"0\" y=\"0\"/>")
            .Put($"<a:chExt cx=\"{width}\" cy=\"{height}\"/></a:xfrm></wpg:grpSpPr>");

        // A group is stretched to the bounds of its shapes, so an unseen one holds its size.
        Shape(0, 0, sketch.Width, sketch.Height).Raw(Rectangle);
        Paint(new Ink(null));
        foreach (var mark in sketch.Marks)
        {
            switch (mark)
            {
                case Trace trace:
                    Write(trace);
                    break;
                case Disc(var (x, y), var radius, var ink):
                    Shape(x - radius, y - radius, 2 * radius, 2 * radius)
                        .Raw("<a:prstGeom prst=\"ellipse\"><a:avLst/></a:prstGeom>");
                    Paint(ink);
                    break;
                case Lettering text:
                    Write(text, sketch.Width);
                    break;
            }
        }

        xml.Raw("</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing>")
            .Raw("</mc:Choice></mc:AlternateContent></w:r>");
    }

    public void Write(Photo photo)
    {
        var (shown, turns) = (photo.Photograph.Shown, photo.Photograph.Turns);
        var (width, height) = turns % 2 == 0
            ? (Emu(shown.Width), Emu(shown.Height))
            : (Emu(shown.Height), Emu(shown.Width));
        xml.Raw("<w:r>");
        Begin(width, height, turns % 2 * (width - height) / 2, photo.Caption, Picture);
        xml.Put($"<pic:pic><pic:nvPicPr><pic:cNvPr id=\"{++shapes}\" name=\"\"/><pic:cNvPicPr/></pic:nvPicPr>")
            .Put($"<pic:blipFill><a:blip r:embed=\"{WordFile.LinkTo(photographs++)}\"/>")
            .Put($"<a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm rot=\"{turns * 5_400_000}\">")
            .Put($"<a:off x=\"0\" y=\"0\"/><a:ext cx=\"{width}\" cy=\"{height}\"/></a:xfrm>").Raw(Rectangle)
            .Raw("</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
    }

    private static long Emu(double points) => (long)Math.Round(points * 12700);

    /// <param name="overhang">How far a turned frame reaches above and below its place.</param>
    private void Begin(long width, long height, long overhang, string description, string kind) => xml
        .Put($"<w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\">")
        .Put($"<wp:extent cx=\"{width}\" cy=\"{height}\"/>")
        .Put($"<wp:effectExtent l=\"{-overhang}\" t=\"{overhang}\" r=\"{-overhang}\" b=\"{overhang}\"/>")
        .Put($"<wp:docPr id=\"{++shapes}\" name=\"Picture {shapes}\" descr=\"{description}\"/>")
        .Put($"<a:graphic><a:graphicData uri=\"{kind}\">");

    private Markup Shape(double x, double y, double width, double height) => xml
        .Put($"<wps:wsp><wps:cNvPr id=\"{++shapes}\" name=\"\"/><wps:cNvSpPr/><wps:spPr><a:xfrm>")
        .Put($"<a:off x=\"{Emu(x)}\" y=\"{Emu(y)}\"/><a:ext cx=\"{Emu(width)}\" cy=\"{Emu(height)}\"/></a:xfrm>");

    private void Write(Trace trace)
    {
        var (left, top) = (trace.Spots.Min(spot => spot.X), trace.Spots.Min(spot => spot.Y));
        var width = Math.Max(0.05, trace.Spots.Max(spot => spot.X) - left);
        var height = Math.Max(0.05, trace.Spots.Max(spot => spot.Y) - top);
        Shape(left, top, width, height).Put($"<a:custGeom><a:pathLst><a:path w=\"{Emu(width)}\" h=\"{Emu(height)}\">");
        foreach (var (index, (x, y)) in trace.Spots.Index())
        {
            var verb = index == 0 ? "moveTo" : "lnTo";
            xml.Put($"<a:{verb}><a:pt x=\"{Emu(x - left)}\" y=\"{Emu(y - top)}\"/></a:{verb}>");
        }

        xml.Raw(trace.Closed ? "<a:close/>" : "").Raw("</a:path></a:pathLst></a:custGeom>");
        Paint(trace.Ink);
    }

    private void Write(Lettering text, double room)
    {
        var (x, y) = text.At;
        var (left, right, justification) = text.Side switch
        {
            Side.Start => (x, room, "left"),
            Side.End => (0, x, "right"),
            _ => (x - Math.Min(x, room - x), x + Math.Min(x, room - x), "center"),
        };
        Shape(left, y - Lettering.Size + 0.5, right - left, 1.4 * Lettering.Size).Raw(Rectangle)
            .Raw("<a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr>")
            .Put($"<w:pStyle w:val=\"Lettering\"/><w:jc w:val=\"{justification}\"/></w:pPr>");
        foreach (var (index, part) in text.Parts.Index())
        {
            xml.Raw(text.Bold ? "<w:r><w:rPr><w:b/>" : "<w:r><w:rPr>")
                .Raw(index % 2 == 1 ? "<w:vertAlign w:val=\"subscript\"/>" : "")
                .Put($"</w:rPr><w:t xml:space=\"preserve\">{part}</w:t></w:r>");
        }

        xml.Raw("</w:p></w:txbxContent></wps:txbx><wps:bodyPr lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\"/></wps:wsp>");
    }

    /// <summary>Ends a shape.</summary>
    private void Paint(Ink ink)
    {
        Fill(ink.Fill).Put($"<a:ln w=\"{Emu(ink.Width)}\">");
        Fill(ink.Stroke).Raw(ink.Dashed ? "<a:prstDash val=\"sysDash\"/>" : "")
            .Raw("</a:ln></wps:spPr><wps:bodyPr/></wps:wsp>");
    }

    private Markup Fill(string? colour) =>
        colour is null ? xml.Raw("<a:noFill/>") : xml.Put($"<a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill>");
}
