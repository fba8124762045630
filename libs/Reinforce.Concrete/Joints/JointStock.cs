namespace Reinforce.Concrete.Joints;

/// <summary>The joints that the sizing of a cast layer chooses from.</summary>
internal static class JointStock
{
    public static IEnumerable<Joint> For(Book book, Beam beam, double width)
    {
        book.Need(beam.HasSpanM, "span_m");
        var legs = Math.Max(2, (int)(width / 150));
        foreach (var (diameter, spacing) in ((double, double)[])[(0, 0), (10, 300), (10, 150), (12, 100)])
        {
            var joint = new Joint { Surface = Surface.Rough };

            // In a continuous span the sagging moment rises from nothing over about a third of it.
            if (beam.Support != Support.Simple)
                joint.SupportToSectionMm = 250 * beam.SpanM;
            if (diameter > 0)
            {
                joint.Dowels = new()
                {
                    Legs = BarList.Write(legs, diameter),
                    SpacingMm = spacing,
                    Steel = Stock.Bars(book),
                };
            }

            yield return joint;
        }
    }

    public static void AddDowels(Quantities quantities, Joint? joint, double span, double thickness)
    {
        if (joint?.Dowels is not { } dowels || BarList.Parse(dowels.Legs) is not { } legs)
            return;
        var rows = Math.Ceiling(span / dowels.SpacingMm);
        quantities.RebarKg += Stock.Kg(rows * legs.Area * (thickness + 15 * legs.GreatestDiameter));
        quantities.AdhesiveKg += 0.05 * rows * legs.Count;
    }

    public static Notice Describe(double thickness, ConcreteMaterial concrete, BarLayer bars, Joint? joint) =>
        joint?.Dowels is { } dowels
            ? Notices.Create(
                NoticeKind.Info, "concrete.sizes.layer-with-dowels", thickness, concrete.Class, bars.Bars,
                bars.Steel.Grade, dowels.Legs, dowels.SpacingMm)
            : Notices.Create(
                NoticeKind.Info, "concrete.sizes.layer", thickness, concrete.Class, bars.Bars, bars.Steel.Grade);
}
