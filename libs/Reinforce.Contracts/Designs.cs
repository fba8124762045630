using Reinforce.V1;

namespace Reinforce.Contracts;

/// <summary>Puts together the options that several services found.</summary>
public static class Designs
{
    /// <summary>Adds one service's options to a member's result. The order of the calls has no effect.</summary>
    public static void Merge(MemberResult result, MemberResult design)
    {
        var options = result.Options.Concat(design.Options)
            .OrderBy(option => option.Rank)
            .ThenBy(option => option.Technique, StringComparer.Ordinal)
            .ToList();
        var rejected = result.Rejected.Concat(design.Rejected)
            .OrderBy(rejection => rejection.Technique, StringComparer.Ordinal)
            .ToList();
        result.Options.Clear();
        result.Options.AddRange(options);
        result.Rejected.Clear();
        result.Rejected.AddRange(rejected);
    }
}
