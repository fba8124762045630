using System.Globalization;

namespace Reinforce.Concrete.SteelCores;

/// <summary>
/// A stack of columns with steel cores: the sizes that are not given are chosen, then each storey is checked.
/// </summary>
internal sealed class SteelCoreKind : MemberKind<SteelCoreColumn>
{
    private static readonly double[] Cores = [150, 200, 250, 300, 350];
    private static readonly double[] Bars = [20, 22, 25, 28, 32, 36];

    protected override void Check(Book book, Member member, SteelCoreColumn message, Techniques techniques)
    {
        book.RequireValid(
            message.Circle is not null || message.BarCount % 4 == 0,
            "bar_count",
            "concrete.multiple-of-four");
        var column = book.Derive("concrete.materials", sheet =>
        {
            sheet.Need(message.HasCoreStrengthMpa, "core_strength_mpa");
            sheet.Need(message.Storeys.All(storey => storey.Actions.Count > 0), "storeys.actions");
            return new CoreSection(
                message,
                ConcreteValues.Of(sheet, message.Concrete, "concrete"),
                BarValues.Of(sheet, message.Steel, "steel"),
                sheet.Given("R_y", Unit.MPa, message.CoreStrengthMpa),
                sheet.Given("E_a", Unit.MPa, message.HasCoreModulusMpa ? message.CoreModulusMpa : 206000));
        });
        var sizes = message.Storeys.All(storey => storey is { HasCoreSideMm: true, HasBarDiameterMm: true })
            ? [.. message.Storeys.Select(storey => new CoreSizes(storey.CoreSideMm, storey.BarDiameterMm))]
            : book.Derive("concrete.steel-core-column-sizing", sheet => Size(sheet, column));
        foreach (var (i, storey) in message.Storeys.Index())
        {
            book.RequireValid(
                column.Fits(sizes[i]),
                Invariant($"storeys[{i}].core_side_mm"),
                "concrete.core-does-not-fit");
            var section = column.Build(sizes[i]);
            book.Check(
                "concrete.steel-core-column",
                Stage.Existing,
                Loads.Named(storey.Actions),
                load => $"{Name(storey, i)}: {load.Name}",
                (sheet, load) => column.Verify(sheet, sizes[i], section, load));
        }

        column.Draw(book.Draw(), sizes[^1]);
        book.NotChecked(Shear.ShearCheck.Method, "common.no-method");
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static string Name(CoreStorey storey, int index) =>
        storey.Name.Length > 0 ? storey.Name : Invariant($"{index + 1}");

    // From the top down: the least steel whose core is no smaller than the one above, with bars no thinner than above.
    private static List<CoreSizes> Size(Sheet sheet, CoreSection column)
    {
        var (message, source) = (column.Message, Journal.At("steel cores"));
        IReadOnlyList<double> cores = message.CoreOptionsMm.Count > 0 ? message.CoreOptionsMm : Cores;
        IReadOnlyList<double> bars = message.BarOptionsMm.Count > 0 ? message.BarOptionsMm : Bars;
        var (chosen, above) = (new List<CoreSizes>(), default(CoreSizes));
        Term volume = 0;
        foreach (var (i, storey) in message.Storeys.Index())
        {
            var thickest = above.Bar;
            CoreSizes Raised(CoreSizes sizes) =>
                storey.HasBarDiameterMm ? sizes : sizes with { Bar = Math.Max(sizes.Bar, thickest) };
            var least = (storey.HasCoreSideMm ? [storey.CoreSideMm] : cores.Where(core => core >= above.Core))
                .SelectMany(core =>
                    (storey.HasBarDiameterMm ? [storey.BarDiameterMm] : bars).Select(bar => new CoreSizes(core, bar)))
                .Where(sizes => column.Fits(Raised(sizes)))
                .OrderBy(column.SteelArea)
                .FirstOrDefault(sizes => Passes(sheet, column, sizes, storey));
            sheet.RequireAdequate(least != default, "concrete.no-core-suffices", Name(storey, i));
            chosen.Add(above = Raised(least));
            var a = sheet.Solved(
                Invariant($"a_{i + 1}"),
                Unit.Mm,
                source,
                above.Core,
                name: Invariant($"storey_{i + 1}_core_side"));
            var d = sheet.Solved(
                Invariant($"d_{i + 1}"),
                Unit.Mm,
                source,
                above.Bar,
                name: Invariant($"storey_{i + 1}_bar_diameter"));
            sheet.Need(storey.HasHeightM, "storeys.height_m");
            var height = sheet.Given(Invariant($"H_{i + 1}"), Unit.M, storey.HeightM);
            volume += sheet
                .Step(
                    Invariant($"V_{i + 1}"),
                    Unit.M3,
                    Statics,
                    (Sq(a) + message.BarCount * (Pi * Sq(d) / 4)) * height)
                .Value;
        }

        sheet.Step(
            "m",
            Unit.Kg,
            source,
            Constants.SteelKgPerMm3 * sheet.Step("V", Unit.M3, Statics, volume),
            "steel_mass");
        sheet.Warn("concrete.reanalyse");
        return chosen;
    }

    private static bool Passes(Sheet sheet, CoreSection column, CoreSizes sizes, CoreStorey storey) =>
        sheet.Aside(trial =>
        {
            var section = column.Build(sizes);
            for (var i = 0; i < storey.Actions.Count && trial.Verdict != Verdict.Fail; i++)
                column.Verify(trial, sizes, section, storey.Actions[i]);
            return trial.Verdict == Verdict.Pass;
        });
}
