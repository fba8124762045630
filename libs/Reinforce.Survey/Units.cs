namespace Reinforce.Survey;

/// <summary>Units of the survey. All enter formulas as they are shown.</summary>
internal static class Units
{
    public static readonly Unit Microsecond = new("µs", "_us");
    public static readonly Unit MPerS = new("m/s", "_m_per_s");
    public static readonly Unit MPaPerMPerS = new("MPa·s/m", "_mpa_per_m_per_s");
    public static readonly Unit PerDegree = new("1/°C", "_per_deg_c");
    public static readonly Unit PerSecond = new("1/s", "_per_s");
    public static readonly Unit MPaS = new("MPa·s", "_mpa_s");
    public static readonly Unit Brinell = new("HB", "_hb");
    public static readonly Unit Tonne = new("t", "_t");
    public static readonly Unit PerYear = new("1/year", "_per_year");
    public static readonly Unit MPaPerYear = new("MPa/year", "_mpa_per_year");
    public static readonly Unit MmPerYear = new("mm/year", "_mm_per_year");

    /// <summary>A yes or no among the figures, as 1 or 0.</summary>
    public static void Flag(this Sheet sheet, string name, bool holds) => sheet.Value(name, Unit.Ratio, holds ? 1 : 0);

    /// <summary>A statistic of the readings, whose sum is too long to print.</summary>
    public static Term Statistic(
        this Sheet sheet, string symbol, Unit unit, Citation citation, double value, string? name = null) =>
        sheet.Step(symbol, unit, citation, unit.ToBase(value), name);
}
