namespace Reinforce.Materials;

/// <summary>A layer of bars with its damage allowed for.</summary>
/// <param name="Area">What counts in tension.</param>
/// <param name="CompressionArea">What counts in compression.</param>
/// <param name="UnweldedArea">What counts in tension before the allowance for earlier welding.</param>
/// <param name="AxisDistance">From the face that the layer lies along.</param>
/// <param name="Bars">Null when only the area is given.</param>
/// <param name="GreatestLoss">The greatest share of its area that an unbroken bar has lost.</param>
internal sealed record LayerValues(
    Term Area,
    Term CompressionArea,
    Term UnweldedArea,
    Term AxisDistance,
    BarValues Steel,
    BarList? Bars,
    double NominalArea,
    double GreatestLoss)
{
    /// <param name="steel">The steel of the layer.</param>
    /// <param name="index">Ends the symbols: A_s1 and c_1 for "1".</param>
    public static LayerValues Of(Sheet sheet, BarLayer layer, BarValues steel, string field, string index)
    {
        var bars = layer.HasBars ? BarList.Of(sheet.Book, layer.Bars, field + ".bars") : null;
        var nominal = bars?.Area ?? layer.AreaMm2;
        var distance = sheet.Given("c_" + index, Unit.Mm, layer.AxisDistanceMm);
        if (layer.Damage.Count == 0)
        {
            var area = sheet.Given("A_s" + index, Unit.Mm2, nominal);
            return new LayerValues(area, area, area, distance, steel, bars, nominal, 0);
        }

        sheet.Book.RequireValid(bars is not null, field + ".damage", "material.damage-needs-bars");
        var left = DamagedBars.Of(sheet, bars, layer.Damage, field, index);
        return new LayerValues(
            left.Tension,
            left.Compression,
            left.Unwelded,
            distance,
            steel,
            bars,
            nominal,
            left.Loss);
    }
}
