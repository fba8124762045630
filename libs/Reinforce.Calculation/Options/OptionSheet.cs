namespace Reinforce.Calculation;

/// <summary>Writes up a choice as one member's option.</summary>
internal static class OptionSheet
{
    /// <param name="check">The ordinary check of the member with this choice.</param>
    public static Option Write(Choice choice, Member member, Basis basis, MemberResult check)
    {
        var kind = member.KindField()!;
        var option = new Option
        {
            Technique = string.Join('+', choice.Parts.Select(part => part.Offer.Field.Name)),
            GoverningCheck = check.GoverningCheck,
            Service = check.Service,
            Quantities = new Quantities(),
            Change = new Member(),
            Values = { check.Values },
        };
        if (check.HasUtilisation)
            option.Utilisation = check.Utilisation;
        kind.Accessor.SetValue(option.Change, kind.MessageType.Parser.ParseFrom([]));

        var (book, outlay) = (Book.For(member, basis, tracing: false), default(Outlay));
        foreach (var (offer, message, _) in choice.Parts)
        {
            offer.Field.Accessor.SetValue(Designs.Strengthening(option.Change), message);
            var takeoff = offer.Sizing.Measure(book, member, message);
            Designs.Add(option.Quantities, takeoff.Quantities);
            outlay += Prices.Of(takeoff, basis.Prices);
            option.Description.Add(offer.Sizing.Describe(message));
        }

        option.Cost = Math.Round(outlay.Cost, 2);
        option.Values["added_weight_kg"] = outlay.WeightKg;
        option.Values["added_size_mm"] = outlay.SizeMm;
        option.Values["embodied_carbon_kg"] = outlay.CarbonKg;
        var warnings = check.Notices
            .Concat(check.Checks.Where(each => each.Stage is Stage.Strengthened or 0).SelectMany(each => each.Notices))
            .Where(notice => notice.Kind == NoticeKind.Warning);
        foreach (var warning in warnings.DistinctBy(notice => notice.Key))
        {
            warning.ClearStep();
            option.Notices.Add(warning);
        }

        if (basis.Prices is null)
            option.Notices.Add(Notices.Create(NoticeKind.Info, "design.illustrative"));
        return option;
    }
}
