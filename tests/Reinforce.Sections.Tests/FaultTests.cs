namespace Reinforce.Sections.Tests;

public class FaultTests
{
    private static readonly Figure Square = Figure.Rectangle(400, 400);
    private static readonly Figure Small = Figure.Rectangle(100, 100);

    [Fact]
    public void Bad_outlines_are_named()
    {
        Assert.Equal(
            [new(SectionFaultKind.SelfCrossing, 0)], Find(new Figure([new(0, 0), new(9, 9), new(9, 0), new(0, 9)])));
        Assert.Equal([new(SectionFaultKind.ZeroArea, 0)], Find(new Figure([new(0, 0), new(1, 1), new(2, 2)])));
        Assert.Equal([new(SectionFaultKind.ZeroArea, 0)], Find(new Figure([])));
        Assert.Equal([new(SectionFaultKind.NotFinite, 0)], Find(Square.Move(double.NaN, 0)));
        Assert.Equal([new(SectionFaultKind.NoRegion)], Find());
    }

    [Fact]
    public void Bad_holes_are_named()
    {
        Assert.Equal([new(SectionFaultKind.HoleOutsideOutline, 0, 0)], Find(Square.Around(Small.Move(160, 0))));
        Assert.Equal(
            [new(SectionFaultKind.HolesOverlap, 0, 1, Other: 0)],
            Find(Square.Around(Small).Around(Small.Move(50, 50))));
        Assert.Equal([new(SectionFaultKind.ZeroArea, 0)], Find(Square.Around(Square)));
    }

    [Fact]
    public void Regions_may_touch_but_not_overlap()
    {
        Assert.Empty(Find(Square, Small.Move(250, 0)));
        Assert.Empty(Find(Figure.Circle(300), Figure.Circle(500, 300)));
        Assert.Equal([new(SectionFaultKind.RegionsOverlap, 1, Other: 0)], Find(Square, Small.Move(249, 0)));
        Assert.Equal([new(SectionFaultKind.RegionsOverlap, 1, Other: 0)], Find(Square, Square));
    }

    [Fact]
    public void Bars_lie_in_concrete_unless_external()
    {
        var bar = new Bar(default, 100, new SteelLaw(400));
        var error = Assert.Throws<InvalidSectionException>(() => new CrossSection(
            [new(Square.Around(Small), new BilinearLaw(17))],
            [bar, bar with { At = new(201, 0) }, bar with { At = new(201, 0), External = true }]));

        Assert.Equal(
            [new(SectionFaultKind.BarInVoid, Bar: 0), new(SectionFaultKind.BarOutsideConcrete, Bar: 1)], error.Faults);
    }

    [Fact]
    public void Bars_cannot_have_more_area_than_the_concrete_that_holds_them()
    {
        var bar = new Bar(default, 0.6 * Square.Area, new SteelLaw(400));
        Assert.Equal(
            [new(SectionFaultKind.BarsExceedConcrete, Bar: 1)],
            SectionFaults.Find([new(Square, new BilinearLaw(17))], [bar, bar, bar]));
    }

    private static IReadOnlyList<SectionFault> Find(params Figure[] shapes) =>
        SectionFaults.Find([.. shapes.Select(shape => new Region(shape, new BilinearLaw(17)))], []);
}
