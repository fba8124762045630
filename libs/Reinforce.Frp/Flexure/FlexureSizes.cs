using Reinforce.Concrete.Beams;

namespace Reinforce.Frp.Flexure;

/// <summary>Strips and sheets that fit a beam, with ends that hold the most that each could carry.</summary>
internal sealed class FlexureSizes
{
    private readonly Book book;
    private readonly Beam beam;
    private readonly double span, height;
    private readonly ConcreteValues concrete;
    private readonly bool mayEndFree;
    private readonly List<(string Name, int Plies, double Intensity, double Mass)> straps = [];

    public FlexureSizes(Book book, Beam beam, double span)
    {
        (this.book, this.beam, this.span, height) = (book, beam, span, ExistingBeam.SizeOf(beam).Height);
        book.Need(beam.Support != Support.Unspecified, "support");
        concrete = book.Derive("concrete.materials", sheet => ConcreteValues.Of(sheet, beam.Concrete, "concrete"));

        // Free ends are left out where even the least shear that could reach them is past the most that is allowed.
        var shear = beam.Actions.Select(load => 1e3 * Math.Abs(load.ShearKn))
            .Concat(beam.Loads.Select(load => load.LoadKnPerM * span / 2)).DefaultIfEmpty().Max();
        mayEndFree = shear * (1 - 2 * Anchorage.EndDistance(new()) / span)
            <= PlateEnd.ShearLimit(concrete.Cylinder, ExistingBeam.SizeOf(beam).Width, height);
        var cover = beam.BottomBars.Concat(beam.TopBars).Select(layer => layer.AxisDistanceMm).DefaultIfEmpty().Max();
        var free = Math.Max(height - cover - (beam.Tee?.FlangeThicknessMm ?? 0), 1);
        foreach (var fabric in Supply.Usable(book, FrpForm.Fabric))
        {
            for (var plies = 1; plies <= 3; plies++)
            {
                var strap = Values(fabric, plies);
                var intensity =
                    book.Derive(PlateEnd.Method, sheet => PlateEnd.StrapIntensity(sheet, strap, concrete.Fcd, free));
                straps.Add((fabric.Name, plies, intensity.Value, strap.Thickness.Value));
            }
        }
    }

    public static double FaceWidth(Beam beam, bool hogging) =>
        hogging && beam is { Tee: { } tee, FlangeSeparated: false }
            ? tee.FlangeWidthMm
            : ExistingBeam.SizeOf(beam).Width;

    public static Takeoff Measure(Book book, Beam beam, double span, Layout layout)
    {
        var product = ProductCatalogue.Of(book, layout.Material, layout.Field + ".material");
        var (quantities, added, (b, h)) = (Supply.SetUp(), 0.0, ExistingBeam.SizeOf(beam));
        foreach (var (band, hogging) in new[] { (layout.Soffit, false), (layout.Top, true) })
        {
            if (band is null)
                continue;

            // In a continuous span, zero moment is taken a quarter of the span from a support for the top strips,
            // and a tenth for those on the soffit.
            var length = Anchorage.IsSimpleSoffit(beam, hogging) ? span - 2 * Anchorage.EndDistance(band)
                : beam.Support == Support.Cantilever ? span + band.OverrunMm
                : (hogging ? 0.5 : 0.8) * span + 2 * band.OverrunMm;
            quantities.Add(product, band.Plies, length * StrippedFace.WidthOf(band));
            var thickness = Supply.ThicknessMm(product, band.Plies);
            if (band.EndStraps is { } ends)
            {
                var fabric = ProductCatalogue.Of(book, ends.Material, layout.Field);
                quantities.Add(
                    fabric, ends.Plies, 2 * ends.WidthMm * (b + 2 * (h - (beam.Tee?.FlangeThicknessMm ?? 0))));
                thickness += Supply.ThicknessMm(fabric, ends.Plies);
            }

            added = Math.Max(added, thickness);
        }

        return new(quantities, added, product.Name);
    }

    public static Notice Describe(Layout layout)
    {
        var band = (layout.Soffit ?? layout.Top)!;
        var face =
            Arg.Key(layout.Top is null ? "frp.on-soffit" : layout.Soffit is null ? "frp.on-top" : "frp.on-both-faces");
        var (name, count, plies) = (layout.Material.Product, Math.Max(band.Count, 1), Math.Max(band.Plies, 1));
        return band.EndStraps is { } ends
            ? Notices.Create(
                NoticeKind.Info, "frp.sizes.strapped", name, count, band.WidthMm, plies, face, ends.Material.Product,
                ends.WidthMm, ends.Plies)
            : Notices.Create(NoticeKind.Info, "frp.sizes.bands", name, count, band.WidthMm, plies, face);
    }

