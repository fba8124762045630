using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Reinforce.Testing;
using static Reinforce.Interchange.Tests.Uploads;

namespace Reinforce.Interchange.Tests;

public class IfcTests
{
    private const string Plain = "#50=IFCEXTRUDEDAREASOLID(#15,#13,#12,6.);";

    private const string Mapped = """
        #51=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#16));#52=IFCREPRESENTATIONMAP(#6,#51);#50=IFCMAPPEDITEM(#52,#53);
        """;

    [Theory]
    [InlineData(Plain, 300, 600, 6)]
    [InlineData("#50=IFCEXTRUDEDAREASOLID(#15,#14,#12,6.);", 600, 300, 6)]
    [InlineData("""
        #51=IFCDIRECTION((0.,1.));#52=IFCAXIS2PLACEMENT2D(#5,#51);#53=IFCRECTANGLEPROFILEDEF(.AREA.,$,#52,0.6,0.3);
        #50=IFCEXTRUDEDAREASOLID(#53,#13,#12,6.);
        """, 300, 600, 6)]
    [InlineData("#51=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,6.,0.3);#50=IFCEXTRUDEDAREASOLID(#51,#6,#12,0.6);", 300, 600, 6)]
    [InlineData(Mapped + "#53=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#5,0.5,$);", 150, 300, 3)]
    [InlineData(Mapped + "#53=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#10,#12,#5,$,#11);", 600, 300, 6)]
    [InlineData("#50=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#51,#5);#51=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#16,#5);", 300, 600, 6)]
    [InlineData("""
        #51=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(5.,0.,0.),(5.,0.2,0.),(0.,0.2,0.),(0.,0.,0.4),(5.,0.,0.4),(5.,0.2,0.4),(0.,0.2,0.4)));
        #50=IFCTRIANGULATEDFACESET(#51,$,$,((1,2,3)),$);
        """, 200, 400, 5)]
    public void A_beams_depth_is_what_stands_upright_however_it_was_modelled(string body, double width, double height, double span)
    {
        var beam = Join(Of("a.ifc", Model(body))).Named("E").Beam;
        Assert.Equal((width, height, span), (beam.Rectangle.WidthMm, beam.Rectangle.HeightMm, beam.SpanM));
    }

    [Fact]
    public void A_tee_is_a_tee_only_with_its_flange_on_top()
    {
        static Member Tee(string axes) => Join(Of("a.ifc", Model($"""
            #51=IFCTSHAPEPROFILEDEF(.AREA.,$,$,0.5,0.8,0.2,0.1,$,$,$,$,$);#52=IFCDIRECTION((0.,-1.,0.));
            #53=IFCAXIS2PLACEMENT3D(#5,#10,#52);#50=IFCEXTRUDEDAREASOLID(#51,{axes},#12,6.);
            """))).Named("E");
        Assert.Equal(
            new Tee
            {
                WebWidthMm = 200,
                HeightMm = 500,
                FlangeWidthMm = 800,
                FlangeThicknessMm = 100,
            },
            Tee("#13").Beam.Tee);
        Assert.Equal(8, Tee("#53").Section.Regions[0].Polygon.Outline.Points.Count);
    }

    [Fact]
    public void Circles_and_outlines_with_voids_are_read()
    {
        static Member Column(string profile) =>
            Join(Of("a.ifc", Model(profile + "#50=IFCEXTRUDEDAREASOLID(#51,#6,#12,3.);", "IFCCOLUMN"))).Named("E");
        Assert.Equal(450, Column("#51=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.225);").Column.Circle.DiameterMm);
        var hollow = Column("""
            #52=IFCCARTESIANPOINTLIST2D(((-0.3,-0.3),(0.3,-0.3),(0.3,0.3),(-0.3,0.3),(0.1,0.),(0.,0.1),(-0.1,0.),(0.,-0.1)));
            #53=IFCINDEXEDPOLYCURVE(#52,(IFCLINEINDEX((1,2,3,4,1))),$);
            #54=IFCINDEXEDPOLYCURVE(#52,(IFCARCINDEX((5,6,7)),IFCARCINDEX((7,8,5))),$);
            #51=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#53,(#54));
            """).Section.Regions[0].Polygon;
        Assert.Equal(4, hollow.Outline.Points.Count);
        Assert.InRange(hollow.Holes.Single().Points.Count, 48, 50);
        Assert.All(hollow.Holes[0].Points, point => Assert.Equal(100, double.Hypot(point.YMm, point.ZMm), 0.1));
    }

