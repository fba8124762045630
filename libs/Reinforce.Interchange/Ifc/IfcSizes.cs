using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;

namespace Reinforce.Interchange.Ifc;

/// <summary>
/// An element's sizes from its solid. Directions are judged in the world, so it does not matter how the exporter turned
/// the profile or which way it extruded.
/// </summary>
internal static class IfcSizes
{
    /// <param name="localX">The element's own x, along which a column's width lies.</param>
    public static void Measure(Element element, Prism prism, Vector localX)
    {
        var outline = Outlines.Corners(prism.Profile.Outline);
        if (
            outline.Count is < 3 or > 2000
            || !(prism.Sweep.Length > 0)
            || !outline.TrueForAll(p => double.IsFinite(p.Length)))
        {
            throw new UnreadableException("its solid has no volume, or an outline of over 2000 points");
        }

        prism = prism with { Profile = prism.Profile with { Outline = outline } };
        if (prism.IsCut)
            element.Note("its body is clipped; the sizes are those before the cut");
        if (element.Role is Role.Beam or Role.Column)
            MeasureBar(element, AlongItsAxis(prism, element.Role), localX);
        else
            MeasurePlate(element, prism);
    }

    /// <summary>A box may have been extruded along any of its edges.</summary>
    private static Prism AlongItsAxis(Prism prism, Role role)
    {
        if (
            prism.Profile is not { Outline: [var o, var p, var q, var r], Holes.Count: 0 }
            || (q - p - (r - o)).Length > 0.5)
        {
            return prism;
        }

        Vector[] edges = [prism.Sweep, p - o, r - o];
        var axis = role == Role.Column
            ? edges.MaxBy(edge => Math.Abs(edge.Unit.Z))
            : edges.Where(edge => Math.Abs(edge.Unit.Z) < 0.95).DefaultIfEmpty(prism.Sweep).MaxBy(edge => edge.Length);
        return edges.Where(edge => edge != axis).ToList() is [var a, var b]
            ? new Prism(new Profile([o, o + a, o + a + b, o + b], []), axis)
            : prism;
    }

    private static void MeasureBar(Element element, Prism prism, Vector localX)
    {
        var (axis, outline) = (prism.Sweep.Unit, prism.Profile.Outline);
        Vector right, up;
        if (element.Role == Role.Beam)
        {
            up = Math.Abs(axis.Z) < 0.95
                ? Vector.Up.SquareTo(axis)!.Value
                : throw new UnreadableException("it is extruded upwards from its plan, so it has no one section");
            right = axis.Cross(up);
        }
        else
        {
            if (Math.Abs(axis.Z) < 0.5)
                throw new UnreadableException("it is extruded sideways from its elevation, so it has no one section");
            var hint = localX.SquareTo(axis) ?? Vector.East.SquareTo(axis) ?? Vector.North;

            // A profile that is turned within the element keeps its own sides.
            var side = outline.Select((p, i) => (outline[(i + 1) % outline.Count] - p).SquareTo(axis) ?? hint)
                .MaxBy(edge => Math.Abs(edge.Dot(hint)));
            right = outline.Count > 12 ? hint : Math.CopySign(1, side.Dot(hint)) * side;
            up = (Math.CopySign(1, axis.Z) * axis).Cross(right);
        }

        var ((left, most), (bottom, top)) = (Outlines.Extent(outline, right), Outlines.Extent(outline, up));
        var (back, front) = Outlines.Extent(outline, axis);
        var centre = (left + most) / 2 * right + (bottom + top) / 2 * up + (back + front) / 2 * axis;
        List<Vector> Flat(List<Vector> ring) =>
            Outlines.Corners(
                ring.Select(point => new Vector((point - centre).Dot(right), (point - centre).Dot(up), 0)));
        var flat = Flat(outline);
        if (flat.Count < 3)
            throw new UnreadableException("its solid has no volume");
        element.SetSizes(most - left, top - bottom, prism.Sweep.Length);
        element.Section = Outlines.Recognise(flat, prism.Profile.Holes.ConvertAll(Flat), prism.Profile.IsRound);
        element.Axes = new Frame(centre, axis, right, up);
        element.Place(centre, centre + prism.Sweep);
        if (element.Role == Role.Beam && element.Summary.LengthMm < element.Summary.WidthMm)
            throw new UnreadableException("it is extruded across its length, so it has no one section");
    }

    private static void MeasurePlate(Element element, Prism prism)
    {
        var outline = prism.Profile.Outline;
        List<Vector> corners = [.. outline, .. outline.Select(point => point + prism.Sweep)];
        var edges = outline.Select((p, i) => outline[(i + 1) % outline.Count] - p).ToList();
        var normal = edges[0].Cross(edges[1]).Unit;

        // The thickness is the least size across any face.
        var faces = edges
            .Select(edge => edge.Cross(prism.Sweep))
            .Where(face => face.Length > 0)
            .Select(face => face.Unit);
        var across = faces.Append(normal).MinBy(face => Outlines.Size(corners, face));
        var thickness = Outlines.Size(corners, across);
        var plane = new Frame(outline[0], edges[0].Unit, normal.Cross(edges[0].Unit), normal);
        var area = Outlines.Area(outline.ConvertAll(p => new Vector(p.Dot(plane.X), p.Dot(plane.Y), 0)));
        var isFlat = Math.Abs(across.Dot(normal)) > 0.99 ||
            area >= 0.8 * thickness * Outlines.Size(outline, across.Cross(normal));
        if (!isFlat || (prism.Profile.Holes.Count > 0 && Math.Abs(across.Dot(normal)) <= 0.99))
            throw new UnreadableException("it is curved, bent, ribbed or hollow, so it has no one thickness");
        Measure(element, corners, across, thickness);
    }

    /// <summary>A wall or a slab, from its corners and its thickness.</summary>
    public static void Measure(Element element, List<Vector> corners, Vector across, double thickness)
    {
        if (element.Role == Role.Slab)
        {
            element.Summary.HeightMm = Outlines.Round(thickness);
            var middle = new Vector(corners.Average(p => p.X), corners.Average(p => p.Y), 0);
            element.Place(middle, middle);
            return;
        }

        if (Math.Abs(across.Z) > 0.1)
            throw new UnreadableException("it is not an upright wall");
        var along = Vector.Up.Cross(across).Unit;
        var ((start, end), (near, far)) = (Outlines.Extent(corners, along), Outlines.Extent(corners, across));
        element.SetSizes(thickness, Outlines.Size(corners, Vector.Up), end - start);
        element.Place(start * along + (near + far) / 2 * across, end * along + (near + far) / 2 * across);
    }
}
