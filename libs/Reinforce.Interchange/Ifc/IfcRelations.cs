using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;

namespace Reinforce.Interchange.Ifc;

/// <param name="LayerThickness">In the file's unit, for the load-bearing layer of a build-up of several.</param>
internal sealed record IfcMaterial(
    string Name,
    Substance Substance,
    StepRecord? Profile = null,
    double? LayerThickness = null);

/// <summary>What the relationship records say of each element: its storey, type, material and openings.</summary>
internal sealed class IfcRelations
{
    private readonly StepFile file;
    private readonly Dictionary<int, int> parents = [];
    private readonly Dictionary<int, int> types = [];
    private readonly Dictionary<int, int> materials = [];
    private readonly HashSet<int> pierced;

    public IfcRelations(StepFile file)
    {
        this.file = file;
        Link(parents, "IFCRELCONTAINEDINSPATIALSTRUCTURE", many: 4, one: 5);
        Link(parents, "IFCRELAGGREGATES", many: 5, one: 4);
        Link(types, "IFCRELDEFINESBYTYPE", many: 4, one: 5);
        Link(materials, "IFCRELASSOCIATESMATERIAL", many: 4, one: 5);
        pierced = [.. file.All("IFCRELVOIDSELEMENT").Select(relation => (relation[4] as StepReference)?.Id ?? -1)];
    }

    public bool HasOpenings(StepRecord element) => pierced.Contains(element.Id);

    public string TypeName(StepRecord element) => types.TryGetValue(element.Id, out var type) ? file[type].Text(2) : "";

    public string Storey(StepRecord element)
    {
        for (var depth = 0; parents.TryGetValue(element.Id, out var parent); depth++)
        {
            IfcPlacements.Descend(element = file[parent], depth);
            if (element.Type == "IFCBUILDINGSTOREY")
                return element.Text(2);
        }

        return "";
    }

    public IfcMaterial Material(StepRecord element) =>
        materials.TryGetValue(element.Id, out var material) ||
        (types.TryGetValue(element.Id, out var type) && materials.TryGetValue(type, out material))
            ? Resolve(file[material], 0)
            : new IfcMaterial("", Substance.Unknown);

    private static IfcMaterial Resolve(StepRecord? material, int depth)
    {
        if (material is not null)
            IfcPlacements.Descend(material, depth);
        IfcMaterial Inner(int index) => Resolve(material.Optional(index), depth + 1);
        IfcMaterial Bearing(int index)
        {
            var parts = material.Records(index).Select(part => Resolve(part, depth + 1)).ToList();
            var bearing = parts.OrderByDescending(part => part.Substance is Substance.Concrete or Substance.Masonry)
                .ThenByDescending(part => part.LayerThickness)
                .FirstOrDefault() ?? Resolve(null, depth);
            return parts.Count > 1 ? bearing : bearing with { LayerThickness = null };
        }

        return material?.Type switch
        {
            "IFCMATERIAL" => new(material.Text(0), Substances.Of($"{material.Text(0)} {material.Text(2)}")),
            "IFCMATERIALLAYERSETUSAGE" or "IFCMATERIALPROFILESETUSAGE" => Inner(0),
            "IFCMATERIALLAYER" => Inner(0) with { LayerThickness = material.Number(1) },
            "IFCMATERIALPROFILE" => Inner(2) with { Profile = material.Optional(3) },
            "IFCMATERIALCONSTITUENT" => Inner(2),
            "IFCMATERIALLAYERSET" or "IFCMATERIALLIST" => Bearing(0),
            "IFCMATERIALPROFILESET" or "IFCMATERIALCONSTITUENTSET" => Bearing(2),
            _ => new("", Substance.Unknown),
        };
    }

    private void Link(Dictionary<int, int> links, string type, int many, int one)
    {
        foreach (var relation in file.All(type))
        {
            if (relation[one] is not StepReference target)
                continue;
            foreach (var id in relation.Ids(many))
                links.TryAdd(id, target.Id);
        }
    }
}
