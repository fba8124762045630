using Reinforce.Concrete.Beams;
using Reinforce.Concrete.FreeSections;
using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>Strips or fabric as given, whichever message they came in.</summary>
internal sealed record Layout(
    string Field, Composite Material, FrpBand? Soffit, FrpBand? Top, DebondingRule Rule, double StrainLimit,
    double Prestrain = 0);

/// <summary>One face of a beam with its composite, resolved once for all its checks.</summary>
/// <param name="Limit">The usable strain, prestrain included.</param>
/// <param name="Section">With design laws.</param>
internal sealed record StrippedFace(
    ExistingBeam Beam, BeamFace Face, FrpBand Band, string Field, CompositeValues Frp, Term Area, Term Limit,
    Bar Strip, Forces Works, BondedSection Section)
{
    public IReadOnlyList<Combination> Loads => Face.Hogging ? Beam.Loads.Hogging : Beam.Loads.Sagging;

    public Bonding? Bonding => Beam.Message.Bonding;

    public static double WidthOf(FrpBand band) => Math.Max(band.Count, 1) * band.WidthMm;

    public static StrippedFace Of(Book book, ExistingBeam beam, Layout layout, FrpBand band, bool hogging)
    {
        var field = layout.Field + (hogging ? ".top" : ".soffit");
        var face = BeamFace.Of(book, beam, hogging);
        var frp =
            CompositeValues.Of(book, layout.Material, band.Plies, beam.Message.Bonding, layout.Field + ".material");
        var limit = book.Derive(Bond.Method, sheet =>
        {
            var bond =
                Bond.Flexural(sheet, frp, beam.Concrete.Cylinder, beam.Concrete.Fcd, layout.Rule, layout.StrainLimit);
            return layout.Prestrain > 0 ? Prestressed(sheet, frp, bond, layout, band, field) : bond;
        });
        return book.Derive("frp.at-bonding", sheet =>
        {
            var width = sheet.Given("b_L", Unit.Mm, WidthOf(band));
            var area = sheet.Step("A_f", Unit.Mm2, Statics, width * frp.Thickness, "frp_area");
            var strip = new Bar(face.At(face.Height), area.Value, new FrpLaw(frp.Modulus.Value, limit.Value))
            {
                Prestrain = layout.Prestrain,
            };
            var works = BeamFace.WorksOf(beam, hogging);
            var bare = face.Bare(SectionTrace.Law(sheet, beam.Concrete), SectionTrace.Law);
            sheet.Given("M_0", Unit.KNm, works.MomentY / 1e6, "moment_at_bonding");
            return new StrippedFace(
                beam, face, band, field, frp, area, limit, strip, works, BondedSection.Of(sheet, bare, works, strip));
        });
    }

    /// <summary>The capacity of the old section alone, by the member's rule set.</summary>
    public Term BareCapacity(Sheet sheet, Combination load)
    {
        if (sheet.Book.RuleSet == RuleSet.Dbn)
        {
            var bare = Section.Capacities(sheet, 1e3 * load.AxialCompressionKn).Bare;
            var moment = bare.State.IsSolved ? Math.Max(bare.Moment, 0) : 0;
            return sheet.Solved("M_Rd,0", Unit.KNm, DeformationModel.Source, moment, name: "unstrengthened_capacity");
        }

        var capacity = sheet.Aside(aside =>
            Concrete.Flexure.FlexureCheck.Capacity(aside, Beam.Section(aside, Face.Hogging), load).Capacity.Value);
        return sheet.Solved("M_Rd,0", Unit.KNm, Kondratchik.At("(6.2)"), capacity, name: "unstrengthened_capacity");
    }

    /// <summary>Anchors hold the prestress, so the bond limits only what the load adds to it.</summary>
    private static Term Prestressed(
        Sheet sheet, CompositeValues frp, Term bond, Layout layout, FrpBand band, string field)
    {
        sheet.RequireInScope(sheet.Book.RuleSet == RuleSet.Dbn, "frp.dbn-only");
        sheet.RequireInScope(frp.Product.HasMaxPrestrain, "frp.not-for-prestress");
        sheet.Need(band.HasAnchorCapacityKn, field + ".anchor_capacity_kn");
        var prestrain = sheet.Given("ε_p", Unit.Ratio, layout.Prestrain);
        var greatest = Math.Min(frp.Product.MaxPrestrain, 0.9 * frp.Strain.Value);
        sheet.RequireAdequate(prestrain <= greatest, "frp.prestrain-too-high", greatest);
        var limit = sheet.Step(
            "ε_fu,p", Unit.Ratio, Statics, Min(prestrain + bond, 0.9 * frp.Strain), "strain_limit_with_prestrain");
        sheet.Derived("frp.bond-after-prestress");
        return limit;
    }
}
