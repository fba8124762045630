using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Columns;

/// <summary>The checks of a column's own section.</summary>
internal static class ColumnChecks
{
    public static bool IsConcentric(this Combination load) =>
        load is { MomentYKnm: 0, MomentZKnm: 0, AxialCompressionKn: >= 0 };

    /// <summary>Axial force and bending, each combination by the checks that apply to it.</summary>
    public static void Normal(Book book, ExistingColumn column, Stage stage, IReadOnlyList<Combination> loads)
    {
        book.Check(AxialCompression.Method, stage, loads, (sheet, load) =>
        {
            var capacity = AxialCompression.Capacity(
                sheet, column, column.Width, column.Height, AxialCompression.Squash(column));
            sheet.Verify("concrete.axial", Unit.KN, AxialCompression.Demand(sheet, load), capacity);
        });

        var isLopsided = ColumnPlane.Imbalance(column) != 0;
        foreach (var aboutZ in (bool[])[false, true])
        {
            var bent = loads.Where(load => !column.IsRound && load.AxialCompressionKn > 0 &&
                (aboutZ ? load.MomentZKnm != 0 : load.MomentYKnm != 0 || isLopsided)).ToList();
            if (bent.Count > 0)
            {
                book.Check(EccentricCompression.Method, stage, bent, (sheet, load) =>
                    EccentricCompression.Verify(sheet, column, load, aboutZ));
            }
        }

        bool NeedsModel(Combination load) => !load.IsConcentric() &&
            (column.IsRound || load.AxialCompressionKn <= 0 || (load.MomentYKnm != 0 && load.MomentZKnm != 0));
        NonlinearColumn.Check(book, column, stage, loads, NeedsModel, sheet => new NonlinearColumn(sheet, column));
    }

    /// <summary>Shear along z in the old section; a round one counts as its inscribed square.</summary>
    internal static void Shear(Book book, ExistingColumn column, Stage stage, IReadOnlyList<Combination> loads)
    {
        var sheared = loads.Where(load => load.ShearKn != 0).ToList();
        if (sheared.Count == 0)
            return;
        book.Check(ShearCheck.Method, stage, sheared, (sheet, load) =>
        {
            var share = column.IsRound ? Math.Sqrt(0.5) : 1;
            var cover = column.Layers.MaxBy(layer => layer.AxisDistance.Value)!.AxisDistance;
            var b = share * column.Width;
            var d = sheet.Step("d", Unit.Mm, Statics, share * (column.Height - cover));
            var bars = Math.Min(
                column.Bars.Where(bar => bar.Z > 0).Sum(bar => bar.Area),
                column.Bars.Where(bar => bar.Z < 0).Sum(bar => bar.Area));
            var web = new Web(b, d, column.Concrete, 0, 0, bars, 0, 0).With(sheet, column.Ties);

            // Heavy compression weakens a column in shear, so no benefit is taken from it.
            var unaided = new Combination
            {
                ShearKn = load.ShearKn,
                AxialCompressionKn = Math.Min(load.AxialCompressionKn, 0),
            };
            ShearCheck.Verify(sheet, new Beam(), web, unaided);
        });
    }
}
