namespace Reinforce.Calculation;

internal static class Loads
{
    /// <summary>Every force that is given, times a factor.</summary>
    public static Combination Scaled(this Combination load, double factor)
    {
        var scaled = load.Clone();
        if (load.HasAxialCompressionKn)
            scaled.AxialCompressionKn *= factor;
        if (load.HasMomentYKnm)
            scaled.MomentYKnm *= factor;
        if (load.HasMomentZKnm)
            scaled.MomentZKnm *= factor;
        if (load.HasShearKn)
            scaled.ShearKn *= factor;
        return scaled;
    }

    /// <summary>With its number for a name where it has none, so that it keeps it in a shorter list.</summary>
    public static List<Combination> Named(IEnumerable<Combination> loads) =>
    [
        .. loads.Select((load, i) =>
            load.Name.Length > 0 ? load : new Combination(load) { Name = FormattableString.Invariant($"{i + 1}") }),
    ];
}
