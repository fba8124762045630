using Google.Protobuf;
using Reinforce.Sections;

namespace Reinforce.Concrete.Columns;

/// <summary>Four corner angles with battens: concentric under SNB and DBN, with one moment under SP.</summary>
internal sealed class ColumnAnglesTechnique : ColumnTechnique<ColumnAngles>, ISizing
{
    private const string Field = "strengthening.steel_angles";

    public IEnumerable<IMessage> Candidates(Book book, Member member)
    {
        var (b, h) = ExistingColumn.SizeOf(member.Column);
        return from angle in RolledProfiles.Angles
               where
                   member.Column.Circle is null
                   && angle is { Leg: >= 50, Thickness: >= 5 }
                   && 2 * angle.Leg <= Math.Min(b, h)
               from wider in (double[])[0, 30, 70]
               from thickness in (double[])[6, 8]
               let width = Math.Max(60, 10 * Math.Ceiling(0.075 * angle.Leg)) + wider
               let spacing = 50 * Math.Floor(GreatestSpacing(b, h, width, thickness, angle.LeastRadius).Value / 50)
               where spacing > width
               select new ColumnAngles
               {
                   Angle = new Angle { Designation = angle.Designation },
                   Steel = new StructuralSteel { Grade = "C245" },
                   Battens = new Battens { WidthMm = width, ThicknessMm = thickness, SpacingMm = spacing },
               };
    }

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var (jacket, length) = ((ColumnAngles)candidate, LengthOf(book, member.Column));
        var (angle, battens) = (RolledProfiles.FindAngle(jacket.Angle.Designation)!, jacket.Battens);
        var (b, h) = ExistingColumn.SizeOf(member.Column);
        var rings = Math.Ceiling(length / battens.SpacingMm) + 1;

