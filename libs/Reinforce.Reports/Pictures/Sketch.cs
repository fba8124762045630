namespace Reinforce.Reports.Pictures;

internal readonly record struct Spot(double X, double Y);

/// <summary>Colours are six hexadecimal digits; null is none.</summary>
internal sealed record Ink(string? Stroke, string? Fill = null, double Width = 0.6, bool Dashed = false)
{
    public static readonly Ink Rule = new("555555", Width: 0.4);
}

internal enum Side
{
    Start,
    Middle,
    End,
}

internal abstract record Mark;

internal sealed record Trace(IReadOnlyList<Spot> Spots, bool Closed, Ink Ink) : Mark;

internal sealed record Disc(Spot Centre, double Radius, Ink Ink) : Mark;

/// <param name="At">On the baseline.</param>
/// <param name="Parts">Text and subscripts by turns.</param>
internal sealed record Lettering(Spot At, Side Side, params string[] Parts) : Mark
{
    public const double Size = 8;

    public bool Bold { get; init; }
}

/// <summary>A vector picture in points, with y down. Its title and legend are part of it.</summary>
internal sealed class Sketch
{
    /// <summary>Two fit across a page.</summary>
    public const double HalfPage = 240;

    private const double Leading = 10.5;
    private const double LetterWidth = 4.9;

    public Sketch(string title, double width)
    {
        (Title, Width) = (title, width);
        Write(title, 4, bold: true);
        Height += 8;
    }

    public string Title { get; }

    public double Width { get; }

    /// <summary>It grows as parts are added below one another.</summary>
    public double Height { get; set; }

    public List<Mark> Marks { get; } = [];

    public void Line(Ink ink, params Spot[] spots) => Marks.Add(new Trace(spots, false, ink));

    /// <param name="sample">Makes the sample about the given centre.</param>
    public void Legend(string text, Func<Spot, Mark> sample)
    {
        Marks.Add(sample(new Spot(14, Height + Leading - 3)));
        Write(text, 27, bold: false);
    }

    private void Write(string text, double left, bool bold)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines.Count > 0 && (lines[^1].Length + 1 + word.Length) * LetterWidth <= Width - left)
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }

        foreach (var line in lines)
            Marks.Add(new Lettering(new Spot(left, Height += Leading), Side.Start, line) { Bold = bold });
    }
}
