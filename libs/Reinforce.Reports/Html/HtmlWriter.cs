using System.Globalization;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Html;

/// <summary>A document as one page that needs no other file.</summary>
internal sealed class HtmlWriter(Markup page, IReadOnlyList<Block> blocks)
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    public static void Page(Document document, Stream stream)
    {
        using var page = new Markup(stream, leaveOpen: true);
        page.Put($"<!DOCTYPE html>\n<html lang=\"{document.LanguageCode}\"><head><meta charset=\"utf-8\"/>")
            .Put($"<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\"/>")
            .Raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>")
            .Put($"<title>{document.Title}</title><style>\n")
            .Raw(ReportFiles.Stylesheet).Raw(Markup.Resource("page.css"))
            .Put($"@page {{ @bottom-left {{ content: '{document.Footer}'; }} }}\n")
            .Raw("</style></head><body><main class=\"report\">\n");
        new HtmlWriter(page, document.Blocks).Write();
        page.Raw("</main></body></html>\n");
    }

    public static string Fragment(IEnumerable<Block> blocks)
    {
        var text = new StringWriter(CultureInfo.InvariantCulture);
        using var page = new Markup(text);
        new HtmlWriter(page.Raw("<div class=\"report\">"), [.. blocks]).Write();
        page.Raw("</div>");
        return text.ToString();
    }

    private static string Class<T>(T value) where T : struct, Enum => value.ToString().ToLowerInvariant();

    private void Write()
    {
        foreach (var block in blocks)
            Write(block);
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case Heading heading:
                page.Put($"<h{heading.Level}").Raw(heading.NewPage ? " class=\"new-page\"" : "");
                if (heading.Anchor is not null)
                    page.Put($" id=\"{heading.Anchor}\"");
                page.Put($">{heading.Text}</h{heading.Level}>\n");
                break;
            case Contents contents:
                page.Put($"<nav class=\"new-page\"><h1>{contents.Title}</h1>");
                foreach (var entry in blocks.OfType<Heading>().Where(heading => heading.Anchor is not null))
                    page.Put($"<a class=\"level{entry.Level}\" href=\"#{entry.Anchor}\">{entry.Text}</a>\n");
                page.Raw("</nav>\n");
                break;
            case Paragraph paragraph:
                page.Put($"<p class=\"{Class(paragraph.Role)}\">");
                Array.ForEach(paragraph.Words, Write);
                page.Raw("</p>\n");
                break;
            case Table table:
                Write(table);
                break;
            case Working working:
                foreach (var (line, source) in working.Lines)
                {
                    page.Raw("<div class=\"step\">");
                    Write(line);
                    page.Put($"<cite>{source}</cite></div>\n");
                }

                break;
            case Equation equation:
                page.Raw("<div class=\"equation\">");
                foreach (var line in equation.Lines)
                    page.Raw("<div><math displaystyle=\"true\">").Math(line).Raw("</math></div>");
                page.Raw("</div>");
                break;
            case Gallery gallery:
                page.Raw("<div class=\"gallery\">");
                foreach (var sketch in gallery.Sketches)
                    page.Draw(sketch);
                page.Raw("</div>\n");
                break;
            case Photo(var photograph, var caption):
                page.Put($"<figure><img alt=\"{caption}\" width=\"{photograph.Shown.Width * 4 / 3:0}\" ")
                    .Put($"src=\"data:image/{photograph.Format};base64,{Convert.ToBase64String(photograph.Bytes)}\"/>")
                    .Put($"<figcaption>{caption}</figcaption></figure>\n");
                break;
        }
    }

    private void Write(Table table)
    {
        var total = table.Fields.Sum(field => field.Width);
        page.Raw(table.IsForm ? "<table class=\"form\"><colgroup>" : "<table><colgroup>");
        foreach (var field in table.Fields)
            page.Put($"<col width=\"{100.0 * field.Width / total}%\"/>");
        page.Raw("</colgroup>");
        if (table.HasHead)
        {
            page.Raw("<thead><tr>");
            foreach (var field in table.Fields)
                page.Raw(field.IsNumber ? "<th class=\"number\">" : "<th>").Put($"{field.Title}</th>");
            page.Raw("</tr></thead>");
        }

        page.Raw("<tbody>\n");
        foreach (var row in table.Rows)
        {
            page.Raw("<tr>");
            for (var i = 0; i < row.Length; i++)
            {
                page.Raw(table.Fields[i].IsNumber ? "<td class=\"number\">" : "<td>");
                Write(row[i]);
                page.Raw("</td>");
            }

            page.Raw("</tr>\n");
        }

        page.Raw("</tbody></table>\n");
    }

    private void Write(Words words)
    {
        if (words is Symbol)
        {
            var (stem, subscript) = Symbol.Split(words.Text);
            page.Raw(Symbol.IsLetter(stem) ? "<var>" : "<var class=\"name\">")
                .Put($"{stem}<sub>{subscript}</sub></var>");
            return;
        }

        _ = words is Link link ? page.Put($"<a href=\"#{link.Anchor}\">{link.Text}</a>")
            : words.Tone == Tone.Plain ? page.Put($"{words.Text}")
            : page.Put($"<span class=\"{Class(words.Tone)}\">{words.Text}</span>");
    }
}
