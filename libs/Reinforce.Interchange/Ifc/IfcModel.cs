using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using static Reinforce.Interchange.Ifc.IfcPlacements;

namespace Reinforce.Interchange.Ifc;

/// <summary>The structural elements of an IFC 2x3, 4 or 4x3 file.</summary>
internal sealed class IfcModel
{
    private static readonly Dictionary<string, (string Name, Role Role)> Types = new (string Name, Role Role)[]
    {
        ("IfcBeam", Role.Beam),
        ("IfcBeamStandardCase", Role.Beam),
        ("IfcColumn", Role.Column),
        ("IfcColumnStandardCase", Role.Column),
        ("IfcWall", Role.Wall),
        ("IfcWallStandardCase", Role.Wall),
        ("IfcWallElementedCase", Role.Wall),
        ("IfcSlab", Role.Slab),
        ("IfcSlabStandardCase", Role.Slab),
        ("IfcSlabElementedCase", Role.Slab),
        ("IfcStructuralCurveMember", Role.Beam),
        ("IfcStructuralSurfaceMember", Role.Slab),
        ("IfcStructuralCurveMemberVarying", Role.Other),
        ("IfcStructuralSurfaceMemberVarying", Role.Other),
        ("IfcMember", Role.Other),
        ("IfcMemberStandardCase", Role.Other),
        ("IfcFooting", Role.Other),
        ("IfcPile", Role.Other),
        ("IfcStairFlight", Role.Other),
        ("IfcRampFlight", Role.Other),
    }.ToDictionary(type => type.Name.ToUpperInvariant());

    private readonly IfcPlacements placements;
    private readonly IfcRelations relations;
    private readonly IfcBodies bodies;

    private IfcModel(StepFile file)
    {
        placements = new IfcPlacements(file);
        relations = new IfcRelations(file);
        bodies = new IfcBodies(placements);
    }

    public static bool IsStructural(StepEntry entry) => Types.ContainsKey(entry.Type);

    /// <param name="bars">The number of modelled bars.</param>
    public static List<Element> Read(StepFile file, out int bars)
    {
        if (
            !file.Schema.StartsWith("IFC2X3", StringComparison.Ordinal)
            && !file.Schema.StartsWith("IFC4", StringComparison.Ordinal))
        {
            throw InputException.At(
                file.Name,
                0,
                $"the schema {Spelling.Quote(file.Schema)} is not IFC2X3, IFC4 or IFC4X3");
        }

        try
        {
            var model = new IfcModel(file);
            var elements = file.Entries.Where(IsStructural).Select(entry => model.Read(file.Read(entry))).ToList();
            bars = IfcBars.Assign(file, model.bodies, elements);
            return elements;
        }
        catch (UnreadableException fault)
        {
            throw InputException.At(file.Name, 0, fault.Message);
        }
    }

    private Element Read(StepRecord record)
    {
        var (type, role) = Types[record.Type];
        var isAnalytic = type.StartsWith("IfcStructural", StringComparison.Ordinal);
        var element = new Element(record.File.Name, role) { Tag = isAnalytic ? "" : record.Text(7) };
        (element.Summary.GlobalId, element.Summary.Name, element.Summary.Type) = (record.Text(0), record.Text(2), type);
        try
        {
            var material = relations.Material(record);
            element.TypeName = relations.TypeName(record) is { Length: > 0 } name ? name : record.Text(4);
            (element.Summary.Storey, element.Summary.Material) = (relations.Storey(record), material.Name);
            element.Substance =
                material.Substance != Substance.Unknown ? material.Substance : Substances.Of(element.TypeName);
            if (role == Role.Other || (role == Role.Slab && record.Word(8) == "BASESLAB"))
                element.Skip("there is no check for foundations, braces, stairs or members of varying section");
            if (role == Role.Other)
                return element;

            if (isAnalytic)
                MeasureAnalytic(element, record, material);
            else
                IfcSizes.Measure(element, bodies.PrismOf(record), placements.Of(record.Optional(5)).X.Unit);
            KeepBearingLayer(element, material);
            if (relations.HasOpenings(record))
                element.Note("it has openings, which are not taken from its section; describe the piers beside them");
        }
        catch (UnreadableException fault)
        {
            element.Skip(fault.Message);
        }

        return element;
    }

    // Finishes and insulation carry nothing.
    private void KeepBearingLayer(Element element, IfcMaterial material)
    {
        if (material.LayerThickness is not { } layer || element.Role is not (Role.Wall or Role.Slab))
            return;
        var thickness = Outlines.Round(layer * placements.Millimetres);
        if (element.Role == Role.Wall)
            element.Summary.WidthMm = Math.Min(thickness, element.Summary.WidthMm);
        else
            element.Summary.HeightMm = Math.Min(thickness, element.Summary.HeightMm);
        element.Note("of its layers, only the thickest of concrete or masonry is taken");
    }

    private void MeasureAnalytic(Element element, StepRecord record, IfcMaterial material)
    {
        if (bodies.Items(record) is not [var (item, frame, _)])
            throw new UnreadableException("it is not one edge or one face");
        Vector Vertex(StepRecord edge, int end) =>
            edge.Type == "IFCORIENTEDEDGE" ? Vertex(Plain(edge.Record(2)), edge.Word(3) == "F" ? 1 - end : end)
            : frame.Point(Coordinates(Plain(edge).Record(end).Record(0)));
        static StepRecord Plain(StepRecord edge) => edge.Type == "IFCEDGE" ? edge : throw edge.NotRead();

        if (element.Role == Role.Slab)
        {
            var loop = item.Records(0).FirstOrDefault()?.Record(0) ?? throw item.NotRead();
            var corners = Outlines.Corners(loop.Records(0).Select(part =>
                loop.Type == "IFCPOLYLOOP" ? frame.Point(Coordinates(part)) : Vertex(part, 0)));
            var normal =
                corners.Count >= 3
                    ? (corners[1] - corners[0]).Cross(corners[2] - corners[1]).Unit
                    : throw item.NotRead();
            element.Role = Math.Abs(normal.Z) < 0.1 ? Role.Wall : Role.Slab;
            IfcSizes.Measure(element, corners, normal, record.Number(8) * placements.Millimetres);
            return;
        }

        var (start, sweep) = (Vertex(item, 0), Vertex(item, 1) - Vertex(item, 0));
        var z = (record.Optional(8) is { } axis ? frame.Direction(Coordinates(axis)) : Vector.Up).SquareTo(sweep.Unit)
            ?? throw new UnreadableException("its section's orientation is not given");
        var (y, mm) = (z.Cross(sweep.Unit), placements.Millimetres);
        var profile = bodies.Profiles.Of(material.Profile ?? throw new UnreadableException("it has no profile"));
        element.Role = Math.Abs(sweep.Unit.Z) >= 0.95 ? Role.Column : Role.Beam;
        IfcSizes.Measure(element, new Prism(profile.In(new Frame(start, mm * y, mm * z, sweep.Unit)), sweep), y);
    }
}
