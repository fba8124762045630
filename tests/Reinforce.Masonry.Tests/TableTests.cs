using Reinforce.Materials;

namespace Reinforce.Masonry.Tests;

public class TableTests
{
    [Fact]
    public void Strength_rises_with_both_grades_and_has_no_jumps()
    {
        // These steps land on every row and column of the table.
        for (var brick = 35.0; brick <= 310; brick += 2.5)
        {
            for (var mortar = 0.0; mortar <= 210; mortar += mortar < 12 ? 0.25 : 1)
            {
                var strength = MasonryTables.Strength(brick, mortar);
                Assert.InRange(MasonryTables.Strength(brick + 0.01, mortar) - strength, -1e-12, 0.002);
                Assert.InRange(strength - MasonryTables.Strength(brick, Math.Max(0, mortar - 0.01)), -1e-12, 0.002);
                var stiff = MasonryTables.Strength(brick, mortar, MortarType.StiffCement);
                Assert.InRange(stiff / strength, 0.85 - 1e-12, 1 + 1e-12);
                Assert.Equal(stiff, MasonryTables.Strength(brick, mortar + 0.01, MortarType.StiffCement), 0.002);
            }
        }
    }

    [Theory]
    [InlineData(37, 18, 0.674)]
    [InlineData(75, 200, 1.5)]
    [InlineData(400, 200, 3.9)]
    [InlineData(35, 0, 0.25)]
    public void Strength_between_and_beyond_the_columns(double brick, double mortar, double expected) =>
        Assert.Equal(expected, MasonryTables.Strength(brick, mortar), 0.001);

    [Theory]
    [InlineData(25, 1000, 0.11, 0.11)]
    [InlineData(24.9, 750, 0.05, 0.11)]
    [InlineData(10, 750, 0.05, 0.05)]
    [InlineData(4, 500, 0.02, 0.02)]
    [InlineData(2, 350, 0.01, 0.01)]
    [InlineData(1.9, 200, 0, 0.01)]
    [InlineData(25.1, 1000, 0.11, 0.16)]
    [InlineData(200, 1000, 0.16, 0.16)]
    public void Between_columns_a_resistance_takes_the_lower_and_a_demand_the_higher(
        double mortar, double alpha, double resistance, double demand) => Assert.Equal(
        (alpha, resistance, demand),
        (MasonryTables.ElasticCharacteristic(MasonryUnit.ClayPlastic, mortar), MasonryTables.Joint(mortar).Shear,
            MasonryTables.UpperShear(mortar)));

    [Fact]
    public void The_buckling_factor_falls_with_slenderness_rises_with_stiffness_and_has_no_jumps()
    {
        for (var alpha = 100.0; alpha <= 1600; alpha += 25)
        {
            for (var slenderness = 1.0; slenderness < Buckling.GreatestSlenderness(alpha); slenderness += 0.5)
            {
                var phi = Buckling.Lookup(slenderness, alpha);
                Assert.InRange(Buckling.Lookup(slenderness - 0.01, alpha) - phi, -1e-12, 0.001);
                Assert.InRange(Buckling.Lookup(slenderness, alpha + 0.1) - phi, -1e-12, 0.001);
            }
        }
    }

    [Theory]
    [InlineData("crack_courses: 1", 1)]
    [InlineData("crack_courses: 2", 0.9)]
    [InlineData("crack_courses: 4, cracks_per_m: 3", 0.75)]
    [InlineData("crack_courses: 4, cracks_per_m: 3.1", 0.5)]
    [InlineData("crack_courses: 5, cracks_per_m: 1", 0.5)]
    [InlineData("crack_courses: 8, cracks_per_m: 4, crack_width_mm: 2", 0.5)]
    [InlineData("crack_courses: 3, cracks_per_m: 4.1", 0)]
    [InlineData("crack_courses: 9", 0)]
    [InlineData("crack_courses: 1, crack_width_mm: 2.1", 0)]
    [InlineData("bearing_damage_depth_mm: 20, bearing_crack_length_mm: 180", 0.75)]
    [InlineData("bearing_crack_length_mm: 350", 0.5)]
    [InlineData("bearing_crack_length_mm: 351", 0)]
    [InlineData("bearing_damage_depth_mm: 21", 0)]
    [InlineData("fire_depth_mm: 5, fire_on_one_side: true", 1)]
    [InlineData("fire_depth_mm: 20", 0.9)]
    [InlineData("fire_depth_mm: 60", 0.8)]
    [InlineData("courses_without_headers: 6, bed_joint_mm: 20", 1)]
    [InlineData("courses_without_headers: 9", 0.9)]
    [InlineData("courses_without_headers: 11", 0.75)]
    [InlineData("empty_vertical_joints: true, bed_joint_mm: 21", 0.81)]
    public void The_damage_factor_at_every_boundary(string damage, double expected) => Assert.Equal(
        expected, Members.Pier($"damage: {{{damage}}}, {Members.Load(100)}").Figure("damage-factor", "damage_factor"),
        1e-12);
}
