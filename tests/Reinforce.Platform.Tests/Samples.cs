using Reinforce.Cli.Runs;
using Reinforce.Interchange;

namespace Reinforce.Platform.Tests;

internal static class Samples
{
    /// <summary>
    /// By hand: the bars yield at 1110 kN, x = 1110e3 / (0.8095 · 17 · 300) = 269 mm, and the capacity is
    /// 1110 · (0.636 − 0.416 · 0.269) = 582 kN·m.
    /// </summary>
    public static string BeamYaml(string id, int momentKnm, string width = "300") => $$"""
          - id: {{id}}
            section:
              regions:
                - rectangle: {width_mm: {{width}}, height_mm: 700}
                  concrete:
                    parabola_rectangle: {strength_mpa: 17, peak_strain: 0.002, ultimate_strain: 0.0035, exponent: 2}
              bars:
                - y_mm: 0
                  z_mm: -286
                  area_mm2: 3054
                  steel: {yield_mpa: 363.6, modulus_mpa: 210000, ultimate_strain: 0.025}
              actions:
                - {moment_y_knm: {{momentKnm}} }

        """;

    public static string Yaml(params string[] members) => "format: reinforce/v1\nmembers:\n" + string.Concat(members);

    public static Project School() => ProjectFile.Read(Repository.PathTo("examples", "school.yaml")).Project;

    /// <summary>Beams B-0, B-1 and so on under growing moments, so that no two have the same result.</summary>
    public static Project Beams(int count)
    {
        var project = ProjectFile.Parse(Yaml(BeamYaml("B", 0)), "beams.yaml").Project;
        var pattern = project.Members.Single();
        project.Members.Clear();
        for (var index = 0; index < count; index++)
        {
            var beam = pattern.Clone();
            beam.Id = $"B-{index}";
            beam.Section.Actions[0].MomentYKnm = 400 + 300.0 * index / count;
            project.Members.Add(beam);
        }

        return project;
    }

    public static async Task<ProjectResult> EmbeddedAsync(Project project, bool design = false)
    {
        await using var jobs = new EmbeddedJobs();
        return (await jobs.RunAsync(new CreateJobRequest { Project = project, Design = design }, _ => { }, Token))
            .Result;
    }
}