        // A bearing angle runs round the head and the foot.
        var quantities = new Quantities
        {
            SteelKg = Stock.Kg(
                angle.Area * 4 * (length + b + h) + rings * 2 * (b + h) * battens.WidthMm * battens.ThicknessMm),
            WeldM = 8 * (rings * battens.WidthMm + 4 * angle.Leg) / 1e3,
            MortarM3 = 8 * angle.Leg * 10 * length * 1e-9,
            SurfaceM2 = 8 * angle.Leg * length * 1e-6,
        };
        return Stock.Takeoff(quantities, angle.Thickness + battens.ThicknessMm + 10);
    }

    public Notice Describe(IMessage candidate)
    {
        var jacket = (ColumnAngles)candidate;
        return Notices.Create(
            NoticeKind.Info, "concrete.sizes.steel-angles", jacket.Angle.Designation, jacket.Battens.WidthMm,
            jacket.Battens.ThicknessMm, jacket.Battens.SpacingMm);
    }

    protected override void Check(Book book, ExistingColumn subject, ColumnAngles message)
    {
        var angles = book.Derive("concrete.new-materials", sheet => Resolve(sheet, subject, message));
        var isSp = book.RuleSet == RuleSet.Sp;
        var method = isSp ? "concrete.column-steel-angles-simplified" : "concrete.column-steel-jacket";
        book.Check(method, Stage.Strengthened, subject.Loads, (sheet, load) =>
        {
            if (isSp)
                CheckPairs(sheet, subject, angles, message, load);
            else
                CheckAxial(sheet, subject, angles, load);
            CheckBattens(sheet, subject, angles, message);
        });

        // The simplified method has no buckling factor, and looks at one plane only.
        if (isSp)
        {
            book.Check(AxialCompression.Method, Stage.Strengthened, subject.Loads, (sheet, load) =>
                CheckAxial(sheet, subject, angles, load));
        }

        bool NeedsModel(Combination load) =>
            isSp ? load.MomentZKnm != 0 || load.AxialCompressionKn <= 0 : !load.IsConcentric();
        NonlinearColumn.Check(book, subject, Stage.Strengthened, subject.Loads, NeedsModel, sheet =>
        {
            var (strength, offset) = (angles.Strength.Value, (angles.Angle.Thickness - angles.Angle.Centroid).Value);
            var corners = ColumnBars.Perimeter(
                subject.Width.Value / 2 + offset,
                subject.Height.Value / 2 + offset,
                2,
                2);

            // Angles that only bear on the floors take no tension.
            var law = new SteelLaw(message.Anchored ? strength : 1e-6, 206000) { CompressionYield = strength };
            return new NonlinearColumn(sheet, subject).AddLoose(corners, angles.Angle.Area.Value, law);
        });
        book.Draw()?.CornerAngles(
            subject.Width.Value, subject.Height.Value, angles.Angle.Leg.Value, angles.Angle.Thickness.Value);
    }

    // The first term keeps the battens at 1 % of the column's volume.
    private static Term GreatestSpacing(Term b, Term h, Term width, Term thickness, Term radius) =>
        Min(Min(200 * width * thickness * (b + h) / (b * h), 40 * radius, b), h, 500);

    private static Angles Resolve(Sheet sheet, ExistingColumn column, ColumnAngles message)
    {
        sheet.RequireInScope(!column.IsRound, "concrete.rectangle-only");
        var angle = AngleValues.Of(sheet, message.Angle, Field + ".angle");
        var yield = SteelGrades.Strength(sheet, message.Steel, angle.Thickness.Value, Field + ".steel");
        var gamma = message.HasWorkFactor
            ? sheet.Stated("γ_a", Unit.Ratio, message.WorkFactor)
            : sheet.Table("γ_a", Unit.Ratio, Zhmakin.At("(41)"), 0.8);
        var load = sheet.Book.RuleSet == RuleSet.Sp ? 1 : column.LoadFactor(sheet);
        sheet.Warn("concrete.angles-must-bear");
        return new Angles(angle, yield, sheet.Step("f_a", Unit.MPa, Kondratchik.At("7.3"), gamma * load * yield));
    }

    private static void CheckAxial(Sheet sheet, ExistingColumn column, Angles angles, Combination load)
    {
        var source = Kondratchik.At("7.3");
        var phi = AxialCompression.BucklingFactor(sheet, column, column.Width, column.Height);
        var bare = sheet.Step("N_0", Unit.KN, source, AxialCompression.Squash(column));
        var capacity = sheet.Step(
            "N_Rd", Unit.KN, source, phi * (bare + 4 * angles.Angle.Area * angles.Strength), "axial_capacity");
        sheet.Erratum("concrete.angle-strength");
        var demand = AxialCompression.Demand(sheet, load);
        sheet.Verify("concrete.axial", Unit.KN, demand, capacity);
        if (phi > 0)
        {
            sheet.Step(
                "A_req", Unit.Mm2, source, Max(demand / phi - bare, 0) / angles.Strength, "required_angle_area_total");
        }
    }

    private static void CheckPairs(
        Sheet sheet,
        ExistingColumn column,
        Angles angles,
        ColumnAngles message,
        Combination load)
    {
        if (load.AxialCompressionKn <= 0)
            return;
        var (source, n) = (Zhmakin.At("(40), (41)"), AxialCompression.Demand(sheet, load));
        var plane = sheet.Aside(aside => ColumnPlane.Of(aside, column, aboutZ: false, load.MomentYKnm));
        var moment = sheet.Given("M_Ed", Unit.KNm, Math.Abs(load.MomentYKnm));
        var (e0, eta) = message.HasMomentMagnifier
            ? (Slenderness.Eccentricity(sheet, column, column.EffectiveLength(false), column.Height, n, moment),
                sheet.Stated("η", Unit.Ratio, message.MomentMagnifier))
            : EccentricCompression.Eccentricity(sheet, column, plane, load, n, moment);
        var own = message.HasExistingCapacityKn
            ? sheet.Stated("N_0", Unit.KN, message.ExistingCapacityKn)
            : sheet.Solved("N_0", Unit.KN, Sp63.At("8.1.14"), OwnCapacity(sheet, column, plane, (eta * e0).Value));
        var lever = message.HasLeverArmMm
            ? sheet.Stated("h_a", Unit.Mm, message.LeverArmMm)
            : sheet.Step("h_a", Unit.Mm, Statics, column.Height + 2 * (angles.Angle.Thickness - angles.Angle.Centroid));
        sheet.Erratum("concrete.pair-lever");
        var excess = Max(n - own, 0);
        var near = sheet.Step("N_1", Unit.KN, source, excess * (0.5 + eta * e0 / lever), "near_pair_force");
        var far = sheet.Step("N_2", Unit.KN, source, excess * (0.5 - eta * e0 / lever), "far_pair_force");
        sheet.Step("A_req", Unit.Mm2, source, near / angles.Strength, "required_pair_area");
        var capacity = sheet.Step("N_Rd,a", Unit.KN, source, 2 * angles.Angle.Area * angles.Strength, "pair_capacity");
        sheet.Verify("concrete.pair", Unit.KN, near, capacity);

        // The same inequality for the whole column, so that a lightly loaded one does not show a utilisation of nil.
        var whole = sheet.Step("N_Rd", Unit.KN, source, own + capacity / (0.5 + eta * e0 / lever), "axial_capacity");
        sheet.Verify("concrete.axial", Unit.KN, n, whole);
        if (!message.Anchored)
            sheet.AtLeast("concrete.pair-compressed", Unit.KN, far, 0);
    }

    private static double OwnCapacity(Sheet sheet, ExistingColumn column, ColumnPlane plane, double eccentricity)
    {
        var axial = sheet.Aside(aside =>
            AxialCompression
                .Capacity(aside, column, column.Width, column.Height, AxialCompression.Squash(column))
                .Value);
        var failing = sheet.Least(1, axial, (trial, n) =>
            !EccentricCompression.VerifySection(trial, column.Concrete.Fcd, plane, n, eccentricity));
        return failing ?? axial;
    }

    private static void CheckBattens(Sheet sheet, ExistingColumn column, Angles angles, ColumnAngles message)
    {
        var (angle, battens, side) = (angles.Angle, message.Battens, Min(column.Width, column.Height));
        sheet.AtMost("concrete.angles-fit", Unit.Mm, 2 * (angle.Leg - angle.Thickness), side);
        if (sheet.Book.RuleSet == RuleSet.Sp)
        {
            var clear = sheet.Step(
                "s_max",
                Unit.Mm,
                Zhmakin.At("practical 5"),
                40 * angle.LeastRadius,
                "max_clear_batten_spacing");
            sheet.AtMost("concrete.batten-spacing", Unit.Mm, battens.SpacingMm - battens.WidthMm, clear);
        }
        else
        {
            var greatest = sheet.Step("s_max", Unit.Mm, Kondratchik.At("(7.1)"),
                GreatestSpacing(column.Width, column.Height, battens.WidthMm, battens.ThicknessMm, angle.LeastRadius),
                "max_batten_spacing");
            sheet.AtMost("concrete.batten-spacing", Unit.Mm, battens.SpacingMm, greatest);
        }

        sheet.AtLeast("concrete.batten-width", Unit.Mm, battens.WidthMm, 0.75 * angle.Leg);
        if (angle.Leg < 50 || angle.Thickness < 5 || battens.WidthMm < 60 || battens.ThicknessMm < 4)
            sheet.Warn("concrete.usual-angles");
        var importance = message.HasImportanceFactor ? sheet.Given("γ_n", Unit.Ratio, message.ImportanceFactor) : 1;

        new BattenCheck(battens, angle, side, angles.Yield, LoadedDirectly: true, importance)
            .Verify(sheet, Kondratchik.At("(7.2)-(7.7)"));
    }

    /// <param name="Strength">The yield strength with its work factors.</param>
    private sealed record Angles(AngleValues Angle, Term Yield, Term Strength);
}
