using Google.Protobuf.Reflection;

namespace Reinforce.Calculation;

/// <summary>One service's options for a group of failing members of one kind.</summary>
internal sealed class Designer
{
    private const int UnloadingSteps = 20;

    private readonly Discipline discipline;
    private readonly IReadOnlyList<Member> group;
    private readonly Basis basis;
    private readonly Limits limits;
    private readonly FieldDescriptor kind;
    private readonly Dictionary<int, (Bench Bench, Search Search)> benches = [];
    private Predicate<string>? ofSecond;

    public Designer(Discipline discipline, IReadOnlyList<Member> group, Basis basis)
    {
        (this.discipline, this.group, this.basis) = (discipline, group, basis);
        limits = new Limits(basis, group);
        kind = group[0].KindField()!;
        Results = [.. group.Select(member => new MemberResult { Id = member.Id, Service = discipline.Service })];
    }

    public IReadOnlyList<MemberResult> Results { get; }

    public Designer Run()
    {
        var offers = MemberParts
            .TechniqueFields(kind)
            .Select(field =>
                discipline.Catalogue.Techniques.GetValueOrDefault(field.MessageType.ClrType) is ISizing sizing
                    ? new Offer(field, sizing)
                    : null)
            .OfType<Offer>()
            .ToList();
        if (!offers.Exists(IsOwn))
            return this;

        WarnOfUnknownTechniques();
        var lead = LeadSlot(offers);
        var others = offers.FindAll(offer => offer.Field.ContainingOneof != lead);
        var all = others.SelectMany(offer => offer.Fill(group, basis, limits).Candidates)
            .OrderBy(each => (each.Outlay.By(limits.Ranking), each.Outlay.Cost))
            .ToList();
        var bareNeedsSecond =
            ofSecond is not null && NewBench(UnloadingSteps).Try(method => !ofSecond(method)) is not null;
        foreach (var offer in offers.Except(others))
        {
            // A pair goes to the service that the member would be routed to with it.
            if (IsOwn(offer) || bareNeedsSecond)
                Size(offer, all.FindAll(second => ServiceOf(offer, second.Offer) == discipline.Service));
        }

        var reason = Notices.Create(NoticeKind.Info, bareNeedsSecond ? "design.not-alone" : "design.not-needed");
        foreach (var offer in others.Where(IsOwn))
        {
            Reject(
                offer,
                offer is { Candidates.Count: 0, Objection: { } objection } && bareNeedsSecond ? objection : reason);
        }

        return this;
    }

    private bool IsOwn(Offer offer) => Routing.ServiceOf(kind, offer.Field) == discipline.Service;

    private Service ServiceOf(Offer lead, Offer second) =>
        new[] { lead, second }.Select(offer => Routing.ServiceOf(kind, offer.Field))
            .FirstOrDefault(service => service != Routing.ServiceOf(kind), Routing.ServiceOf(kind));

    /// <summary>Of a kind's two <c>oneof</c>s of techniques, the one that the failure calls for.</summary>
    private OneofDescriptor LeadSlot(List<Offer> offers)
    {
        var slots = offers.Select(offer => offer.Field.ContainingOneof).Distinct().ToList();
        if (slots.Count == 1)
            return slots[0];

        // The methods of the second are named after it, as in concrete.shear-check.
        var mark = $".{slots[1].Name}-";
        bool IsSecond(string method) => method.Contains(mark, StringComparison.Ordinal);
        var bare = NewBench(UnloadingSteps);
        var isFirst = bare.Try(IsSecond) is not null || bare.Try(null) is null;
        ofSecond = isFirst ? IsSecond : method => !IsSecond(method);
        return slots[isFirst ? 0 : 1];
    }

    private Bench NewBench(int step) =>
        new(discipline.Catalogue, group, basis, limits.Target, (double)step / UnloadingSteps);

    private (Bench Bench, Search Search) At(int step)
    {
        if (!benches.TryGetValue(step, out var known) && NewBench(step) is var bench)
            benches[step] = known = (bench, new Search(bench, limits.Ranking, ofSecond));
        return known;
    }

