using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using static Reinforce.Interchange.Ifc.IfcPlacements;

namespace Reinforce.Interchange.Ifc;

/// <summary>A profile swept along a straight line, in world coordinates.</summary>
internal sealed record Prism(Profile Profile, Vector Sweep, bool IsCut = false);

/// <summary>Finds the solids of an element, through mapped items and clippings.</summary>
internal sealed class IfcBodies(IfcPlacements placements)
{
    private const int MostItems = 5000;

    public IfcCurves Curves { get; } = new(placements);

    public IfcProfiles Profiles => field ??= new IfcProfiles(Curves);

    public List<(StepRecord Item, Frame Frame, bool IsCut)> Items(StepRecord element)
    {
        var shapes = element.Optional(6)?.Records(2).ToList() ?? [];
        var body = shapes.Find(shape => shape.Text(1).Equals("Body", StringComparison.OrdinalIgnoreCase)) ??
            shapes.Find(shape => shape.Type == "IFCTOPOLOGYREPRESENTATION" || shape.Text(1).Length == 0) ??
            throw new UnreadableException("it has no body of its own");
        var (items, frame) = (new List<(StepRecord, Frame, bool)>(), placements.Of(element.Optional(5)));
        foreach (var item in body.Records(3))
            Collect(item, frame, false, 0, items);
        return items;
    }

    public Prism PrismOf(StepRecord element) => Items(element) switch
    {
        [({ Type: "IFCEXTRUDEDAREASOLID" } solid, var frame, var isCut)]
            when Axes(solid.Optional(1)).Within(frame) is var at => new Prism(
            Profiles.Of(solid.Record(0)).In(at),
            at.Direction(solid.Number(3) * Coordinates(solid.Record(2)).Unit),
            isCut),
        [var (mesh, frame, isCut)] => BoxOf(Vertices(mesh).ConvertAll(frame.Point)) with { IsCut = isCut },
        var items => throw new UnreadableException($"its body is {items.Count} solids, not one"),
    };

    private static void Collect(
        StepRecord item,
        Frame frame,
        bool isCut,
        int depth,
        List<(StepRecord, Frame, bool)> items)
    {
        Descend(item, depth);
        if (items.Count > MostItems)
            throw item.File.Refusal(item.Entry.Start, $"a body has more than the limit of {MostItems} solids");
        if (item.Type == "IFCMAPPEDITEM")
        {
            var inner = Axes(item.Record(0).Record(0)).Within(Operator(item.Record(1))).Within(frame);
            foreach (var mapped in item.Record(0).Record(1).Records(3))
                Collect(mapped, inner, isCut, depth + 1, items);
        }
        else if (item.Type is "IFCBOOLEANCLIPPINGRESULT" or "IFCBOOLEANRESULT" && item.Word(0) == "DIFFERENCE")
        {
            // One wall may be clipped many times over, so these count as less deep than mapped items.
            var solid = item;
            for (var cuts = 0; solid.Type == item.Type && solid.Word(0) == "DIFFERENCE"; cuts++)
                Descend(solid = solid.Record(1), cuts / 16);
            Collect(solid, frame, true, depth + 1, items);
        }
        else
        {
            items.Add((item, frame, isCut));
        }
    }

    private static List<Vector> Vertices(StepRecord mesh) => mesh.Type switch
    {
        "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" => IfcCurves.PointList(mesh.Record(0)),
        "IFCFACETEDBREP" =>
        [
            .. mesh.Record(0).Records(0).SelectMany(face => face.Records(0))
                .SelectMany(bound => bound.Record(0).Ids(0)).Distinct().Select(id => Coordinates(mesh.File[id])),
        ],
        _ => throw mesh.NotRead(),
    };

    /// <summary>A mesh gives a section only if it is a plain box.</summary>
    private static Prism BoxOf(List<Vector> vertices)
    {
        var corners = vertices
            .DistinctBy(v => (Math.Round(v.X, 1), Math.Round(v.Y, 1), Math.Round(v.Z, 1)))
            .Take(9)
            .ToList();
        if (corners.Count == 8)
        {
            var edges = new List<Vector>();
            foreach (var edge in corners.Skip(1).Select(corner => corner - corners[0]).OrderBy(edge => edge.Length))
            {
                if (edges.TrueForAll(other => Math.Abs(other.Unit.Dot(edge.Unit)) < 1e-3))
                    edges.Add(edge);
            }

            if (edges is [var a, var b, var c] && corners[0] is var o)
            {
                List<Vector> face = [o, o + a, o + a + b, o + b];
                if (face.Concat(face.Select(p => p + c)).All(p => corners.Exists(corner => (corner - p).Length < 1)))
                    return new Prism(new Profile(face, []), c);
            }
        }

        throw new UnreadableException("its body is a mesh that is not a plain box, so it has no one section");
    }
}
