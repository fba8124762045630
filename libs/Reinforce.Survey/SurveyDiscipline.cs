namespace Reinforce.Survey;

/// <summary>Site readings, defects, condition category and remaining life.</summary>
public sealed class SurveyDiscipline() : Discipline(Service.Survey)
{
    public override ProjectResult Assess(Project project, IReadOnlyList<MemberResult> results) => new();
}
