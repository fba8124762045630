using System.Globalization;

namespace Reinforce.Survey.Buildings;

/// <summary>The facts about the building that can be used. Ages run to the survey, never to today.</summary>
internal sealed class BuildingFacts
{
    public const string DateFormat = "yyyy-MM-dd";

    public BuildingFacts(Building? given)
    {
        Building = given ?? new Building();
        Faults.AddRange(Validator.Violations(Building).Select(violation =>
            (violation with { Field = "building." + violation.Field }).ToNotice()));
        if (Faults.Count > 0)
        {
            // What can only make the category worse is kept.
            Building = new Building
            {
                TiltEndangersStability = Building.TiltEndangersStability,
                OtherElements = { Building.OtherElements },
            };
        }

        (Start, End) = (Date(Building.SurveyStart, "survey_start"), Date(Building.SurveyEnd, "survey_end"));
        Require(!(End < Start), "survey_end", "survey.dates-order");
        Require(!(Day?.Year < Building.YearBuilt), "year_built", "survey.dates-order");
        Require(
            !Building.HasLastRepairYear
            || !(Day?.Year < Building.LastRepairYear || Building.LastRepairYear < Building.YearBuilt),
            "last_repair_year", "survey.dates-order");
        Require(Building.Override?.IsUsable() != false, "override.reason", "survey.reason-needed");
    }

    public Building Building { get; }

    public List<Notice> Faults { get; } = [];

    public DateOnly? Start { get; }

    public DateOnly? End { get; }

    public DateOnly? Day => End ?? Start;

    public double? Age => Building.HasYearBuilt ? Day?.Year - Building.YearBuilt : null;

    public double? AgeSinceRepair => Building.HasLastRepairYear ? Day?.Year - Building.LastRepairYear : Age;

    public static string Write(DateOnly date) => date.ToString(DateFormat, CultureInfo.InvariantCulture);

    private DateOnly? Date(string text, string field)
    {
        var isDate = DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, default, out var date)
            && date.Year is >= 1900 and <= 3000;
        Require(isDate || text.Length == 0, field, "survey.not-a-date", text);
        return isDate ? date : null;
    }

    private void Require(bool holds, string field, string key, params ReadOnlySpan<Arg> arguments)
    {
        if (!holds)
            Faults.Add(Notices.About("building." + field, NoticeKind.Invalid, key, arguments));
    }
}
