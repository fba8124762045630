using Reinforce.Reports.Formulas;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Office;

/// <summary>Formulas as Word's own equations.</summary>
internal static class WordMath
{
    private const string Font = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

    public static void Equation(this Markup xml, Run line)
    {
        xml.Raw("<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr><m:oMath>");

        // LibreOffice marks an operator with nothing before it as an error, unless it is text.
        foreach (var (index, part) in line.Parts.Index())
            _ = index == 0 && part is Sign sign ? xml.Upright(sign.Text + " ") : xml.Math(part);
        xml.Raw("</m:oMath></m:oMathPara>");
    }

    private static Markup Math(this Markup xml, Node node) => node switch
    {
        Numeral numeral => xml.Letters(numeral.Digits),
        Variable variable => xml.Variable(variable.Name),
        Upright word => xml.Upright(word.Text),
        Sign { IsOperator: true } sign => xml.Letters(sign.Text switch { "−" => "-", "·" => "⋅", var same => same }),
        Sign sign => xml.Upright(sign.Text == ";" ? "; " : sign.Text),
        Run run => run.Parts.Aggregate(xml, Math),
        Fraction fraction => xml.Raw("<m:f><m:num>").Math(fraction.Above).Raw("</m:num><m:den>").Math(fraction.Below)
            .Raw("</m:den></m:f>"),
        Power power => xml.Raw("<m:sSup><m:e>").Math(power.Base).Raw("</m:e><m:sup>").Math(power.Exponent)
            .Raw("</m:sup></m:sSup>"),
        Root { IsCubic: true } root => xml.Raw("<m:rad><m:deg>").Letters("3").Raw("</m:deg><m:e>").Math(root.Inner)
            .Raw("</m:e></m:rad>"),
        Root root => xml.Raw("<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>").Math(root.Inner)
            .Raw("</m:e></m:rad>"),
        Fence fence => xml
            .Put($"<m:d><m:dPr><m:begChr m:val=\"{fence.Open}\"/><m:endChr m:val=\"{fence.Close}\"/></m:dPr><m:e>")
            .Math(fence.Inner).Raw("</m:e></m:d>"),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static Markup Variable(this Markup xml, string name)
    {
        var (stem, subscript) = Symbol.Split(name);
        xml.Raw(subscript.Length > 0 ? "<m:sSub><m:e>" : "");
        _ = !Symbol.IsLetter(stem) ? xml.Upright(stem)
            : stem.Length > 1 ? xml.Letters(stem[..1]).Upright(stem[1..])
            : xml.Letters(stem);
        return subscript.Length > 0 ? xml.Raw("</m:e><m:sub>").Upright(subscript).Raw("</m:sub></m:sSub>") : xml;
    }

    private static Markup Letters(this Markup xml, string text) =>
        xml.Raw("<m:r>" + Font).Put($"<m:t>{text}</m:t></m:r>");

    private static Markup Upright(this Markup xml, string text) =>
        xml.Raw("<m:r><m:rPr><m:nor/></m:rPr>" + Font).Put($"<m:t xml:space=\"preserve\">{text}</m:t></m:r>");
}