    [Fact]
    public void Feet_are_converted()
    {
        var text = Model(Plain + """
            #60=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#1);#61=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#60);
            """).Replace("((#2))", "((#61))");
        Assert.Equal(1.8288, Join(Of("a.ifc", text)).Named("E").Beam.SpanM);
    }

    [Fact]
    public void Only_the_bearing_layer_of_a_wall_counts()
    {
        var text = Model("""
            #51=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,5.,0.65);#50=IFCEXTRUDEDAREASOLID(#51,#6,#12,3.);
            #60=IFCMATERIAL('Brick',$,$);#61=IFCMATERIAL('Mineral wool',$,$);
            #62=IFCMATERIALLAYER(#60,0.25,$);#63=IFCMATERIALLAYER(#61,0.4,$);#64=IFCMATERIALLAYERSET((#63,#62),$);
            """, "IFCWALL").Replace("(#22),#23", "(#22),#64");
        var wall = Join(Of("a.ifc", text)).Named("E").Wall;
        Assert.Equal((250, 3000), (wall.ThicknessMm, wall.HeightMm));
    }

    [Fact]
    public void Modelled_bars_count_only_if_they_run_the_whole_length()
    {
        static string Bar(int id, double y, double end) => FormattableString.Invariant($"""
            #{id}=IFCCARTESIANPOINTLIST3D(((0.03,{y},-0.25),({end},{y},-0.25)));#{id + 1}=IFCINDEXEDPOLYCURVE(#{id},$,$);
            #{id + 2}=IFCSWEPTDISKSOLID(#{id + 1},0.01,$,$,$);#{id + 3}=IFCSHAPEREPRESENTATION($,'Body','',(#{id + 2}));
                #{id + 4}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{id + 3}));#{id
                    + 5}=IFCREINFORCINGBAR('{id}',$,$,$,$,#8,#{id + 4});
            """);
        var text = Model(Plain + Bar(100, -0.1, 5.97) + Bar(110, 0.1, 5.97) + Bar(120, 0, 4) + Bar(130, 0.5, 5.97));
        Assert.Equal(
            [new BarLayer { Bars = "2d20", AxisDistanceMm = 50 }],
            Join(Of("a.ifc", text)).Named("E").Beam.BottomBars);
    }

