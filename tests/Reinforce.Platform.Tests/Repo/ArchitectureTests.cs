using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Reinforce.Platform.Tests.Repo;

/// <summary>Data flows one way: file, project, orchestrator, queue, service, store, report.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly string[] Disciplines = ["Concrete", "Frp", "Masonry", "Rigidity", "Survey"];

    /// <summary>A project may refer only to those in earlier rows.</summary>
    private static readonly string[][] Layers =
    [
        ["Sections", "Contracts"],
        ["Calculation", "Interchange"],
        ["Materials", "Reports", "Hosting"],
        ["Concrete", "Masonry"],
        ["Frp", "Rigidity", "Survey"],
        [.. Disciplines.Select(name => $"Services.{name}"), "Services.Orchestrator"],
        ["Cli"],
    ];

    private static readonly Dictionary<string, string[]> References = ((string[])["libs", "services", "cli"])
        .SelectMany(folder => Directory.GetFiles(Repository.PathTo(folder), "*.csproj", SearchOption.AllDirectories))
        .ToDictionary(NameOf, path => XDocument.Load(path).Descendants("ProjectReference")
            .Select(reference => NameOf(reference.Attribute("Include")!.Value)).Where(name => name != "*").ToArray());

    public static TheoryData<string> Engineering { get; } = [.. EngineeringNames];

    private static string[] EngineeringNames => ["Sections", "Calculation", "Materials", .. Disciplines];

    [Fact]
    public void Every_project_has_a_layer_and_refers_only_to_lower_ones()
    {
        static int Layer(string name) => Array.FindIndex(Layers, layer => layer.Contains(name));
        Assert.All(References, project =>
        {
            Assert.NotEqual(-1, Layer(project.Key));
            Assert.All(project.Value, used => Assert.InRange(Layer(used), 0, Layer(project.Key) - 1));
        });
    }

    [Theory]
    [MemberData(nameof(Engineering))]
    public void An_engineering_library_knows_nothing_of_hosting_queues_files_or_clocks(string library)
    {
        Assert.Empty(References[library].Except([.. EngineeringNames, "Contracts"]));
        Assert.DoesNotContain(TypesUsedBy($"Reinforce.{library}"), OutsideWorld().IsMatch);
    }

    [Fact]
    public void The_search_for_the_outside_world_finds_it_where_it_is() =>
        Assert.Contains(TypesUsedBy("Reinforce.Hosting"), OutsideWorld().IsMatch);

    [Theory]
    [InlineData("Services.Orchestrator")]
    [InlineData("Hosting")]
    [InlineData("Interchange")]
    [InlineData("Reports")]
    public void The_platform_holds_no_engineering(string project) =>
        Assert.Empty(References[project].Intersect(["Sections", "Materials", .. Disciplines]));

    [Fact]
    public void A_service_refers_to_its_own_discipline_alone() =>
        Assert.All(Disciplines, name => Assert.Equal([name], References[$"Services.{name}"]));

    [Fact]
    public void MassTransit_stays_behind_one_seam_with_its_telemetry_off()
    {
        var users = ((string[])["libs", "services", "cli"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathTo(folder), "*.cs", SearchOption.AllDirectories))
            .Where(path => File.ReadAllText(path).Contains("using MassTransit"))
            .ToList();
        Assert.All(users, path =>
            Assert.Equal(Repository.PathTo("libs", "Reinforce.Hosting", "Queues"), Path.GetDirectoryName(path)));
        var wiring = Assert.Single(users.Select(File.ReadAllText), source => source.Contains("AddMassTransit("));
        Assert.Contains(".DisableUsageTelemetry();", wiring);
    }

    private static string NameOf(string path) => Path.GetFileNameWithoutExtension(path).Replace("Reinforce.", "");

    private static List<string> TypesUsedBy(string assembly)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll")));
        var metadata = file.GetMetadataReader();
        return [.. metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")];
    }

    [GeneratedRegex("""
        ^(MassTransit|Grpc|Npgsql|Microsoft\.(AspNetCore|Extensions|Data)|System\.(Net|Data))\.
        |^System\.IO\.(File|Directory|Path)
        |^System\.(Console|DateTime|DateTimeOffset|TimeProvider|Random|Guid|Diagnostics\.(Stopwatch|Process))$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OutsideWorld();
}
