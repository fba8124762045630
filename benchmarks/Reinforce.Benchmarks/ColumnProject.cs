using System.Text.Json;

namespace Reinforce.Benchmarks;

/// <summary>A seeded project of rectangular columns, each with 12 bars and 50 biaxial combinations.</summary>
internal static class ColumnProject
{
    public const int Combinations = 50;

    public static IEnumerable<(double Y, double Z)> BarPlaces(double width, double height) =>
        from i in Enumerable.Range(0, 4)
        from j in Enumerable.Range(0, 4)
        where i is 0 or 3 || j is 0 or 3
        select (Math.Round((width - 100) * (i / 3.0 - 0.5), 1), Math.Round((height - 100) * (j / 3.0 - 0.5), 1));

    /// <summary>Forces in kN and kN·m, from slight tension to heavy compression, with moments of either sign.</summary>
    public static (double N, double My, double Mz) Load(Random random, double width, double height, double strength)
    {
        var squash = width * height * strength / 1000;
        double Share(double low, double high) => squash * (low + (high - low) * random.NextDouble());
        return (
            Math.Round(Share(-0.03, 0.8), 1),
            Math.Round(Share(-0.11, 0.11) * height / 1000, 1),
            Math.Round(Share(-0.11, 0.11) * width / 1000, 1));
    }

    public static void Write(string path, int columns)
    {
        var random = new Random(1);
        using var file = File.Create(path);
        using var json = new Utf8JsonWriter(file);
        JsonSerializer.Serialize(json, new
        {
            format = "reinforce/v1",
            name = $"{columns} columns",
            members = Enumerable.Range(1, columns).Select(number => Column(random, number)),
        });
    }

    private static object Column(Random random, int number)
    {
        double width = 50 * random.Next(7, 13), height = 50 * random.Next(7, 15);
        double strength = 14.5 + 2.5 * random.Next(4), area = random.GetItems([314.2, 380.1, 490.9, 615.8], 1)[0];
        var steel = new { yield_mpa = 435, modulus_mpa = 200_000, hardening_modulus_mpa = 0, ultimate_strain = 0.025 };
        var law = new { strength_mpa = strength, peak_strain = 0.002, ultimate_strain = 0.0035, exponent = 2 };
        var region = new
        {
            rectangle = new { width_mm = width, height_mm = height },
            concrete = new { parabola_rectangle = law },
        };
        var actions = Enumerable.Range(1, Combinations).Select(i =>
        {
            var (n, my, mz) = Load(random, width, height, strength);
            return new { name = $"ULS-{i}", axial_compression_kn = n, moment_y_knm = my, moment_z_knm = mz };
        });
        var bars = BarPlaces(width, height).Select(at => new { y_mm = at.Y, z_mm = at.Z, area_mm2 = area, steel });
        return new { id = $"C-{number}", section = new { regions = new[] { region }, bars, actions } };
    }
}
