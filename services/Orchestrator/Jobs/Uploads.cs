using Reinforce.Hosting.Api;
using Reinforce.Interchange;
using Reinforce.Orchestrator.Storage;
using Reinforce.Reports;
using Reinforce.V1;

namespace Reinforce.Orchestrator.Jobs;

/// <summary>A client's files. Their names are only labels: no path is ever opened.</summary>
internal static class Uploads
{
    private const int MostFiles = 2000;
    private const int MostSources = 50;

    public static (Project?, Upload?) Read(IReadOnlyList<SourceFile> files)
    {
        if (files.Count > MostFiles)
            throw ApiError.OverLimit("files", "files a job", MostFiles);
        foreach (var (index, file) in files.Index())
        {
            if (file.Name.Length is 0 or > 500 || file.Name.Any(char.IsControl))
                throw ApiError.Invalid($"files[{index}].name", "must be 1 to 500 characters, none of them a control");
        }

        var count = files.Count(file => !IsPhotograph(file));
        if (count > MostSources)
            throw ApiError.OverLimit("files", "files a job, beside photographs", MostSources);
        if (count == 0)
            throw ApiError.Invalid("files", "there is no project file, model or spreadsheet among them");

        var sources = Join(files);
        var unusable = files.Where(file => IsPhotograph(file) && !CanBeShown(file))
            .Select(file => $"{file.Name}: not a PNG or JPEG of at most {ReportFiles.MostPhotographBytes >> 20} MB");
        var import = new JobImport
        {
            Summary = sources.Summary,
            Warnings = { sources.Warnings.Select(warning => warning.ToString()), unusable },
            Omissions = { sources.Omissions.Select(omission => omission.ToString()) },
            AnnotatedModels = { sources.ModelOutputs(new(), default, default).Select(model => model.Name) },
        };
        return (sources.Project, new Upload(new CreateJobRequest { Files = { files } }, import));
    }

    public static Sources Join(IEnumerable<SourceFile> files)
    {
        try
        {
            return new Sources(files.Where(file => !IsPhotograph(file)));
        }
        catch (InputException error)
        {
            throw Refusal(error);
        }
    }

    public static Exception Refusal(InputException error) =>
        ApiError.Invalid([.. error.Faults.Select(fault => ("files", fault.ToString()))]);

    /// <summary>
    /// A browser sends no folders, so a path also finds the file with its last part, unless two paths end alike.
    /// </summary>
    public static Func<string, byte[]?> Photographs(IEnumerable<SourceFile> files, Project project)
    {
        var byName = files.Where(IsPhotograph).ToLookup(file => file.Name);
        var sharing = project.Members.SelectMany(member => member.Defects).Select(defect => defect.Photograph)
            .Distinct().ToLookup(LastPart);
        return path => (Single(path) ?? (sharing[LastPart(path)].Count() == 1 ? Single(LastPart(path)) : null))
            ?.Content.ToByteArray();

        SourceFile? Single(string name) => byName[name].ToList() is [var file] && CanBeShown(file) ? file : null;
        static string LastPart(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
    }

    private static bool IsPhotograph(SourceFile file) =>
        Path.GetExtension(file.Name).ToLowerInvariant() is ".png" or ".jpg" or ".jpeg";

    private static bool CanBeShown(SourceFile file) =>
        file.Content.Length <= ReportFiles.MostPhotographBytes && ReportFiles.IsPhotograph(file.Content.ToByteArray());
}
