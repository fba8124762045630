using Reinforce.Interchange;

namespace Reinforce.Testing;

/// <summary>Runs members through one discipline, with no queue between, and audits each result.</summary>
public static class Run
{
    /// <param name="yaml">A member's fields without its id, as in <c>beam: {...}</c>.</param>
    public static Member Parse(string yaml) => ProjectFile.Parse(
        "format: reinforce/v1\nmembers:\n  - id: T\n    " + yaml.ReplaceLineEndings("\n    "), "test.yaml")
        .Project.Members[0];

    /// <inheritdoc cref="Parse"/>
    public static MemberResult Member(Discipline discipline, string yaml) => Member(discipline, Parse(yaml));

    public static MemberResult Member(Discipline discipline, Member member, Basis? basis = null) =>
        Audit.Of(discipline.Check(member, basis ?? new Basis()));

    /// <param name="disciplines">Those that the project's members and measurements need.</param>
    public static ProjectResult Project(Project project, params Discipline[] disciplines)
    {
        Discipline For(Service service) => disciplines.First(discipline => discipline.Service == service);
        var result = new ProjectResult
        {
            Measurements = { project.Measurements.Select(measurement => For(Service.Survey).Reduce(measurement)) },
        };
        foreach (var measurement in result.Measurements)
            Audit.Of(measurement.Checks, measurement.Notices);
        var basis = new Basis
        {
            RuleSet = project.RuleSet,
            Products = { project.Products },
            Measurements = { result.Measurements },
        };
        result.Members.AddRange(project.Members.Select(m => Member(For(Routing.ServiceOf(m)), m, basis)));
        if (disciplines.Any(discipline => discipline.Service == Service.Survey))
            Assess(For(Service.Survey), project, result);
        return result;
    }

    /// <summary>The last check by this method that is not superseded.</summary>
    public static Check Check(this MemberResult result, string method) =>
        result.Checks.LastOrDefault(check => check.Method == method && check.Stage != Stage.Before) ??
        throw new InvalidOperationException($"No {method}: {result.Verdict}, {result.Notices}");

    /// <summary>Whether the member or any of its checks has this notice.</summary>
    public static bool Says(this MemberResult result, string key) =>
        result.Notices.Concat(result.Checks.SelectMany(check => check.Notices)).Any(notice => notice.Key == key);

    private static void Assess(Discipline survey, Project project, ProjectResult result)
    {
        var assessment = survey.Assess(project, result.Members);
        var building = result.Building = assessment.Building;
        foreach (var assessed in assessment.Members)
            result.Members.First(member => member.Id == assessed.Id).MergeFrom(assessed);
        Audit.Of(
            building.Checks,
            [
                .. building.Reasons,
                .. building.Advice,
                .. building.Notices,
                .. building.Summary.Select(row => row.Value),
            ]);
        foreach (var condition in result.Conditions())
            Audit.Of(condition.Checks, [.. condition.Reasons, .. condition.Advice]);
    }

    internal static IEnumerable<MemberCondition> Conditions(this ProjectResult result) => result.Members
        .Select(member => member.Condition)
        .Concat(result.Building?.OtherElements.Select(element => element.Condition) ?? [])
        .Where(condition => condition is not null);
}
