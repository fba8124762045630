using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;
using static Reinforce.Interchange.Ifc.IfcPlacements;

namespace Reinforce.Interchange.Ifc;

/// <summary>Curves as chains of points, in their own coordinates. Arcs become chords.</summary>
internal sealed class IfcCurves(IfcPlacements placements)
{
    public const int ChordsInACircle = 48;

    public static List<Vector> Circle(double radius) => Arc(Frame.World, radius, 0, 2 * Math.PI);

    public static List<Vector> PointList(StepRecord list) => list.List(0).ConvertAll(point => Coordinates(point, list));

    public List<Vector> Points(StepRecord curve, int depth = 0)
    {
        Descend(curve, depth);
        return curve.Type switch
        {
            "IFCPOLYLINE" => [.. curve.Records(0).Select(Coordinates)],
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCIRCLE" => Arc(Axes(curve.Record(0)), curve.Number(1), 0, 2 * Math.PI),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCCOMPOSITECURVE" =>
            [
                .. curve.Records(0).SelectMany(segment => Points(segment.Record(2), depth + 1) is var points &&
                    segment.Word(1) == "F" ? Enumerable.Reverse(points) : points),
            ],
            _ => throw curve.NotRead(),
        };
    }

    private static List<Vector> Arc(Frame plane, double radius, double from, double sweep)
    {
        var chords = Math.Clamp(
            (int)Math.Ceiling(Math.Abs(sweep) / (2 * Math.PI) * ChordsInACircle),
            1,
            ChordsInACircle);
        return
        [
            .. Enumerable.Range(0, chords + 1)
                .Select(i => from + sweep * i / chords)
                .Select(angle => plane.Point(radius * new Vector(Math.Cos(angle), Math.Sin(angle), 0))),
        ];
    }

    private static double Angle(Frame plane, Vector point) =>
        Math.Atan2((point - plane.Origin).Dot(plane.Y), (point - plane.Origin).Dot(plane.X));

    private static double Anticlockwise(double sweep) =>
        sweep - 2 * Math.PI * Math.Floor(sweep / (2 * Math.PI) - 1e-12);

    private static List<Vector> Through(Vector a, Vector b, Vector c)
    {
        var (u, v) = (b - a, c - a);
        var normal = u.Cross(v);
        if (normal.Length <= 1e-9 * u.Length * v.Length)
            return [a, c];
        var centre = a + 0.5 / normal.Dot(normal) * (u.Dot(u) * v - v.Dot(v) * u).Cross(normal);
        var x = (a - centre).Unit;
        var plane = new Frame(centre, x, normal.Unit.Cross(x), normal.Unit);
        return Arc(plane, (a - centre).Length, 0, Anticlockwise(Angle(plane, c)));
    }

    private static List<Vector> Indexed(StepRecord curve)
    {
        var points = PointList(curve.Record(0));
        Vector At(object? index) =>
            index is double i && i >= 1 && i <= points.Count
                ? points[(int)i - 1]
                : throw curve.Wrong(1, "a list of indices");
        return curve.List(1) is not { Count: > 0 } segments ? points :
        [
            .. segments.SelectMany(segment => segment switch
            {
                StepTyped("IFCARCINDEX", List<object?> and [var a, var b, var c]) => Through(At(a), At(b), At(c)),
                StepTyped(_, List<object?> line) => line.ConvertAll(At),
                _ => throw curve.Wrong(1, "a list of segments"),
            }),
        ];
    }

    private List<Vector> Trimmed(StepRecord curve)
    {
        var basis = curve.Record(0);
        Vector? Point(int trim) => curve.Records(trim).Select(point => (Vector?)Coordinates(point)).FirstOrDefault();
        double Parameter(int trim) =>
            curve.List(trim).Select(StepRecord.NumberOf).FirstOrDefault(value => value is not null)
            ?? throw curve.Wrong(trim, "a trim");
        if (basis.Type == "IFCLINE")
        {
            var step = basis.Record(1).Number(1) * Coordinates(basis.Record(1).Record(0)).Unit;
            Vector End(int trim) => Point(trim) ?? Coordinates(basis.Record(0)) + Parameter(trim) * step;
            return [End(1), End(2)];
        }

        var plane = basis.Type == "IFCCIRCLE" ? Axes(basis.Record(0)) : throw basis.NotRead();
        double At(int trim) => Point(trim) is { } point ? Angle(plane, point) : Parameter(trim) * placements.Radians;
        var sweep = curve.Word(3) == "F" ? -Anticlockwise(At(1) - At(2)) : Anticlockwise(At(2) - At(1));
        return Arc(plane, basis.Number(1), At(1), sweep);
    }
}
