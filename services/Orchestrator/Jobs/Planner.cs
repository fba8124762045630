using Google.Protobuf;
using Reinforce.Contracts;
using Reinforce.Hosting;
using Reinforce.Orchestrator.Storage;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>Turns each stage of a job into batches for the services.</summary>
internal sealed class Planner(int batchSize)
{
    private const int BatchBytes = 512 << 10;

    /// <summary>A design tries hundreds of sizes on each member.</summary>
    private const int ChecksInADesign = 10;

    public StagePlan First(Project project) => project.Measurements.Count == 0
        ? Check(project, [])
        : Plan(JobStage.Measure, batchSize, _ => new Basis(),
            project.Measurements.Select(measurement => (Service.Survey, new WorkItem { Measurement = measurement })));

    public StagePlan Check(Project project, IReadOnlyList<MeasurementResult> measurements) => Plan(
        JobStage.Check, batchSize, BasisOf(project, measurements),
        project.Members.Select(member => (Routing.ServiceOf(member), new WorkItem { Member = member })));

    /// <summary>Each group of failing members goes to every service that has a technique for it.</summary>
    public StagePlan Design(
        Project project, IReadOnlyList<MeasurementResult> measurements, IReadOnlyList<MemberResult> results)
    {
        var groups = project.Members
            .Where((_, index) => results[index].Verdict == Verdict.Fail)
            .GroupBy(member => (member.Group, Alone: member.Group.Length == 0 ? member.Id : ""));
        var items = groups.SelectMany(group => group.SelectMany(Routing.DesignersOf).Distinct()
            .Select(service => (service, new WorkItem { Group = new MemberGroup { Members = { group } } })));
        return Plan(JobStage.Design, Math.Max(1, batchSize / ChecksInADesign), BasisOf(project, measurements), items);
    }

    public static StagePlan SumUp(Project outline, IReadOnlyList<MemberResult> results)
    {
        var item = new WorkItem { Assessment = new Assessment { Project = outline, Results = { results } } };
        return Plan(JobStage.SumUp, 1, _ => new Basis(), [(Service.Survey, item)]);
    }

    /// <summary>What the assessment needs, small enough for one message whatever the building's forces.</summary>
    public static Project Outline(Project project)
    {
        var outline = Shallow.Copy(project, Project.MembersFieldNumber, Project.MeasurementsFieldNumber);
        foreach (var member in project.Members)
        {
            var slim = Shallow.Copy(member);
            if (member.KindField() is { } kind)
                kind.Accessor.SetValue(slim, kind.MessageType.Parser.ParseFrom(ByteString.Empty));
            outline.Members.Add(slim);
        }

        return outline;
    }

    private static Func<List<WorkItem>, Basis> BasisOf(Project project, IReadOnlyList<MeasurementResult> measurements)
    {
        var byId = measurements.ToLookup(measurement => measurement.Id);
        return items => new Basis
        {
            RuleSet = project.RuleSet,
            Products = { project.Products },
            Prices = project.Prices,
            Constraints = project.Constraints,
            Measurements = { byId.Count == 0 ? [] : items.SelectMany(NamedBy).Distinct().SelectMany(id => byId[id]) },
        };

        static IEnumerable<string> NamedBy(WorkItem item) => item.Member is { } member
            ? Routing.MeasurementsOf(member)
            : item.Group.Members.SelectMany(Routing.MeasurementsOf);
    }

    private static StagePlan Plan(
        JobStage stage, int size, Func<List<WorkItem>, Basis> basisOf, IEnumerable<(Service, WorkItem)> routed)
    {
        var all = routed.ToList();
        foreach (var (ordinal, (_, item)) in all.Index())
            item.Ordinal = ordinal;
        var batches =
            from service in all.GroupBy(pair => pair.Item1, pair => pair.Item2)
            // A small job is still spread over a few workers.
            from items in Cut(service, Math.Min(size, (service.Count() + 3) / 4))
            let work = new WorkItems { Basis = basisOf(items), Items = { items } }
            select new PlannedBatch(service.Key, items[0].Ordinal, work.ToByteArray());
        return new StagePlan(stage, all.Count, [.. batches]);
    }

    private static IEnumerable<List<WorkItem>> Cut(IEnumerable<WorkItem> items, int size)
    {
        var (batch, bytes) = (new List<WorkItem>(), 0);
        foreach (var item in items)
        {
            batch.Add(item);
            bytes += item.CalculateSize();
            if (batch.Count < size && bytes < BatchBytes)
                continue;
            yield return batch;
            (batch, bytes) = ([], 0);
        }

        if (batch.Count > 0)
            yield return batch;
    }
}