    [Theory]
    [InlineData(@"\X2\0411\X0\-1 it''s \\", @"Б-1 it's \", 65001)]
    [InlineData(@"\X\E9\S\i\PE\\S\1\X4\0001F600\X0\", "ééБ😀", 65001)]
    [InlineData("Балка; (1)", "Балка; (1)", 65001)]
    [InlineData("Балка", "Балка", 1251)]
    public void Strings_are_read_in_every_escape_and_encoding(string written, string name, int page)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8;
        Assert.Equal(name, Join(Of("a.ifc", encoding.GetBytes(Model(Plain, name: written)))).Summary.Elements[0].Name);
    }

    [Fact]
    public void An_element_that_cannot_be_read_is_listed_with_the_reason()
    {
        var element = Join(Of("a.ifc", Model("#50=IFCREVOLVEDAREASOLID(#15,#6,#5,1.);"))).Summary.Elements.Single();
        Assert.Equal(("0000000000000000000002", "skipped"), (element.GlobalId, element.Status));
        Assert.Contains("IFCREVOLVEDAREASOLID", element.Reason);
    }

    [Fact]
    public void Cut_files_cycles_and_swelling_archives_are_refused()
    {
        Assert.Contains("cut short", Refusal(Of("a.ifc", Model(Plain)[..^40])));
        Assert.Contains(
            "refers to itself",
            Refusal(Of("a.ifc", Model(Plain + "#9=IFCLOCALPLACEMENT(#9,#6);", placement: "#9"))));
        Assert.Contains(
            "refers to itself",
            Refusal(Of("a.ifc", Model("#50=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#50,#5);"))));
        Assert.Contains("nested deeper", Refusal(Of("a.ifc", Model(Plain).Replace("'P'", new string('(', 100_000)))));

        // The central directory declares the size, at offset 24 of the entry.
        var zip = Zip(Model(Plain));
        Assert.Single(Join(Of("a.ifczip", zip)).Project.Members);
        BitConverter.GetBytes(600 << 20).CopyTo(zip, zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("limit of 512 MB", Refusal(Of("a.ifczip", zip)));
        BitConverter.GetBytes(400 << 20).CopyTo(zip, zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("limit of 1024 MB", Refusal(Of("a.ifczip", zip), Of("b.ifczip", zip), Of("c.ifczip", zip)));
    }

    [Fact]
    public void A_mutated_file_is_read_or_refused_and_never_crashes()
    {
        var (random, read) = (new Random(11), 0);
        for (var i = 0; i < 3000; i++)
        {
            var bytes = Hall.Content.ToByteArray();
            for (var changes = random.Next(1, 4); changes > 0; changes--)
            {
                var at = random.Next(bytes.Length);
                bytes[at] = char.IsAsciiDigit((char)bytes[at])
                    ? (byte)random.Next('0', '9' + 1)
                    : "#$(),;'.\\/*=E-0 \xff"u8[random.Next(17)];
            }

            var fault = Record.Exception(() => Annotated(Join(Of("a.ifc", bytes)), "E"));
            Assert.True(fault is null or InputException, $"mutation {i}: {fault}");
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, 500, 2900);
    }

    [Fact]
    public void Results_are_added_to_an_unchanged_copy_and_a_second_run_replaces_them()
    {
        var first = Annotated(Join(Hall), "<Б-1'\\>");
        var original = Hall.Content.ToStringUtf8();
        Assert.StartsWith(
            original[..original.LastIndexOf("ENDSEC", StringComparison.Ordinal)],
            first,
            StringComparison.Ordinal);
        Assert.Contains(@"IFCTEXT('<\X2\0411\X0\-1''\\>')", first);
        Assert.Contains("IFCREAL(1.001)", first);
        Assert.Equal(Annotated(Join(Hall), "other"), Annotated(Join(Of("hall.checked.ifc", first)), "other"));
    }

    [Fact]
    public void Each_failing_member_is_a_topic_that_selects_its_element()
    {
        var result = Results(Join(Hall), "<b>\u0001");
        result.Members.Add(new MemberResult { Id = "fine", Verdict = Verdict.Pass });
        using var stream = new MemoryStream();
        Bcf.Write(result, Language.English, DateTimeOffset.UnixEpoch, stream);
        using var archive = new ZipArchive(stream);
        XElement Part(string name) => XElement.Load(archive.Entries.Single(entry => entry.Name == name).Open());
        Assert.StartsWith(
            "<b> : Flexure",
            Part("markup.bcf").Element("Topic")!.Element("Title")!.Value,
            StringComparison.Ordinal);
        Assert.Equal(
            result.Members[0].GlobalId,
            Part("viewpoint.bcfv").Descendants("Component").Single().Attribute("IfcGuid")!.Value);
    }

    [Theory]
    [InlineData("ifc/revit-frame-ifc2x3.ifc", "IfcBeam 43, IfcColumn 42, IfcSlab 9, IfcWallStandardCase 17")]
    [InlineData("ifc/beam-with-stirrups-ifc4.ifc", "IfcBeamStandardCase 1, IfcReinforcingBar 34")]
    [InlineData("ifc/etabs-analysis-model-ifc4.ifc", "IfcStructuralCurveMember 32, IfcStructuralSurfaceMember 13")]
    [InlineData("saf/scia-steel-frame-with-forces.xlsx", "StructuralCurveMember 31, 16430")]
    [InlineData(
        "saf/SAF_example_HOUSE_metric_ZYX_220.xlsx",
        "StructuralCurveMember 42, StructuralCurveMemberRib 1, StructuralSurfaceMember 11, 2, 4")]
    public void Other_programs_files_have_every_element_accounted_for(string name, string counts)
    {
        var path = Repository.Reference(name);
        Assert.SkipWhen(path is null, "Other programs' files are not part of the repository.");
        var summary = Sources.Read([path]).Summary;
        var found = summary
            .Counts.OrderBy(pair => pair.Key, StringComparer.Ordinal)
            .Select(pair => $"{pair.Key} {pair.Value}");
        Assert.Equal(counts, string.Join(", ", found.Concat(summary.Tables.Select(table => $"{table.RowCount}"))));
        Assert.All(summary.Elements, element => Assert.True(element.MemberId.Length > 0 != element.Reason.Length > 0));
    }

    private static ProjectResult Results(Sources sources, string id) => new()
    {
        Members =
        {
            sources.Project.Members.Take(1).Select(member => new MemberResult
            {
                        Id = id,
                        GlobalId = member.GlobalId,
                        Verdict = Verdict.Fail,
                        Utilisation = 1.0001,
                        GoverningCheck = "concrete.flexure-check",
                    }),
            },
    };

    private static string Annotated(Sources sources, string id)
    {
        using var stream = new MemoryStream();
        sources.ModelOutputs(Results(sources, id), Language.English, DateTimeOffset.UnixEpoch).First().Write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static byte[] Zip(string model)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        using (var writer = new StreamWriter(archive.CreateEntry("a.ifc").Open()))
            writer.Write(model);
        return stream.ToArray();
    }
}