    private void Size(Offer offer, List<Candidate> seconds)
    {
        offer.Fill(group, basis, limits);
        var (bench, search) = At(UnloadingSteps);
        var choice = search.Best(offer, seconds, IsOwn(offer));
        if (choice is null && !IsOwn(offer))
            return;

        var closest = search.Closest;
        var advice = IsOwn(offer) ? Unloading(offer, seconds, choice) : null;
        if (choice is null)
        {
            Reject(offer, closest is null ? null : Reason(closest), offer.Objection, advice);
            return;
        }

        // The search ran untraced. What is offered has passed the very check that the user will run.
        bench.Fit(choice.Lead, choice.Second);
        var checks = bench.Members.Select(member => discipline.Check(member, basis)).ToList();
        if (checks.Find(check => check.Verdict != Verdict.Pass) is { } refused)
        {
            Reject(offer, [.. refused.Notices]);
            return;
        }

        foreach (var (i, member) in group.Index())
        {
            var option = OptionSheet.Write(choice, member, basis, checks[i]);
            option.Rank = choice.Outlay.By(limits.Ranking);
            option.Values["group_cost"] = choice.Outlay.Cost;
            if (advice is not null)
                option.Notices.Insert(0, advice);
            Results[i].Options.Add(option);
        }
    }

    /// <summary>
    /// The highest load during the works, in steps of 5 %, that makes the technique work or rank better.
    /// </summary>
    private Notice? Unloading(Offer offer, List<Candidate> seconds, Choice? present)
    {
        if (!group.Any(WorksLoad.CanBeLowered))
            return null;

        // A gain of under 2 % is not worth the props.
        Outlay? toBeat = present?.Outlay is { } o
            ? new(0.98 * o.Cost, 0.98 * o.CarbonKg, 0.98 * o.WeightKg, 0.98 * o.SizeMm)
            : null;
        if (At(0).Search.Best(offer, seconds, mayStandAlone: true, toBeat) is not { } choice)
            return null;
        var (low, high) = (0, UnloadingSteps);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            var found = present is null
                ? At(middle).Search.Best(offer, seconds, mayStandAlone: true)
                : At(middle).Bench.Try(null, choice.Lead, choice.Second) is null ? choice : null;
            (low, high, choice) = found is null ? (low, middle, choice) : (middle, high, found);
        }

        var share = (double)low / UnloadingSteps;
        var ratio = group.Select(WorksLoad.Ratio).Distinct().ToList() is [{ } common] ? common : (double?)null;
        return Notices.Create(
            NoticeKind.Info,
            present is null ? "design.unloading-allows" : "design.unloading-saves",
            100 * share * (ratio ?? 1),
            Arg.Key(ratio is null ? "design.of-works-load" : "design.of-design-load"),
            choice.Outlay.Cost / group.Count);
    }

    private Notice Reason(Ledger closest) => closest switch
    {
        { Refusal: { } refusal } => refusal,
        { Unmet: { } criterion, Utilisation: > 1 and < double.PositiveInfinity } => Notices.Create(
            NoticeKind.Failure,
            "design.still-fails",
            Arg.Key(closest.GoverningMethod),
            Arg.Key(criterion),
            closest.Utilisation),
        { Unmet: { } rule } => Notices.Create(
            NoticeKind.Failure,
            "design.breaks-rule",
            Arg.Key(closest.GoverningMethod),
            Arg.Key(rule)),
        _ => Notices.Create(NoticeKind.Failure, "design.above-target", closest.Utilisation, limits.Target),
    };

    private void Reject(Offer offer, params Notice?[] reasons)
    {
        var given = reasons
            .OfType<Notice>()
            .DefaultIfEmpty(Notices.Create(NoticeKind.Info, "design.nothing-fits"))
            .ToList();
        if (group.Count > 1 && given[0].Kind == NoticeKind.Failure)
            given.Add(Notices.Create(NoticeKind.Info, "design.for-the-group", group[0].Group));
        foreach (var result in Results)
            result.Rejected.Add(new Rejection { Technique = offer.Field.Name, Reasons = { given } });
    }

    private void WarnOfUnknownTechniques()
    {
        if (discipline.Service != Routing.ServiceOf(kind))
            return;
        foreach (
            var name in limits.NamedTechniques.Distinct().Where(name => !MemberParts.TechniqueNames.Contains(name)))
        {
            foreach (var result in Results)
                result.Notices.Add(Notices.Create(NoticeKind.Warning, "design.unknown-technique", name));
        }
    }
}
