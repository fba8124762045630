namespace Reinforce.Survey.Buildings;

/// <summary>The building takes the category of its worst element.</summary>
internal static class BuildingAssessment
{
    private const int MostNamed = 12;

    private static readonly string[] Consequences =
        ["survey.use-freely", "survey.use-as-now", "survey.use-with-monitoring", "survey.do-not-use"];

    public static ProjectResult Of(Project project, IReadOnlyList<MemberResult> results)
    {
        var facts = new BuildingFacts(project.Building);
        var byId = results.ToLookup(result => result.Id);
        var members = project.Members.Where(IsElement).Select(member => new MemberResult
        {
            Id = member.Id,
            Condition = ElementAssessment.Of(member, byId[member.Id].FirstOrDefault(), facts.Age),
        }).ToList();
        var building = new BuildingResult
        {
            OtherElements =
            {
                facts.Building.OtherElements.Select(element =>
                    new ElementCondition { Name = element.Name, Condition = ElementAssessment.Of(element, facts.Age) }),
            },
            Signatories = { facts.Building.Signatories },
            Notices = { facts.Faults },
        };
        List<ElementCondition> elements =
        [
            .. members.Select(member => new ElementCondition { Name = member.Id, Condition = member.Condition }),
            .. building.OtherElements,
        ];
        Grade(building, elements, facts);
        Advise(building, facts);
        Forecast(building, elements, facts);
        Count(building, elements);
        SummaryForm.Fill(building, facts);
        return new ProjectResult { Members = { members }, Building = building };
    }

    /// <summary>A natural period is a property of the building, and bears no load.</summary>
    private static bool IsElement(Member member) =>
        member.Vibration is null || member.Condition is not null || member.Defects.Count > 0;

    private static void Grade(BuildingResult building, List<ElementCondition> elements, BuildingFacts facts)
    {
        void List(NoticeKind kind, string key, Arg about, Func<MemberCondition, bool> belongs)
        {
            var names = elements.Where(element => belongs(element.Condition)).Select(element => element.Name)
                .Order(StringComparer.Ordinal).ToList();
            var shown = string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? ", …" : "");
            if (names.Count > 0)
                building.Reasons.Add(Notices.Create(kind, key, names.Count, shown, about));
        }

        var proposed = elements.Select(element => element.Condition.Category).DefaultIfEmpty().Max();
        if (facts.Building.TiltEndangersStability)
        {
            proposed = Category.Emergency;
            building.Reasons.Add(Notices.Create(NoticeKind.Warning, "survey.tilt-endangers"));
        }

        foreach (var category in Enum.GetValues<Category>().Skip(1).OrderDescending())
        {
            List(
                category >= Category.Limited ? NoticeKind.Warning : NoticeKind.Info, "survey.elements-in-category",
                Arg.Key(category.Key()), condition => condition.Category == category);
        }

        List(NoticeKind.Warning, "survey.elements-marked", Arg.Key("survey.mark-bettered"),
            condition => condition.Category < condition.ProposedCategory);
        List(NoticeKind.Missing, "survey.elements-marked", Arg.Key("survey.mark-open"),
            condition => condition.Provisional);

        (building.ProposedCategory, building.Category) = (proposed, proposed);
        if (facts.Building.Override is { } stated && stated.IsUsable())
        {
            building.Category = stated.Category;
            building.Reasons.Add(Categories.Record(stated, proposed));
        }

        building.CategoryKey = building.Category.Key();
        building.Provisional = building.Category == Category.Unspecified || facts.Faults.Count > 0
            || elements.Any(element => element.Condition.Provisional);
        building.Causes.AddRange(
            elements.SelectMany(element => element.Condition.Defects).Select(defect => defect.Cause)
            .DistinctBy(cause => cause.Key).OrderBy(cause => cause.Key, StringComparer.Ordinal));
        building.Notices.Add(Notices.Create(NoticeKind.Info, "survey.edition"));
        if (facts.Building.OtherElements.Count == 0)
            building.Notices.Add(Notices.Create(NoticeKind.Warning, "survey.listed-members-only"));
        if (facts.Building.ScopeLimits.Length > 0)
            building.Notices.Add(Notices.Create(NoticeKind.Warning, "survey.scope-cut", facts.Building.ScopeLimits));
    }

    private static void Advise(BuildingResult building, BuildingFacts facts)
    {
        if (building.Category == Category.Unspecified)
            return;
        var isImpaired = building.Category >= Category.Limited;
        (building.DesignBriefRequired, building.MonitoringRequired) = (isImpaired, isImpaired);
        building.UseProhibited = building.Category == Category.Emergency;

        // Leave to use a building is not given while an element may yet prove worse.
        building.Advice.Add(building.Provisional && !isImpaired
            ? Notices.Create(NoticeKind.Warning, "survey.finish-first")
            : Notices.Create(
                isImpaired ? NoticeKind.Warning : NoticeKind.Info, Consequences[(int)building.Category - 1]));
        if (isImpaired)
        {
            building.Advice.Add(Notices.Create(NoticeKind.Warning, "survey.design-brief"));
            return;
        }

        var years = facts.Building.AdverseConditions ? 5 : 10;
        if (facts.Day is { } day)
            building.NextSurvey = BuildingFacts.Write(day.AddYears(years));
        building.Advice.Add(facts.Day is null
            ? Notices.Create(NoticeKind.Info, "survey.next-within", years)
            : Notices.Create(NoticeKind.Info, "survey.next-by", building.NextSurvey));
    }

    private static void Forecast(BuildingResult building, List<ElementCondition> elements, BuildingFacts facts)
    {
        var lives = elements.Select(element => element.Condition).Where(condition => condition.HasRemainingLifeYears)
            .Select(condition => condition.RemainingLifeYears).ToList();
        if (facts.Building.Wear is { } wear)
        {
            var forecast = RemainingLife.ByDamage(wear, facts.AgeSinceRepair);
            building.Checks.AddRange(forecast.Checks);
            building.Notices.AddRange(forecast.Notices);
            if (forecast.Years is { } years)
                lives.Add(years);
        }

        if (lives.Count == 0)
            return;
        building.RemainingLifeYears = lives.Min();
        var life = Math.Floor(10 * building.RemainingLifeYears) / 10;
        building.Advice.Add(building.MonitoringRequired
            ? Notices.Create(NoticeKind.Warning, "survey.life-after-repair", life)
            : Notices.Create(NoticeKind.Info, "survey.life-left", life));
        if (!building.MonitoringRequired && life < (facts.Building.AdverseConditions ? 5 : 10))
            building.Advice.Add(Notices.Create(NoticeKind.Warning, "survey.life-before-survey"));
    }

    private static void Count(BuildingResult building, List<ElementCondition> elements)
    {
        var count = new Check { Method = "survey.condition-report" };
        count.Values["building_category"] = (int)building.Category;
        count.Values["elements_in_category_3_or_4"] =
            elements.Count(each => each.Condition.Category >= Category.Limited);
        count.Values["provisional_elements"] = elements.Count(each => each.Condition.Provisional);
        count.Values["design_brief_required"] = building.DesignBriefRequired ? 1 : 0;
        count.Values["use_prohibited"] = building.UseProhibited ? 1 : 0;
        count.Labels["category"] = building.CategoryKey;
        count.Notices.Add(Notices.Create(NoticeKind.Derived, "survey.category-proposed"));
        building.Checks.Insert(0, count);
    }
}
