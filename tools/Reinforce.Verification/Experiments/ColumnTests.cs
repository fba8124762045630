namespace Reinforce.Verification.Experiments;

/// <summary>Columns under a constant axial force and a cyclic lateral one. The databases are in US units.</summary>
internal static class ColumnTests
{
    private const double Inch = 25.4, Kip = 4448.222, Psi = 0.006894757;

    public static IEnumerable<Comparison> Compare(string folder)
    {
        Comparison Of(string data, string rule, string file, Func<Specimen, Column> section) =>
            new(data, rule, Specimen.Read(folder, file).Select(row => Try(row, section))) { IsHeadline = true };
        return
        [
            Of("Rectangular columns", "SP, as a column", "rc-columns-rectangular-326.csv", Rectangular),
            Of("Round columns", "SP, nonlinear model", "rc-columns-circular-172.csv", Round),
        ];
    }

    private static Trial Try(Specimen row, Func<Specimen, Column> section)
    {
        if (row["Vp1/Vo1"] > 0.6)
            return Trial.Without("shear may have governed");
        if (row["Spliced longi. bars"] != 0)
            return Trial.Without("the bars are lapped");

        var test = Kip * row["Maximum lateral load (primary) (Vmax1) [kips]"] * Inch * row["a [in.]"];
        return Strengths.Try(RuleSet.Sp, row["Axial load ratio"], test, with => with.GreatestMoment(test, moment =>
        {
            var column = section(row);
            column.Concrete = with.ConcreteInput(Psi * row["f'c [psi]"]);
            column.Steel = with.SteelInput(Psi * row["fy (longi. reinf.) [psi]"]);

            // The section is compared, so the column is too short to deflect and no accidental eccentricity is added.
            (column.EffectiveLengthMm, column.StaticallyIndeterminate) = (200, true);
            column.Actions.Add(
                new Combination { AxialCompressionKn = Kip * row["Axial load(P) [kips]"] / 1e3, MomentYKnm = moment });
            return new Member { Column = column };
        }));
    }

    private static Column Rectangular(Specimen row)
    {
        var (b, h) = (Inch * row["Section width (b) [in.]"], Inch * row["Section depth (h) [in.]"]);
        var across = (int)row["Longi. bars along first face (perp.)"];
        var count = 2 * (across + (int)row["Longi. bars in middle layers (parl.)"]);
        return new Column
        {
            Rectangle = new() { WidthMm = b, HeightMm = h },
            Bars = Bars(count, row["pL (longi. reinf.)"] * b * h, h - Inch * row["d1 [in.]"]),
            BarsPerWidthFace = across,
        };
    }

    private static Column Round(Specimen row)
    {
        var diameter = Inch * row["Section diameter D [in.]"];
        var cover = row["Clear Cover cc [in.]"] + row["Trans. bar dia. [in.]"] + row["Bar dia. [in.]"] / 2;
        return new Column
        {
            Circle = new() { DiameterMm = diameter },
            Bars = Bars((int)row["No.of bars"], row["pL (longi. reinf.)"] * BarList.AreaOf(diameter), Inch * cover),
        };
    }

    private static BarLayer Bars(int count, double area, double axisDistance) => new()
    {
        Bars = FormattableString.Invariant($"{count}d{Math.Sqrt(4 * area / count / Math.PI):0.##}"),
        AxisDistanceMm = axisDistance,
    };
}
