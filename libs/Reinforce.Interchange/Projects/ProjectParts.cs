using System.Collections;
using Google.Protobuf.Reflection;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>Several project files as parts of one project.</summary>
internal static class ProjectParts
{
    /// <summary>Lists are joined and the first name stands. Anything else that two files give must agree.</summary>
    public static Project Join(List<ProjectFile> files)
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
                {
                    throw new InputException([
                        new(other.Name, 0, "", field.Name, $"differs from that of {first.Name}"),
                    ]);
                }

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
            throw new InputException([
                new(file.Name, line, $"{kind} {id}", "id", $"duplicate id; {homes[id]} has it too"),
            ]);
        }
    }
}
