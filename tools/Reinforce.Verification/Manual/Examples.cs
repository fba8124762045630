using Reinforce.Concrete;
using Reinforce.Frp;
using Reinforce.Masonry;
using Reinforce.Rigidity;
using Reinforce.Survey;

namespace Reinforce.Verification.Manual;

internal static class Examples
{
    private static readonly Discipline[] Disciplines =
    [
        new ConcreteDiscipline(), new FrpDiscipline(), new MasonryDiscipline(), new RigidityDiscipline(),
        new SurveyDiscipline(),
    ];

    public static ProjectResult Check(Project project) => Run.Project(project, Disciplines);
}
