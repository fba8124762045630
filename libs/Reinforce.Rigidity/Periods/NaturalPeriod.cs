using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>
/// The first natural period by the publication's formula, and by the eigenvalue of the same cantilever.
/// </summary>
internal sealed class NaturalPeriod : MemberKind<Vibration>
{
    private const double Gravity = 9.81;

    private static readonly Unit Tonne = new("t", "_t");
    private static readonly Unit TonnePerM = new("t/m", "_t_per_m");

    protected override void Check(Book book, Member member, Vibration message, Techniques techniques)
    {
        var height = message.Segments.Sum(segment => segment.HeightM);
        book.RequireValid(
            message.PointMasses.All(mass => mass.LevelM <= height * (1 + 1e-9)), "point_masses", "period.above-top");
        book.RequireValid(
            message.PointMasses.Count > 0 || message.Segments.Any(segment => segment.MassTPerM > 0), "segments",
            "period.no-mass");
        book.Check("rigidity.natural-period", Stage.Existing, sheet => Verify(sheet, message, height));
    }

    private static void Verify(Sheet sheet, Vibration building, double height)
    {
        var (gamma, beta) = MassFactors(sheet, building, sheet.Given("H", M, height));
        var hasStiffness = building.Segments.All(segment => segment.HasStiffnessKnm2);
        sheet.Need(hasStiffness || building.HasTopDeflectionM, "segments.stiffness_knm2");
        var cantilever = hasStiffness ? new Cantilever(building) : null;
        var deflection = building.HasTopDeflectionM
            ? sheet.Stated("f", M, building.TopDeflectionM, "top_deflection")
            : sheet.Solved("f", M, Statics, cantilever!.TopDeflection(Gravity), name: "top_deflection");
        var period = sheet.Step(
            "T", Unit.Second, Journal.At("(1)-(2)"), 2 * Pi * Sqrt(gamma * deflection / (beta * Gravity)), "period");
        sheet.Info("period.bending-only");

        var longest = period;
        if (cantilever is not null)
        {
            var exact = sheet.Solved("T_1", Unit.Second, Statics, cantilever.FirstPeriod(), name: "exact_period");
            var gap = sheet.Step("Δ_T", Unit.Percent, Statics, 100 * (period / exact - 1), "formula_deviation");
            if (Math.Abs(gap.Value) > 5)
                sheet.Warn("period.formula-out", gap.Value);
            longest = Max(period, exact);
        }

        sheet.RequireEnough(building.HasGreatestPeriodS, "period.no-limit");
        sheet.Verify("period.limit", Unit.Second, longest, sheet.Given("T_lim", Unit.Second, building.GreatestPeriodS));
    }

    private static (Term Gamma, Term Beta) MassFactors(Sheet sheet, Vibration building, Term height)
    {
        (Term total, Term first, Term second) = (0, 0, 0);
        var (level, index) = (0.0, 0);
        Term Given(string symbol, Unit unit, double value) =>
            sheet.Given(FormattableString.Invariant($"{symbol}_{index}"), unit, value);
        foreach (var segment in building.Segments)
        {
            index++;
            var (h, z) = (Given("h", M, segment.HeightM), Given("z", M, level + segment.HeightM / 2));
            var mass = Given("m", TonnePerM, segment.MassTPerM) * h;
            if (segment.HasStiffnessKnm2)
                Given("EI", Unit.KNm2.AsShown(), segment.StiffnessKnm2);
            (total, first, second) = (total + mass, first + mass * z, second + mass * (Sq(z) + Sq(h) / 12));
            level += segment.HeightM;
        }

        foreach (var point in building.PointMasses)
        {
            index++;
            var (mass, z) = (Given("M", Tonne, point.MassT), Given("z", M, point.LevelM));
            (total, first, second) = (total + mass, first + mass * z, second + mass * Sq(z));
        }

        var all = sheet.Step("M", Tonne, Statics, total, "mass");
        var gamma = sheet.Step("γ", Unit.Ratio, Journal.At("(3)"), second / (all * Sq(height)), "gamma");
        sheet.Erratum("period.lost-squares");
        return (gamma, sheet.Step("β", Unit.Ratio, Journal.At("(4)"), first / (all * height), "beta"));
    }
}
