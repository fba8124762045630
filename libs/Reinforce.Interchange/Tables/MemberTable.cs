using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.Contracts;
using Reinforce.Interchange.Import;
using Reinforce.V1;

namespace Reinforce.Interchange.Tables;

/// <summary>In the order in which they are applied, so that a member's own row overrules a rule.</summary>
internal enum Content
{
    Rules,
    Members,
    Bars,
    Defects,
    Forces,
    Readings,
}

/// <summary>A table in the product's own form, whose headings are the fields of a project file.</summary>
internal sealed class MemberTable
{
    private static readonly string[] Matchers = ["match_type", "match_storey", "match_mark", "match_material"];
    private static readonly string[] Marks = ["id", "mark", "member"];
    private static readonly string[] Forces = ["axial_compression_kn", "moment_y_knm", "moment_z_knm", "shear_kn"];
    private static readonly string[] Keys = [.. Matchers, .. Marks, "global_id", "measurement"];

    private readonly Table table;
    private readonly RowWriter writer;
    private readonly int[] data;

    private MemberTable(Table table)
    {
        this.table = table;
        var title = table.Grid.Sheet.Length > 0 ? table.Grid.Sheet : Path.GetFileName(table.Grid.File);
        Content = table.Column(Matchers) >= 0 ? Content.Rules
            : table.Column([.. Marks, "global_id"]) < 0 ? Content.Readings
            : table.Column("face") >= 0 ? Content.Bars
            : table.Column(Forces) >= 0 ? Content.Forces
            : title.Contains("defect", StringComparison.OrdinalIgnoreCase) ? Content.Defects
            : Content.Members;
        table.Summary.Content = Content.ToString().ToLowerInvariant();
        writer = new RowWriter(table, append: Content == Content.Readings);
        string[] reserved = Content switch
        {
            Content.Rules => [.. Matchers, "kind"],
            Content.Members => [.. Marks, "global_id", "kind"],
            Content.Readings => ["measurement"],
            _ => [.. Marks, "global_id", "storey", "face"],
        };
        var skipped = reserved.Select(heading => table.Column(heading)).ToHashSet();
        data =
        [
            .. Enumerable
                .Range(0, table.Headings.Length)
                .Where(i => !skipped.Contains(i) && table.Headings[i] is not ['#', ..]),
        ];
    }

    public Content Content { get; }

    public Table Table => table;

    public static MemberTable? Find(Grid grid) =>
        Table.Find(grid, headings =>
            headings.Count(heading => heading.Length > 0) > 1 && Keys.Any(key => headings.Contains(Table.Fold(key))))
            is { } table
            ? new MemberTable(table)
            : null;

    /// <summary>A misspelt or repeated heading would lose its column without a word.</summary>
    public IEnumerable<InputFault> HeadingFaults()
    {
        MessageDescriptor[] types = Content switch
        {
            Content.Bars => [BarLayer.Descriptor],
            Content.Forces => [Combination.Descriptor],
            Content.Defects => [Defect.Descriptor],
            Content.Readings => [Measurement.Descriptor],
            _ =>
            [
                Member.Descriptor,
                .. MemberMaker.Kinds.Select(kind => Member.Descriptor.FindFieldByName(kind).MessageType),
            ],
        };
        foreach (var column in data.Where(column => table.Rows.Exists(row => Table.Cell(row, column) is not null)))
        {
            var heading = table.Headings[column];
            if (!types.Any(type => writer.Has(type, column)))
            {
                var nearest = Spelling.Nearest(
                    heading,
                    types.SelectMany(type => RowWriter.PathsOf(type, 3)).Distinct());
                yield return table.Place(table.Header, column, heading.Length == 0
                    ? "the column has values but no heading"
                    : $"unknown column in a table of {table.Summary.Content}; the nearest known name is '{nearest}'. " +
                      "Start a heading with # to leave its column out");
            }
            else if (table.Column(heading) != column && Content != Content.Readings)
            {
                yield return table.Place(table.Header, column, "the column is given twice");
            }
        }
    }

    /// <summary>Kinds come before anything else, since they decide what fields a member has.</summary>
    public void SettleKind(GridRow row, Roster roster)
    {
        var column = table.Column("kind");
        if (Content > Content.Members || Table.Text(row, column) is not { Length: > 0 } text)
            return;
        var kind = MemberMaker.Kinds.FirstOrDefault(known => Spelling.Fold(known) == Spelling.Fold(text))
            ?? throw table.Fault(
                row,
                column,
                $"{Spelling.Quote(text)} is not one of: {string.Join(", ", MemberMaker.Kinds)}");
        var (drafts, id) = (Subjects(row, roster), Table.Text(row, table.Column(Marks)));
        if (Content == Content.Members && drafts.Count == 0 && id.Length > 0)
        {
            if (roster.Has(id))
                throw table.Fault(row, table.Column(Marks), $"duplicate id {Spelling.Quote(id)}");
            var member = MemberMaker.Make(new Draft { Id = id, Kind = kind })!;
            (member.GlobalId, member.Storey) = (table.Text(row, "global_id"), table.Text(row, "storey"));
            roster.Add(new Draft { Id = id, Member = member, Origin = table.Place(row, -1, "") });
        }

        foreach (var draft in drafts)
        {
            if (Content == Content.Members && draft.Member is { } known && known.KindField()?.Name != kind)
                throw table.Fault(row, column, $"{Spelling.Quote(draft.Id)} is already a {known.KindField()?.Name}");
            draft.Kind = kind;
        }
    }

