using Google.Protobuf;
using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>Puts together the options that several services found, sums them up and applies them.</summary>
public static class Designs
{
    /// <summary>The currency of the built-in rates.</summary>
    public const string IllustrativeCurrency = "EUR";

    private static readonly string[] Totals = ["added_weight_kg", "embodied_carbon_kg"];

    /// <summary>Adds one service's options to a member's result. The order of the calls has no effect.</summary>
    public static void Merge(MemberResult result, MemberResult design)
    {
        var options = result.Options.Concat(design.Options)
            .OrderBy(option => option.Rank)
            .ThenBy(option => option.Values.GetValueOrDefault("group_cost"))
            .ThenBy(option => option.Technique, StringComparer.Ordinal)
            .ToList();

        // A technique that one service could not use may work together with another's.
        var offered = options.SelectMany(option => option.Technique.Split('+')).ToHashSet();
        var rejected = result.Rejected.Concat(design.Rejected)
            .Where(rejection => !offered.Contains(rejection.Technique))
            .OrderBy(rejection => rejection.Technique, StringComparer.Ordinal)
            .ToList();
        result.Options.Clear();
        result.Options.AddRange(options);
        result.Rejected.Clear();
        result.Rejected.AddRange(rejected);
    }

    /// <param name="failing">Each failing member's id and options.</param>
    public static DesignSummary Summarise(PriceList? prices, IEnumerable<(string Id, IList<Option> Options)> failing)
    {
        var summary = new DesignSummary
        {
            Currency = prices?.Currency ?? IllustrativeCurrency,
            IllustrativePrices = prices is null,
            Cost = 0,
            Quantities = new Quantities(),
        };

        // In the order of the ids, so that the sums do not depend on that of the members.
        foreach (var (id, options) in failing.OrderBy(member => member.Id, StringComparer.Ordinal))
        {
            if (options is not [var best, ..])
            {
                summary.UnsolvedMembers.Add(id);
                continue;
            }

            summary.StrengthenedCount++;
            summary.Cost = Math.Round(summary.Cost + best.Cost, 2);
            Add(summary.Quantities, best.Quantities);
            foreach (var name in Totals)
                summary.Values[name] = summary.Values.GetValueOrDefault(name) + best.Values[name];
        }

        return summary;
    }

    /// <summary>A copy of the project in which each member that has options has its best.</summary>
    public static Project Apply(Project project, IEnumerable<MemberResult> results)
    {
        var best = results.Where(result => result.Options.Count > 0).ToDictionary(r => r.Id, r => r.Options[0]);
        var applied = project.Clone();
        foreach (var member in applied.Members)
        {
            if (best.TryGetValue(member.Id, out var option))
                Apply(member, option);
        }

        return applied;
    }

    /// <summary>Replaces the member's strengthening by the option.</summary>
    public static Member Apply(Member member, Option option)
    {
        ClearTechniques(Strengthening(member));
        member.MergeFrom(option.Change);
        return member;
    }

    /// <summary>The member's <c>strengthening</c>, which is made if it has none.</summary>
    public static IMessage Strengthening(Member member)
    {
        var (field, kind) = (MemberParts.StrengtheningField(member.KindField()!)!, member.KindMessage());
        if (!field.Accessor.HasValue(kind))
            field.Accessor.SetValue(kind, field.MessageType.Parser.ParseFrom([]));
        return (IMessage)field.Accessor.GetValue(kind);
    }

    public static void ClearTechniques(IMessage strengthening)
    {
        for (var i = 0; i < strengthening.Descriptor.RealOneofCount; i++)
            strengthening.Descriptor.Oneofs[i].Accessor.Clear(strengthening);
    }

    public static void Add(Quantities sum, Quantities more)
    {
        foreach (var field in Quantities.Descriptor.Fields.InFieldNumberOrder())
            field.Accessor.SetValue(sum, (double)field.Accessor.GetValue(sum) + (double)field.Accessor.GetValue(more));
    }
}
