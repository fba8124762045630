namespace Reinforce.Concrete.Columns;

/// <summary>The bars along one face of a column, gathered at their resultant.</summary>
/// <param name="Distance">From the face.</param>
internal readonly record struct FaceBars(Term Tension, Term Compression, Term Distance, Term Strength)
{
    /// <param name="inward">A bar's distance from the face.</param>
    /// <param name="reach">Bars count up to this far behind the outermost.</param>
    public static FaceBars Of(
        Sheet sheet,
        string index,
        IEnumerable<ColumnBar> bars,
        Func<ColumnBar, double> inward,
        double depth,
        double reach)
    {
        var half = bars.Where(bar => inward(bar) < depth / 2).ToList();
        var outermost = half.Count > 0 ? half.Min(inward) : depth / 10;
        half.RemoveAll(bar => inward(bar) > outermost + reach);
        var tension = half.Sum(bar => bar.Area * bar.Steel.Fyd.Value);
        var distance =
            tension > 0 ? half.Sum(bar => bar.Area * bar.Steel.Fyd.Value * inward(bar)) / tension : outermost;
        return new FaceBars(
            sheet.Step("T_" + index, Unit.KN, Statics, tension),
            sheet.Step("C_" + index, Unit.KN, Statics, half.Sum(bar => bar.CompressionArea * bar.Steel.Fyc.Value)),
            sheet.Step("a_" + index, Unit.Mm, Statics, distance),
            half.Count > 0 ? half.MaxBy(bar => bar.Steel.Fyd.Value)!.Steel.Fyd : 500);
    }
}

/// <summary>A rectangular column in one plane of bending. Bars away from the two faces are left out.</summary>
/// <param name="Far">The face that the moment stretches.</param>
internal sealed record ColumnPlane(Term Width, Term Depth, FaceBars Far, FaceBars Near, bool AboutZ)
{
    /// <param name="moment">Only its sign matters. Without one, the face with less steel is compressed.</param>
    public static ColumnPlane Of(Sheet sheet, ExistingColumn column, bool aboutZ, double moment)
    {
        var (b, h) = aboutZ ? (column.Height, column.Width) : (column.Width, column.Height);
        double Along(ColumnBar bar) => aboutZ ? bar.Y : bar.Z;
        var side = moment < 0 || (moment == 0 && !aboutZ && Imbalance(column) > 0) ? -1 : 1;
        FaceBars Face(string index, int sign) =>
            FaceBars.Of(sheet, index, column.Bars, bar => h.Value / 2 - sign * Along(bar), h.Value, h.Value / 10);
        return new ColumnPlane(b, h, Face("1", -side), Face("2", side), aboutZ);
    }

    /// <summary>The moment of the bars about y when all are compressed; zero when they are symmetric.</summary>
    public static double Imbalance(ExistingColumn column) =>
        Math.Round(column.Bars.Sum(bar => bar.CompressionArea * bar.Steel.Fyc.Value * bar.Z));
}
