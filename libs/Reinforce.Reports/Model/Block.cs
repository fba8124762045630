using Reinforce.Reports.Formulas;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Model;

/// <param name="Footer">What identifies the report on every page.</param>
internal sealed record Document(string Title, string LanguageCode, string Footer, IReadOnlyList<Block> Blocks);

internal abstract record Block;

/// <param name="Level">1 for a chapter, to 3.</param>
/// <param name="Anchor">With one, it is listed in the contents.</param>
internal sealed record Heading(int Level, string Text, string? Anchor = null, bool NewPage = false) : Block;

internal sealed record Contents(string Title) : Block;

/// <summary>Each has a style of the same name in the stylesheet and in Word.</summary>
internal enum Role
{
    Normal,
    Title,
    Subtitle,
    Finding,
    Label,
    Item,
    Small,
    Note,
    Caution,
}

internal sealed record Paragraph(Role Role, params Words[] Words) : Block;

/// <param name="Width">Its share of the table's width; in a workbook, characters.</param>
internal sealed record Field(string Title, int Width, bool IsNumber = false);

/// <summary>With no titles it has no head.</summary>
internal sealed record Table(IReadOnlyList<Field> Fields, IEnumerable<Words[]> Rows) : Block
{
    /// <summary>Its rows leave room to write in.</summary>
    public bool IsForm { get; init; }

    public bool HasHead => Fields.Any(each => each.Title.Length > 0);
}

/// <summary>A calculation: each line with its source in the margin.</summary>
internal sealed record Working(IReadOnlyList<(Block Line, string Source)> Lines) : Block;

internal sealed record Equation(IReadOnlyList<Run> Lines) : Block;

internal sealed record Gallery(IReadOnlyList<Sketch> Sketches) : Block;

internal sealed record Photo(Photograph Photograph, string Caption) : Block;
