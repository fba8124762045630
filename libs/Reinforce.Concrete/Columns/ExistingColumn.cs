namespace Reinforce.Concrete.Columns;

/// <summary>A column as it stands, with its design values and damage resolved.</summary>
/// <param name="Width">Along y; for a circle, its diameter.</param>
/// <param name="Height">Along z; for a circle, its diameter.</param>
/// <param name="Loads">The design forces; for a strengthened column, with the weight of the strengthening.</param>
internal sealed record ExistingColumn(
    Column Message,
    Term Width,
    Term Height,
    ConcreteValues Concrete,
    IReadOnlyList<LayerValues> Layers,
    IReadOnlyList<ColumnBar> Bars,
    StirrupValues? Ties,
    IReadOnlyList<Combination> Loads)
{
    /// <summary>The design weight of the strengthening, which <see cref="Loads"/> includes.</summary>
    public double AddedWeightKn { get; init; }

    public bool IsRound => Message.Circle is not null;

    public Term Area => IsRound ? Pi * Sq(Width) / 4 : Width * Height;

    /// <summary>The force in all the bars at their design strength in compression.</summary>
    public Term BarForce => Layers.Aggregate((Term)0, (sum, layer) => sum + layer.Steel.Fyc * layer.CompressionArea);

    public double Length => Message.HasLengthMm ? Message.LengthMm : Message.EffectiveLengthMm;

    /// <summary>The section's sizes along y and z, in mm.</summary>
    public static (double Width, double Height) SizeOf(Column column) => column.Circle is { } circle
        ? (circle.DiameterMm, circle.DiameterMm)
        : (column.Rectangle.WidthMm, column.Rectangle.HeightMm);

    public double EffectiveLength(bool aboutZ) =>
        aboutZ && Message.HasEffectiveLengthAboutZMm ? Message.EffectiveLengthAboutZMm : Message.EffectiveLengthMm;

    /// <summary>The forces during the works that go with one of <see cref="Loads"/>.</summary>
    public Combination WorksOf(Combination load)
    {
        var ratio = Message.LoadRatioDuringWorks;
        var works = Message.Works?.Clone() ?? load.Scaled(ratio);
        works.AxialCompressionKn += AddedWeightKn * (Message.Works is null ? 1 - ratio : 1);
        return works;
    }

    internal Term LoadFactor(Sheet sheet)
    {
        var ratio = sheet.Aside(aside =>
        {
            var capacity = AxialCompression.Capacity(aside, this, Width, Height, AxialCompression.Squash(this)).Value;
            var works = Loads.Max(load => WorksOf(load).AxialCompressionKn);
            return Math.Max(Message.LoadRatioDuringWorks, works > 0 ? 1e3 * works / capacity : 0);
        });
        return NewMaterial.LoadFactor(sheet, ratio);
    }

    internal static ExistingColumn Of(Sheet sheet, Column column)
    {
        var (book, (width, height), isRound) = (sheet.Book, SizeOf(column), column.Circle is not null);
        var b = sheet.Given(isRound ? "D" : "b", Unit.Mm, width);
        var h = isRound ? b : sheet.Given("h", Unit.Mm, height);
        book.RequireValid(
            !isRound || (column.TopBars ?? column.BottomBars) is null,
            "bars",
            "concrete.round-has-no-faces");
        var given = column.Bars ?? column.TopBars ?? column.BottomBars;
        book.NeedAll(
            (column.Concrete is not null, "concrete"),
            ((column.Steel ?? given?.Steel) is not null, "steel"),
            (given is not null, "bars"),
            (column.HasEffectiveLengthMm, "effective_length_mm"),
            (column.Actions.Count > 0, "actions"));
        var concrete = ConcreteValues.Of(sheet, column.Concrete, "concrete");

        var (layers, bars) = (new List<LayerValues>(), new List<ColumnBar>());
        BarValues? common = null;
        LayerValues Layer(BarLayer layer, string field, string index)
        {
            var steel = layer.Steel is null
                ? common ??= BarValues.Of(sheet, column.Steel, "steel")
                : BarValues.Of(sheet, layer.Steel, field + ".steel", "," + index);
            layers.Add(LayerValues.Of(sheet, layer, steel, field, index));
            return layers[^1];
        }

        if (column.Bars is { } all)
        {
            var layer = Layer(all, "bars", "0");
            var isEven = isRound || column.HasBarsPerWidthFace || layer.Bars?.Count % 4 != 2;
            sheet.Need(isEven || layer.Bars!.Count < 4, "bars_per_width_face");
            bars.AddRange(ColumnBars.Round(book, all, layer, "bars", width, height, isRound, column.BarsPerWidthFace));
        }

        foreach (
            var (row, field, side) in new[]
            {
                (column.BottomBars, "bottom_bars", -1),
                (column.TopBars, "top_bars", 1),
            })
        {
            if (row is null)
                continue;
            BarPlacing.RequireInside(book, row, field, width, height / 2);
            bars.AddRange(
                ColumnBars.Row(
                    Layer(row, field, side < 0 ? "1" : "2"),
                    width,
                    side * (height / 2 - row.AxisDistanceMm)));
        }

        var ties = column.Ties is null ? null : StirrupValues.Of(sheet, column.Ties, "ties");
        sheet.Need(column.Actions.All(load => load.HasAxialCompressionKn), "actions.axial_compression_kn");
        return new ExistingColumn(column, b, h, concrete, layers, bars, ties, Calculation.Loads.Named(column.Actions));
    }
}
