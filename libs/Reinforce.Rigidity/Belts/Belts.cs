using Google.Protobuf;

namespace Reinforce.Rigidity;

/// <summary>Closed, tensioned steel belts round a cracked building.</summary>
internal sealed class Belts : Technique<TieForce, TensionBelts>, ISizing
{
    public IEnumerable<IMessage> Candidates(Book book, Member member) =>
        from thread in Rod.Threads
        where thread.Size >= Rod.LeastProposedThread
        from rods in (int[])[1, 2]
        from name in (string[])["L90x7", "L100x8", "L125x10", "L140x12", "L160x12"]
        select new TensionBelts
        {
            ThreadMm = thread.Size,
            RodsPerWall = rods,
            CornerAnchor = new BeltCornerAnchor
            {
                Angle = new Angle { Designation = name },
                WeldLegMm = Math.Min(12, RolledProfiles.FindAngle(name)!.Thickness),
            },
            Turnbuckle = new BeltTurnbuckle { OuterDiameterMm = TubeFor(thread.Size, thread.Area) },
        };

    public Takeoff Measure(Book book, Member member, IMessage candidate)
    {
        var belts = (TensionBelts)candidate;
        var bill = book.Derive("rigidity.belt-bill", sheet => Bill.Of(sheet, member.CrackedBuilding, belts));
        var quantities = new Quantities
        {
            SteelKg = bill.RodsKg + bill.FittingsKg,
            WeldM = bill.WeldM,
            LabourH = 0.6 * bill.RodsM + 0.5 * bill.Turnbuckles + 0.3 * bill.WeldM + 0.04 * bill.FittingsKg,
        };
        var angle = RolledProfiles.FindAngle(belts.CornerAnchor.Angle.Designation)!;
        return new Takeoff(quantities, angle.Thickness + belts.Turnbuckle.OuterDiameterMm);
    }

    public Notice Describe(IMessage candidate)
    {
        var belts = (TensionBelts)candidate;
        return Notices.Create(
            NoticeKind.Info, "belt.option", belts.RodsPerWall, belts.ThreadMm, belts.CornerAnchor.Angle.Designation,
            belts.Turnbuckle.OuterDiameterMm);
    }

    protected override void Check(Book book, TieForce subject, TensionBelts message)
    {
        var diameter = Rod.Diameter(message);
        book.RequireValid(
            !message.HasThreadMm || Rod.NetAreaOf(diameter) > 0, "strengthening.belts.thread_mm", "input.choice",
            string.Join(", ", Rod.Threads.Select(thread => (int)thread.Size)));
        book.RequireValid(
            message.NetAreaMm2 <= Math.PI * diameter * diameter / 4, "strengthening.belts.net_area_mm2",
            "belt.net-over-gross");

        double? capacityKn = null;
        book.Check("rigidity.belt-rod", Stage.Strengthened, sheet =>
        {
            var rod = Rod.Of(sheet, subject.Kn, message);
            capacityKn = rod.Capacity.In(Unit.KN);
            if (message.HasThreadMm)
                Rod.Propose(sheet, rod.Force, message);
        });
        book.Check("rigidity.belt-corner-anchor", Stage.Strengthened, sheet =>
            CornerAnchor.Verify(sheet, subject.Kn, message));
        if (message.HasThreadMm)
            book.Check("rigidity.belt-turnbuckle", Stage.Strengthened, sheet => Turnbuckle.Verify(sheet, message));
        book.Check(
            "rigidity.belt-layout", Stage.Strengthened, sheet => Layout.Verify(sheet, subject.Building, message));
        if (subject.Block is { } block && capacityKn is { } capacity)
        {
            book.Check("rigidity.belt-min-soil-resistance", Stage.Information, sheet =>
                block.LeastResistance(sheet, sheet.Given("P_Rd", Units.KN, capacity, "rod_capacity")));
        }

        book.Check("rigidity.belt-bill", Stage.Information, sheet =>
        {
            Bill.Of(sheet, subject.Building, message);
            Drawings.Belts(book, subject.Building, message);
        });
        book.NotChecked("belt.corner-masonry", "common.no-method");
    }

    /// <summary>The smallest tube, in steps of 2 mm, with a tenth to spare over the rod.</summary>
    private static double TubeFor(double thread, double area) => Enumerable.Range((int)thread / 2 + 1, 50)
        .Select(half => 2.0 * half)
        .First(outer => Turnbuckle.NetArea(outer, thread, Turnbuckle.HoleMm, Turnbuckle.Holes) >= 1.1 * area);
}
