namespace Reinforce.Materials;

/// <summary>The share of its strength that a jacket can use, by how load reaches it.</summary>
internal static class JacketTransfer
{
    /// <summary>A jacket that is not said to be loaded is taken as not loaded.</summary>
    public static Term Factor(Sheet sheet, string symbol, Citation citation, LoadTransfer transfer) =>
        sheet.Table(symbol, Unit.Ratio, citation, transfer switch
        {
            LoadTransfer.LoadedAndSupported => 1,
            LoadTransfer.LoadedUnsupported => 0.7,
            _ => 0.35,
        }, "load_transfer_factor");
}
