using Google.Protobuf;

namespace Reinforce.Concrete.Columns;

internal interface IColumnTechnique
{
    double AddedConcreteMm2(Column column, IMessage message);
}

/// <summary>
/// A technique for columns. It makes every check of axial force and bending in the strengthened state.
/// </summary>
internal abstract class ColumnTechnique<TMessage> : Technique<ExistingColumn, TMessage>, IColumnTechnique
    where TMessage : IMessage
{
    double IColumnTechnique.AddedConcreteMm2(Column column, IMessage message) =>
        AddedConcreteMm2(column, (TMessage)message);

    /// <summary>The cross-section of added concrete, whose weight the column must also carry.</summary>
    protected virtual double AddedConcreteMm2(Column column, TMessage message) => 0;

    /// <summary>The length in mm, for sizing.</summary>
    protected static double LengthOf(Book book, Column column)
    {
        book.Need(column.HasLengthMm || column.HasEffectiveLengthMm, "length_mm");
        return column.HasLengthMm ? column.LengthMm : column.EffectiveLengthMm;
    }
}

/// <summary>A column through its stages: as it stands, during the works, and strengthened.</summary>
internal sealed class ColumnKind : MemberKind<Column>
{
    protected override void Check(Book book, Member member, Column message, Techniques techniques)
    {
        var column = book.Derive("concrete.materials", sheet => ExistingColumn.Of(sheet, message));
        Draw(book.Draw(), column);
        ColumnChecks.Normal(book, column, techniques.Any ? Stage.Before : Stage.Existing, column.Loads);
        if (techniques.Any)
            CheckStrengthened(book, column, techniques);
        ColumnChecks.Shear(book, column, Stage.Existing, column.Loads);
        if (!message.Actions.Any(load => load.HasMomentYKnm || load.HasMomentZKnm))
            book.NotChecked(EccentricCompression.Method, "common.not-given", "actions.moment_y_knm");
        if (!message.Actions.Any(load => load.HasShearKn))
            book.NotChecked(Shear.ShearCheck.Method, "common.not-given", "actions.shear_kn");
    }

    private static void CheckStrengthened(Book book, ExistingColumn column, Techniques techniques)
    {
        var message = column.Message;
        book.Need(message.DuringWorksCase != Column.DuringWorksOneofCase.None, "load_ratio_during_works");
        book.Need(message.Works?.HasAxialCompressionKn != false, "works.axial_compression_kn");
        var concrete = techniques
            .As<IColumnTechnique>()
            .Sum(each => each.Technique.AddedConcreteMm2(message, each.Message));
        if (concrete > 0 && !message.ActionsIncludeStrengthening)
        {
            var weight = NewMaterial.DesignWeight * concrete * column.Length / 1e3;
            Combination Add(Combination load) =>
                load.AxialCompressionKn < 0
                    ? load
                    : new(load) { AxialCompressionKn = load.AxialCompressionKn + weight };
            column = column with { AddedWeightKn = weight, Loads = [.. column.Loads.Select(Add)] };
            book.Note(NoticeKind.Info, "concrete.column-weight-added", weight);
        }

        var works = Loads.Named(column.Loads.Take(message.Works is null ? int.MaxValue : 1).Select(column.WorksOf));
        ColumnChecks.Normal(book, column, Stage.Works, works);
        techniques.Check(book, column);
    }

    private static void Draw(Pen? pen, ExistingColumn column)
    {
        if (pen is null)
            return;
        var (b, h) = (column.Width.Value, column.Height.Value);
        _ = column.IsRound ? pen.Discs(Part.Concrete, b, (0, 0)) : pen.Rectangle(Part.Concrete, -b / 2, -h / 2, b, h);
        DrawBars(pen, Part.Steel, column.Bars);
    }

    internal static void DrawBars(Pen? pen, Part part, IEnumerable<ColumnBar> bars)
    {
        foreach (var size in bars.GroupBy(bar => Math.Max(Math.Sqrt(4 * bar.Area / Math.PI), 4)))
            pen?.Discs(part, size.Key, [.. size.Select(bar => (bar.Y, bar.Z))]);
    }
}
