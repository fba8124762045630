using Reinforce.Interchange.Ifc;
using Reinforce.Interchange.Import;
using Reinforce.Interchange.Tables;
using Reinforce.V1;

namespace Reinforce.Interchange.Saf;

/// <summary>The members and forces of a Structural Analysis Format workbook.</summary>
internal sealed class SafModel
{
    private readonly List<Grid> sheets;
    private readonly Dictionary<string, string> settings;
    private readonly Dictionary<string, Func<string, string>> materials;
    private readonly Dictionary<string, Func<string, string>> sections;
    private readonly Dictionary<string, Vector> nodes = [];

    public SafModel(List<Grid> sheets)
    {
        this.sheets = sheets;
        settings = (Sheet("Model")?.Rows ?? []).DistinctBy(row => Table.Fold(Table.Text(row, 0)))
            .ToDictionary(row => Table.Fold(Table.Text(row, 0)), row => Table.Text(row, 1));
        Require("System of units", "Metric");
        Require("Global coordinate system", "Z vertical");
        Require("LCS of cross-section", "ZYX");
        (materials, sections) = (ByName("StructuralMaterial"), ByName("StructuralCrossSection"));
        if (Named("StructuralPointConnection") is { } points)
        {
            foreach (var row in points.Rows)
                nodes[points.Text(row, "Name")] = 1000 * Coordinates(points, row);
        }
    }

    public static bool Is(List<Grid> sheets) =>
        sheets.Exists(sheet => sheet.Sheet is "StructuralCurveMember" or "StructuralSurfaceMember");

    public List<Element> Elements() =>
        [
            .. Read("StructuralCurveMember", MeasureBar),
            .. Read("StructuralCurveMemberRib", (element, _, _) =>
                element.Skip("it is a rib; describe it as a tee with its flange")),
            .. Read("StructuralSurfaceMember", MeasureSurface),
        ];

    /// <summary>
    /// The format fixes the columns and units, but its text leaves the signs to the program that wrote it.
    /// </summary>
    public MappedForces? Forces(ForceTable? signs)
    {
        if (
            Sheet("ResultInternalForce1D") is not { } grid
            || Table.Find(grid, row => row.Contains(Table.Fold("Result on"))) is not { } table)
        {
            return null;
        }

        if (table.Headings.Count(heading => Table.Fold(heading) == Table.Fold("Result on")) > 1)
            throw InputException.At(grid.Name, 0, "several tables side by side are not read; export fewer results");
        static ForceColumn? At(string heading, ForceColumn? given) =>
            given is null ? null : new(given) { Column = heading };
        var mapping = new ForceTable
        {
            Saf = true,
            MemberColumn = "Member",
            NameColumns = { "Load combination", "Section at [m]" },
            Combinations = { signs?.Combinations ?? [] },
            ForceUnit = ForceUnit.Kn,
            MomentUnit = MomentUnit.Knm,
            Axial = At("N [kN]", signs is null ? null : signs.Axial ?? new()),
            MomentY = At("My [kNm]", signs is null ? null : signs.MomentY ?? new()),
            MomentZ = At("Mz [kNm]", signs is null ? null : signs.MomentZ ?? new()),
            Shear = At("Vz [kN]", signs?.Shear ?? new()),
        };
        var combinations = ByName("StructuralLoadCombination");
        bool IsService(string name) => combinations.TryGetValue(name, out var row) &&
            (row("Category") + row("National standard")).Contains("SLS", StringComparison.OrdinalIgnoreCase);
        return new MappedForces(table, mapping)
        {
            MemberOf = row =>
                table.Text(row, "Member") is { Length: > 0 } name ? name : table.Text(row, "Member rib"),
            Objection = row =>
                table.Text(row, "Load combination") is not { Length: > 0 } name
                    ? "it is a load case, not a design combination"
                : IsService(name) ? "its combination is for serviceability"
                : signs is null ? "the signs are not stated: add an entry with saf: true to force_tables"
                : null,
        };
    }

    public TableSummary? EdgeForces()
    {
        if (
            Sheet("ResultInternalForce2DEdge") is not { } grid
            || Table.Find(grid, row => row.Contains(Table.Fold("Result on"))) is not { } table)
        {
            return null;
        }

        table.Summary.Content = "forces";
        table.Rows.ForEach(row => table.LeaveOut(row, "forces on the edges of surfaces are not read"));
        return table.Summary;
    }

    private static Vector Coordinates(Table table, GridRow row)
    {
        double Along(string axis) => table.Number(row, table.Column($"Coordinate {axis} [m]"));
        return new Vector(Along("X"), Along("Y"), Along("Z"));
    }

    private Grid? Sheet(string name) =>
        sheets.Find(sheet => sheet.Sheet.Equals(name, StringComparison.OrdinalIgnoreCase));

    private Table? Named(string sheet) =>
        Sheet(sheet) is { } grid ? Table.Find(grid, row => row.Contains(Table.Fold("Name"))) : null;

    private Dictionary<string, Func<string, string>> ByName(string sheet) =>
        Named(sheet) is { } table
            ? table
                .Rows.DistinctBy(row => table.Text(row, "Name"))
                .ToDictionary(
                    row => table.Text(row, "Name"),
                    row => (Func<string, string>)(heading => table.Text(row, heading)))
            : [];