    public void Apply(GridRow row, Roster roster, Project project)
    {
        var filled = Array.FindAll(data, column => Table.Cell(row, column) is not null);
        if (Array.FindIndex(row.Cells, table.Headings.Length, cell => cell is not null) is >= 0 and var stray)
            throw table.Fault(row, stray, "a value stands beyond the last heading");
        if (Content == Content.Readings)
        {
            AddReadings(row, project, filled);
            return;
        }

        // People name a member on its first row only. Passing over the rest would lose forces and defects.
        var isNamed = Table.Text(row, table.Column(Marks)).Length + table.Text(row, "global_id").Length > 0;
        if (!isNamed && Content != Content.Rules && filled.Length > 0)
            throw table.Fault(row, table.Column(Marks), "the row names no member; fill the column down");

        var drafts = Subjects(row, roster);
        var members = drafts.FindAll(draft => draft.Member is not null);
        if (members.Count == 0)
        {
            table.LeaveOut(row, drafts.Count == 0 ? "it matches no member" : "its element was skipped");
        }
        else if (Content == Content.Forces && members.Count > 1)
        {
            throw table.Fault(
                row,
                table.Column(Marks),
                $"{members.Count} members have this mark; give the storey or the GlobalId");
        }

        foreach (var draft in members)
        {
            if (Content <= Content.Members)
                SetFields(row, draft, filled);
            else if (filled.Length > 0)
                AddItem(row, draft, filled);
        }

        var lost = filled.Where(column => !members.Exists(draft => Owner(draft.Member!, column) is not null));
        if (Content == Content.Rules && members.Count > 0 && lost.Any())
            throw table.Fault(row, lost.First(), "none of the members that the rule matches has this field");
    }

    private List<Draft> Subjects(GridRow row, Roster roster)
    {
        if (Content != Content.Rules)
        {
            return roster.Find(
                table.Text(row, "global_id"),
                Table.Text(row, table.Column(Marks)),
                table.Text(row, "storey"));
        }

        var patterns = Array.ConvertAll(Matchers, heading => table.Text(row, heading));
        bool Fits(int matcher, params IEnumerable<string?> texts) =>
            patterns[matcher].Length == 0
            || texts.Any(text => text is not null && Roster.Matches(patterns[matcher], text));
        return roster.Drafts.FindAll(draft =>
            Fits(
                0,
                draft.Element?.Summary.Type,
                draft.Element?.TypeName,
                draft.Element?.Role.ToString() ?? draft.Member?.KindField()?.Name)
            && Fits(1, draft.Storey)
            && Fits(2, draft.Marks)
            && Fits(3, draft.Element?.Summary.Material));
    }

    private IMessage? Owner(Member member, int column) =>
        new[] { member.KindMessage(), member }.FirstOrDefault(owner =>
            owner is not null && writer.Has(owner.Descriptor, column));

    private void SetFields(GridRow row, Draft draft, int[] columns)
    {
        var (member, kind) = (draft.Member!, draft.Member!.KindField()?.Name);
        foreach (var column in columns)
        {
            if (Owner(member, column) is { } owner)
            {
                var path = (owner is Member ? "" : kind + ".") + writer.Write(owner, row, column);
                var isRepeated = Content == Content.Members && draft.Cells.TryGetValue(path, out var earlier) &&
                    earlier.File == table.Grid.Name && earlier.Cause != Table.Text(row, column);
                if (isRepeated)
                {
                    throw table.Fault(
                        row,
                        column,
                        $"{draft.Cells[path].Subject} gives {Spelling.Quote(draft.Id)} another value");
                }

                draft.Cells[path] = table.Place(row, column, Table.Text(row, column));
            }
            else if (Content == Content.Members)
            {
                throw table.Fault(row, column, $"a {kind} has no such field");
            }
        }
    }

    private void AddItem(GridRow row, Draft draft, int[] columns)
    {
        var (member, face) = (draft.Member!, table.Column("face"));
        var name = Content switch
        {
            Content.Defects => "defects",
            Content.Forces => "actions",
            _ => Spelling.Fold(Table.Text(row, face)) switch
            {
                "bottom" => "bottom_bars",
                "top" => "top_bars",
                "all" => "bars",
                _ => throw table.Fault(row, face, "write bottom, top, or all for the bars round a column"),
            },
        };
        var owner = Content == Content.Defects ? member : member.KindMessage();
        if (owner?.Descriptor.FindFieldByName(name) is not { FieldType: FieldType.Message } field ||
            !columns.All(column => writer.Has(field.MessageType, column)))
        {
            throw table.Fault(row, face, $"a {member.KindField()?.Name} takes no {name} from a table");
        }

        var (item, path) = (
            field.MessageType.Parser.ParseFrom([]),
            (owner is Member ? "" : member.KindField()!.Name + ".") + name);
        if (field.Accessor.GetValue(owner) is IList list)
            path += FormattableString.Invariant($"[{draft.Replacing(list).Add(item)}]");
        else if (draft.Cells.TryGetValue(path, out var earlier))
            throw table.Fault(row, face, $"{earlier.Subject} already gives these bars of {Spelling.Quote(draft.Id)}");
        else
            field.Accessor.SetValue(owner, item);
        draft.Cells[path] = table.Place(row, -1, "");
        foreach (var column in columns)
            writer.Write(item, row, column);
    }

    private void AddReadings(GridRow row, Project project, int[] columns)
    {
        var column = table.Column("measurement");
        if (Table.Text(row, column) is not { Length: > 0 } id)
            throw table.Fault(row, column, "the measurement's id is missing");
        if (project.Measurements.LastOrDefault(known => known.Id == id) is not { } measurement)
            project.Measurements.Add(measurement = new Measurement { Id = id });
        writer.StartRow();
        foreach (var filled in columns)
            writer.Write(measurement, row, filled);
    }
}
