using System.Globalization;

namespace Reinforce.Materials;

/// <summary>What is left of corroded, broken, welded and unanchored bars.</summary>
/// <param name="Residual">The area before the allowance for cracks in the anchorage zone.</param>
/// <param name="Tension">The area that counts at the full design strength.</param>
/// <param name="Loss">The greatest share of its area that an unbroken bar has lost.</param>
internal readonly record struct DamagedBars(Term Residual, Term Tension, Term Compression, Term Unwelded, double Loss)
{
    public static DamagedBars Of(Sheet sheet, BarList bars, IReadOnlyList<BarDamage> damage, string field, string index)
    {
        var source = Kondratchik.At("4.1-4.4");
        var sound = bars.Groups.GroupBy(g => g.Diameter).ToDictionary(g => g.Key, g => g.Sum(each => each.Count));
        Term residual = 0, tension = 0, compression = 0, unwelded = 0;
        var greatestLoss = 0.0;
        for (var i = 0; i < damage.Count; i++)
        {
            var (bar, place) = (damage[i], string.Create(CultureInfo.InvariantCulture, $"{field}.damage[{i}]"));
            var book = sheet.Book;
            book.RequireValid(bar.HasDiameterMm || sound.Count == 1, place + ".diameter_mm", "material.which-diameter");
            var diameter = bar.HasDiameterMm ? bar.DiameterMm : bars.LeastDiameter;
            book.RequireValid(
                sound.GetValueOrDefault(diameter) >= bar.Count, place + ".count", "material.no-such-bars", diameter);
            sound[diameter] -= bar.Count;
            var left = bar.HasResidualDiameterMm ? bar.ResidualDiameterMm : diameter;
            book.RequireValid(left <= diameter, place + ".residual_diameter_mm", "material.bar-grew", diameter);

            var loss = 1 - left * left / (diameter * diameter);
            if (!bar.Broken)
                greatestLoss = Math.Max(greatestLoss, loss);
            if (bar.Broken || bar.PittedHighStrengthWire || loss >= 0.5)
            {
                sheet.Warn("material.bars-left-out", bar.Count, diameter);
                continue;
            }

            var d = sheet.Given(string.Create(CultureInfo.InvariantCulture, $"d_{index},{i + 1}"), Unit.Mm, left);
            if (loss >= 0.3)
                sheet.Warn("material.replace-bars", 100 * loss);
            var area = bar.Count * (Pi * Sq(d) / 4);
            var weld = bar.WeldedTo ? 0.75 : 1;
            var anchorage = bar.AnchorageCrack switch
            {
                AnchorageCrack.Middle => 0.5,
                AnchorageCrack.Corner => 0.25,
                _ => 1,
            };
            residual += weld * area;
            unwelded += anchorage * area;
            tension += anchorage * (weld * area);
            compression += bar.UnrestrainedInCompression ? 0 : anchorage * (weld * area);
        }

        var intactArea = sound.Sum(group => group.Value * BarList.AreaOf(group.Key));
        var intact = intactArea > 0 ? sheet.Given($"A_s{index},sound", Unit.Mm2, intactArea) : 0;
        var inTension = sheet.Step("A_s" + index, Unit.Mm2, source, intact + tension);
        if (greatestLoss > 0)
            sheet.Warn("material.corrosion-in-tests");
        Term Other(string symbol, Term area) => area.Value == tension.Value
            ? inTension
            : sheet.Step($"A_s{index},{symbol}", Unit.Mm2, source, intact + area);
        return new DamagedBars(
            Other("res", residual), inTension, Other("c", compression), Other("w", unwelded), greatestLoss);
    }
}
