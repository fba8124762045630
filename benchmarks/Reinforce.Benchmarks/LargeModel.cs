using System.Globalization;

namespace Reinforce.Benchmarks;

/// <summary>
/// An IFC file in which, as in real ones, most of the bytes are the meshes of things that carry nothing.
/// </summary>
internal static class LargeModel
{
    public static void Write(string path, int columns)
    {
        using var file = File.CreateText(path);
        var (last, random) = (0, new Random(1));
        string Add(string record)
        {
            file.WriteLine($"#{++last}= {record};");
            return $"#{last}";
        }

        string Point(double x, double y) => Add($"IFCCARTESIANPOINT(({x:0.0#####},{y:0.0#####},0.))");
        string Id() => $"'{last.ToString("D22", CultureInfo.InvariantCulture)}'";
        file.WriteLine("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;");
        var units = Add($"IFCUNITASSIGNMENT(({Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)")}))");
        Add($"IFCPROJECT({Id()},$,'Large',$,$,$,$,$,{units})");
        var (up, concrete) = (Add("IFCDIRECTION((0.,0.,1.))"), Add("IFCMATERIAL('Concrete C25/30',$,$)"));
        for (var i = 0; i < columns; i++)
        {
            var profile = Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{300 + 10 * random.Next(30)}.,400.)");
            var solid = Add($"IFCEXTRUDEDAREASOLID({profile},$,{up},3300.)");
            var body = Add($"IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({solid}))");
            var axes = Add($"IFCAXIS2PLACEMENT3D({Point(i % 100 * 6000, i / 100 * 6000)},$,$)");
            var (place, shape) = (Add($"IFCLOCALPLACEMENT($,{axes})"), Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))"));
            var column = Add($"IFCCOLUMN({Id()},$,'C-{i}',$,$,{place},{shape},$,$)");
            Add($"IFCRELASSOCIATESMATERIAL({Id()},$,$,$,({column}),{concrete})");
            for (var face = 0; face < 20; face++)
            {
                var corners = Enumerable
                    .Range(0, 3)
                    .Select(_ => Point(1e3 * random.NextDouble(), 1e3 * random.NextDouble()));
                Add($"IFCPOLYLOOP(({string.Join(',', corners)}))");
            }
        }

        file.WriteLine("ENDSEC;END-ISO-10303-21;");
    }
}
