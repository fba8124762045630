using Reinforce.Interchange.Import;
using Reinforce.Interchange.Step;

namespace Reinforce.Interchange.Ifc;

/// <summary>Points, axes and units. World coordinates come out in mm.</summary>
internal sealed class IfcPlacements
{
    public const int GreatestNesting = 64;

    private readonly Dictionary<int, Frame> known = [];

    public IfcPlacements(StepFile file)
    {
        // Exporters leave other units lying about: only those of the project count.
        var units = file.All("IFCPROJECT").FirstOrDefault()?.Optional(8)?.Records(0).ToList() ?? [];
        Millimetres = units.Find(unit => unit.Word(1) == "LENGTHUNIT") is { } length
            ? 1000 * InSi(length, 0)
            : throw InputException.At(file.Name, 0, "the project assigns no unit of length, and none is guessed");
        Radians = units.Find(unit => unit.Word(1) == "PLANEANGLEUNIT") is { } angle ? InSi(angle, 0) : 1;
    }

    /// <summary>Millimetres in the file's unit of length.</summary>
    public double Millimetres { get; }

    /// <summary>Radians in the file's unit of angle.</summary>
    public double Radians { get; }

    public static void Descend(StepRecord record, int depth)
    {
        if (depth > GreatestNesting)
        {
            throw record.File.Refusal(
                record.Entry.Start,
                $"#{record.Id} refers to itself, or is nested deeper than the limit of {GreatestNesting}");
        }
    }

    public static Vector Coordinates(StepRecord point) =>
        point.Type is "IFCCARTESIANPOINT" or "IFCDIRECTION" ? Coordinates(point.List(0), point) : throw point.NotRead();

    public static Vector Coordinates(object? list, StepRecord owner) => list switch
    {
        List<object?> and [double x, double y] => new(x, y, 0),
        List<object?> and [double x, double y, double z] => new(x, y, z),
        _ => throw owner.Wrong(0, "a point"),
    };

    public static Frame Axes(StepRecord? placement)
    {
        if (placement is null)
            return Frame.World;
        var isFlat = placement.Type == "IFCAXIS2PLACEMENT2D";
        if (!isFlat && placement.Type != "IFCAXIS2PLACEMENT3D")
            throw placement.NotRead();
        var z = isFlat ? Vector.Up : Direction(placement, 1) ?? Vector.Up;
        var x = FirstAxis(z, Direction(placement, isFlat ? 1 : 2));
        return new Frame(Coordinates(placement.Record(0)), x, z.Cross(x), z);
    }

    /// <summary>An IfcCartesianTransformationOperator, which may also mirror and scale.</summary>
    public static Frame Operator(StepRecord operation)
    {
        var isSolid = operation.Type.Contains("3D", StringComparison.Ordinal);
        var z = (isSolid ? Direction(operation, 4) : null) ?? Vector.Up;
        var x = FirstAxis(z, Direction(operation, 0));
        var y = Direction(operation, 1)?.SquareTo(z)?.SquareTo(x) ?? z.Cross(x);
        var scale = operation.Number(3, 1);
        return new Frame(
            Coordinates(operation.Record(2)), scale * x, operation.Number(isSolid ? 5 : 4, scale) * y,
            operation.Number(6, scale) * z);
    }

    public Frame Of(StepRecord? placement, int depth = 0)
    {
        if (placement is null)
            return new Frame(default, Millimetres * Vector.East, Millimetres * Vector.North, Millimetres * Vector.Up);
        if (known.TryGetValue(placement.Id, out var frame))
            return frame;
        Descend(placement, depth);
        return placement.Type == "IFCLOCALPLACEMENT"
            ? known[placement.Id] = Axes(placement.Record(1)).Within(Of(placement.Optional(0), depth + 1))
            : throw placement.NotRead();
    }

    private static Vector? Direction(StepRecord owner, int index) => owner.Optional(index) is not { } direction ? null
        : Coordinates(direction) is { Length: > 0 } vector ? vector.Unit
        : throw direction.Wrong(0, "a direction");

    private static Vector FirstAxis(Vector z, Vector? given) =>
        given?.SquareTo(z) ?? Vector.East.SquareTo(z) ?? Vector.North;

    private static double InSi(StepRecord unit, int depth)
    {
        Descend(unit, depth);
        if (unit.Type != "IFCSIUNIT")
            return unit.Record(3).Number(0) * InSi(unit.Record(3).Record(1), depth + 1);
        return unit.Word(2) switch
        {
            "" => 1,
            "KILO" => 1e3,
            "DECI" => 0.1,
            "CENTI" => 0.01,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            _ => throw unit.Wrong(2, "a known prefix"),
        };
    }
}
