using Reinforce.Concrete;
using Reinforce.Frp;
using Reinforce.Masonry;
using Reinforce.Rigidity;
using Reinforce.Survey;

namespace Reinforce.Calculation.Tests;

/// <summary>All the disciplines together, with no queue between them.</summary>
internal static class Office
{
    public static readonly Discipline[] Disciplines =
    [
        new ConcreteDiscipline(),
        new FrpDiscipline(),
        new MasonryDiscipline(),
        new RigidityDiscipline(),
        new SurveyDiscipline(),
    ];

    public static Discipline For(Service service) => Disciplines.Single(discipline => discipline.Service == service);

    public static MemberResult Check(Member member, Basis? basis = null) =>
        Run.Member(For(Routing.ServiceOf(member)), member, basis);

    public static MemberResult Design(Member member, Basis? basis = null) => Design([member], basis)[0];

    public static List<MemberResult> Design(IReadOnlyList<Member> group, Basis? basis = null)
    {
        var results = group.Select(member => new MemberResult { Id = member.Id }).ToList();
        foreach (var service in Routing.DesignersOf(group[0]))
        {
            foreach (var (result, design) in results.Zip(For(service).Design(group, basis ?? new Basis())))
                Designs.Merge(result, design);
        }

        return results;
    }

    /// <summary>A beam, a column or a pier, loaded until it fails by 5 to 45 %.</summary>
    public static Member Failing(int seed)
    {
        var random = new Random(seed);
        int Pick(params int[] choices) => choices[random.Next(choices.Length)];
        var member = Run.Parse((seed % 3) switch
        {
            0 => $$"""
                beam:
                  rectangle: {width_mm: {{Pick(250, 300, 400)}}, height_mm: {{Pick(450, 550, 700)}}}
                  concrete: {class: B{{Pick(20, 25, 30)}}}
                  steel: {grade: A400}
                  bottom_bars: [{bars: 3d{{Pick(16, 18, 22)}}, axis_distance_mm: 45}]
                  stirrups: {legs: 2d8, spacing_mm: {{Pick(100, 150, 200)}}, steel: {grade: A240} }
                  span_m: {{Pick(5, 6, 7)}}
                  support: simple
                  actions: [{moment_y_knm: 100, shear_kn: {{Pick(50, 80, 120)}}}]
                  load_ratio_during_works: 0.{{Pick(2, 3, 5)}}
                """,
            1 => $$"""
                column:
                  rectangle: {width_mm: {{Pick(300, 400)}}, height_mm: {{Pick(300, 400, 450)}}}
                  concrete: {class: B{{Pick(20, 25, 30)}}}
                  steel: {grade: A400}
                  bars: {bars: 8d{{Pick(16, 20)}}, axis_distance_mm: 45}
                  effective_length_mm: {{Pick(3000, 3600)}}
                  actions: [{axial_compression_kn: 1500, moment_y_knm: {{Pick(0, 0, 40)}}}]
                  load_ratio_during_works: 0.{{Pick(2, 4)}}
                """,
            _ => $$"""
                pier:
                  width_mm: {{Pick(640, 770, 1030)}}
                  thickness_mm: {{Pick(510, 640)}}
                  height_mm: 3300
                  supports: pinned
                  masonry: {unit: clay_plastic, brick_grade: {{Pick(75, 100)}}, mortar_grade: 25, mortar: lime_cement}
                  actions: [{axial_compression_kn: 500, moment_y_knm: {{Pick(0, 10)}}}]
                """,
        });
        member.RuleSet = (RuleSet)Pick(1, 1, 2, 3);
        var actions = member.Beam?.Actions ?? member.Column?.Actions ?? member.Pier.Actions;
        var target = 1.05 + 0.4 * random.NextDouble();
        for (var pass = 0; pass < 3; pass++)
            actions[0] = actions[0].Scaled(target / Check(member).Utilisation);
        return member;
    }
}
