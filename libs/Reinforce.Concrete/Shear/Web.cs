namespace Reinforce.Concrete.Shear;

/// <summary>What resists shear in a beam.</summary>
/// <param name="Intensity">The force that the stirrups carry per unit length.</param>
/// <param name="StirrupRatio">Their area over the web's, as far as they strengthen the strut.</param>
/// <param name="TensionArea">The longitudinal tension steel.</param>
/// <param name="FlangeWidth">Of a compressed flange; zero without one.</param>
internal sealed record Web(
    Term Width,
    Term Depth,
    ConcreteValues Concrete,
    Term Intensity,
    Term StirrupRatio,
    Term TensionArea,
    Term FlangeWidth,
    Term FlangeThickness)
{
    /// <summary>The widest spacing at which every inclined crack still crosses a stirrup.</summary>
    public Term WidestSpacing(Book book) => (book.RuleSet == RuleSet.Sp ? 0.5 : 0.75) * Depth;

    /// <summary>With the existing stirrups, if they are close enough to count.</summary>
    public Web With(Sheet sheet, StirrupValues? stirrups)
    {
        if (stirrups is null)
            return this;
        if (stirrups.Spacing <= WidestSpacing(sheet.Book))
        {
            return this with
            {
                Intensity = stirrups.Intensity,
                StirrupRatio = stirrups.Area / (Width * stirrups.Spacing),
            };
        }

        sheet.Warn("concrete.stirrups-too-far", WidestSpacing(sheet.Book).Value);
        return this;
    }
}

/// <param name="Projection">
/// The length of the inclined crack along the axis; zero when the stirrups do not count.
/// </param>
internal readonly record struct ShearState(Term Concrete, Term Stirrups, Term Strut, Term Projection);
