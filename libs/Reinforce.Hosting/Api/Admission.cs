using Google.Protobuf;
using Reinforce.Contracts;
using Reinforce.Interchange;
using Reinforce.V1;

namespace Reinforce.Hosting.Api;

/// <summary>What refuses a whole request. A wrong value inside a member only makes that member INVALID.</summary>
public static class Admission
{
    /// <summary>A member travels in one message, which a broker must accept.</summary>
    private const int ItemMegabytes = 4;

    private const int MostViolations = 20;

    public static Project Project(Project? project, Settings settings)
    {
        if (project is null)
            throw ApiError.Invalid("project", "is required");
        if (project.Format != ProjectFile.Format)
            throw ApiError.Invalid("project.format", $"must be {ProjectFile.Format}");
        if (project.Members.Count > settings.MaxMembers)
            throw ApiError.OverLimit("project.members", "members a job (REINFORCE_MAX_MEMBERS)", settings.MaxMembers);
        if (project.Measurements.Count > 50_000)
            throw ApiError.OverLimit("project.measurements", "measurements a job", 50_000);

        Items("project.members", project.Members, member => member.Id);
        Items("project.measurements", project.Measurements, measurement => measurement.Id);
        Validate("project", Shallow.Copy(project, V1.Project.MembersFieldNumber, V1.Project.MeasurementsFieldNumber));
        return project;
    }

    internal static Basis Basis(Basis? basis)
    {
        Validate("basis", basis ??= new Basis());
        return basis;
    }

    internal static void Items<T>(string field, IEnumerable<T> items, Func<T, string> idOf) where T : IMessage
    {
        var places = new Dictionary<string, int>();
        var violations = new List<(string, string)>();
        foreach (var (index, item) in items.Index().TakeWhile(_ => violations.Count < MostViolations))
        {
            if (item.CalculateSize() > ItemMegabytes << 20)
                throw ApiError.OverLimit($"{field}[{index}]", "MB for one item", ItemMegabytes);
            var id = idOf(item);
            if (id.Length == 0)
                violations.Add(($"{field}[{index}].id", "is required"));
            else if (!places.TryAdd(id, index))
                violations.Add(($"{field}[{index}].id", $"duplicate id; it is first used by {field}[{places[id]}]"));
        }

        if (violations.Count > 0)
            throw ApiError.Invalid(violations);
    }

    private static void Validate(string field, IMessage message)
    {
        if (Validator.Violations(message) is { Count: > 0 } violations)
            throw ApiError.Invalid([.. violations.Select(found => ($"{field}.{found.Field}", found.ToNotice().Text))]);
    }
}
