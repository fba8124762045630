using Reinforce.Concrete;
using Reinforce.Interchange;
using Reinforce.Masonry;

namespace Reinforce.Survey.Tests;

internal static class Site
{
    public static readonly SurveyDiscipline Surveyor = new();
    private static readonly Discipline[] All = [Surveyor, new ConcreteDiscipline(), new MasonryDiscipline()];

    public static Project Workshop() => ProjectFile.Read(Repository.PathTo("examples", "survey.yaml")).Project;

    public static ProjectResult Check(Project project) => Run.Project(project, All);

    public static ProjectResult Check(string yaml) =>
        Check(ProjectFile.Parse("format: reinforce/v1\n" + yaml, "test.yaml").Project);

    public static MeasurementResult Reduce(string yaml) => Check($"measurements: [{{id: M, {yaml}}}]").Measurements[0];

    public static MeasurementResult Reduce(Measurement measurement)
    {
        measurement.Id = "M";
        return Check(new Project { Measurements = { measurement } }).Measurements[0];
    }

    public static List<Notice> Said(this MeasurementResult result, string key) =>
        [.. result.Checks.SelectMany(check => check.Notices).Concat(result.Notices).Where(notice => notice.Key == key)];

    public static MemberResult Named(this ProjectResult result, string id) =>
        result.Members.Single(member => member.Id == id);
}
