namespace Reinforce.Concrete.Beams;

/// <summary>Draws a layer of new concrete with its bars.</summary>
internal static class LayerDrawing
{
    /// <param name="fromTop">The bars' distance is from the layer's top, not from its underside.</param>
    public static void Draw(Book book, double width, double bottom, double thickness, BarLayer? layer, bool fromTop)
    {
        var pen = book.Draw()?.Rectangle(Part.NewConcrete, -width / 2, bottom, width, thickness);
        if (pen is null || layer is null)
            return;
        var bars = BarList.Parse(layer.Bars);
        var z = bottom + (fromTop ? thickness - layer.AxisDistanceMm : layer.AxisDistanceMm);
        BarPlacing.Draw(pen, Part.NewSteel, bars, bars?.Area ?? layer.AreaMm2, width, z);
    }
}
