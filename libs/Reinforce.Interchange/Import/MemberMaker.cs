using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Interchange.Import;

/// <summary>
/// Makes a member of an element. What the model does not say stays absent, so that the check asks for it.
/// </summary>
internal static class MemberMaker
{
    private const double Strip = 1000;

    public static IEnumerable<string> Kinds =>
        Member.Descriptor.Oneofs.Single(oneof => oneof.Name == "kind").Fields.Select(kind => kind.Name);

    /// <summary>Null, with the element skipped, if there is no kind for it.</summary>
    public static Member? Make(Draft draft)
    {
        var element = draft.Element;
        if ((draft.Kind ?? (element is { IsSkipped: false } ? Propose(element) : null)) is not { } kind)
            return null;
        var member = new Member { Id = draft.Id };
        var field = Member.Descriptor.FindFieldByName(kind);
        field.Accessor.SetValue(member, field.MessageType.Parser.ParseFrom([]));
        if (element is null)
            return member;

        var summary = element.Summary;
        static string Cut(string text, int length) => text.Length > length ? text[..length] : text;
        (member.Name, member.Storey) = (
            summary.Name == draft.Id ? "" : Cut(summary.Name, 500),
            Cut(summary.Storey, 200));
        (member.GlobalId, member.Position) = (Cut(summary.GlobalId, 64), element.Position);

        // A table that names a kind for an element whose geometry was not read must give the sizes too.
        if (element.IsSkipped)
            element.Note(summary.Reason);
        else
            Fill(member, element);
        summary.Reason = "";
        return member;
    }

    /// <summary>The kind that the element's role, material and shape suggest.</summary>
    public static string? Propose(Element element)
    {
        var shape = element.Section?.ShapeCase;
        var isPlain =
            shape is SectionRegion.ShapeOneofCase.Rectangle
            || shape
                == (
                    element.Role == Role.Beam ? SectionRegion.ShapeOneofCase.Tee : SectionRegion.ShapeOneofCase.Circle);
        return (element.Substance, element.Role) switch
        {
            (Substance.Steel or Substance.Timber, _) or (Substance.Masonry, Role.Beam or Role.Slab) => null,
            (Substance.Unknown or Substance.Masonry, Role.Wall) => "wall",
            (Substance.Masonry, Role.Column) => shape == SectionRegion.ShapeOneofCase.Rectangle
                ? "masonry_column"
                : null,
            (Substance.Unknown, Role.Beam or Role.Column) when !isPlain => null,
            (_, Role.Beam or Role.Column) when !isPlain => "section",
            (_, Role.Beam or Role.Slab) => "beam",
            (_, Role.Column or Role.Wall) => "column",
            _ => null,
        };
    }

    public static string WhySkipped(Element element) => element.Substance switch
    {
        Substance.Steel =>
            "it is steel, which is checked only for welding under load; for that, give it the kind steel_member",
        Substance.Timber => "it is timber, which takes only defects; for those, give it the kind timber_member",
        Substance.Masonry => "there is no check for masonry of this shape",
        _ => "its material is not recognised and its section is not a plain one; give it a kind in a table",
    };

    private static void Fill(Member member, Element element)
    {
        var (sizes, section) = (element.Summary, element.Section);
        var concrete = Substances.ClassIn(sizes.Material) is { } name ? new ConcreteMaterial { Class = name } : null;
        if (concrete is not null && (member.Beam ?? (object?)member.Column) is not null)
            element.Note($"the class {concrete.Class} is taken from the material's name");
        if (element.Substance == Substance.Unknown)
            element.Note("its material is not recognised: see that the kind is right, or give it in a table");
        if (member.Beam is { } beam)
        {
            beam.Concrete = concrete;
            if (element.Role == Role.Slab)
            {
                beam.Rectangle = new Rectangle { WidthMm = Strip, HeightMm = sizes.HeightMm };
                element.Note("it is a strip one metre wide: give bars and forces per metre");
                return;
            }

            _ = section?.Tee is { } tee ? beam.Tee = tee : (object?)(beam.Rectangle = section?.Rectangle);
            beam.SpanM = Math.Round(sizes.LengthMm / 1000, 4);
            beam.BottomBars.AddRange(element.BottomBars);
            beam.TopBars.AddRange(element.TopBars);
            beam.Stirrups = element.Stirrups;
        }
        else if (member.Column is { } column)
        {
            column.Concrete = concrete;
            if (element.Role == Role.Wall)
            {
                (column.Rectangle, column.LengthMm) = (
                    new Rectangle { WidthMm = Strip, HeightMm = sizes.WidthMm },
                    sizes.HeightMm);
                element.Note("it is a column one metre wide: give bars and forces per metre");
                return;
            }

            _ = section?.Circle is { } circle
                ? column.Circle = circle
                : (object?)(column.Rectangle = section?.Rectangle);
            (column.LengthMm, column.Ties) = (sizes.LengthMm, element.Stirrups);
            if (column.Rectangle is not null)
            {
                (column.BottomBars, column.TopBars) = (
                    element.BottomBars.FirstOrDefault(),
                    element.TopBars.FirstOrDefault());
            }
        }
        else if (member.KindMessage() is MasonryMember masonry && element.Role == Role.Wall)
        {
            (masonry.ThicknessMm, masonry.HeightMm) = (sizes.WidthMm, sizes.HeightMm);
            if (member.Wall is null)
                masonry.WidthMm = sizes.LengthMm;
            else
                element.Note("it is a strip one metre long: give forces per metre");
        }
        else if (member.KindMessage() is MasonryMember pillar && section?.Rectangle is { } plan)
        {
            (pillar.WidthMm, pillar.ThicknessMm, pillar.HeightMm) = (plan.WidthMm, plan.HeightMm, sizes.LengthMm);
        }
        else if (member.Section is { } free && section is not null)
        {
            free.Regions.Add(section);
            element.Note(
                "it is a free cross-section, checked without shear or buckling: give its concrete and bars in a project file"
            );
        }
    }
}
