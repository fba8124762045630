namespace Reinforce.Rigidity;

/// <summary>
/// A whole building is worked in kN and m, as its publication does; only the steel details are in N and mm.
/// </summary>
internal static class Units
{
    public static readonly Unit M = Unit.M.AsShown();
    public static readonly Unit M2 = Unit.M2.AsShown();
    public static readonly Unit M3 = Unit.M3.AsShown();
    public static readonly Unit KN = Unit.KN.AsShown();
    public static readonly Unit KNm = Unit.KNm.AsShown();
    public static readonly Unit KPa = Unit.KPa.AsShown();
    public static readonly Unit KNPerM3 = Unit.KNPerM3.AsShown();

    /// <summary>An input that the check cannot do without.</summary>
    public static Term Needed(this Sheet sheet, string symbol, Unit unit, bool isGiven, double value, string field)
    {
        sheet.Need(isGiven, field);
        return sheet.Given(symbol, unit, value);
    }
}
