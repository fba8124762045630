namespace Reinforce.Calculation;

/// <summary>The constraints of a project and of a group's members, which all hold.</summary>
internal sealed class Limits(Basis basis, IReadOnlyList<Member> group)
{
    private readonly Constraints[] all =
        [.. group.Select(member => member.Constraints).Append(basis.Constraints).OfType<Constraints>()];

    public Ranking Ranking =>
        all.Select(each => each.Ranking).FirstOrDefault(ranking => ranking != Ranking.Unspecified);

    public double Target =>
        all.Where(each => each.HasTargetUtilisation).Select(each => each.TargetUtilisation).Append(1).Min();

    public IEnumerable<string> NamedTechniques => all.SelectMany(each => each.Techniques);

    public bool Allows(string technique) =>
        all.All(each => each.Techniques.Count == 0 || each.Techniques.Contains(technique));

    /// <summary>Why a size is ruled out, or null.</summary>
    public Notice? Objection(Takeoff takeoff)
    {
        foreach (var each in all)
        {
            if (each.NoWelding && takeoff.Quantities.WeldM > 0)
                return Notices.Create(NoticeKind.Info, "design.no-welding");
            if (each.HasMaxAddedSizeMm && takeoff.AddedSizeMm > each.MaxAddedSizeMm)
                return Notices.Create(NoticeKind.Info, "design.too-large", each.MaxAddedSizeMm);
            if (takeoff.Product is { } product && each.Products.Count > 0 &&
                !each.Products.Contains(product, StringComparer.OrdinalIgnoreCase))
            {
                return Notices.Create(NoticeKind.Info, "design.product-not-allowed");
            }
        }

        return Prices.Unpriced(takeoff.Quantities, basis.Prices) is { } resource
            ? Notices.Create(NoticeKind.Missing, "common.missing", $"prices.{resource}.cost")
            : null;
    }
}
