namespace Reinforce.Verification.Experiments;

/// <summary>Beams whose bottom bars were corroded, and sound ones beside them, tested in bending.</summary>
internal static class CorrodedBeamTests
{
    public static IEnumerable<Comparison> Compare(string folder)
    {
        var specimens = Specimen.Read(folder, "rc-beams-corroded-725.csv");
        var all = new Comparison("Corroded and control beams", "SP", specimens.Select(Try)) { IsHeadline = true };
        return
        [
            all,
            all.Part("… not corroded", trial => trial.X == 0),
            all.Part("… under 10 % of mass lost", trial => trial.X is > 0 and < 10),
            all.Part("… 10 to 20 %", trial => trial.X is >= 10 and < 20),
            all.Part("… 20 to 30 %", trial => trial.X is >= 20 and < 30),
            all.Part("… 30 % or more", trial => trial.X >= 30),
        ];
    }

    private static Trial Try(Specimen row)
    {
        var (loss, test) = (row["Mass Loss (%)"], 1e6 * row["M_max_exp"]);
        return loss >= 50
            ? Trial.Without("half the steel or more is lost, so the method counts none")
            : Strengths.Try(RuleSet.Sp, loss, test, with => with.GreatestMoment(test, m => Beam(with, row, m)));
    }

    private static Member Beam(Strengths with, Specimen row, double moment)
    {
        var (b, h, cover) = (row["W (mm)"], row["D (mm)"], row["Bottom Cover (mm)"]);

        // Only with the whole section do the ratios give whole numbers of standard bars.
        double Area(string ratio) => row[ratio] / 100 * b * h;

        // The bars are not listed, and only their area matters here: two stand for them.
        var diameter = Math.Round(Math.Sqrt(2 * Area("Tension Ratio (%)") / Math.PI), 2);
        var left = diameter * Math.Sqrt(1 - row["Mass Loss (%)"] / 100);
        var beam = new Beam
        {
            Rectangle = new() { WidthMm = b, HeightMm = h },
            Concrete = with.ConcreteInput(row["fc (MPa)"]),
            Steel = with.SteelInput(row["fy (MPa)"]),
            Actions = { new Combination { MomentYKnm = moment, ShearKn = 0 } },
        };
        beam.BottomBars.Add(new BarLayer
        {
            Bars = FormattableString.Invariant($"2d{diameter}"),
            AxisDistanceMm = cover,
            Damage = { new BarDamage { Count = 2, ResidualDiameterMm = left } },
        });
        if (row["Comp Ratio (%)"] > 0 && row["Top Cover (mm)"] > 0)
            beam.TopBars.Add(new BarLayer { AreaMm2 = Area("Comp Ratio (%)"), AxisDistanceMm = row["Top Cover (mm)"] });
        return new Member { Beam = beam };
    }
}
