using ClosedXML.Excel;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>A workbook to fill in, with the project's members listed. An empty cell changes nothing.</summary>
public static class WorkbookTemplate
{
    private static readonly string[] Fields =
    [
        "concrete.class",
        "steel.grade",
        "stirrups.legs",
        "stirrups.spacing_mm",
        "stirrups.steel.grade",
        "span_m",
        "support",
        "effective_length_mm",
        "load_ratio_during_works",
        "masonry.unit",
        "masonry.brick_grade",
        "masonry.mortar_grade",
        "masonry.mortar",
        "supports",
        "group",
    ];

    public static void Write(Project project, Stream stream)
    {
        using var workbook = new XLWorkbook();
        var members = project.Members;
        Add(workbook, "rules", ["match_type", "match_storey", "match_mark", "match_material", "kind", .. Fields], []);
        Add(
            workbook,
            "members",
            ["id", "global_id", "kind", "storey", "# name", .. Fields],
            members.Select(member =>
                new[] { member.Id, member.GlobalId, member.KindField()?.Name ?? "", member.Storey, member.Name }));
        Add(
            workbook,
            "bars",
            ["id", "face", "bars", "axis_distance_mm", "steel.grade", "damage.count", "damage.residual_diameter_mm"],
            members
                .Where(member => member.Beam is not null || member.Column is not null)
                .Select(member => new[] { member.Id, member.Beam is null ? "all" : "bottom" }));
        Add(
            workbook,
            "forces",
            ["id", .. Tables.RowWriter.PathsOf(Combination.Descriptor, 1)],
            members.Select(member => new[] { member.Id }));
        Add(workbook, "defects", ["id", .. Tables.RowWriter.PathsOf(Defect.Descriptor, 2)], []);
        Add(workbook, "readings", ["measurement", "name"], []);
        workbook.SaveAs(stream);
    }

    private static void Add(XLWorkbook workbook, string name, string[] headings, IEnumerable<string[]> rows)
    {
        var sheet = workbook.AddWorksheet(name);
        foreach (var (number, row) in rows.Prepend(headings).Index())
        {
            // A leading apostrophe is taken as Excel's mark of text, and would be lost from the id.
            foreach (var (column, text) in row.Index().Where(cell => cell.Item.Length > 0))
                sheet.Cell(number + 1, column + 1).SetValue(text[0] == '\'' ? "'" + text : text);
        }

        foreach (var (column, heading) in headings.Index())
        {
            sheet.Column(column + 1).Width = heading is "global_id" or "id" or "# name"
                ? 26
                : Math.Max(heading.Length + 3, 12);
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.Freeze(1, 1);
    }
}
