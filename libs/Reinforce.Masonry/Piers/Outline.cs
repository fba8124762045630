namespace Reinforce.Masonry;

/// <summary>A member's gross sizes in mm, for sizing and quantities.</summary>
internal readonly record struct Outline(bool IsWall, double Width, double Thickness, double Height)
{
    public double LeastSide => IsWall ? Thickness : Math.Min(Width, Thickness);

    public double LongSide => IsWall ? Width : Math.Max(Width, Thickness);

    /// <summary>Too long for closed hoops.</summary>
    public bool IsLong => IsWall || LongSide > 2.5 * LeastSide;

    public double SurfaceM2 => Girth(0) * Height * 1e-6;

    public static MasonryMember InputOf(Member member) => (MasonryMember)member.KindMessage()!;

    public static Outline Of(Member member)
    {
        var input = InputOf(member);
        var width = input.HasWidthMm ? input.WidthMm : Pier.MetreStrip;
        return new(Pier.ElementOf(member) == Element.Wall, width, input.ThicknessMm, input.HeightMm);
    }

    /// <summary>The length round the faces that can be reached, at a distance from them.</summary>
    public double Girth(double offset) => IsWall ? 2 * Width : 2 * (Width + Thickness) + 8 * offset;

    /// <summary>Hoops, battens or bands at this spacing, with one at each end.</summary>
    public int Rows(double spacing) => (int)Math.Ceiling(Height / spacing) + 1;

    public static double BarKg(double diameter, double length) =>
        Math.PI / 4 * diameter * diameter * length * Constants.SteelKgPerMm3;
}
