namespace Reinforce.Calculation;

/// <summary>
/// Draws a view of a member in mm, with y right and z up. A section is centred on the existing outline.
/// </summary>
internal sealed class Pen
{
    private readonly Drawing drawing;

    internal Pen(Drawing drawing) => this.drawing = drawing;

    public Pen Polygon(Part part, params ReadOnlySpan<(double Y, double Z)> points) =>
        Add(new() { Part = part }, points);

    public Pen Line(Part part, params ReadOnlySpan<(double Y, double Z)> points) =>
        Add(new() { Part = part, Open = true }, points);

    public Pen Rectangle(Part part, double left, double bottom, double width, double height) => Polygon(
        part, (left, bottom), (left + width, bottom), (left + width, bottom + height), (left, bottom + height));

    /// <summary>A band of even thickness round a centred rectangle.</summary>
    public Pen Frame(Part part, double width, double height, double thickness)
    {
        var (y, z, t) = (width / 2, height / 2, thickness);
        return Polygon(
            part,
            (-y - t, -z - t), (y + t, -z - t), (y + t, z + t), (-y - t, z + t), (-y - t, -z - t),
            (-y, -z), (-y, z), (y, z), (y, -z), (-y, -z));
    }

    /// <summary>An angle round each corner of a centred rectangle.</summary>
    public Pen CornerAngles(double width, double height, double leg, double thickness)
    {
        foreach (var (sy, sz) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, -1), (-1, 1)])
        {
            (double, double) At(double inY, double inZ) =>
                (sy * (width / 2 + thickness - inY), sz * (height / 2 + thickness - inZ));
            Polygon(
                Part.NewSteel,
                At(0, 0), At(leg, 0), At(leg, thickness), At(thickness, thickness), At(thickness, leg), At(0, leg));
        }

        return this;
    }

    public Pen Discs(Part part, double diameter, params ReadOnlySpan<(double Y, double Z)> centres) =>
        Add(new() { Part = part, DiameterMm = diameter }, centres);

    /// <summary>Equal bars at one level, spread evenly over a centred width.</summary>
    public Pen Row(Part part, int count, double diameter, double width, double z) =>
        Discs(
            part,
            diameter,
            [.. Enumerable.Range(0, count).Select(i => (count == 1 ? 0 : width * i / (count - 1) - width / 2, z))]);

    private Pen Add(Shape shape, ReadOnlySpan<(double Y, double Z)> points)
    {
        foreach (var (y, z) in points)
        {
            shape.YMm.Add(Math.Round(y, 2) + 0.0);
            shape.ZMm.Add(Math.Round(z, 2) + 0.0);
        }

        drawing.Shapes.Add(shape);
        return this;
    }
}
