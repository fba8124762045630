using System.IO.Enumeration;
using Reinforce.V1;

namespace Reinforce.Interchange.Import;

/// <summary>Everything that rows can be about, found by GlobalId, id or mark.</summary>
internal sealed class Roster
{
    private const int LongestId = 40;

    private readonly Dictionary<string, Draft> byId = [];
    private readonly Dictionary<string, List<Draft>> byGlobalId = [];
    private readonly Dictionary<string, List<Draft>> byMark = [];

    public List<Draft> Drafts { get; } = [];

    /// <summary>Letter case and Cyrillic look-alikes make no difference, but B1-1 is not B-11.</summary>
    public static string Fold(string mark) => string.Concat(mark.Trim().Select(letter =>
        letter is '-' or '_' ? letter.ToString() : char.IsWhiteSpace(letter) ? " " : Spelling.Fold(letter.ToString())));

    /// <param name="pattern">With * for any letters and ? for one.</param>
    public static bool Matches(string pattern, string text) =>
        FileSystemName.MatchesSimpleExpression(Fold(pattern), Fold(text));

    public Draft Add(Draft draft)
    {
        Drafts.Add(draft);
        byId.Add(draft.Id, draft);
        Index(draft);
        return draft;
    }

    public void Add(Member member) => Add(new Draft { Id = member.Id, Member = member });

    /// <summary>
    /// An element that is a member already stays as that member. Another takes its name or tag, if that is unique.
    /// </summary>
    public void Add(List<Element> elements)
    {
        var marks = elements
            .SelectMany(element => new[] { element.Summary.Name, element.Tag }.Distinct())
            .CountBy(Fold)
            .ToDictionary();
        foreach (var element in elements)
        {
            var (name, globalId) = (element.Summary.Name, element.Summary.GlobalId);
            if (byGlobalId.GetValueOrDefault(globalId) is [var known, ..])
            {
                if (known.Element is not null)
                    element.Skip($"its GlobalId is also that of {Spelling.Quote(known.Id)}");
                known.Element ??= element;
                Index(known);
                continue;
            }

            // A SAF member is named as its twin in the other files is.
            if (
                element.ForcesUp is not null
                && Find("", name, "") is [{ Element.ForcesUp: null } or { Element: null }] twins)
            {
                Join(twins[0], element);
                continue;
            }

            var id = new[] { name, element.Tag }
                .Where(mark => mark.Length is > 0 and <= LongestId && marks[Fold(mark)] == 1)
                .Append(globalId.Length is > 0 and <= LongestId ? globalId : "")
                .FirstOrDefault(mark => mark.Length > 0 && !byId.ContainsKey(mark));
            Add(
                new Draft
                {
                    Id = id ?? FreeId(),
                    Element = element,
                    Origin = new InputFault(element.File, 0, "", "", ""),
                });
        }
    }

    /// <summary>A GlobalId decides alone. A mark may be shared, and a storey narrows it.</summary>
    public List<Draft> Find(string globalId, string mark, string storey)
    {
        if (globalId.Length > 0)
        {
            var same = byGlobalId.GetValueOrDefault(globalId, []);
            return same.Count > 1 && same.Find(draft => draft.Id == mark) is { } one ? [one] : same;
        }

        bool IsOnStorey(Draft draft) =>
            storey.Length == 0 || draft.Storey.Length == 0 || Fold(draft.Storey) == Fold(storey);
        if (byId.TryGetValue(mark, out var exact) && IsOnStorey(exact))
            return [exact];
        return (byGlobalId.GetValueOrDefault(mark) ?? byMark.GetValueOrDefault(Fold(mark), [])).FindAll(IsOnStorey);
    }

    public bool Has(string id) => byId.ContainsKey(id);

    // The forces are in the analysis model's axes, so its section is the one to keep.
    private static void Join(Draft twin, Element analytic)
    {
        if (twin.Element is not { } physical)
        {
            twin.Element = analytic;
            return;
        }

        var turned = analytic.Section?.Rectangle is { } a && physical.Section?.Rectangle is { } p &&
            a.WidthMm != a.HeightMm && (a.WidthMm, a.HeightMm) == (p.HeightMm, p.WidthMm);
        physical.ForcesUp = turned ? 0 : analytic.ForcesUp;
        analytic.Skip($"it is member {Spelling.Quote(twin.Id)} of {physical.File}, which takes its forces");
    }

    private string FreeId() =>
        Enumerable
            .Range(Drafts.Count + 1, Drafts.Count + 1)
            .Select(n => FormattableString.Invariant($"E-{n}"))
            .First(id => !Has(id));

    private void Index(Draft draft)
    {
        static void Put(Dictionary<string, List<Draft>> index, string key, Draft draft)
        {
            if (!index.TryGetValue(key, out var list))
                index[key] = list = [];
            if (list.Count == 0 || (list[^1] != draft && (draft.Member is null || !list.Contains(draft))))
                list.Add(draft);
        }

        if (draft.GlobalId.Length > 0)
            Put(byGlobalId, draft.GlobalId, draft);
        foreach (var mark in draft.Marks)
            Put(byMark, Fold(mark), draft);
    }
}
