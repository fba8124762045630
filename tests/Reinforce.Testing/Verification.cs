using System.Text.Json;
using Reinforce.Interchange;

namespace Reinforce.Testing;

/// <summary>A reference case's figures, as they stand beside its project file.</summary>
public sealed record ExpectedCase(string Method, string Verdict, string? Departure, ExpectedFigure[] Figures);

/// <param name="Check">The method whose check has the figure, where it is not the case's own.</param>
/// <param name="Tolerance">Relative.</param>
/// <param name="Printed">The publication's own value.</param>
public sealed record ExpectedFigure(
    string Name, string? Check, double? Value, string? Label, double Tolerance, double? Printed);

/// <summary>The reference cases in examples/verification.</summary>
public static class Verification
{
    private const string Ending = ".expected.json";
    private static readonly string Folder = Repository.PathTo("examples", "verification");

    /// <summary>The cases whose method starts with one of the prefixes.</summary>
    public static IEnumerable<string> Ids(params string[] prefixes) => Directory.GetFiles(Folder, "*" + Ending)
        .Select(path => Path.GetFileName(path)[..^Ending.Length])
        .Where(id => prefixes.Any(prefix => Expected(id).Method.StartsWith(prefix, StringComparison.Ordinal)))
        .Order(StringComparer.Ordinal);

    public static ExpectedCase Expected(string id) => JsonSerializer.Deserialize<ExpectedCase>(
        File.ReadAllText(Path.Combine(Folder, id + Ending)), JsonSerializerOptions.Web)!;

    public static Project Project(string id) => ProjectFile.Read(Path.Combine(Folder, id + ".yaml")).Project;

    /// <summary>The verdict is that of the first member, or without members that of the first measurement.</summary>
    public static void Assert(string id, params Discipline[] disciplines) =>
        Assert(id, Run.Project(Project(id), disciplines));

    /// <inheritdoc cref="Assert(string, Discipline[])"/>
    public static void Assert(string id, ProjectResult result)
    {
        var expected = Expected(id);
        var faults = new List<string>();
        var verdict = result.Members.FirstOrDefault()?.Verdict ?? result.Measurements.FirstOrDefault()?.Verdict;
        if (verdict is not null && verdict.Value.ShortName() != expected.Verdict)
            faults.Add($"the verdict is {verdict}; {string.Join(" ", result.Members.Select(Reasons))}");
        foreach (var figure in expected.Figures)
        {
            var checks = ChecksOf(result, figure.Check ?? expected.Method);
            if (figure.Label is { } label)
            {
                var labels = checks.Select(check => check.Labels.GetValueOrDefault(figure.Name, ""));
                if (!labels.Any(key => key.EndsWith(label.Replace('_', '-'), StringComparison.Ordinal)))
                    faults.Add($"{figure.Name} is not {label}");
            }
            else if (
                Found(result, expected, figure) is var found
                && !(
                    Math.Abs(found - figure.Value ?? double.NaN)
                    <= figure.Tolerance * Math.Abs(figure.Value ?? 0) + 1e-9))
            {
                faults.Add($"{figure.Name} is {found}, not {figure.Value}");
            }
        }

        Audit.That(faults.Count == 0, $"{id}: {string.Join("; ", faults)}");
    }

    /// <summary>Our figure; where several checks of the method have it, the nearest.</summary>
    public static double? Found(ProjectResult result, ExpectedCase expected, ExpectedFigure figure) =>
        ChecksOf(result, figure.Check ?? expected.Method)
            .Select(check => check.Values.TryGetValue(figure.Name, out var value) ? value
                : figure.Name == "utilisation" && check.HasUtilisation ? check.Utilisation
                : (double?)null)
            .Where(value => value is not null)
            .MinBy(value => Math.Abs(value - figure.Value ?? 0));

    public static IEnumerable<Check> AllChecks(this ProjectResult result) => result.Members
        .SelectMany(member => member.Checks)
        .Concat(result.Measurements.SelectMany(measurement => measurement.Checks))
        .Concat(result.Conditions().SelectMany(condition => condition.Checks))
        .Concat(result.Building?.Checks ?? []);

    private static IEnumerable<Check> ChecksOf(ProjectResult result, string method) =>
        result.AllChecks().Where(check => check.Method == method);

    private static string Reasons(MemberResult member) => string.Join(
        " ",
        member.Notices.Select(notice => $"{notice.Field} {notice.Text}").Concat(
            member.Checks.SelectMany(check => check.Criteria).Where(each => !each.Met).Select(each => each.Key)));
}
