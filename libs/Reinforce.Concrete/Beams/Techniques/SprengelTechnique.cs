using Google.Protobuf;
using Reinforce.Concrete.Flexure;
using Reinforce.Concrete.Shear;

namespace Reinforce.Concrete.Beams;

/// <summary>A prestressed external tie, by the approximate method.</summary>
internal sealed class SprengelTechnique : SaggingTechnique<SprengelTie>, ISizing
{
    private const string Field = "strengthening.sprengel_tie";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (span, (b, h)) = (SpanOf(book, member.Beam), ExistingBeam.SizeOf(member.Beam));

        // The two branches run beside the web, which a slab does not have.
        return
            from diameter in Stock.BarDiameters.Append(36).Append(40).Where(_ => b <= h)
            from drop in (double[])[40, 100, 200]
            from parts in (int[])[4, 3]
            from yield in (int[])[400, 500]
            select new SprengelTie
            {
                Tie = new AddedBars { Bars = BarList.Write(2, diameter), Steel = Stock.Bars(book, yield) },
                AnchorDepthMm = 50 + (member.Beam.Tee?.FlangeThicknessMm ?? 0),
                DepthMm = h + drop,
                KinkDistanceMm = Math.Round(span / parts / 10) * 10,
            };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (tie, span) = ((SprengelTie)candidate, SpanOf(book, member.Beam));
        var (b, h) = ExistingBeam.SizeOf(member.Beam);
        var bars = BarList.Parse(tie.Tie.Bars)!;
        var size = Math.Max(tie.DepthMm - h, 0) + bars.GreatestDiameter / 2;

