using System.Text;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>
/// A project read from YAML or JSON, which remembers where everything stood. A wrong value inside a member or a
/// measurement is left for validation, so that the others are still checked; any other fault refuses the file.
/// </summary>
public sealed class ProjectFile
{
    /// <summary>The value of <c>format</c> that this release writes.</summary>
    public const string Format = "reinforce/v1";

    private readonly SourceText source;
    private readonly Dictionary<(string Kind, string Id), Subject> subjects = [];

    private ProjectFile(SourceText source, IReadOnlyList<InputFault> warnings)
    {
        this.source = source;
        Warnings = warnings;
        var reader = new MessageReader(source);
        Project = (Project)reader.Read(Project.Descriptor);

        // A file of another format would only give a shower of unknown fields.
        if (Project.Format.Length > 0 && Project.Format.Trim() != Format)
        {
            throw new InputException(
                [AtTop("format", $"unknown format {Spelling.Quote(Project.Format)}; use {Format}")]);
        }

        List<InputFault> faults = [.. reader.Faults, .. Register(reader.Subjects)];
        if (faults.Count == 0)
            faults.AddRange(FaultsOutsideSubjects());
        if (faults.Count > 0)
            throw new InputException(faults);
        Project.Format = Format;
    }

    public Project Project { get; }

    /// <summary>The path or name that it was read under.</summary>
    public string Name => source.Name;

    /// <summary>What was assumed in reading it, for the user to see.</summary>
    public IReadOnlyList<InputFault> Warnings { get; }

    internal IEnumerable<InputFault> Misreads =>
        from subject in subjects.Values
        from misread in subject.Misreads
        select new InputFault(Name, LineOf(subject, misread.Key), subject.ToString(), misread.Key, misread.Value);

    /// <exception cref="InputException">The file cannot be read, or is not a usable project.</exception>
    public static ProjectFile Read(string path) => Parse(WholeFile.Read(path, ProjectLimits.JsonBytes), path);

    /// <param name="name">What faults call the text. Its extension, if any, says whether it is JSON or YAML.</param>
    /// <exception cref="InputException">The text is not a usable project.</exception>
    public static ProjectFile Parse(string text, string name) => Parse(Encoding.UTF8.GetBytes(text), name);

    /// <inheritdoc cref="Parse(string, string)"/>
    public static ProjectFile Parse(ReadOnlyMemory<byte> bytes, string name)
    {
        CheckSize(bytes.Length, ProjectLimits.JsonBytes, name);
        var text = TextDecoding.ToUtf8(bytes, name, out var assumedWindows1251);
        var content = text.Span.TrimStart(" \t\r\n"u8);
        if (content.IsEmpty)
            throw InputException.At(name, 0, "the file is empty");

        InputFault[] warnings = assumedWindows1251
            ? [new(name, 0, "", "", "the file is not UTF-8 and was read as Windows-1251; check the names")]
            : [];
        var looksLikeJson = content is [(byte)'{', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'"', ..];
        var extension = Path.GetExtension(name).ToLowerInvariant();
        if (extension == ".json" || (looksLikeJson && extension is not (".yaml" or ".yml")))
            return new(SourceText.FromJson(name, text), warnings);

        CheckSize(text.Length, ProjectLimits.YamlBytes, name, " for YAML; JSON may be larger");
        return new(YamlToJson.Convert(Encoding.UTF8.GetString(text.Span), name), warnings);
    }

    /// <summary>Writes a project whole or not at all: as JSON if the name says so, else as YAML.</summary>
    public static void Write(Project project, string path) => WholeFile.Write(path, stream =>
    {
        if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            MessageJson.Write(project, stream);
        else
            ProjectYaml.Write(project, stream);
    });

    /// <summary>Why a member is INVALID, with the lines. None for a member that is not in this file.</summary>
    public IEnumerable<InputFault> Faults(MemberResult result) =>
        Faults("member", result.Id, result.Notices.Concat(result.Checks.SelectMany(check => check.Notices)));

    /// <summary>Why a measurement is INVALID, with the lines.</summary>
    public IEnumerable<InputFault> Faults(MeasurementResult result) => Faults("measurement", result.Id, result.Notices);

    /// <summary>
    /// The line of a member's field, or of the nearest thing round it that the file has; 0 for no member.
    /// </summary>
    /// <param name="field">A path from the member, such as <c>beam.actions[2].shear_kn</c>.</param>
    public int LineOf(string memberId, string field) =>
        subjects.TryGetValue(("member", memberId), out var member) ? LineOf(member, field) : 0;

    private static void CheckSize(long bytes, int limit, string name, string advice = "")
    {
        if (bytes > limit)
            throw InputException.At(name, 0, $"larger than the limit of {limit >> 20} MB{advice}");
    }

    private int LineOf(Subject subject, string field) => source.LineAt(source.Follow(subject.Offset, field));

    private IEnumerable<InputFault> Faults(string kind, string id, IEnumerable<Notice> notices) =>
        !subjects.TryGetValue((kind, id), out var subject) ? [] : notices
            .Where(notice => notice.Kind == NoticeKind.Invalid)
            .Select(notice => new InputFault(Name, LineOf(subject, notice.Field), subject.ToString(), notice.Field,
                subject.Misreads.GetValueOrDefault(notice.Field) ?? Texts.Format(notice)))
            .Distinct();

    private IEnumerable<InputFault> Register(List<Subject> read) => read.Select(subject =>
        {
            if (subject.Id.Length > 0 && subjects.TryAdd((subject.Kind, subject.Id), subject))
                return null;
            var cause = subject.Id.Length == 0
                ? "needs an id"
                : $"duplicate id; it is first used on line {LineOf(subjects[(subject.Kind, subject.Id)], "id")}";
            return new InputFault(Name, LineOf(subject, "id"), subject.ToString(), "id", cause);
        })
        .OfType<InputFault>()
        .Take(MessageReader.MostFaults);

    private IEnumerable<InputFault> FaultsOutsideSubjects()
    {
        if (Project.Format.Length == 0)
            return [AtTop("format", $"missing; start the file with 'format: {Format}'")];

        // The members are validated where they are checked, in parallel.
        var (members, measurements) = (Project.Members.ToArray(), Project.Measurements.ToArray());
        Project.Members.Clear();
        Project.Measurements.Clear();
        var violations = Validator.Violations(Project);
        Project.Members.AddRange(members);
        Project.Measurements.AddRange(measurements);
        return violations.Select(violation => AtTop(violation.Field, violation.ToNotice().Text));
    }

    private InputFault AtTop(string field, string cause) =>
        new(Name, source.LineAt(source.Follow(0, field)), "", field, cause);
}
