using Reinforce.V1;

namespace Reinforce.Interchange.Import;

internal enum Role
{
    Other,
    Beam,
    Column,
    Wall,
    Slab,
}

/// <summary>A structural element of a model, before it is known what member it makes.</summary>
internal sealed class Element(string file, Role role)
{
    public string File => file;

    public Role Role { get; set; } = role;

    /// <summary>Its line in the summary, which also holds its name, storey, material and sizes.</summary>
    public ImportedElement Summary { get; } = new();

    /// <summary>Its mark, where the model has one apart from the name.</summary>
    public string Tag { get; set; } = "";

    public string TypeName { get; set; } = "";

    public Substance Substance { get; set; }

    /// <summary>The section of a beam or a column, with no material yet.</summary>
    public SectionRegion? Section { get; set; }

    /// <summary>For a beam or a column: from the centre of one end, x along it, y right and z up.</summary>
    public Frame? Axes { get; set; }

    public Position? Position { get; set; }

    public List<BarLayer> BottomBars { get; } = [];

    public List<BarLayer> TopBars { get; } = [];

    public Stirrups? Stirrups { get; set; }

    /// <summary>
    /// For a SAF member: 1 if its forces' z is the section's, -1 if it is upside down, 0 if it is neither.
    /// </summary>
    public int? ForcesUp { get; set; }

    public bool IsSkipped => Summary.Reason.Length > 0;

    public void Skip(string reason)
    {
        if (!IsSkipped)
            Summary.Reason = reason;
    }

    public void Note(string note)
    {
        if (!Summary.Notes.Contains(note))
            Summary.Notes.Add(note);
    }

    public void SetSizes(double width, double height, double length) =>
        (Summary.WidthMm, Summary.HeightMm, Summary.LengthMm) = (
            Outlines.Round(width),
            Outlines.Round(height),
            Outlines.Round(length));

    /// <summary>A member that is a point in plan has no end.</summary>
    public void Place(Vector start, Vector end)
    {
        static double Metres(double mm) => Math.Round(mm / 1000, 3) + 0.0;
        Position = new Position { XM = Metres(start.X), YM = Metres(start.Y) };
        if ((end - start) with { Z = 0 } is { Length: > 1 })
            (Position.EndXM, Position.EndYM) = (Metres(end.X), Metres(end.Y));
    }
}