        // Two anchor blocks and two saddles, which grow with the tie and its drop.
        var quantities = new Quantities
        {
            RebarKg = Stock.Kg(1.05 * bars.Area * span),
            SteelKg = Stock.Kg((b + 100) * (2 * 200 * bars.GreatestDiameter + 2 * 12 * (150 + size))),
            WeldM = 1.6 + 0.04 * bars.GreatestDiameter,
            SurfaceM2 = 1,
        };
        return Stock.Takeoff(quantities, size);
    }

    public Notice Describe(IMessage candidate)
    {
        var tie = (SprengelTie)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.sprengel-tie", tie.Tie.Bars, tie.Tie.Steel.Grade, tie.DepthMm,
            tie.KinkDistanceMm);
    }

    // The uplift relieves the web. A technique for shear takes no benefit from it.
    protected override BeamChecks Replaces(Beam beam, SprengelTie message) =>
        RelievesShear(beam) ? BeamChecks.Sagging | BeamChecks.Shear : BeamChecks.Sagging;

    protected override void Strengthen(Book book, ExistingBeam beam, SprengelTie message)
    {
        BeamLoads.RequireSpan(book, beam.Message);
        var span = 1000 * beam.Message.SpanM;
        book.RequireValid(message.KinkDistanceMm <= span / 2, Field + ".kink_distance_mm", "concrete.longer-than-span");
        book.RequireValid(
            message.AnchorDepthMm <= Math.Min(message.DepthMm, beam.Height.Value), Field + ".anchor_depth_mm",
            "concrete.anchor-too-low");
        if (message.Pinching is not null)
        {
            book.Check("concrete.prestress-by-pinching", Stage.Information, sheet =>
                Resolve(sheet, beam, message, new()));
        }

        book.Check("concrete.sprengel-tie", Stage.Strengthened, beam.Loads.Sagging, (sheet, load) =>
            CheckSection(sheet, beam, message, load));
        if (RelievesShear(beam.Message))
        {
            book.Check(ShearCheck.Method, Stage.Strengthened, beam.Loads.Shear, (sheet, load) =>
            {
                var left = sheet.Aside(aside =>
                {
                    var tie = Resolve(aside, beam, message, load);
                    var moment = FlexureCheck.Demand(aside, load);
                    return DesignShear(aside, tie.Line, moment, tie.Thrust(aside, moment, tie.Area)).In(Unit.KN);
                });
                ShearCheck.Verify(sheet, beam.Message, beam.Web(sheet), new Combination { ShearKn = left });
            });
        }

        book.NotChecked("concrete.tie-details", "common.no-method");
        new ExternalTie(span, message.AnchorDepthMm, message.DepthMm, message.KinkDistanceMm).Draw(book, beam);
    }

    private static bool RelievesShear(Beam beam) => beam is
    {
        Actions.Count: 0, Support: Support.Simple, Strengthening.ShearCase: BeamStrengthening.ShearOneofCase.None,
    };

    private static void CheckSection(Sheet sheet, ExistingBeam beam, SprengelTie message, Combination load)
    {
        var tie = Resolve(sheet, beam, message, load);
        var (section, moment) = (beam.SectionToStrengthen(sheet), FlexureCheck.Demand(sheet, load));
        var thrust = tie.Thrust(sheet, moment, tie.Area);
        var (demand, state) = tie.Line.Solve(sheet, section, moment, thrust);
        sheet.Erratum("concrete.sprengel-eccentricity");
        sheet.Verify("concrete.moment", Unit.KNm, demand, state.Resistance);
        if (moment > tie.MomentBefore)
            CheckOnTheWay(sheet, section, tie, demand.Value / state.Resistance.Value);
        DesignShear(sheet, tie.Line, moment, thrust);
        if (!sheet.Tracing)
            return;

        (Term Demand, BendingState State) With(Sheet trial, double area) =>
            tie.Line.Solve(trial, section, moment, tie.Thrust(trial, moment, area));
        var least = sheet.Least(0, section.Area / 10, (trial, area) =>
            With(trial, area) is var (left, with) && left <= with.Resistance);
        if (least is { } found && !sheet.Aside(trial => With(trial, found).State.IsBrittle))
        {
            sheet.Solved("A_req", Unit.Mm2, Kondratchik.At("9.1"), found, name: "required_tie_area");
            sheet.Erratum("concrete.sprengel-sizing");
        }
        else
        {
            sheet.Warn("concrete.no-area-suffices");
        }
    }

    // With a shallow sag the formula lets the thrust outrun the load, so the beam is at its worst before the tie picks
    // up.
    private static void CheckOnTheWay(Sheet sheet, BendingSection section, Sprengel tie, double atFullLoad)
    {
        var (demand, state) = sheet.Aside(aside =>
            tie.Line.Solve(aside, section, tie.MomentBefore, tie.Thrust(aside, tie.MomentBefore, tie.Area)));
        if (demand.Value > atFullLoad * state.Resistance.Value)
        {
            sheet.Verify(
                "concrete.moment-at-old-load", Unit.KNm, sheet.Solved("M_e,1", Unit.KNm, Statics, demand.Value),
                sheet.Solved("M_R,1", Unit.KNm, Statics, state.Resistance.Value));
        }
    }

    private static Term DesignShear(Sheet sheet, ExternalTie line, Term moment, Term thrust)
    {
        var support = 4 * moment / line.Span;
        var shear = sheet.Step("V_Ed", Unit.KN, Kondratchik.At("9.1"),
            Max(Abs(support - thrust * line.Slope), support * (1 - 2 * line.Kink / line.Span),
                thrust * line.Slope - support * 2 * line.Kink / line.Span),
            "design_shear");
        sheet.Derived("concrete.shear-past-kink");
        return shear;
    }

    private static Sprengel Resolve(Sheet sheet, ExistingBeam beam, SprengelTie message, Combination load)
    {
        var line = new ExternalTie(
            ExternalTie.SpanOf(sheet, beam, load),
            sheet.Given("d_0", Unit.Mm, message.AnchorDepthMm),
            sheet.Given("d_t", Unit.Mm, message.DepthMm),
            sheet.Given("a", Unit.Mm, message.KinkDistanceMm));
        var (area, _, steel) = NewMaterial.Bars(sheet, message.Tie, Field + ".tie");
        var gamma = message.HasWorkFactor
            ? sheet.Stated("γ", Unit.Ratio, message.WorkFactor)
            : sheet.Table("γ", Unit.Ratio, Kondratchik.At("example 9.1"), 0.7);
        var before = message.HasLoadBeforeKnPerM
            ? sheet.Step("M_1", Unit.KNm, Statics,
                sheet.Given("q_1", Unit.KNPerM, message.LoadBeforeKnPerM) * Sq(line.Span) / 8)
            : sheet.Solved("M_1", Unit.KNm, Kondratchik.At("(6.2)"), beam.Capacity(sheet));

        var (greatest, works) = (beam.Loads.GreatestSaggingKnm, beam.Works.GreatestSaggingKnm);
        var ratio = sheet.Given("k_q", Unit.Ratio, 5 * works > greatest ? greatest / works : 5);
        var level = Interpolate(ratio, [1, 1.25, 1.7, 2.5, 5], [1, 0.8, 0.7, 0.55, 0.4]);
        var prestress = sheet.Step("σ_sp", Unit.MPa, Kondratchik.At("table 9.1"), level * steel.Fyk, "prestress");
        if (level > 0.7)
            sheet.Warn("concrete.high-prestress");
        sheet.Warn("concrete.no-losses");
        if (message.Pinching is { } pinching)
            prestress = Min(prestress, Pinch(sheet, pinching, steel.Es, prestress));
        return new Sprengel(line, area, gamma * steel.Fyd, prestress, before);
    }

    private static Term Pinch(Sheet sheet, Pinching pinching, Term modulus, Term wanted)
    {
        var source = Kondratchik.At("9.1");
        var length = sheet.Given("a_1", Unit.Mm, pinching.InclinedLengthMm);
        var share = sheet.Given("r", Unit.Ratio, pinching.InclinedShareOfLength);
        sheet.Derived("concrete.pinching-share");
        var draw = sheet.Given("Δ", Unit.Mm, pinching.DrawPerBranchMm);
        var slope = sheet.Step("i", Unit.Ratio, source, draw / length, "branch_slope");
        sheet.Step("Δ_req", Unit.Mm, source, length * Sqrt(Sq(1 + wanted / (modulus * share)) - 1), "required_draw");
        return sheet.Step(
            "σ_sp,i",
            Unit.MPa,
            source,
            (Sqrt(1 + Sq(slope)) - 1) * modulus * share,
            "achieved_prestress");
    }

    private sealed record Sprengel(ExternalTie Line, Term Area, Term Strength, Term Prestress, Term MomentBefore)
    {
        public Term Thrust(Sheet sheet, Term moment, Term area)
        {
            var sag = Line.Depth - Line.AnchorDepth;
            var byStrength = area * Strength / Sqrt(1 + Sq(Line.Slope));
            var thrust = sheet.Step("H", Unit.KN, Kondratchik.At("9.1"),
                sag > 0 ? Min(byStrength, 0.8 * (Max(moment - MomentBefore, 0) / sag + Prestress * area)) : byStrength,
                "thrust");
            sheet.Derived("concrete.lesser-thrust");
            return thrust;
        }
    }
}
