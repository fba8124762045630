using Reinforce.Interchange;

namespace Reinforce.Rigidity.Tests;

public class BeltTests
{
    private const string TieForce = "rigidity.belt-tie-force";
    private const string Example = "belt-design-two-storey-corrected";

    private static readonly RigidityDiscipline Rigidity = new();

    [Fact]
    public void The_published_building_needs_115_kN_and_M27_and_the_printed_M20_fails()
    {
        var printed = Check(Example, it => it.Strengthening = WithBelts(20));

        Assert.Equal(115.4, Check(Example).Values["tie_force_kn"], 0.1);
        Assert.Equal(27, Check(Example).Values["required_rod_diameter_mm"]);
        Assert.Equal((Verdict.Fail, "rigidity.belt-rod"), (printed.Verdict, printed.GoverningCheck));
        Assert.Equal(Verdict.Fail, Check(Example, it => it.Strengthening = WithBelts(24)).Verdict);
        Assert.Equal(Verdict.Pass, Check(Example, it => it.Strengthening = WithBelts(27)).Verdict);
    }

    [Fact]
    public void With_the_printed_gable_the_force_is_still_twice_the_printed_one() => Assert.Equal(
        104.6, Check(Example, it => it.Construction.GableMeanHeightM = 1.511).Values["tie_force_kn"], 0.6);

    [Fact]
    public void The_printed_least_soil_resistance_overloads_the_rods()
    {
        var result = Check("belt-min-soil-resistance-40-mm-rods", it => it.Soil.ResistanceKpa = 47.26);

        Assert.Equal(379, result.Check(TieForce).Values["tie_force_kn"], 1.0);
        Assert.Equal(Verdict.Fail, result.Check("rigidity.belt-rod").Verdict);
    }

    [Fact]
    public void Every_floor_carries_its_live_load()
    {
        double Inner(double kpa) => Check(Example, it => (it.Storeys, it.Construction.FloorLiveLoadKpa) = (4, kpa))
            .Check("rigidity.wall-load-take-down").Values["inner_wall_load_kn_per_m"];

        // Three floors over a span, and the ground floor on the footing's ledges.
        Assert.Equal(1.2 * (3 * 5.4 + 0.9), Inner(3) - Inner(2), 1e-9);
    }

    [Fact]
    public void The_printed_50_mm_of_weld_in_all_fails_and_the_lever_is_not_recommended()
    {
        var result = Check("belt-rod-m20", it => it.Strengthening.Belts.CornerAnchor.WeldRunMm = 25);

        Assert.Equal(Verdict.Fail, result.Check("rigidity.belt-corner-anchor").Verdict);
        Assert.True(result.Says("belt.specify-force"));
    }

    [Theory]
    [InlineData(SettlementCrackPattern.FromBase)]
    [InlineData(SettlementCrackPattern.OppositeOnFacades)]
    public void Sagging_and_torsion_point_to_the_empirical_rule(SettlementCrackPattern pattern)
    {
        var result = Check(Example, it => (it.Crack.Pattern, it.Strengthening) = (pattern, WithBelts(39)));

        Assert.Equal(Verdict.OutOfScope, result.Verdict);
        Assert.True(result.Says("belt.no-model"));
    }

    [Fact]
    public void Of_the_two_rules_the_greater_force_governs()
    {
        var rule = new EmpiricalBeltRule
        {
            StrengthenedLengthM = 12,
            Masonry = new() { MortarGrade = 20, VoidsPercent = 20 }
        };

        Assert.Equal(
            0.2 * 0.11 * 1.25 * 12 * 640, Check(Example, it => it.EmpiricalRule = rule).Values["tie_force_kn"], 1e-9);
    }

    [Fact]
    public void The_force_is_shown_over_a_range_of_soils()
    {
        var curve = Check(Example).Check(TieForce).Charts.Single().Series[0];

        Assert.Equal((0.5, 1), (curve.X[0], curve.X[^1]));
        Assert.Equal(curve.Y.OrderDescending(), curve.Y);
        Assert.Equal(6, (curve.Y[0] - curve.Y[^1]) / 50, 0.3);
    }

    [Fact]
    public void Details_that_are_absent_or_wrong_do_not_pass()
    {
        Verdict With(Action<TensionBelts> change) =>
            Check("belt-rod-m20", it => change(it.Strengthening.Belts)).Verdict;

        Assert.Equal(Verdict.Incomplete, With(belts => belts.CornerAnchor = null));
        Assert.Equal(Verdict.Incomplete, With(belts => belts.Turnbuckle = null));
        Assert.Equal(Verdict.Fail, With(belts => belts.Turnbuckle.OuterDiameterMm = 34));
        Assert.Equal(Verdict.Fail, With(belts => belts.Turnbuckle.HoleDiameterMm = 14.2));
        Assert.Equal(Verdict.Fail, With(belts => belts.Turnbuckle.CageBarDiameterMm = 8));
        Assert.Equal(Verdict.Fail, With(belts => belts.CrossTiesPerBelt = 0));
        Assert.Equal(Verdict.Invalid, With(belts => belts.ThreadMm = 25));
        Assert.Equal(Verdict.Invalid, Check(Example, it => it.BeltLevelsM.Add(12)).Verdict);
        Assert.Equal(Verdict.OutOfScope, Check(Example, it => it.BeltLevelsM.Add(0.75)).Verdict);
    }

    [Fact]
    public void The_bill_counts_two_closed_belts_with_a_cross_tie_each()
    {
        var bill = Check("belt-rod-m20").Check("rigidity.belt-bill").Values;

        // A 20 mm bar weighs 2.47 kg/m. Each of four facade loops takes three turnbuckles, as does each run across.
        Assert.Equal(2 * (2 * 29 + 3 * 12.08) * 2.47, bill["rod_mass_kg"], 1.0);
        Assert.Equal(2 * (4 * 3 + 3 * 3), bill["turnbuckle_count"]);
    }

