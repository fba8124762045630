using Reinforce.Reports.Model;

namespace Reinforce.Reports.Office;

/// <summary>The parts of a Word file around its text.</summary>
internal static class WordFile
{
    /// <summary>An A4 page within its margins, in twentieths of a point.</summary>
    public const int TextWidth = 9920;

    private const string Main = Package.Schemas + "wordprocessingml/2006/main";
    private const string Word2010 = "http://schemas.microsoft.com/office/word/2010/";

    private static readonly string[] Parts = ["footer", "styles", "settings", "numbering"];

    /// <summary>The id of the link to a photograph.</summary>
    public static string LinkTo(int photograph) => $"r{Parts.Length + 1 + photograph}";

    public static void Write(Document document, Stream stream)
    {
        using var package = new Package(stream);
        Markup Part(string name) => package.Part($"word/{name}.xml", "wordprocessingml." + name);
        using (var xml = package.Part("word/document.xml", "wordprocessingml.document.main"))
            Body(xml, document);
        using (var xml = Part("styles"))
            Styles(xml, document.LanguageCode);
        using (var xml = Part("footer"))
        {
            xml.Put($"<w:ftr xmlns:w=\"{Main}\"><w:p><w:pPr><w:pStyle w:val=\"Footer\"/></w:pPr>")
                .Put($"<w:r><w:t>{document.Footer}</w:t><w:tab/></w:r>").Field("PAGE")
                .Raw("<w:r><w:t xml:space=\"preserve\"> / </w:t></w:r>").Field("NUMPAGES").Raw("</w:p></w:ftr>");
        }

        using (var xml = Part("settings"))
        {
            // Only Word knows where its pages break, so it fills in the contents' page numbers on opening.
            xml.Put($"<w:settings xmlns:w=\"{Main}\"><w:updateFields w:val=\"true\"/><w:compat><w:compatSetting ")
                .Raw("w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/>")
                .Raw("</w:compat></w:settings>");
        }

        using (var xml = Part("numbering"))
        {
            xml.Put($"<w:numbering xmlns:w=\"{Main}\"><w:abstractNum w:abstractNumId=\"0\"><w:lvl w:ilvl=\"0\">")
                .Raw("<w:numFmt w:val=\"bullet\"/><w:pStyle w:val=\"Item\"/><w:lvlText w:val=\"•\"/>")
                .Raw("<w:pPr><w:ind w:left=\"280\" w:hanging=\"220\"/></w:pPr></w:lvl></w:abstractNum>")
                .Raw("<w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num></w:numbering>");
        }

        var links = Parts.Select(name => (name, name + ".xml")).ToList();
        foreach (var (index, photograph) in document.Blocks.OfType<Photo>().Select(photo => photo.Photograph).Index())
        {
            var path = $"media/image{index + 1}.{photograph.Format}";
            links.Add(("image", path));

            // Readers differ on whether they obey the camera's orientation, so the frame is turned in its place.
            using var image = package.Image("word/" + path, photograph.Format);
            image.Write(photograph.Bytes.AsSpan(..photograph.Exif.Start));
            image.Write(photograph.Bytes.AsSpan(photograph.Exif.End..));
        }

        package.Finish("word", "document.xml", links);
    }

    /// <summary>Starts a field, up to where its result stands.</summary>
    public static Markup BeginField(this Markup xml, string code) => xml
        .Raw("<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r>")
        .Put($"<w:r><w:instrText xml:space=\"preserve\"> {code} </w:instrText></w:r>")
        .Raw("<w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>");

    public static Markup EndField(this Markup xml) => xml.Raw("<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>");

    public static Markup Field(this Markup xml, string code) =>
        xml.BeginField(code).Raw("<w:r><w:t>–</w:t></w:r>").EndField();

    private static void Body(Markup xml, Document document)
    {
        xml.Put($"<w:document xmlns:w=\"{Main}\" xmlns:r=\"{Package.Relationships}\" ")
            .Put($"xmlns:m=\"{Package.Schemas}officeDocument/2006/math\" ")
            .Put($"xmlns:mc=\"{Package.Schemas}markup-compatibility/2006\" ")
            .Put($"xmlns:a=\"{Package.Schemas}drawingml/2006/main\" xmlns:pic=\"{WordPictures.Picture}\" ")
            .Put($"xmlns:wp=\"{Package.Schemas}drawingml/2006/wordprocessingDrawing\" ")
            .Put($"xmlns:wpg=\"{WordPictures.Group}\" xmlns:wps=\"{Word2010}wordprocessingShape\"><w:body>");
        new WordText(xml, document.Blocks).Write();
        xml.Raw("<w:sectPr><w:footerReference w:type=\"default\" r:id=\"r1\"/><w:pgSz w:w=\"11906\" w:h=\"16838\"/>")
            .Raw("<w:pgMar w:top=\"907\" w:right=\"852\" w:bottom=\"1020\" w:left=\"1134\" ")
            .Raw("w:header=\"500\" w:footer=\"500\" w:gutter=\"0\"/></w:sectPr></w:body></w:document>");
    }

    private static void Styles(Markup xml, string language)
    {
        var locale = language switch { "ru" => "ru-RU", "uk" => "uk-UA", _ => "en-GB" };
        xml.Put($"<w:styles xmlns:w=\"{Main}\"><w:docDefaults><w:rPrDefault><w:rPr>")
            .Raw("<w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/><w:sz w:val=\"20\"/>")
            .Put($"<w:lang w:val=\"{locale}\"/></w:rPr></w:rPrDefault></w:docDefaults>")
            .Raw(Markup.Resource("word-styles.xml")).Raw("</w:styles>");
    }
}
