namespace Reinforce.Materials;

/// <summary>Figures that several methods share.</summary>
internal static class Constants
{
    /// <summary>The least pull-off strength of a surface that something is bonded to.</summary>
    public const double LeastPullOffMpa = 1.5;

    public const double MasonryFriction = 0.7;

    public const double SteelDensityKgPerM3 = 7850;

    public const double SteelKgPerMm3 = SteelDensityKgPerM3 * 1e-9;

    public const double ConcreteDensityKgPerM3 = 2500;
}