    private void Require(string setting, string value)
    {
        if (
            !settings.GetValueOrDefault(Table.Fold(setting), "").StartsWith(value, StringComparison.OrdinalIgnoreCase))
        {
            throw InputException.At(
                sheets[0].File,
                0,
                $"the sheet Model must give '{setting}' as '{value}'; no other is read");
        }
    }

    private IEnumerable<Element> Read(string sheet, Action<Element, Table, GridRow> measure) =>
        Named(sheet) is not { } table ? [] : table.Rows.Select(row =>
        {
            var element = new Element(table.Grid.File, Role.Other)
            {
                ForcesUp = 0,
                TypeName = table.Text(row, "Cross section"),
            };
            var name = sections.GetValueOrDefault(element.TypeName)?.Invoke("Material") ?? table.Text(row, "Material");
            var material = materials.GetValueOrDefault(name);
            (element.Summary.Name, element.Summary.GlobalId, element.Summary.Type) = (
                table.Text(row, "Name"),
                table.Text(row, "Id"),
                sheet);
            element.Summary.Material = material?.Invoke("Quality") is { Length: > 0 } quality ? quality : name;
            element.Substance = Substances.Of(material?.Invoke("Type") ?? name);
            try
            {
                measure(element, table, row);
            }
            catch (Step.UnreadableException fault)
            {
                element.Skip(fault.Message);
            }

            return element;
        });

    private List<Vector> Nodes(Table table, GridRow row) =>
        [
            .. table
                .Text(row, "Nodes")
                .Split(';', StringSplitOptions.TrimEntries)
                .Select(name =>
                    nodes.TryGetValue(name, out var node)
                        ? node
                        : throw table.Fault(row, table.Column("Nodes"), $"there is no node {Spelling.Quote(name)}")),
        ];

    private void MeasureBar(Element element, Table table, GridRow row)
    {
        if (
            Nodes(table, row) is not [var start, var end]
            || start == end
            || table.Text(row, "Arbitrary definition").Length > 0)
        {
            throw new Step.UnreadableException("it is curved, bent or of varying section");
        }

        var x = (end - start).Unit;
        element.Role = Math.Abs(x.Z) >= 0.95 ? Role.Column : Role.Beam;
        element.Summary.LengthMm = Outlines.Round((end - start).Length);
        element.Place(start, end);
        if (element.Substance is Substance.Steel or Substance.Timber)
            return;

        var section = sections.GetValueOrDefault(element.TypeName)
            ?? throw table.Fault(row, table.Column("Cross section"), "there is no such section");
        var sizes = section("Parameters [mm]")
            .Split(';')
            .Select(text => Spelling.ReadNumber(text, out var size) is null ? size : 0)
            .ToList();
        (element.Section, element.Summary.WidthMm, element.Summary.HeightMm) = (
            section("Shape").ToLowerInvariant(),
            sizes) switch
        {
            ("rectangle", [var h, var b]) => (
                new SectionRegion
                {
                    Rectangle = new() { WidthMm = b, HeightMm = h },
                },
                b,
                h),
            ("circle", [var d]) => (new SectionRegion { Circle = new() { DiameterMm = d } }, d, d),
            ("t section", [var h, var b, var flange, var web]) => (
                new SectionRegion
                {
                    Tee = new()
                    {
                        HeightMm = h,
                        FlangeWidthMm = b,
                        FlangeThicknessMm = flange,
                        WebWidthMm = web,
                    },
                },
                b,
                h),
            _ => throw new Step.UnreadableException("its section is not a rectangle, a circle or a tee"),
        };

        var up = element.Role == Role.Column ? 1 : LocalZ(table, row, start, x).Dot(Vector.Up.SquareTo(x)!.Value);
        element.ForcesUp = Math.Abs(up) > 0.999 && (up > 0 || element.Section.Tee is null)
            ? Math.Sign(up)
            : throw new Step.UnreadableException("its section is turned about its axis");
    }

    private static Vector LocalZ(Table table, GridRow row, Vector start, Vector x)
    {
        var (rule, given) = (table.Text(row, "LCS").ToLowerInvariant(), Coordinates(table, row));
        var towards = (rule.EndsWith("point", StringComparison.Ordinal) ? 1000 * given - start : given).SquareTo(x) ??
            throw new Step.UnreadableException("its section's orientation is not given");
        var z = rule.StartsWith('y') ? x.Cross(towards) : towards;
        var turn = table.Number(row, table.Column("LCS Rotation [deg]")) / 180;
        return double.CosPi(turn) * z + double.SinPi(turn) * x.Cross(z);
    }

    private void MeasureSurface(Element element, Table table, GridRow row)
    {
        var corners = Outlines.Corners(Nodes(table, row));
        var normal = corners.Count >= 3 ? (corners[1] - corners[0]).Cross(corners[2] - corners[1]).Unit : Vector.Up;
        if (corners.Count < 3 || Outlines.Size(corners, normal) > 1 || table.Text(row, "Thickness type") != "Constant")
            throw new Step.UnreadableException("it is curved or of varying thickness");
        element.Role = Math.Abs(normal.Z) < 0.1 ? Role.Wall : Role.Slab;
        IfcSizes.Measure(element, corners, normal, table.Number(row, table.Column("Thickness [mm]")));
    }
}
