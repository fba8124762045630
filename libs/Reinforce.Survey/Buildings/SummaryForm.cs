using System.Globalization;

namespace Reinforce.Survey.Buildings;

/// <summary>The 16 rows of the summary form of GOST 31937-2011.</summary>
internal static class SummaryForm
{
    public static void Fill(BuildingResult result, BuildingFacts facts)
    {
        var building = facts.Building;
        (string Key, Notice Value)[] rows =
        [
            ("survey.row-address", Text(building.Address)),
            ("survey.row-period", Text(string.Join(
                " – ", new[] { facts.Start, facts.End }.OfType<DateOnly>().Distinct().Select(BuildingFacts.Write)))),
            ("survey.row-organisation", Text(building.Organisation)),
            ("survey.row-heritage", Text(building.HeritageStatus)),
            ("survey.row-design", Text(building.DesignType)),
            ("survey.row-designer", Text(building.Designer)),
            ("survey.row-builder", Text(building.Builder)),
            ("survey.row-year", Text(Whole(building.YearBuilt))),
            ("survey.row-repair", Text(string.Join(
                ": ", new[] { Whole(building.LastRepairYear), building.LastRepair }.Where(part => part.Length > 0)))),
            ("survey.row-owner", Text(building.Owner)),
            ("survey.row-ownership", Text(building.Ownership)),
            ("survey.row-structure", Text(building.StructuralType)),
            ("survey.row-storeys", Text(Whole(building.Storeys))),
            ("survey.row-vibration", Pair(
                building.HasPeriodAlongS ? building.PeriodAlongS : null,
                building.HasPeriodAcrossS ? building.PeriodAcrossS : null)),
            ("survey.row-tilt", Pair(
                building.HasTiltAlong ? building.TiltAlong : null,
                building.HasTiltAcross ? building.TiltAcross : null)),
            ("survey.row-category", result.Category == Category.Unspecified ? Absent()
                : result.Provisional
                    ? Notices.Create(NoticeKind.Warning, "survey.provisional", Arg.Key(result.CategoryKey))
                    : Notices.Create(NoticeKind.Info, result.CategoryKey)),
        ];
        result.Summary.AddRange(
            rows.Select((row, index) => new SummaryRow { Number = index + 1, Key = row.Key, Value = row.Value }));
        result.SummaryComplete =
            result.Summary.All(row => row.Number is > 3 and < 16 || row.Value.Kind != NoticeKind.Missing);
        if (!result.SummaryComplete)
            result.Notices.Add(Notices.Create(NoticeKind.Missing, "survey.form-incomplete"));
    }

    private static Notice Absent() => Notices.Create(NoticeKind.Missing, "survey.not-established");

    private static Notice Text(string text) =>
        string.IsNullOrWhiteSpace(text) ? Absent() : Notices.Create(NoticeKind.Info, "survey.as-given", text);

    private static string Whole(int number) => number > 0 ? number.ToString(CultureInfo.InvariantCulture) : "";

    private static Notice Pair(double? along, double? across)
    {
        static Arg Part(double? value) => value is { } known ? known : Arg.Key("survey.not-established");
        return (along ?? across) is null
            ? Absent()
            : Notices.Create(NoticeKind.Info, "survey.along-and-across", Part(along), Part(across));
    }
}
