using Google.Protobuf;
using Reinforce.Contracts;
using Reinforce.Interchange.Ifc;
using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>Project files, IFC models and spreadsheets, joined into one project.</summary>
public sealed class Sources
{
    private readonly List<ProjectFile> projects = [];
    private readonly List<InputFault> warnings = [];
    private readonly Joiner? joiner;

    /// <summary>It reads only the bytes that it is given, and never a path that they name.</summary>
    /// <exception cref="InputException">A file cannot be used.</exception>
    public Sources(IEnumerable<SourceFile> files)
    {
        var byKind = files.ToLookup(file => KindOf(file.Name) == Kind.Project);
        projects.AddRange(byKind[true].Select(file => ProjectFile.Parse(file.Content.Memory, file.Name)));
        warnings.AddRange(projects.SelectMany(file => file.Warnings));
        Project = projects.Count == 1 ? projects[0].Project : ProjectParts.Join(projects);
        if (!byKind[false].Any())
            return;

        Archives.MeasureAll(byKind[false]
            .Where(file => KindOf(file.Name) != Kind.Csv)
            .Select(file => (
                file.Content.Memory,
                file.Name,
                KindOf(file.Name) == Kind.Model ? ProjectLimits.ModelBytes : ProjectLimits.WorkbookBytes)));
        joiner = new Joiner(Project, warnings);
        foreach (var file in byKind[false])
        {
            var kind = KindOf(file.Name);
            if (file.Content.IsEmpty || file.Content.Length > LimitOf(kind))
            {
                throw InputException.At(
                    file.Name,
                    0,
                    file.Content.IsEmpty ? "the file is empty" : $"larger than the limit of {LimitOf(kind) >> 20} MB");
            }

            Action<ReadOnlyMemory<byte>, string> add = kind switch
            {
                Kind.Model => joiner.AddModel,
                Kind.Workbook => joiner.AddWorkbook,
                _ => joiner.AddCsv,
            };
            add(file.Content.Memory, file.Name);
        }

        joiner.Finish();
        Project.Format = ProjectFile.Format;
        if (Project.Name.Length == 0)
            Project.Name = Path.GetFileNameWithoutExtension(byKind[false].First().Name);
    }

    private enum Kind
    {
        Project,
        Model,
        Workbook,
        Csv,
    }

    public Project Project { get; }

    /// <summary>What became of each element and row. Empty when there are only project files.</summary>
    public ImportSummary Summary => joiner?.Summary ?? new ImportSummary();

    /// <summary>
    /// The values in project files that could not be read, and that writing the project out would lose.
    /// </summary>
    public IEnumerable<InputFault> Misreads => projects.SelectMany(file => file.Misreads);

    /// <summary>What was assumed in reading the files.</summary>
    public IReadOnlyList<InputFault> Warnings => warnings;

    /// <summary>A line for the elements, and for the rows of each table, that are not in the project.</summary>
    public IEnumerable<InputFault> Omissions =>
        Summary
            .Tables.SelectMany(table =>
                table.Unused.Select(rows => new InputFault(table.Name, 0, "", "", Describe(rows))))
            .Concat(
                Summary
                    .Elements.Where(element => element.Reason.Length > 0)
                    .CountBy(element => element.Type)
                    .Select(pair => new InputFault(
                        "",
                        0,
                        pair.Key,
                        "",
                        $"{pair.Value} skipped and not checked; reinforce import lists them with the reasons")));

    /// <summary>The files that take the results back into a model: a copy of each IFC, and the topics.</summary>
    public IEnumerable<(string Name, Action<Stream> Write)> ModelOutputs(
        ProjectResult result,
        Language language,
        DateTimeOffset now)
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var model in joiner?.Models ?? [])
        {
            var stem = Path.GetFileNameWithoutExtension(model.Name.Replace('\\', '/'))
                .Replace(".checked", "", StringComparison.Ordinal);
            while (!names.Add(stem))
                stem += "_";
            yield return (stem + ".checked.ifc", stream => Annotate(model, result, language, stream));
        }

        if (result.Members.Any(member => member.GlobalId.Length == 22))
            yield return ("failing.bcf", stream => Bcf.Write(result, language, now, stream));
    }

    /// <inheritdoc cref="Sources(IEnumerable{SourceFile})" path="/exception"/>
    public static Sources Read(IEnumerable<string> paths) => new(paths.Select(path => new SourceFile
    {
        Name = path,
        Content = UnsafeByteOperations.UnsafeWrap(WholeFile.Read(path, LimitOf(KindOf(path)))),
    }));

    /// <summary>Where in the files each INVALID verdict has its cause.</summary>
    public IEnumerable<InputFault> Faults(ProjectResult result)
    {
        var drafts = joiner?.Roster.Drafts.ToDictionary(draft => draft.Id) ?? [];
        foreach (var measurement in result.Measurements.Where(each => each.Verdict == Verdict.Invalid))
        {
            var own = Invalid(measurement.Notices)
                .Select(notice => new InputFault("", 0, $"measurement {measurement.Id}", notice.Field, notice.Text));
            foreach (
                var fault in projects.SelectMany(file => file.Faults(measurement)).ToList() is [_, ..] found
                    ? found
                    : own)
            {
                yield return fault;
            }
        }

        foreach (var member in result.Members.Where(each => each.Verdict == Verdict.Invalid))
        {
            var inFiles = projects.SelectMany(file => file.Faults(member)).ToLookup(fault => fault.Field);
            var draft = drafts.GetValueOrDefault(member.Id);
            foreach (var notice in Invalid(member.Notices))
            {
                var cell = draft
                    ?.Cells.Where(each => notice.Field.StartsWith(each.Key, StringComparison.Ordinal))
                    .OrderByDescending(each => each.Key.Length)
                    .Select(each => each.Value)
                    .FirstOrDefault()
                    ?? draft?.Origin;
                yield return cell is null && inFiles[notice.Field].FirstOrDefault() is { } lined
                    ? lined
                    : new InputFault(
                        cell?.File ?? "",
                        0,
                        $"{cell?.Subject}: member {member.Id}".TrimStart(':', ' '),
                        notice.Field,
                        notice.Text);
            }
        }
    }

    private static IEnumerable<Notice> Invalid(IEnumerable<Notice> notices) =>
        notices.Where(notice => notice.Kind == NoticeKind.Invalid).DistinctBy(notice => notice.Field);

    public static string Describe(UnusedRows rows) => FormattableString.Invariant(
        $"{rows.Count} left out, as {rows.Reason}{(rows.Rows.Count == 0 ? "" : ": row ")}{string.Join(", ", rows.Rows.Take(5))}{(rows.Rows.Count > 5 ? "…" : "")}");

    private static void Annotate(StepFile model, ProjectResult result, Language language, Stream stream)
    {
        try
        {
            IfcResults.Write(model, result, language, stream);
        }
        catch (UnreadableException fault)
        {
            throw InputException.At(model.Name, 0, fault.Message);
        }
    }

    private static Kind KindOf(string name) => Path.GetExtension(name).ToLowerInvariant() switch
    {
        ".ifc" or ".ifczip" or ".zip" => Kind.Model,
        ".xlsx" or ".xlsm" or ".xls" => Kind.Workbook,
        ".csv" or ".tsv" or ".txt" => Kind.Csv,
        _ => Kind.Project,
    };

    private static int LimitOf(Kind kind) => kind == Kind.Model ? ProjectLimits.ModelBytes : ProjectLimits.JsonBytes;
}
