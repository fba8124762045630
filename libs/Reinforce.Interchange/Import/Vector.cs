namespace Reinforce.Interchange.Import;

/// <summary>
/// A point or a direction. The framework's vectors are single precision, too coarse for survey coordinates.
/// </summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public static readonly Vector East = new(1, 0, 0);
    public static readonly Vector North = new(0, 1, 0);
    public static readonly Vector Up = new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector Unit => 1 / Length * this;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(double k, Vector a) => new(k * a.X, k * a.Y, k * a.Z);

    public double Dot(Vector b) => X * b.X + Y * b.Y + Z * b.Z;

    public Vector Cross(Vector b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    /// <summary>The direction nearest to this one that is square to an axis, or null if the two are parallel.</summary>
    public Vector? SquareTo(Vector axis) => this - Dot(axis) * axis is { Length: > 1e-6 } rest ? rest.Unit : null;
}

/// <summary>A local system of axes, possibly scaled or mirrored.</summary>
internal readonly record struct Frame(Vector Origin, Vector X, Vector Y, Vector Z)
{
    public static readonly Frame World = new(default, Vector.East, Vector.North, Vector.Up);

    public Vector Direction(Vector local) => local.X * X + local.Y * Y + local.Z * Z;

    public Vector Point(Vector local) => Origin + Direction(local);

    public Frame Within(Frame outer) =>
        new(outer.Point(Origin), outer.Direction(X), outer.Direction(Y), outer.Direction(Z));
}
