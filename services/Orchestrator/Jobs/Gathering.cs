using Reinforce.Contracts;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Puts the results of all stages together.</summary>
internal static class Gathering
{
    private const int GoverningCount = 10;

    /// <param name="members">The members' results in brief, in input order.</param>
    /// <param name="designs">For each group and service, the options of its members; null without a design.</param>
    /// <param name="assessment">The building, and the condition of each member.</param>
    public static Conclusion Conclude(
        Project outline, IReadOnlyList<MeasurementResult> measurements, IReadOnlyList<MemberResult> members,
        IReadOnlyList<ProjectResult>? designs, ProjectResult assessment, string? error)
    {
        var additions = members.ToDictionary(member => member.Id, _ => new MemberResult());
        foreach (var design in designs?.SelectMany(group => group.Members) ?? [])
        {
            Designs.Merge(additions[design.Id], design);
            additions[design.Id].Notices.Add(design.Notices);
        }

        foreach (var assessed in assessment.Members)
            additions[assessed.Id].Condition = assessed.Condition;

        var failing = members.Where(member => member.Verdict == Verdict.Fail)
            .Select(member => (member.Id, (IList<Option>)additions[member.Id].Options));
        var overview = new ProjectResult
        {
            Name = outline.Name,
            Summary = Summarise(members),
            Measurements = { measurements },
            Building = assessment.Building,
            Design = designs is null ? null : Designs.Summarise(outline.Prices, failing),
        };
        return new Conclusion(overview, [.. members.Select(member => additions[member.Id])], error);
    }

    public static Summary Summarise(IReadOnlyList<MemberResult> members)
    {
        var summary = new Summary { MemberCount = members.Count };
        foreach (var (verdict, count) in members.CountBy(member => member.Verdict).OrderBy(pair => pair.Key))
            summary.Verdicts[verdict.ShortName()] = count;

        // Known failures lead, however many members have bad input; one with no capacity left has no utilisation.
        summary.GoverningMembers.Add(members
            .OrderByDescending(member => member.Verdict == Verdict.Fail)
            .ThenByDescending(member => member.Verdict.Gravity())
            .ThenByDescending(member => member.HasUtilisation ? member.Utilisation
                : member.Verdict == Verdict.Fail ? double.PositiveInfinity : 0)
            .ThenBy(member => member.Id, StringComparer.Ordinal)
            .Take(GoverningCount)
            .Select(member => member.Id));
        return summary;
    }
}
