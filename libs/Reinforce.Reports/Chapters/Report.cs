using System.Security.Cryptography;
using Google.Protobuf;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>What all chapters share: the project, its result, and which members get a full calculation.</summary>
internal sealed class Report
{
    /// <summary>How many members, and how many measurements, are printed in full without being asked for.</summary>
    public const int MostInFull = 200;

    private readonly Dictionary<string, Member> inputs = [];
    private readonly Dictionary<string, string> anchors = [];
    private readonly Lazy<string> hash;

    public Report(Project project, ProjectResult result, ReportOptions options)
    {
        (Project, Result, Options, Say) = (project, result, options, new Wording(options.Language));
        hash = new(() => Convert.ToHexStringLower(SHA256.HashData(project.ToByteArray())));
        foreach (var member in project.Members)
            inputs.TryAdd(member.Id, member);

        WorstFirst = [.. result.Members
            .OrderByDescending(member => member.Verdict == Verdict.Fail)
            .ThenByDescending(member => member.Verdict.Gravity())
            .ThenByDescending(member => member.HasUtilisation ? member.Utilisation : double.PositiveInfinity)];

        // A group's worst member speaks for it, so it comes before the others that fail with it.
        var governing = WorstFirst.Where(member => Group(member).Length > 0).DistinctBy(Group)
            .Select(member => member.Id)
            .ToHashSet();
        var deserving = WorstFirst
            .Where(m => WorstFirst.Count <= MostInFull || m.Verdict != Verdict.Pass || governing.Contains(m.Id))
            .OrderByDescending(member => (member.Verdict == Verdict.Fail, governing.Contains(member.Id)))
            .Select(member => member.Id)
            .ToList();
        var chosen = deserving.Take(MostInFull).Concat(options.Full).ToHashSet();
        LeftOut = deserving.Count(id => !chosen.Contains(id));
        InFull =
            [.. result.Members.Where(m => chosen.Contains(m.Id) && anchors.TryAdd(m.Id, $"_m{anchors.Count + 1}"))];
    }

    public static string Version { get; } = typeof(Report).Assembly.GetName().Version!.ToString(3);

    public Project Project { get; }

    public ProjectResult Result { get; }

    public ReportOptions Options { get; }

    public Wording Say { get; }

    /// <summary>Those that fail lead, whatever else is wrong.</summary>
    public IReadOnlyList<MemberResult> WorstFirst { get; }

    /// <summary>In the order of the input.</summary>
    public IReadOnlyList<MemberResult> InFull { get; }

    /// <summary>How many that do not pass or govern a group were beyond the limit.</summary>
    public int LeftOut { get; }

    /// <summary>SHA-256 of the project as a protobuf message, so the layout of its files has no effect.</summary>
    public string Hash => hash.Value;

    public bool IsIllustrative => Result.Design?.IllustrativePrices ?? Project.Prices is null;

    public string Currency => Result.Design?.Currency ?? Project.Prices?.Currency ?? Designs.IllustrativeCurrency;

    public string CostTitle => Say.Say(IsIllustrative ? "report.illustrative-cost" : "design.cost", Currency);

    /// <summary>The members and other elements whose condition is known.</summary>
    public IEnumerable<(string Name, MemberCondition Condition)> Elements => Result.Members
        .Select(member => (member.Id, member.Condition))
        .Concat(Result.Building?.OtherElements.Select(element => (element.Name, element.Condition)) ?? [])
        .Where(element => element.Condition is not null);

    public Member? Input(string id) => inputs.GetValueOrDefault(id);

    public string Group(MemberResult member) => Input(member.Id)?.Group ?? "";

    public string? Anchor(string id) => anchors.GetValueOrDefault(id);

    public Words Mark(string id) => Anchor(id) is { } anchor ? new Link(id, anchor) : id;

    public Words Utilisation(bool has, double value) => has ? Say.Utilisation(value) : "";

    public Field Field(string key, int width) => new(Say[key], width);

    public Field Number(string key, int width) => new(Say[key], width, IsNumber: true);

    /// <summary>Why a member does not pass, or else what governs it.</summary>
    public string Governing(MemberResult member)
    {
        var reasons = member.Notices.Where(notice => notice.Kind >= NoticeKind.Missing).Select(notice => Say[notice]);
        var broken = member.Checks.Where(check => check.Stage.Counts()).SelectMany(check => check.Criteria)
            .Where(criterion => !criterion.Met && criterion.Relation != Relation.Strength)
            .Select(criterion => Say.Say("tool.not-met", Arg.Key(criterion.Key)));
        return member.Verdict == Verdict.Pass
            ? Say[member.GoverningCheck]
            : Lines([Say[member.GoverningCheck], .. broken.Concat(reasons).Distinct().Take(2)]);
    }

    public string Describe(Option option) =>
        Lines([Say.Technique(option.Technique), Say.Join(option.Description, "; ")]);

    public string Category(MemberCondition? condition) => condition is null or { CategoryKey: "" }
        ? ""
        : Category(condition.CategoryKey, condition.Provisional);

    public string Category(string key, bool provisional) =>
        provisional ? Say.Say("report.provisional", Arg.Key(key)) : Say[key];

    public static string Lines(IEnumerable<string> lines) => string.Join('\n', lines.Where(line => line.Length > 0));
}
