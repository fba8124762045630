namespace Reinforce.Calculation;

/// <summary>A unit that a value is shown in. Inside formulas everything is in N and mm.</summary>
/// <param name="Symbol">As printed.</param>
/// <param name="Suffix">What a figure's name ends in.</param>
/// <param name="Exponent">One of this unit is ten to this power in N and mm.</param>
internal sealed record Unit(string Symbol, string Suffix, int Exponent = 0)
{
    public static readonly Unit Ratio = new("", "");
    public static readonly Unit Mm = new("mm", "_mm");
    public static readonly Unit Mm2 = new("mm²", "_mm2");
    public static readonly Unit Mm3 = new("mm³", "_mm3");
    public static readonly Unit Mm4 = new("mm⁴", "_mm4");
    public static readonly Unit PerMm = new("1/mm", "_per_mm");
    public static readonly Unit M = new("m", "_m", 3);
    public static readonly Unit M2 = new("m²", "_m2", 6);
    public static readonly Unit M3 = new("m³", "_m3", 9);
    public static readonly Unit KN = new("kN", "_kn", 3);
    public static readonly Unit KNm = new("kN·m", "_knm", 6);
    public static readonly Unit KNm2 = new("kN·m²", "_knm2", 9);
    public static readonly Unit KNPerM = new("kN/m", "_kn_per_m");
    public static readonly Unit KNPerM3 = new("kN/m³", "_kn_per_m3", -6);
    public static readonly Unit MPa = new("MPa", "_mpa");
    public static readonly Unit KPa = new("kPa", "_kpa", -3);

    /// <summary>A number of per cent, which enters formulas as it is shown.</summary>
    public static readonly Unit Percent = new("%", "_percent");
    public static readonly Unit Degree = new("°", "_deg");
    public static readonly Unit Celsius = new("°C", "_c");
    public static readonly Unit Kg = new("kg", "_kg");
    public static readonly Unit Second = new("s", "_s");
    public static readonly Unit Years = new("years", "_years");

    private readonly double power = Math.Pow(10, Math.Abs(Exponent));

    /// <summary>The same unit, entering formulas as it is shown: for methods that are written in kN and m.</summary>
    public Unit AsShown() => new(Symbol, Suffix);

    // Dividing by an exact power of ten keeps round numbers round; multiplying by 0.001 would not.
    public double ToBase(double shown) => Exponent >= 0 ? shown * power : shown / power;

    public double FromBase(double value) => Exponent >= 0 ? value / power : value * power;
}
