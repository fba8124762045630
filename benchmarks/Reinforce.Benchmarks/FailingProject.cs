using System.Text.Json;

namespace Reinforce.Benchmarks;

/// <summary>Beams, columns and piers in equal numbers, all different, and all overloaded by about 10 to 40 %.</summary>
internal static class FailingProject
{
    public static void Write(string path, int count)
    {
        var random = new Random(1);
        using var file = File.Create(path);
        JsonSerializer.Serialize(file, new
        {
            format = "reinforce/v1",
            members = Enumerable.Range(0, count).Select(i => Member(i, random)),
        });
    }

    private static object Member(int index, Random random)
    {
        double Between(double low, double high) => Math.Round(low + (high - low) * random.NextDouble(), 3);
        var (id, overload) = ($"M-{index}", Between(1.1, 1.4));
        var (concrete, steel) = (new { @class = "C20/25" }, new { grade = "S400" });
        double b = 10 * random.Next(25, 41), h = 10 * random.Next(45, 71), diameter = 2 * random.Next(8, 12);
        var force = 365 * 3 * Math.PI * diameter * diameter / 4;
        if (index % 3 == 0)
        {
            // About a third of them fail in shear too.
            var moment = overload * force * (h - 45 - force / (2 * 13.33 * b)) / 1e6;
            var shear = Between(0.5, 1.25) * (0.62 * b + 200) * (h - 45) / 1e3;
            var beam = new
            {
                rectangle = new { width_mm = b, height_mm = h },
                concrete,
                steel,
                bottom_bars = new[] { new { bars = $"3d{diameter}", axis_distance_mm = 45 } },
                stirrups = new { legs = "2d8", spacing_mm = 130, steel = new { grade = "S240" } },
                span_m = Between(5, 7.5),
                support = "simple",
                actions = Combinations(share =>
                    new { moment_y_knm = share * moment, shear_kn = share * shear, long_term_share = 0.55 }),
                load_ratio_during_works = Between(0.2, 0.45),
            };
            return new { id, beam };
        }

        if (index % 3 == 1)
        {
            var axial = overload * 0.87 * (13.33 * b * (b + 50) + force * 8 / 3) / 1e3;
            var eccentricity = random.Next(2) * Between(0.01, 0.03);
            var column = new
            {
                rectangle = new { width_mm = b, height_mm = b + 50 },
                concrete,
                steel,
                bars = new { bars = $"8d{diameter}", axis_distance_mm = 45 },
                effective_length_mm = 10 * random.Next(280, 340),
                actions = Combinations(share => new
                {
                    axial_compression_kn = share * axial,
                    moment_y_knm = share * axial * eccentricity,
                    long_term_share = 0.55,
                }),
                load_ratio_during_works = Between(0.2, 0.45),
            };
            return new { id, column };
        }

        var width = 10 * random.Next(64, 130);
        var pier = new
        {
            width_mm = width,
            thickness_mm = 510,
            height_mm = 10 * random.Next(280, 340),
            supports = "pinned",
            masonry = new { unit = "clay_plastic", brick_grade = 100, mortar_grade = 25, mortar = "lime_cement" },
            actions = Combinations(share => new { axial_compression_kn = share * overload * 1.25 * width * 0.51 }),
        };
        return new { id, pier };
    }

    private static T[] Combinations<T>(Func<double, T> at) => [at(0.85), at(1), at(0.7)];
}
