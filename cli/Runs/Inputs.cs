using System.Collections;
using Google.Protobuf.Reflection;
using Reinforce.Interchange;
using Reinforce.V1;

namespace Reinforce.Cli.Runs;

/// <summary>The files of a run, joined into one project.</summary>
internal sealed class Inputs
{
    private readonly List<ProjectFile> files;

    public Inputs(IEnumerable<string> paths)
    {
        files = [.. paths.Select(ProjectFile.Read)];
        Project = files.Count == 1 ? files[0].Project : Join(files);
    }

    public Project Project { get; }

    public IEnumerable<InputFault> Warnings => files.SelectMany(file => file.Warnings);

    /// <summary>Where in the files each INVALID verdict has its cause.</summary>
    public IEnumerable<InputFault> Faults(ProjectResult result) => files.SelectMany(file => Enumerable.Concat(
        result.Measurements.Where(measurement => measurement.Verdict == Verdict.Invalid).SelectMany(file.Faults),
        result.Members.Where(member => member.Verdict == Verdict.Invalid).SelectMany(file.Faults)));

    /// <summary>Lists are joined and the first name stands. Anything else that two files give must agree.</summary>
    private static Project Join(List<ProjectFile> files)
    {
        RefuseRepeats(files, "member", project => project.Members.Select(member => member.Id));
        RefuseRepeats(files, "measurement", project => project.Measurements.Select(measurement => measurement.Id));
        var joined = new Project();
        foreach (var field in Project.Descriptor.Fields.InFieldNumberOrder())
        {
            var blank = field.Accessor.GetValue(joined);
            var given = files.Where(file => !Equals(ValueOf(file, field), blank)).ToList();
            if (blank is IList list)
            {
                foreach (var item in given.SelectMany(file => ((IList)ValueOf(file, field)).Cast<object>()))
                    list.Add(item);
            }
            else if (given is [var first, ..])
            {
                var other = given.Find(file => !ValueOf(file, field).Equals(ValueOf(first, field)));
                if (other is not null && field.FieldNumber != Project.NameFieldNumber)
                    throw new InputException([new(other.Name, 0, "", field.Name, $"differs from {first.Name}")]);
                field.Accessor.SetValue(joined, ValueOf(first, field));
            }
        }

        return joined;
    }

    private static object ValueOf(ProjectFile file, FieldDescriptor field) => field.Accessor.GetValue(file.Project);

    private static void RefuseRepeats(List<ProjectFile> files, string kind, Func<Project, IEnumerable<string>> ids)
    {
        var homes = new Dictionary<string, string>();
        foreach (var file in files)
        {
            if (ids(file.Project).FirstOrDefault(id => !homes.TryAdd(id, file.Name)) is not { } id)
                continue;
            var line = kind == "member" ? file.LineOf(id, "id") : 0;
            throw new InputException(
                [new(file.Name, line, $"{kind} {id}", "id", $"duplicate id; {homes[id]} has it too")]);
        }
    }
}