    [Fact]
    public void The_least_soil_resistance_put_back_in_returns_the_rods_capacity()
    {
        var (random, tried) = (new Random(5), 0);
        for (var round = 0; round < 120; round++)
        {
            var member = Load(Example);
            var building = member.CrackedBuilding;
            (building.Storeys, building.SpanM) = (random.Next(1, 6), 4 + 3 * random.NextDouble());
            building.Crack.BlockLengthM = 3 + 8 * random.NextDouble();
            building.Crack.Pattern =
                round % 2 == 0 ? SettlementCrackPattern.Through : SettlementCrackPattern.FromCornice;
            building.Soil.PressureDiagram = (SoilPressureDiagram)random.Next(3);
            building.Strengthening = WithBelts(Rod.Threads[random.Next(Rod.Threads.Length)].Size);
            var first = Run.Member(Rigidity, member);
            var least = first.Check("rigidity.belt-min-soil-resistance").Values;
            if (least["min_soil_resistance_kpa"] == 0 || first.Says("belt.no-soil-suffices"))
                continue;

            building.Soil.ResistanceKpa = least["min_soil_resistance_kpa"];
            var force = Rigidity.Check(member, new Basis()).Check(TieForce).Values["tie_force_kn"];
            Assert.Equal(least["rod_capacity_kn"], force, 1e-6);
            tried++;
        }

        Assert.True(tried > 60);
    }

    [Fact]
    public void Every_exercise_of_tables_P1_and_P2_gives_a_rod_or_says_that_none_fits()
    {
        double[][] p1 =
        [
            [2, 6.2, 0.51, 0.51, 2.8, 2.8], [3, 6.0, 0.51, 0.64, 3.0, 3.0], [3, 5.8, 0.51, 0.77, 3.2, 3.2],
            [2, 5.6, 0.51, 0.51, 2.7, 2.7], [2, 5.4, 0.51, 0.64, 3.3, 3.3], [3, 5.2, 0.51, 0.77, 3.8, 2.7],
            [3, 5.0, 0.38, 0.51, 2.0, 2.8], [2, 4.8, 0.38, 0.64, 3.5, 3.0], [2, 6.4, 0.51, 0.64, 3.6, 3.2],
            [3, 6.6, 0.51, 0.77, 1.7, 3.3],
        ];
        double[][] p2 =
        [
            [25, 1.2, 1.4, 5.5, 0.75], [26, 1.4, 1.6, 5.7, 0.78], [27, 1.3, 1.5, 5.9, 0.80], [28, 1.4, 1.6, 6.1, 0.82],
            [29, 1.3, 1.4, 6.4, 0.83], [30, 1.4, 1.6, 6.7, 0.85], [31, 1.5, 1.6, 7.0, 0.88], [32, 1.1, 1.3, 7.3, 0.90],
            [33, 1.2, 1.3, 7.5, 0.91], [34, 1.2, 1.4, 6.0, 0.84],
        ];
        foreach (var (a, b) in p1.SelectMany(a => p2.Select(b => (a, b))))
        {
            var result = Check(Example, it =>
            {
                (it.Storeys, it.SpanM, it.InnerWallThicknessM, it.OuterWallThicknessM) = ((int)a[0], a[1], a[2], a[3]);
                (it.Construction.FloorLiveLoadKpa, it.StoreyHeightM) = (a[4], a[5]);
                (it.LengthM, it.OuterFootingWidthM, it.InnerFootingWidthM) = (b[0], b[1], b[2]);
                (it.Crack.BlockLengthM, it.Soil.SubgradeRatio) = (b[3], b[4]);
            });

            Assert.InRange(result.Values["tie_force_kn"], 0, 500);
            Assert.NotEqual(result.Values.ContainsKey("required_rod_diameter_mm"), result.Says("belt.no-rod-fits"));
        }
    }

    [Fact]
    public void The_example_fails_only_without_belts_and_the_lightest_candidate_that_passes_is_the_proposed_rod()
    {
        var project = ProjectFile.Read(Repository.PathTo("examples", "belts.yaml")).Project;
        var results = Run.Project(project, Rigidity).Members;
        Assert.Equal(
            [Verdict.Fail, Verdict.Pass, Verdict.Pass, Verdict.Pass], results.Select(result => result.Verdict));

        var (member, sizing) = (project.Members[0], new Belts());
        var book = new Book(new Basis(), RuleSet.Unspecified, "", tracing: false);
        var best = sizing.Candidates(book, member).Cast<TensionBelts>().Where(belts => belts.RodsPerWall == 1)
            .OrderBy(belts => sizing.Measure(book, member, belts).Quantities.SteelKg)
            .First(belts =>
            {
                member.CrackedBuilding.Strengthening = new() { Belts = belts };
                return Rigidity.Check(member, new Basis()).Verdict == Verdict.Pass;
            });

        Assert.Equal(results[0].Values["required_rod_diameter_mm"], best.ThreadMm);
    }

    private static BuildingStrengthening WithBelts(double thread) => new()
    {
        Belts = new TensionBelts
        {
            ThreadMm = thread,
            CornerAnchor = new() { Angle = new() { Designation = "L125x10" }, WeldLegMm = 10 },
            Turnbuckle = new() { CageBarDiameterMm = 20 },
        },
    };

    private static Member Load(string id) => Verification.Project("rigidity-" + id).Members[0];

    private static MemberResult Check(string id, Action<CrackedBuilding>? change = null)
    {
        var member = Load(id);
        change?.Invoke(member.CrackedBuilding);
        return Run.Member(Rigidity, member);
    }
}
