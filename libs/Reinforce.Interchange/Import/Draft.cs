using System.Collections;
using Reinforce.V1;

namespace Reinforce.Interchange.Import;

/// <summary>A member on its way into the project, from a project file, a model or a row.</summary>
internal sealed class Draft
{
    private readonly HashSet<IList> replaced = new(ReferenceEqualityComparer.Instance);

    public required string Id { get; init; }

    public Element? Element { get; set; }

    /// <summary>Null until its kind is settled, and for good if it is skipped.</summary>
    public Member? Member { get; set; }

    /// <summary>The kind that a table gives it.</summary>
    public string? Kind { get; set; }

    /// <summary>Where it came from, unless from a project file, which knows its own lines.</summary>
    public InputFault? Origin { get; init; }

    /// <summary>The cell that gave each field.</summary>
    public Dictionary<string, InputFault> Cells { get; } = [];

    public string GlobalId => Member?.GlobalId ?? Element?.Summary.GlobalId ?? "";

    public string Storey => Member?.Storey ?? Element?.Summary.Storey ?? "";

    public IEnumerable<string> Marks =>
        new[] { Id, Element?.Tag, Element?.Summary.Name }.OfType<string>().Where(mark => mark.Length > 0);

    /// <summary>The tables of one run replace a list that the member had, and then add to it.</summary>
    public IList Replacing(IList list)
    {
        if (replaced.Add(list))
            list.Clear();
        return list;
    }
}