    public IEnumerable<(Composite Material, FrpBand? Soffit, FrpBand? Top)> All(FrpForm form)
    {
        var isLoaded = beam.Loads.Count > 0;
        var sags = beam.Actions.Any(load => load.MomentYKnm > 0) || (isLoaded && beam.Support != Support.Cantilever);
        var hogs = beam.Actions.Any(load => load.MomentYKnm < 0) || (isLoaded && beam.Support == Support.Cantilever);
        foreach (var product in Supply.Usable(book, form))
        {
            for (var plies = 1; plies <= (form == FrpForm.Fabric ? 4 : 2); plies++)
            {
                var frp = Values(product, plies);
                var (limit, bond) = book.Derive(Bond.Method, sheet => (
                    Bond.Flexural(sheet, frp, concrete.Cylinder, concrete.Fcd, DebondingRule.Unspecified),
                    Anchorage.BondStress(sheet, beam.Bonding)));
                var stress = frp.Modulus * limit;
                var overrun = Anchorage.Length(stress, frp.Thickness, bond, height).Value
                    + Anchorage.StaggerMm * (plies - 1);
                IEnumerable<FrpBand> Bands(bool hogging) => Widths(product, FaceWidth(beam, hogging), plies)
                    .SelectMany(band => WithEnds(band, hogging, (stress * frp.Thickness).Value, overrun));
                var material = new Composite { Product = product.Name };
                foreach (var band in sags ? Bands(hogging: false) : [])
                {
                    yield return (material, band, null);
                    if (hogs)
                        yield return (material, band, OnTop(band, overrun));
                }

                foreach (var band in hogs ? Bands(hogging: true) : [])
                    yield return (material, null, band);
            }
        }
    }

    private static double RoundUp(double length) => 50 * Math.Ceiling(length / 50);

    private static IEnumerable<FrpBand> Widths(FrpProduct product, double face, int plies)
    {
        // Fabric is cut to any width. A stack comes off sooner than one wider ply, so it waits until the face is
        // more than half full.
        IEnumerable<(int Count, double Width)> sizes = product.Form == FrpForm.Laminate
            ? product.WidthsMm.SelectMany(width => Supply.Counts(face, width).Select(count => (count, width)))
            : from share in (double[])[0.25, 0.5, 0.75, 1]
              let count = (int)Math.Min(Math.Ceiling(face / 500), 100)
              select (count, 10 * Math.Floor(share * face / count / 10));
        return sizes.Where(size => size.Width >= 10 && (plies == 1 || size.Count * size.Width > face / 2))
            .OrderBy(size => size.Count)
            .DistinctBy(size => size.Count * size.Width)
            .Select(size => new FrpBand { Count = size.Count, WidthMm = size.Width, Plies = plies });
    }

    private FrpBand OnTop(FrpBand soffit, double overrun) => new(soffit)
    {
        OverrunMm = RoundUp(overrun),
        EndStraps = PlateEnd.TakesStraps(beam, hogging: true) ? soffit.EndStraps : null,
    };

    /// <param name="force">The most that the band carries per unit width.</param>
    private IEnumerable<FrpBand> WithEnds(FrpBand band, bool hogging, double force, double overrun)
    {
        if (!Anchorage.IsSimpleSoffit(beam, hogging))
            band.OverrunMm = Math.Min(RoundUp(overrun), 50_000);
        if (!PlateEnd.TakesStraps(beam, hogging))
        {
            yield return band;
            yield break;
        }

        var lightest = straps.Where(strap => strap.Intensity > 0)
            .Select(strap => (strap, Width: RoundUp(force * StrippedFace.WidthOf(band) / strap.Intensity)))
            .Where(each => each.Width <= Math.Min(span / 3, 10_000))
            .OrderBy(each => each.Width * (each.strap.Mass + 0.1 * each.strap.Plies + 0.1));
        var chosen = lightest.Take(1).ToList();
        if (mayEndFree || chosen.Count == 0)
            yield return band;
        foreach (var (strap, width) in chosen)
        {
            yield return new(band)
            {
                EndStraps = new() { Material = new() { Product = strap.Name }, Plies = strap.Plies, WidthMm = width },
            };
        }
    }

    private CompositeValues Values(FrpProduct product, int plies) =>
        CompositeValues.Of(book, new() { Properties = product }, plies, beam.Bonding, "strengthening");
}
