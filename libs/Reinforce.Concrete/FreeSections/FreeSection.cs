using Reinforce.Sections;

namespace Reinforce.Concrete.FreeSections;

/// <summary>A cross-section of any shape, built up stage by stage and solved by strain compatibility.</summary>
internal sealed class FreeSection : MemberKind<Section>
{
    private const string Resistance = "concrete.section";

    protected override void Check(Book book, Member member, Section message, Techniques techniques)
    {
        var isPolynomial = message.Regions.Any(region => region.Concrete is { Polynomial: not null }
            || (book.RuleSet == RuleSet.Dbn && region.Concrete is { LawCase: SectionConcrete.LawOneofCase.None }));
        var parts = book.Derive(
            isPolynomial ? "concrete.polynomial-law" : "concrete.section-laws",
            sheet => new SectionParts(sheet, message));
        for (var stage = 0; stage <= message.Stages.Count; stage++)
            SectionPictures.Draw(book, parts.Regions(stage), parts.Bars(stage), isNew: stage > 0);

        var bending = message.Restrained ? Bending.Restrained : Bending.Free;
        var section = new CrossSection(parts.Regions(0), parts.Bars(0), message.BarsDisplaceConcrete);
        if (message.Stages.Count > 0)
            Verify(book, Stage.Before, section, message.Actions, bending);
        for (var i = 0; i < message.Stages.Count; i++)
        {
            var works = message.Stages[i].Works;
            book.Need(works is not null, $"stages[{i}].works");
            Verify(book, Stage.Works, section, [works], bending);
            var plane =
                book.Derive("concrete.section-stage", sheet => SectionCheck.Loaded(sheet, section, works, bending));
            section = section.Strengthen(plane, parts.Regions(i + 1), parts.Bars(i + 1));
        }

        Verify(book, message.Stages.Count > 0 ? Stage.Strengthened : Stage.Existing, section, message.Actions, bending);
        if (message.Actions.Any(load => load.ShearKn != 0))
        {
            book.Check(
                "concrete.section-shear", Stage.Existing, sheet => sheet.RequireInScope(false, "section.no-shear"));
        }

        foreach (var diagram in message.Diagrams)
        {
            book.Check(
                "concrete.section-diagram", Stage.Information,
                sheet => SectionPictures.Chart(sheet, section, diagram, message.Actions, bending));
        }
    }

    private static void Verify(
        Book book, Stage stage, CrossSection section, IReadOnlyList<Combination> loads, Bending bending) =>
        book.Check(Resistance, stage, loads, (sheet, load) => SectionCheck.Verify(sheet, section, load, bending));
}
