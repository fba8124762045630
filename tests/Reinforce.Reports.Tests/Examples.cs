using System.IO.Compression;
using System.Text;
using Reinforce.Calculation;
using Reinforce.Concrete;
using Reinforce.Frp;
using Reinforce.Interchange;
using Reinforce.Masonry;
using Reinforce.Rigidity;
using Reinforce.Survey;

namespace Reinforce.Reports.Tests;

internal static class Examples
{
    private static readonly Discipline[] Disciplines =
    [
        new SurveyDiscipline(), new ConcreteDiscipline(), new FrpDiscipline(), new MasonryDiscipline(),
        new RigidityDiscipline(),
    ];

    public static Lazy<List<Written>> All { get; } = new(() =>
    [
        .. Directory.GetFiles(Repository.PathTo("examples"), "*.yaml")
            .Concat(Directory.GetFiles(Repository.PathTo("examples", "verification"), "*.yaml"))
            .Order(StringComparer.Ordinal)
            .Select(path => Checked(ProjectFile.Read(path).Project)),
    ]);

    private static readonly Lazy<Written> Designed = new(Design);

    /// <summary>A copy of the school, with options for some of the members that fail.</summary>
    public static Written School() => new(Designed.Value.Project.Clone(), Designed.Value.Result.Clone());

    /// <summary>The school's first member alone, changed and checked.</summary>
    public static Written Classroom(Action<Project> change)
    {
        var project = Designed.Value.Project.Clone();
        while (project.Members.Count > 1)
            project.Members.RemoveAt(1);
        change(project);
        return Checked(project);
    }

    private static Written Design()
    {
        var project = ProjectFile.Read(Repository.PathTo("examples", "school.yaml")).Project;
        var school = Checked(project);
        var basis = new Basis { Prices = project.Prices, Measurements = { school.Result.Measurements } };
        var failing = project.Members.Zip(school.Result.Members).Where(m => m.Second.Verdict == Verdict.Fail).ToList();
        foreach (var (member, result) in failing.DistinctBy(each => each.First.KindCase).Take(3))
            Designs.Merge(result, Disciplines.First(each => each.Service == result.Service).Design([member], basis)[0]);
        school.Result.Design = Designs.Summarise(
            project.Prices, failing.Select(each => (each.Second.Id, (IList<Option>)each.Second.Options)));
        return school;
    }

    private static Written Checked(Project project)
    {
        var result = Run.Project(project, Disciplines);
        var assessed = Disciplines[0].Assess(project, result.Members);
        result.Building = assessed.Building;
        foreach (var member in assessed.Members)
            result.Members.First(each => each.Id == member.Id).Condition = member.Condition;
        return new Written(project, result);
    }
}

/// <summary>A result's files, read back.</summary>
internal sealed record Written(Project Project, ProjectResult Result)
{
    public ReportOptions Options { get; init; } = new();

    public string Html => Encoding.UTF8.GetString(Bytes("report.html"));

    /// <summary>The page is well-formed XML too.</summary>
    public XElement Page => XElement.Parse(Html["<!DOCTYPE html>\n".Length..], LoadOptions.PreserveWhitespace);

    public XElement Word => Part("report.docx", "word/document.xml");

    public Written In(Language language) => this with { Options = Options with { Language = language } };

    public XElement Sheet(int number) => Part("schedule.xlsx", $"xl/worksheets/sheet{number}.xml");

    public byte[] Bytes(string name)
    {
        using var stream = new MemoryStream();
        ReportFiles.Of(Project, Result, Options).Single(file => file.Name == name).Write(stream);
        return stream.ToArray();
    }

    private XElement Part(string file, string part)
    {
        using var archive = new ZipArchive(new MemoryStream(Bytes(file)));
        return XElement.Load(archive.GetEntry(part)!.Open(), LoadOptions.PreserveWhitespace);
    }
}

internal static class Xml
{
    public static IEnumerable<XElement> All(this XElement element, string name) =>
        element.Descendants().Where(each => each.Name.LocalName == name);
}
