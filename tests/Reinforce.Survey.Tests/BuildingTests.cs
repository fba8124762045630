using static Reinforce.Survey.Tests.Site;
using static Reinforce.V1.Category;

namespace Reinforce.Survey.Tests;

public class BuildingTests
{
    private const string Jacket = """
        strengthening: {steel_angles: {angle: {designation: L75x6}, steel: {grade: C245},
          battens: {width_mm: 100, thickness_mm: 8, spacing_mm: 350}}}
        """;

    // The column carries about 2100 kN.
    [Theory]
    [InlineData(1000, "", Normative, false)]
    [InlineData(1000, "condition: {nonconformity: true}", Serviceable, false)]
    [InlineData(1000, "defects: [{kind: crack, width_mm: 0.1}]", Serviceable, false)]
    [InlineData(1000, "defects: [{kind: crack}]", Serviceable, true)]
    [InlineData(1000, "defects: [{kind: crack, width_mm: wide}]", Serviceable, true)]
    [InlineData(1000, "defects: [{kind: crushing}]", Emergency, true)]
    [InlineData(
        1000,
        "defects: [{kind: crushing, counted: true}], condition: {collapse_danger: false}",
        Limited,
        false)]
    [InlineData(1000, "condition: {collapse_danger: true}", Emergency, false)]
    [InlineData(1000, "condition: {collapse_danger: true, utilisation: -1}", Emergency, true)]
    [InlineData(1000, "condition: {utilisation: 1.1}", Limited, true)]
    [InlineData(1000, "condition: {trend: {age_years: 9, allowed_cycles: 5, cycles_so_far: 6}}", Limited, true)]
    [InlineData(2400, "", Limited, true)]
    [InlineData(2400, "condition: {collapse_danger: false, utilisation: 0.5}", Limited, false)]
    [InlineData(2400, "condition: {override: {category: serviceable, reason: Unloaded}}", Serviceable, false)]
    [InlineData(2400, "condition: {override: {category: serviceable, reason: ' '}}", Limited, true)]
    public void The_category_follows_verdict_defects_and_findings(
        int force, string more, Category category, bool isOpen)
    {
        var building = Column(force, "", more).Building;
        Assert.Equal((category, isOpen), (building.Category, building.Provisional));
        Assert.Equal(category == Emergency, building.UseProhibited);
        Assert.Equal(category >= Limited, building.DesignBriefRequired);
    }

    [Theory]
    [InlineData(2300, "false", Limited)]
    [InlineData(2300, "true", Serviceable)]
    [InlineData(1000, "false", Normative)]
    public void A_strengthening_counts_only_once_it_is_built(int force, string built, Category category)
    {
        var result = Column(force, Jacket.ReplaceLineEndings(" "), $"condition: {{strengthening_built: {built}}}");
        Assert.Equal((Verdict.Pass, category), (result.Members[0].Verdict, result.Building.Category));
    }

    [Fact]
    public void An_override_is_recorded_beside_the_proposal()
    {
        var result = Column(2400, "", "condition: {override: {category: serviceable, reason: Unloaded in May}}");
        var condition = result.Members[0].Condition;
        Assert.Equal(Limited, condition.ProposedCategory);
        Assert.EndsWith("Unloaded in May", condition.Reasons[^1].Text);
        Assert.Contains(
            result.Building.Reasons, reason => reason.Text.Contains("better category than proposed: 1 (C)"));
    }

    [Fact]
    public void Concrete_far_below_its_design_class_is_a_sign_of_near_failure()
    {
        var project = Workshop();
        project.Measurements[0].ConcreteClass.DesignClass = "B40";
        var result = Check(project);
        Assert.Equal((Verdict.Pass, Emergency), (result.Named("B-1").Verdict, result.Building.Category));
    }

    // λ = −ln(1 − 0.95/15)/25, and the repair is due at −ln 0.85/λ = 62.1 years.
    [Fact]
    public void The_workshop_gets_its_form_its_life_and_its_next_survey()
    {
        var result = Check(Workshop());
        var building = result.Building;
        Assert.Equal(
            (Serviceable, false, "2029-05-17"), (building.Category, building.Provisional, building.NextSurvey));
        Assert.Equal(37.1, building.RemainingLifeYears, 1);
        Assert.Equal(0.6 / 0.4 * 52, result.Named("K-1").Condition.RemainingLifeYears, 6);
        Assert.Equal(Verdict.OutOfScope, result.Named("T-1").Verdict);
        Assert.Equal(Enumerable.Range(1, 16), building.Summary.Select(row => row.Number));
        Assert.Equal(["1972", "1999: New roof", "not established"],
            building.Summary.Skip(7).Take(3).Select(row => row.Value.Text));
        Assert.True(building.SummaryComplete);
    }

    [Fact]
    public void An_unassessed_member_leaves_it_provisional_even_under_the_buildings_override()
    {
        var project = Workshop();
        project.Members[^1].Condition = null;
        project.Building.Override = new CategoryOverride { Category = Normative, Reason = "Repaired" };
        var building = Check(project).Building;
        Assert.Equal(
            (Normative, Serviceable, true), (building.Category, building.ProposedCategory, building.Provisional));
        Assert.Equal("survey.finish-first", building.Advice[0].Key);
    }

    [Fact]
    public void A_dangerous_tilt_is_an_emergency_and_monitoring_replaces_the_next_survey()
    {
        var project = Workshop();
        project.Building.TiltEndangersStability = true;
        var building = Check(project).Building;
        Assert.Equal((Emergency, true, ""), (building.Category, building.MonitoringRequired, building.NextSurvey));
    }

    [Theory]
    [InlineData("17.05.2024")]
    [InlineData("2024-05-01")]
    [InlineData("9999-01-01")]
    public void A_wrong_date_is_named(string end)
    {
        var project = Workshop();
        project.Building.SurveyEnd = end;
        var building = Check(project).Building;
        Assert.Equal("building.survey_end", building.Notices.Single(notice => notice.Kind == NoticeKind.Invalid).Field);
        Assert.True(building.Provisional);
    }

    private static ProjectResult Column(int force, string strengthening, string more) => Check($$"""
        members:
          - {id: C,
              column: {rectangle: {width_mm: 350, height_mm: 350}, concrete: {class: C20/25}, steel: {grade: S400},
              bars: {bars: 8d18, axis_distance_mm: 45}, effective_length_mm: 3600, statically_indeterminate: true,
              load_ratio_during_works: 0.3,
              actions: [{axial_compression_kn: {{force}} }], {{strengthening}} }, {{more}} }
        """);
}
