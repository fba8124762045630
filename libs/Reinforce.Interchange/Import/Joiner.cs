using Reinforce.Contracts;
using Reinforce.Interchange.Ifc;
using Reinforce.Interchange.Saf;
using Reinforce.Interchange.Step;
using Reinforce.Interchange.Tables;
using Reinforce.V1;

namespace Reinforce.Interchange.Import;

/// <summary>
/// Adds models and tables to a project. The order of the files decides only the order of the members.
/// </summary>
internal sealed class Joiner(Project project, List<InputFault> warnings)
{
    private const int MostFaults = 20;

    private readonly List<Element> elements = [];
    private readonly List<Element> analytic = [];
    private readonly List<MemberTable> tables = [];
    private readonly List<MappedForces> forces = [];
    private readonly List<InputFault> faults = [];

    public Roster Roster { get; } = new();

    public ImportSummary Summary { get; } = new();

    public List<StepFile> Models { get; } = [];

    public void AddModel(ReadOnlyMemory<byte> bytes, string name)
    {
        Models.Add(new StepFile(Archives.Model(bytes, name), name));
        elements.AddRange(IfcModel.Read(Models[^1], out var bars));
        if (bars > 0)
            Summary.Counts["IfcReinforcingBar"] = Summary.Counts.GetValueOrDefault("IfcReinforcingBar") + bars;
    }

    public void AddWorkbook(ReadOnlyMemory<byte> bytes, string name)
    {
        var sheets = Grid.Workbook(bytes, name);
        if (SafModel.Is(sheets))
        {
            var model = new SafModel(sheets);
            analytic.AddRange(model.Elements());
            if (model.Forces(project.ForceTables.FirstOrDefault(mapping => mapping.Saf)) is { } results)
                Add(results);
            if (model.EdgeForces() is { } edges)
                Summary.Tables.Add(edges);
            return;
        }

        var unread = sheets.FindAll(sheet => sheet.Rows.Count > 0 && !TryAdd(sheet));
        if (unread.Count == sheets.Count(sheet => sheet.Rows.Count > 0))
            throw NoHeader(name);
        foreach (var sheet in unread)
        {
            var rows = new UnusedRows { Reason = "the sheet has no header that is known", Count = sheet.Rows.Count };
            Summary.Tables.Add(
                new TableSummary
                {
                    Name = sheet.Name,
                    RowCount = rows.Count,
                    UsedCount = 0,
                    Unused = { rows },
                });
        }
    }

    public void AddCsv(ReadOnlyMemory<byte> bytes, string name)
    {
        var text = TextDecoding.ToUtf8(bytes, name, out var assumedWindows1251);
        if (assumedWindows1251)
            warnings.Add(new(name, 0, "", "", "the file is not UTF-8 and was read as Windows-1251; check the names"));
        if (!Grid.Csv(text, name).Any(TryAdd))
            throw NoHeader(name);
    }

    public void Finish()
    {
        foreach (var member in project.Members)
            Roster.Add(member);
        Roster.Add(elements);
        Roster.Add(analytic);
        var ordered = tables.OrderBy(table => table.Content).ToList();
        faults.AddRange(ordered.SelectMany(table => table.HeadingFaults()).Take(MostFaults));
        RefuseOnFaults();
        ordered.ForEach(table => EachRow(table.Table, row => table.SettleKind(row, Roster)));
        RefuseOnFaults();
        foreach (var draft in Roster.Drafts)
            draft.Member ??= MemberMaker.Make(draft);
        ordered.ForEach(table => EachRow(table.Table, row => table.Apply(row, Roster, project)));
        forces.ForEach(table => EachRow(table.Table, row => table.Apply(row, Roster)));
        RefuseOnFaults();

        project.Members.Clear();
        project.Members.AddRange(Roster.Drafts.Select(draft => draft.Member).OfType<Member>());
        Account();
    }

    private static InputException NoHeader(string name) =>
        InputException.At(
            name,
            0,
            "no header row is found. It needs a column id, mark, global_id, measurement or match_*, or the columns "
                + "that an entry under force_tables in a project file names");

    // A mapping comes first, since an export may well have a column called Member.
    private bool TryAdd(Grid grid)
    {
        if (
            project
                .ForceTables.Where(mapping => !mapping.Saf)
                .Select(mapping => MappedForces.Find(grid, mapping))
                .FirstOrDefault(found => found is not null) is
            { } mapped)
        {
            Add(mapped);
            return true;
        }

        if (MemberTable.Find(grid) is not { } table)
            return false;
        tables.Add(table);
        Summary.Tables.Add(table.Table.Summary);
        return true;
    }

    private void Add(MappedForces table)
    {
        forces.Add(table);
        Summary.Tables.Add(table.Table.Summary);
    }

    private void EachRow(Table table, Action<GridRow> apply)
    {
        foreach (var row in table.Rows.TakeWhile(_ => faults.Count < MostFaults))
        {
            try
            {
                apply(row);
            }
            catch (InputException fault)
            {
                faults.AddRange(fault.Faults);
            }
        }
    }

    private void RefuseOnFaults()
    {
        if (faults.Count > 0)
            throw new InputException(faults);
    }

    private void Account()
    {
        foreach (var draft in Roster.Drafts)
        {
            if (draft is { Element.Summary: var line, Member: { } member })
                (line.MemberId, line.Kind, line.Reason) = (member.Id, member.KindField()?.Name ?? "", "");
        }

        foreach (var element in elements.Concat(analytic))
        {
            var isImported = element.Summary.MemberId.Length > 0;
            if (!isImported)
                element.Skip(MemberMaker.WhySkipped(element));
            element.Summary.Status = isImported ? "imported" : "skipped";
            Summary.Counts[element.Summary.Type] = Summary.Counts.GetValueOrDefault(element.Summary.Type) + 1;
            Summary.Elements.Add(element.Summary);
        }

        Summary.SkippedCount = Summary.Elements.Count(element => element.Reason.Length > 0);
        Summary.ImportedCount = Summary.Elements.Count - Summary.SkippedCount;
    }
}
