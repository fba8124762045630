namespace Reinforce.Rigidity;

/// <summary>
/// The elevation and plan of a cracked building, as far as its description allows. The block is on the left.
/// </summary>
internal static class Drawings
{
    private const double MmPerM = 1000;

    public static void Building(Book book, CrackedBuilding building)
    {
        var (length, crack) = (MmPerM * building.LengthM, MmPerM * (building.Crack?.BlockLengthM ?? 0));
        if (Levels(book, building) is [_, ..] levels)
        {
            var top = levels.Max() + MmPerM * (building.Construction?.CorniceHeightM ?? 0.5);
            var pen = book.Draw("drawing.elevation")?.Rectangle(Part.Masonry, 0, 0, length, top);
            if (crack > 0)
                pen?.Line(Part.Crack, (crack, top), (crack, MmPerM * building.Crack!.TipHeightM));
        }

        if (!Plan.KnowsWidth(building))
            return;

        var (width, wall) = (MmPerM * Plan.Width(book, building), MmPerM * building.OuterWallThicknessM);
        var plan = book.Draw("drawing.plan")?.Rectangle(Part.Masonry, 0, 0, length, width);
        var room = (width - MmPerM * building.InnerWallThicknessM) / 2 - wall;
        if (wall > 0 && room > 0 && length > 2 * wall)
        {
            plan?.Rectangle(Part.Void, wall, wall, length - 2 * wall, room)
                .Rectangle(Part.Void, wall, width - wall - room, length - 2 * wall, room);
        }

        if (crack > 0)
            plan?.Line(Part.Crack, (crack, 0), (crack, width));
    }

    public static void Belts(Book book, CrackedBuilding building, TensionBelts belts)
    {
        const double Off = 150;
        var (length, width) = (MmPerM * building.LengthM, MmPerM * Plan.Width(book, building));
        foreach (var level in Levels(book, building))
            book.Draw("drawing.elevation")?.Line(Part.NewSteel, (-Off, level), (length + Off, level));

        var (right, top) = (length + Off, width + Off);
        var plan = book.Draw("drawing.plan")
            ?.Line(Part.NewSteel, (-Off, -Off), (right, -Off), (right, top), (-Off, top), (-Off, -Off));
        var ties = Layout.CrossTieCount(book, building, belts);
        for (var i = 1; i <= ties; i++)
            plan?.Line(Part.NewSteel, (length * i / (ties + 1), -Off), (length * i / (ties + 1), top));
    }

    private static double[] Levels(Book book, CrackedBuilding building) =>
        building.BeltLevelsM.Count > 0 || Plan.KnowsHeight(building)
            ? [.. Plan.Levels(book, building).Select(level => MmPerM * level)]
            : [];
}
