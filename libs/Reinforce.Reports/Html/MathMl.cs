using Reinforce.Reports.Formulas;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Html;

internal static class MathMl
{
    /// <summary>Each node becomes one element.</summary>
    public static Markup Math(this Markup page, Node node) => node switch
    {
        Numeral numeral => page.Put($"<mn>{numeral.Digits}</mn>"),
        Variable variable => page.Variable(variable.Name),
        Upright word => page.Put($"<mtext>{word.Text}</mtext>"),
        Sign { Text: "=" } => page.Raw("<mo form=\"infix\">=</mo>"),
        Sign { Text: ";" } => page.Raw("<mo>;</mo>"),
        Sign { IsOperator: true } sign => page.Put($"<mo>{sign.Text}</mo>"),
        Sign sign => page.Put($"<mtext>{sign.Text}</mtext>"),
        Run run => run.Parts.Aggregate(page.Raw("<mrow>"), Math).Raw("</mrow>"),
        Fraction fraction => page.Raw("<mfrac>").Math(fraction.Above).Math(fraction.Below).Raw("</mfrac>"),
        Power power => page.Raw("<msup>").Math(power.Base).Math(power.Exponent).Raw("</msup>"),
        Root { IsCubic: true } root => page.Raw("<mroot>").Math(root.Inner).Raw("<mn>3</mn></mroot>"),
        Root root => page.Raw("<msqrt>").Math(root.Inner).Raw("</msqrt>"),
        Fence { IsTall: false } fence => page.Put($"<mrow><mtext>{fence.Open}</mtext>").Math(fence.Inner)
            .Put($"<mtext>{fence.Close}</mtext></mrow>"),
        Fence fence => page.Put($"<mrow><mo form=\"prefix\">{fence.Open}</mo>").Math(fence.Inner)
            .Put($"<mo form=\"postfix\">{fence.Close}</mo></mrow>"),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private static Markup Variable(this Markup page, string name)
    {
        var (stem, subscript) = Symbol.Split(name);
        page.Raw(subscript.Length > 0 ? "<msub>" : "");
        if (stem.Length > 1 && Symbol.IsLetter(stem))
            page.Put($"<msup><mi>{stem[..1]}</mi><mo>{stem[1..]}</mo></msup>");
        else
            page.Put($"<mi>{stem}</mi>");
        return subscript.Length > 0 ? page.Put($"<mtext>{subscript}</mtext></msub>") : page;
    }
}
