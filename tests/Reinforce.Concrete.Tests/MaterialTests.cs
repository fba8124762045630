using Reinforce.Materials;

namespace Reinforce.Concrete.Tests;

public class MaterialTests
{
    [Theory]
    [InlineData("C20/25", 25.0)]
    [InlineData("с 20/25", 25.0)]
    [InlineData("В22,5", 22.5)]
    [InlineData("b25", 25.0)]
    [InlineData("М300", 24.0)]
    [InlineData("C25/20", null)]
    [InlineData("B250", null)]
    [InlineData("M25", null)]
    public void Concrete_is_read_in_either_alphabet(string name, double? cube) =>
        Assert.Equal(cube, ConcreteClasses.CubeStrength(name));

    [Theory]
    [InlineData("А-III", 400)]
    [InlineData("А-ІІІ", 400)]
    [InlineData("а500с", 500)]
    [InlineData("S 240", 240)]
    [InlineData("A-IV", null)]
    public void Bar_grades_are_read_in_either_alphabet(string name, int? yield) =>
        Assert.Equal(yield, BarValues.YieldOf(name));

    [Theory]
    [InlineData("3d20", 942.5)]
    [InlineData("2Ø20 + 1ф16", 829.4)]
    [InlineData("3x20", null)]
    [InlineData("0d20", null)]
    [InlineData("3d200", null)]
    public void Bars_are_read_by_count_and_diameter(string text, double? area) =>
        Assert.Equal(area, BarList.Parse(text) is { } bars ? Math.Round(bars.Area, 1) : null);

    [Fact]
    public void Each_angle_has_the_figures_of_its_geometry()
    {
        foreach (var angle in RolledProfiles.Angles)
        {
            var (b, t, root, toe) = (angle.Leg, angle.Thickness, angle.RootRadius, angle.ToeRadius);

            // A fillet of radius r has the area 0.2146·r² and its centroid 0.2234·r from the corner.
            (double A, double Y, double Z, double W, double H)[] parts =
            [
                (b * t, b / 2, t / 2, b, t),
                ((b - t) * t, t / 2, (b + t) / 2, t, b - t),
                (0.2146 * root * root, t + 0.2234 * root, t + 0.2234 * root, 0, 0),
                (-0.2146 * toe * toe, b - 0.2234 * toe, t - 0.2234 * toe, 0, 0),
                (-0.2146 * toe * toe, t - 0.2234 * toe, b - 0.2234 * toe, 0, 0),
            ];
            var area = parts.Sum(p => p.A);
            var c = parts.Sum(p => p.A * p.Z) / area;
            var inertia = parts.Sum(p => p.A * ((p.Z - c) * (p.Z - c) + p.H * p.H / 12));
            var product = parts.Sum(p => p.A * (p.Z - c) * (p.Y - c));
            Near(area, angle.Area, 0.005, angle.Designation);
            Near(c, angle.Centroid, 0.005, angle.Designation);
            Near(inertia, angle.Inertia, 0.005, angle.Designation);
            Near(Math.Sqrt((inertia + product) / area), angle.LeastRadius, 0.01, angle.Designation);
        }
    }

    [Fact]
    public void Each_channel_and_beam_has_the_figures_of_its_geometry()
    {
        // Plain rectangles leave out the root fillets and the flanges' slope, which come to under 3 %.
        foreach (var beam in RolledProfiles.Beams)
        {
            var (inner, outstand) = (beam.Height - 2 * beam.FlangeThickness, beam.FlangeWidth - beam.WebThickness);
            Near(beam.FlangeWidth * beam.Height - outstand * inner, beam.Area, 0.03, beam.Designation);
            Near(
                (beam.FlangeWidth * Math.Pow(beam.Height, 3) - outstand * Math.Pow(inner, 3)) / 12,
                beam.Inertia,
                0.03,
                beam.Designation);
            Near(2 * beam.Inertia / beam.Height, beam.SectionModulus, 0.005, beam.Designation);
        }
    }

    [Fact]
    public void Profiles_are_found_as_people_write_them()
    {
        Assert.Equal("L75x6", RolledProfiles.FindAngle("75х75х6")?.Designation);
        Assert.Equal("U16", RolledProfiles.FindBeam("[16У")?.Designation);
        Assert.Null(RolledProfiles.FindAngle("L75x50x6"));
    }

    private static void Near(double expected, double actual, double share, string name) =>
        Assert.True(Math.Abs(actual / expected - 1) <= share, $"{name}: {actual} against {expected}");
}
