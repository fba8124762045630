namespace Reinforce.Calculation;

/// <summary>A place in a publication: a formula, a table or a clause.</summary>
internal readonly record struct Citation(string Source, string Place)
{
    public override string ToString() => Place.Length == 0 ? Source : $"{Source}, {Place}";
}

/// <summary>A publication or a code, by the short name under which it is cited.</summary>
internal sealed record Source(string Name)
{
    public static readonly Source Kondratchik = new("Kondratchik 2015");
    public static readonly Source Ledenev = new("Ledenev and Makarov 2015");
    public static readonly Source Bambura = new("Bambura et al. 2014");
    public static readonly Source Zhmakin = new("Zhmakin and Los 2023");
    public static readonly Source Journal = new("Beton i zhelezobeton 2011 no. 1");
    public static readonly Source Snb = new("SNB 5.03.01-02");
    public static readonly Source Dbn = new("DBN V.2.6-98");
    public static readonly Source Sp63 = new("SP 63.13330");
    public static readonly Source Sp15 = new("SP 15.13330");
    public static readonly Source Sp16 = new("SP 16.13330");
    public static readonly Source En1992 = new("EN 1992-1-1");
    public static readonly Source Aci440 = new("ACI 440.2R");

    /// <summary>For a step that follows from equilibrium or from the shape alone.</summary>
    public static Citation Statics => new("Statics and geometry", "");

    /// <param name="place">"(5.6)" for a formula, "table 6.2", or a clause's number.</param>
    public Citation At(string place) => new(Name, place);
}
