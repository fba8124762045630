using System.Text;
using Google.Protobuf;
using Reinforce.Testing;

namespace Reinforce.Interchange.Tests;

internal static class Uploads
{
    public static readonly SourceFile Hall = Of(
        "hall.ifc",
        File.ReadAllBytes(Repository.PathTo("examples", "bim", "hall.ifc")));

    public static SourceFile Of(string name, byte[] bytes) =>
        new() { Name = name, Content = ByteString.CopyFrom(bytes) };

    public static SourceFile Of(string name, string text) => Of(name, Encoding.UTF8.GetBytes(text));

    public static Sources Join(params SourceFile[] files) => new(files);

    public static Member Named(this Sources sources, string id) =>
        sources.Project.Members.Single(member => member.Id == id);

    public static string Refusal(params SourceFile[] files) => Assert.Throws<InputException>(() => Join(files)).Message;

    /// <summary>
    /// A model in metres with one element, whose body is #50. A stray unit of millimetres lies about.
    /// </summary>
    public static string Model(string records, string element = "IFCBEAM", string name = "E", string placement = "#8") => $"""
        ISO-10303-21;
        HEADER;FILE_SCHEMA(('IFC4X3_ADD2'));ENDSEC;
        DATA; /* a comment; with 'marks */
        #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #3=IFCUNITASSIGNMENT((#2));
        #4=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#3);
        #5=IFCCARTESIANPOINT((0.,0.,0.));
        #6=IFCAXIS2PLACEMENT3D(#5,$,$);
        #8=IFCLOCALPLACEMENT($,#6);
        #10=IFCDIRECTION((1.,0.,0.));#11=IFCDIRECTION((0.,1.,0.));#12=IFCDIRECTION((0.,0.,1.));
        #13=IFCAXIS2PLACEMENT3D(#5,#10,#11);
        #14=IFCAXIS2PLACEMENT3D(#5,#10,#12);
        #15=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.3,0.6);
        #16=IFCEXTRUDEDAREASOLID(#15,#13,#12,6.);
        #20=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#50));
        #21=IFCPRODUCTDEFINITIONSHAPE($,$,(#20));
        #22= {element} ('0000000000000000000002',$,'{name}',$,$,{placement},#21,$,$);
        #23=IFCMATERIAL('Concrete',$,$);
        #24=IFCRELASSOCIATESMATERIAL('0000000000000000000003',$,$,$,(#22),#23);
        {records}
        ENDSEC;
        END-ISO-10303-21;
        """;
}
