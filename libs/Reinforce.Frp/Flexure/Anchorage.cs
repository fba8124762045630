using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>How far a strip must run on, and so where it may end.</summary>
internal static class Anchorage
{
    public const string Method = "frp.strip-anchorage";

    /// <summary>Each further ply ends this much sooner.</summary>
    public const double StaggerMm = 150;

    private const double UsualEndMm = 100;

    private static readonly Citation Source = Bambura.At("(4.10)");
    private static readonly double[] PullOffs = [1.5, 2.2, 2.8, 3.1, 3.3], BondStresses = [0.8, 1.16, 1.47, 1.62, 1.73];

    public static double EndDistance(FrpBand band) => band.HasEndDistanceMm ? band.EndDistanceMm : UsualEndMm;

    public static bool IsSimpleSoffit(Beam beam, bool hogging) => beam.Support == Support.Simple && !hogging;

    public static Term BondStress(Sheet sheet, Bonding? bonding)
    {
        var pullOff = bonding is { HasPullOffMpa: true }
            ? sheet.Given("β_m", Unit.MPa, bonding.PullOffMpa)
            : sheet.Table("β_m", Unit.MPa, Bambura.At("table 4.1"), Constants.LeastPullOffMpa);
        return sheet.Step("τ_Rd", Unit.MPa, Bambura.At("table 4.1"), Interpolate(pullOff, PullOffs, BondStresses));
    }

    public static Term Length(Term stress, Term thickness, Term bond, Term height) =>
        Max(1.2 * stress * thickness / bond + height / 2, 500);

    /// <summary>
    /// The moment along the span under a combination, with the greatest shear if it has none of its own.
    /// </summary>
    public static MomentEnvelope Envelope(Sheet sheet, StrippedFace face, Combination load)
    {
        sheet.Need(face.Beam.Message.HasSpanM, "span_m");
        var shear = load.HasShearKn ? Math.Abs(load.ShearKn) : GreatestShearKn(face);
        return new(
            sheet.Given("l", Unit.M, face.Beam.Message.SpanM),
            sheet.Given("M_max", Unit.KNm, Math.Abs(load.MomentYKnm)),
            sheet.Given("V_max", Unit.KN, shear));
    }

    public static double GreatestShearKn(StrippedFace face) =>
        face.Beam.Loads.Shear.Select(load => Math.Abs(load.ShearKn)).DefaultIfEmpty().Max();

