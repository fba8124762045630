namespace Reinforce.Reports.Model;

internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Pass,
    Fail,

    /// <summary>Neither passed nor failed.</summary>
    Open,
}

/// <summary>How a workbook shows a number.</summary>
internal enum Measure
{
    Plain,
    Amount,
    Utilisation,
}

/// <summary>A piece of a paragraph, or a table's cell.</summary>
internal record Words(string Text, Tone Tone = Tone.Plain)
{
    public static implicit operator Words(string text) => new(text);
}

/// <summary>A number: its text in a report, and its value in a workbook.</summary>
internal sealed record Figure(string Text, double Value, Measure Measure) : Words(Text);

internal sealed record Link(string Text, string Anchor) : Words(Text);

/// <summary>A symbol in running text.</summary>
internal sealed record Symbol(string Text) : Words(Text)
{
    /// <summary>What follows an underscore or a comma is the subscript.</summary>
    public static (string Stem, string Subscript) Split(string name) =>
        name.IndexOfAny(['_', ',']) is > 0 and var at ? (name[..at], name[(at + 1)..].Replace('_', ',')) : (name, "");

    /// <summary>One letter is set in italics, and a name of several upright.</summary>
    public static bool IsLetter(string stem) => stem.TrimEnd('′').Length == 1;
}
