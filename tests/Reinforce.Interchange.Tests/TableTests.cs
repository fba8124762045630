using System.Text;
using ClosedXML.Excel;
using Reinforce.Testing;
using static Reinforce.Interchange.Tests.Uploads;

namespace Reinforce.Interchange.Tests;

public class TableTests
{
    private const string Clean = "id,name,moment_y_knm,shear_kn\nB-1,Сочетание 1,120.5,1.25\n";

    private const string Mapping = """
        format: reinforce/v1
        force_tables:
          - member_column: Beam
            name_columns: [Output Case, Station]
            combinations: [ULS*]
            force_unit: tf
            moment_unit: tfm
            axial: {column: P, positive: tension, negligible: 0.05}
            moment_y: {column: M3, positive: compresses_top}
            shear: {column: V2}
        """;

    private const string Export = """
        TABLE:  Element Forces - Beams
        Beam;Output Case;Station;P;V2;M3
        ;;m;tonf;tonf;tonf-m
        B-1;ULS1;0;-2;10;-5
        B-1;ULS1;3;0.04;0;12.5
        B-1;Dead;3;0;0;99
        B-9;ULS1;3;0;0;1
        """;

    [Theory]
    [InlineData("\ufeff" + Clean, 65001)]
    [InlineData("\ufeff" + Clean, 1200)]
    [InlineData(Clean, 1251)]
    [InlineData(
        "Forces, floor 1\r\n\r\n ID ;Name;Moment y (kNm);SHEAR_KN\r\n;;;\r\n в-1 ;Сочетание 1;120,5;1,250\r\n",
        65001)]
    [InlineData("id\tname\tmoment_y_knm\tshear_kn\t# note\nB-1\t\"Сочетание 1\"\t1.205e2\t\"1.25\"\tany\n", 65001)]
    public void A_table_reads_alike_however_it_was_saved(string text, int page)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        Assert.Equal(
            [new Combination { Name = "Сочетание 1", MomentYKnm = 120.5, ShearKn = 1.25 }],
            Join(Hall, Of("f.csv", encoding.GetBytes(text))).Named("B-1").Beam.Actions);
    }

    [Theory]
    [InlineData("id;moment_y_knm\nB-1;1,250\n", "cell B2: moment_y_knm: '1,250' can be read in two ways")]
    [InlineData("id;moment_y_knm\nB-1;1.250\nB-2;2,5\n", "cell B2: moment_y_knm: '1.250' can be read in two ways")]
    [InlineData("id,moment_y_knm\nB-1,120,5\n", "cell C1: the column has values but no heading")]
    [InlineData("id,moment_y_knm\nB-1,120 kNm\n", "cell B2: moment_y_knm: '120 kNm' is not a number")]
    [InlineData("id,moment_y_knm,shear\nB-1,1,2\n", "the nearest known name is 'shear_kn'")]
    [InlineData("id,span_m,Span (m)\nB-1,1,2\n", "cell C1: Span (m): the column is given twice")]
    [InlineData("id,moment_y_knm\nB-1,50\n,300\n", "cell A3: id: the row names no member")]
    [InlineData("id,span_m\nC-1,5\n", "cell B2: span_m: a column has no such field")]
    [InlineData("id,span_m\nB-1,5\nB-1,6\n", "cell B3: span_m: cell B2 gives 'B-1' another value")]
    [InlineData("measurement,crack_monitoring.readings.day\nM,03/04/2024\n", "may be day or month first")]
    [InlineData("Element,N,M\n1,2,3\n", "force_tables")]
    public void What_is_ambiguous_or_wrong_is_refused_with_its_cell(string text, string message) =>
        Assert.Contains(message, Refusal(Hall, Of("f.csv", text)));

    [Fact]
    public void Rules_fill_many_members_and_a_members_own_row_overrules_them()
    {
        var sources = Join(
            Of("members.csv", "id,steel.grade,kind\nB-2,A500,\nCanopy,,steel_member\nB-9,A240,\n"),
            Of("rules.csv", "match_type,match_storey,match_mark,steel.grade\nbeam,этаж*,B-?,A400\n"),
            Hall);
        Assert.Equal(
            ["A400", "A500", "A400"],
            sources.Project.Members.Where(m => m.Beam is not null).Select(m => m.Beam.Steel.Grade));
        Assert.Null(sources.Named("C-1").Column.Steel);
        Assert.NotNull(sources.Named("Canopy").SteelMember);
        Assert.Equal("members.csv: 1 left out, as it matches no member: row 4", sources.Omissions.Single().ToString());
    }

    [Fact]
    public void Readings_become_a_measurement_with_days_from_day_first_dates()
    {
        var log = Join(Of("r.csv", """
            measurement;crack_monitoring.readings.day;crack_monitoring.readings.reading_mm
            T-1;03/04/2024;0,3
            T-1;25/04/2024;0,4
            """)).Project.Measurements.Single().CrackMonitoring;
        Assert.Equal([(0, 0.3), (22, 0.4)], log.Readings.Select(reading => (reading.Day, reading.ReadingMm)));
    }

    [Fact]
    public void Exported_forces_take_the_stated_units_and_signs()
    {
        var sources = Join(Of("p.yaml", Mapping), Hall, Of("export.csv", Export));
        Assert.Equal(
            [
                new Combination
                {
                    Name = "ULS1 / 0",
                    AxialCompressionKn = 19.6133,
                    MomentYKnm = -49.03325,
                    ShearKn = 98.0665,
                },
                new Combination
                {
                    Name = "ULS1 / 3",
                    AxialCompressionKn = 0,
                    MomentYKnm = 122.583125,
                    ShearKn = 0,
                },
            ],
            sources.Named("B-1").Beam.Actions);
        Assert.Equal((5, 2), (sources.Summary.Tables[0].RowCount, sources.Summary.Tables[0].UsedCount));
    }

    [Theory]
    [InlineData("positive: tension, ", "", "axial.positive as compression or tension; it is not guessed")]
    [InlineData("moment_unit: tfm", "", "must give moment_unit")]
    [InlineData("force_unit: tf", "force_unit: kn", "the table's unit 'tonf' is not the one in force_tables")]
    public void No_sign_or_unit_is_guessed(string stated, string instead, string message) =>
        Assert.Contains(
            message,
            Refusal(Of("p.yaml", Mapping.Replace(stated, instead)), Hall, Of("export.csv", Export)));

    [Theory]
    [InlineData(0, 40)]
    [InlineData(180, -40)]
    public void Saf_forces_follow_the_members_axes_and_only_ultimate_combinations_count(double turn, double moment)
    {
        var saf = Workbook(
            (
                "Model",
                [
                    ["System of units", "Metric"],
                    ["Global coordinate system", "Z vertical"],
                    ["LCS of cross-section", "ZYX"],
                ]),
            (
                "StructuralMaterial",
                [
                    ["Name", "Type", "Quality"],
                    ["M", "Concrete", "C25/30"],
                ]),
            (
                "StructuralCrossSection",
                [
                    ["Name", "Material", "Shape", "Parameters [mm]"],
                    ["S", "M", "Rectangle", "500;250"],
                ]),
            (
                "StructuralPointConnection",
                [
                    ["Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"],
                    ["A", 0, 0, 3],
                    ["B", "4.000", 0, 3],
                ]),
            (
                "StructuralCurveMember",
                [
                    [
                        "Name",
                        "Cross section",
                        "Nodes",
                        "LCS",
                        "LCS Rotation [deg]",
                        "Coordinate X [m]",
                        "Coordinate Y [m]",
                        "Coordinate Z [m]",
                    ],
                    ["B1", "S", "A;B", "Y by vector", turn, 0, 1, 0],
                ]),
            (
                "StructuralLoadCombination",
                [
                    ["Name", "Category"],
                    ["U", "ULS (Ultimate Limit State)"],
                    ["S", "SLS (Serviceability Limit State)"],
                ]),
            (
                "ResultInternalForce1D",
                [
                    [
                        "Result on",
                        "Member",
                        "Load combination",
                        "Section at [m]",
                        "N [kN]",
                        "Vz [kN]",
                        "My [kNm]",
                        "Mz [kNm]",
                    ],
                    ["On beam", "B1", "U", 2, -3, 7, 40, 0],
                    ["On beam", "B1", "S", 2, 0, 5, 30, 0],
                ]));
        var signs = Of("p.yaml", """
            format: reinforce/v1
            force_tables:
              - {saf: true, axial: {positive: tension}, moment_y: {positive: compresses_top}, moment_z: {positive: compresses_right}}
            """);
        var beam = Join(saf, signs).Named("B1").Beam;
        Assert.Equal(
            (250, 500, 4, "C25/30"),
            (beam.Rectangle.WidthMm, beam.Rectangle.HeightMm, beam.SpanM, beam.Concrete.Class));
        Assert.Equal(
            [
                new Combination
                {
                    Name = "U / 2",
                    AxialCompressionKn = 3,
                    MomentYKnm = moment,
                    MomentZKnm = 0,
                    ShearKn = 7,
                },
            ],
            beam.Actions);
        Assert.Empty(Join(saf).Named("B1").Beam.Actions);
    }

    [Fact]
    public void A_mapped_force_in_two_columns_is_refused() =>
        Assert.Contains(
            "the column is given twice",
            Refusal(
                Hall,
                Of("p.yaml", Mapping),
                Of("f.csv", "Beam;Output Case;Station;P;V2;M3;M3\nB-1;ULS1;0;0;1;2;90\n")));

    [Fact]
    public void A_cell_with_an_error_is_not_an_empty_cell() =>
        Assert.Contains(
            "sheet forces: cell C2: moment_y_knm: the cell holds an error",
            Refusal(
                Hall,
                Workbook(
                    (
                        "forces",
                        [
                            ["id", "axial_compression_kn", "moment_y_knm"],
                            ["C-1", 900, XLError.DivisionByZero],
                        ]))));

    [Fact]
    public void The_workbook_to_fill_in_keeps_names_as_text_and_changes_nothing_while_empty()
    {
        var project = Join(Hall).Project;
        (project.Members[0].Id, project.Members[1].Id) = ("=1+1", "'quoted");
        using var template = new MemoryStream();
        WorkbookTemplate.Write(project, template);
        using var json = new MemoryStream();
        MessageJson.Write(project, json);
        var again = Join(Of("p.json", json.ToArray()), Of("fill.xlsx", template.ToArray()));
        Assert.Equal(project, again.Project);
        Assert.Empty(again.Omissions);
    }

    [Fact]
    public void A_wrong_value_is_traced_back_to_its_cell()
    {
        var sources = Join(Hall, Of("m.csv", "id,span_m\nB-1,-6\n"));
        var result = new MemberResult
        {
            Id = "B-1",
            Verdict = Verdict.Invalid,
            Notices = { Validator.Violations(sources.Named("B-1")).Select(violation => violation.ToNotice()) },
        };
        Assert.StartsWith(
            "m.csv: cell B2: member B-1: beam.span_m:",
            sources.Faults(new() { Members = { result } }).Single().ToString(),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_workbook_is_refused()
    {
        var bytes = File.ReadAllBytes(Repository.PathTo("examples", "bim", "hall.xlsx"));
        Assert.Equal(4, Join(Hall, Of("a.xlsx", bytes)).Summary.Tables.Count);
        Assert.Contains("cut short", Refusal(Of("a.xlsx", bytes[..^100])));
    }

    private static SourceFile Workbook(params (string Name, XLCellValue[][] Rows)[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = workbook.AddWorksheet(name);
            foreach (var (i, row) in rows.Index())
            {
                foreach (var (j, cell) in row.Index())
                    sheet.Cell(i + 1, j + 1).Value = cell;
            }
        }

        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return Of("book.xlsx", stream.ToArray());
    }
}