    public static void Verify(Sheet sheet, StrippedFace face, Combination load)
    {
        var (beam, band) = (face.Beam.Message, face.Band);
        sheet.Need(beam.Support != Support.Unspecified, "support");
        var demand = sheet.Given("M_Ed", Unit.KNm, Math.Abs(load.MomentYKnm));
        var bare = face.BareCapacity(sheet, load);
        Term Stress(string symbol, Term moment, string name) => sheet.Solved(
            symbol, Unit.MPa, DeformationModel.Source,
            face.Section.Stress(sheet, new Forces(1e3 * load.AxialCompressionKn, moment.Value)),
            name: name + "_frp_stress");
        if (sheet.Book.RuleSet != RuleSet.Dbn)
            sheet.Derived("frp.anchorage-under-snb");

        var stagger = StaggerMm * (Math.Max(band.Plies, 1) - 1);
        if (band.HasAnchorCapacityKn)
        {
            var force =
                sheet.Step("T_f", Unit.KN, Source, 1.2 * Stress("σ_L", demand, "greatest") * face.Area, "anchor_force");
            sheet.Verify("frp.anchors", Unit.KN, force, sheet.Stated("T_Rd", Unit.KN, band.AnchorCapacityKn));
            if (IsSimpleSoffit(beam, face.Face.Hogging))
            {
                VerifyEnd(sheet, band, 0,
                    sheet.Step("x_0", Unit.M, Statics, Envelope(sheet, face, load).Distance(bare)) - face.Face.Height);
            }
            else
            {
                VerifyOverrun(sheet, face, 0, StaggerMm);
            }

            return;
        }

        var bond = BondStress(sheet, face.Bonding);
        Term LengthAt(string index, Term moment, string name)
        {
            var stress = Stress("σ_L," + index, moment, name);
            sheet.AtMost("frp.anchored-stress", Unit.MPa, 1.2 * stress, face.Frp.Strength);
            return sheet.Step("l_w," + index, Unit.Mm, Source,
                Length(stress, face.Frp.Thickness, bond, face.Face.Height), name + "_anchorage");
        }

        var cutOff = LengthAt("0", Min(bare, demand), "cutoff_point");
        if (IsSimpleSoffit(beam, face.Face.Hogging))
        {
            var envelope = Envelope(sheet, face, load);
            var quarter = envelope.Span / 4;
            var atQuarter =
                LengthAt("q", sheet.Step("M_q", Unit.KNm, Statics, envelope.Moment(quarter)), "quarter_span");
            var point = sheet.Step("x_0", Unit.M, Bambura.At("4.2.13"), envelope.Distance(bare), "cutoff_point");
            sheet.Derived(envelope.IsParabola ? "frp.parabola" : "frp.steeper-than-parabola");
            VerifyEnd(sheet, band, stagger, Min(quarter - atQuarter, point - cutOff));
            sheet.Erratum("frp.strip-end");
            if (sheet.Tracing)
                sheet.Chart(CutOff(envelope, bare, EndDistance(band)));
        }
        else if (beam.Support == Support.Cantilever && face.Face.Hogging)
        {
            sheet.Need(beam.HasSpanM, "span_m");
            var reach = sheet.Given("l", Unit.M, beam.SpanM);
            var point = sheet.Step("x_0", Unit.Mm, Statics, demand > bare ? reach * bare / demand : reach);
            sheet.AtLeast("frp.anchorage", Unit.Mm, point - stagger, cutOff);
            VerifyOverrun(sheet, face, stagger, LengthAt("r", demand, "root"));
        }
        else
        {
            VerifyOverrun(sheet, face, stagger, cutOff);
        }
    }

    private static Chart CutOff(MomentEnvelope envelope, Term bare, double end)
    {
        var span = envelope.Span.Value;
        Series At(string key, double[] stations, Func<double, Term> moment) => new()
        {
            Key = key,
            X = { stations.Select(x => Math.Round(x / 1000, 3)) },
            Y = { stations.Select(x => Math.Round(moment(Math.Min(x, span - x)).In(Unit.KNm), 2)) },
        };

        var ends = At("frp.strip-ends", [end, span - end], x => envelope.Moment(x));
        ends.Points = true;
        return new Chart
        {
            Key = "frp.cut-off-chart",
            XLabel = "x",
            XUnit = Unit.M.Symbol,
            YLabel = "M",
            YUnit = Unit.KNm.Symbol,
            Series =
            {
                At("frp.design-moment", [.. Enumerable.Range(0, 25).Select(i => span * i / 24)], x =>
                    envelope.Moment(x)),
                At("frp.bare-capacity", [0, span], _ => bare),
                ends,
            },
        };
    }

    private static void VerifyEnd(Sheet sheet, FrpBand band, double stagger, Term latest)
    {
        var end = sheet.Given("a", Unit.Mm, EndDistance(band));
        latest = sheet.Step("a_max", Unit.M, Bambura.At("4.2.13"), latest, "strip_end_from_support");
        sheet.AtMost("frp.strip-end-rule", Unit.Mm, end + stagger, latest);
    }

    private static void VerifyOverrun(Sheet sheet, StrippedFace face, double stagger, Term length)
    {
        sheet.Need(face.Band.HasOverrunMm, face.Field + ".overrun_mm");
        sheet.AtLeast("frp.anchorage", Unit.Mm, sheet.Given("l_o", Unit.Mm, face.Band.OverrunMm) - stagger, length);
    }
}
