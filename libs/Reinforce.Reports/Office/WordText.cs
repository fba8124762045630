using Reinforce.Reports.Model;

namespace Reinforce.Reports.Office;

/// <summary>A document's blocks as the body of a Word file.</summary>
internal sealed class WordText(Markup xml, IReadOnlyList<Block> blocks)
{
    private const int SourceWidth = 1750;

    /// <summary>Word lays out a table as a whole, so a long one is written as several.</summary>
    private const int MostRows = 500;

    private readonly WordPictures pictures = new(xml);
    private int bookmarks;

    public void Write()
    {
        Block? last = null;
        foreach (var block in blocks)
        {
            // The line under a heading goes with it to the next page.
            Write(block, last is Heading && block is Paragraph { Role: Role.Small } ? "<w:keepNext/>" : "");
            last = block;
        }
    }

    private void Write(Block block, string properties = "")
    {
        switch (block)
        {
            case Heading heading:
                Begin($"Heading{heading.Level}", heading.NewPage ? "<w:pageBreakBefore/>" : "");
                if (heading.Anchor is not null)
                    xml.Put($"<w:bookmarkStart w:id=\"{++bookmarks}\" w:name=\"{heading.Anchor}\"/>");
                Run(heading.Text);
                if (heading.Anchor is not null)
                    xml.Put($"<w:bookmarkEnd w:id=\"{bookmarks}\"/>");
                xml.Raw("</w:p>");
                break;
            case Contents contents:
                Write(contents);
                break;
            case Paragraph paragraph:
                Write(paragraph.Role.ToString(), paragraph.Words, properties);
                break;
            case Table table:
                foreach (var rows in table.Rows.Chunk(MostRows))
                    Write(table, rows);
                break;
            case Working working:
                Write(working);
                break;
            case Equation equation:
                foreach (var (index, line) in equation.Lines.Index())
                {
                    Begin(index == 0 ? "Equation" : "Continued").Equation(line);
                    xml.Raw("</w:p>");
                }

                break;
            case Gallery gallery:
                // LibreOffice puts the lettering of all groups in a paragraph on the first of them.
                foreach (var sketch in gallery.Sketches)
                {
                    Begin("Normal");
                    pictures.Write(sketch);
                    xml.Raw("</w:p>");
                }

                break;
            case Photo photo:
                Begin("Normal", "<w:keepNext/>");
                pictures.Write(photo);
                xml.Raw("</w:p>");
                Write("Small", [photo.Caption]);
                break;
        }
    }

    private void Write(Contents contents)
    {
        Write("TOCHeading", [contents.Title]);
        var entries = blocks.OfType<Heading>().Where(heading => heading.Anchor is not null).ToList();
        foreach (var (index, entry) in entries.Index())
        {
            Begin($"TOC{entry.Level}");
            if (index == 0)
                xml.BeginField("TOC \\o \"1-2\" \\h \\z");
            xml.Put($"<w:hyperlink w:anchor=\"{entry.Anchor}\">");
            Run(entry.Text).Raw("<w:r><w:tab/></w:r>").Field($"PAGEREF {entry.Anchor} \\h").Raw("</w:hyperlink>");
            if (index == entries.Count - 1)
                xml.EndField();
            xml.Raw("</w:p>");
        }
    }

    private void Write(Table table, Words[][] rows)
    {
        var total = table.Fields.Sum(field => field.Width);
        BeginTable("Grid", table.Fields.Select(field => WordFile.TextWidth * field.Width / total));
        if (table.HasHead)
        {
            xml.Raw("<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
            foreach (var field in table.Fields)
            {
                xml.Raw("<w:tc><w:tcPr><w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"EEF2F7\"/></w:tcPr>");
                Write(field.IsNumber ? "Number" : "Cell", [new(field.Title, Tone.Strong)], "<w:keepNext/>");
                xml.Raw("</w:tc>");
            }

            xml.Raw("</w:tr>");
        }

        foreach (var row in rows)
        {
            // Word cuts off a row that may not split and is taller than the page.
            xml.Raw(row.All(cell => cell.Text.Length < 600) ? "<w:tr><w:trPr><w:cantSplit/>" : "<w:tr><w:trPr>")
                .Raw(table.IsForm ? "<w:trHeight w:val=\"520\"/></w:trPr>" : "</w:trPr>");
            for (var i = 0; i < row.Length; i++)
            {
                xml.Raw("<w:tc>");
                Write(table.Fields[i].IsNumber ? "Number" : "Cell", [row[i]]);
                xml.Raw("</w:tc>");
            }

            xml.Raw("</w:tr>");
        }

        EndTable();
    }

    private void Write(Working working)
    {
        BeginTable("Working", [WordFile.TextWidth - SourceWidth, SourceWidth]);
        foreach (var (line, source) in working.Lines)
        {
            xml.Raw(line is Equation { Lines.Count: > 8 } ? "<w:tr>" : "<w:tr><w:trPr><w:cantSplit/></w:trPr>")
                .Raw("<w:tc><w:tcPr><w:vAlign w:val=\"center\"/></w:tcPr>");
            if (line is Paragraph { Role: Role.Normal } values)
                Write("Equation", values.Words);
            else
                Write(line);
            xml.Raw("</w:tc><w:tc><w:tcPr><w:vAlign w:val=\"center\"/></w:tcPr>");
            Write("Source", [source]);
            xml.Raw("</w:tc></w:tr>");
        }

        EndTable();
    }

    private void BeginTable(string style, IEnumerable<int> widths)
    {
        xml.Put($"<w:tbl><w:tblPr><w:tblStyle w:val=\"{style}\"/><w:tblW w:w=\"{WordFile.TextWidth}\" w:type=\"dxa\"/>")
            .Raw("<w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        foreach (var width in widths)
            xml.Put($"<w:gridCol w:w=\"{width}\"/>");
        xml.Raw("</w:tblGrid>");
    }

    /// <summary>Without a paragraph between them, two tables join.</summary>
    private void EndTable() => xml.Raw("</w:tbl><w:p><w:pPr><w:pStyle w:val=\"Gap\"/></w:pPr></w:p>");

    private Markup Begin(string style, string properties = "") =>
        xml.Put($"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>").Raw(properties).Raw("</w:pPr>");

    private void Write(string style, ReadOnlySpan<Words> all, string properties = "")
    {
        Begin(style, properties);
        foreach (var words in all)
        {
            if (words is Symbol)
            {
                var (stem, subscript) = Symbol.Split(words.Text);
                Run(stem, Symbol.IsLetter(stem) ? "<w:i/>" : "");
                Run(subscript, "<w:vertAlign w:val=\"subscript\"/>");
            }
            else if (words is Link link)
            {
                xml.Put($"<w:hyperlink w:anchor=\"{link.Anchor}\">");
                Run(link.Text, "<w:rStyle w:val=\"Hyperlink\"/>").Raw("</w:hyperlink>");
            }
            else
            {
                Run(words.Text, words.Tone == Tone.Plain ? "" : $"<w:rStyle w:val=\"{words.Tone}\"/>");
            }
        }

        xml.Raw("</w:p>");
    }

    private Markup Run(string text, string properties = "")
    {
        if (text.Length == 0)
            return xml;
        xml.Raw(properties.Length > 0 ? $"<w:r><w:rPr>{properties}</w:rPr>" : "<w:r>");
        foreach (var (index, line) in text.Split('\n').Index())
            xml.Raw(index > 0 ? "<w:br/>" : "").Put($"<w:t xml:space=\"preserve\">{line}</w:t>");
        return xml.Raw("</w:r>");
    }
}
