using Google.Protobuf;
using Reinforce.Interchange;
using static Reinforce.Calculation.Tests.Office;

namespace Reinforce.Calculation.Tests;

public class DesignTests
{
    private static readonly Project School = ProjectFile.Read(Repository.PathTo("examples", "school.yaml")).Project;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 18)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_option_passes_when_checked_alone(int seed)
    {
        var member = Failing(seed);
        Assert.Equal(Verdict.Fail, Check(member).Verdict);
        var design = Design(member);
        Assert.NotEmpty(design.Options);
        foreach (var option in design.Options)
        {
            var result = Check(Designs.Apply(member.Clone(), option));
            Assert.Equal((Verdict.Pass, option.Utilisation), (result.Verdict, result.Utilisation));
        }

        Assert.Equal(
            design.Options.Select(option => option.Cost).Order(),
            design.Options.Select(option => option.Cost));
        Audit.Of([], design.Rejected.SelectMany(r => r.Reasons).Concat(design.Options.SelectMany(o => o.Description)));
    }

    [Theory]
    [InlineData(0, "bonded_plate")]
    [InlineData(3, "sprengel_tie")]
    [InlineData(6, "bonded_overlay")]
    [InlineData(9, "welded_bars")]
    [InlineData(1, "concrete_jacket")]
    [InlineData(4, "steel_angles")]
    [InlineData(2, "steel_jacket")]
    public void The_search_finds_what_trying_every_size_and_pair_finds(int seed, string technique)
    {
        var member = Failing(seed);
        if (member.Beam is { } beam)
        {
            // It fails in both flexure and shear, so that pairs are needed.
            var checks = Check(member).Checks;
            beam.Actions[0].MomentYKnm *=
                1.08 / checks.First(check => check.Method == "concrete.flexure-check").Utilisation;
            beam.Actions[0].ShearKn *= 1.2 / checks.First(check => check.Method == "concrete.shear-check").Utilisation;
        }

        member.Constraints = new Constraints { Techniques = { technique, "external_stirrups" } };
        var discipline = For(Routing.ServiceOf(member));
        List<(Member Change, double Cost)> Sizes(string name)
        {
            var field = MemberParts.TechniqueFields(member.KindField()!).Single(each => each.Name == name);
            var (sizing, book) = (
                (ISizing)discipline.Catalogue.Techniques[field.MessageType.ClrType],
                Book.For(member, new(), false));
            return
            [
                .. sizing
                    .Candidates(book, member)
                    .Select(size => (With(size), Prices.Of(sizing.Measure(book, member, size), null).Cost)),
            ];

            Member With(IMessage size)
            {
                var change = new Member();
                member.KindField()!.Accessor.SetValue(change, member.KindField()!.MessageType.Parser.ParseFrom([]));
                field.Accessor.SetValue(Designs.Strengthening(change), size);
                return change;
            }
        }

        bool Passes(Member first, Member second)
        {
            var trial = member.Clone();
            trial.MergeFrom(first);
            trial.MergeFrom(second);
            var book = Book.For(trial, new Basis(), tracing: false);
            book.Run(book => discipline.Catalogue.Check(book, trial));
            return book.Ledger.Verdict == Verdict.Pass;
        }

        var seconds = (member.Beam is null ? [] : Sizes("external_stirrups"))
            .Append((Change: new Member(), Cost: 0))
            .ToList();
        var cheapest = Sizes(technique)
            .SelectMany(first =>
                seconds
                    .Where(second => Passes(first.Change, second.Change))
                    .Select(second => first.Cost + second.Cost))
            .Min();
        Assert.Equal(cheapest, Design(member).Options[0].Cost, 0.006);
    }

    [Fact]
    public void A_group_gets_one_option_that_suits_all_whatever_their_order()
    {
        var group = School.Members.Where(member => member.Group == "library").ToList();
        var forward = Design(group);
        Assert.Equal(
            forward[0].Options.Select(option => option.Change),
            forward[1].Options.Select(option => option.Change));
        Assert.Equal(forward, Design([group[1], group[0]]).AsEnumerable().Reverse());
        Assert.All(group, member =>
            Assert.Equal(Verdict.Pass, Check(Designs.Apply(member.Clone(), forward[0].Options[0])).Verdict));
    }

    [Fact]
    public void The_ranking_does_not_depend_on_which_service_answers_first()
    {
        var member = Named("B-6");
        var backward = new MemberResult { Id = member.Id };
        foreach (var service in Routing.DesignersOf(member).Reverse())
            Designs.Merge(backward, For(service).Design([member], new Basis())[0]);
        Assert.Equal(Design(member), backward);
        Assert.All(backward.Options, option => Assert.Contains('+', option.Technique));
    }

    [Fact]
    public void Constraints_of_the_project_and_of_the_member_both_hold()
    {
        var member = Named("B-2");
        member.Constraints = new Constraints { TargetUtilisation = 0.9, Ranking = Ranking.Weight };
        var design = Design(member, new Basis { Constraints = new() { NoWelding = true, MaxAddedSizeMm = 80 } });
        Assert.NotEmpty(design.Options);
        Assert.All(design.Options, option => Assert.True(
            option.Utilisation <= 0.9 && option.Quantities.WeldM == 0 && option.Values["added_size_mm"] <= 80));
        var weights = design.Options.Select(option => option.Values["added_weight_kg"]).ToList();
        Assert.Equal(weights.Order(), weights);
        Assert.Equal(
            "design.no-welding",
            design.Rejected.Single(each => each.Technique == "welded_bars").Reasons[0].Key);
    }

    [Fact]
    public void A_price_list_prices_the_quantities_and_a_missing_rate_is_not_free()
    {
        static Rate At(double cost) => new() { Cost = cost };
        var prices = new PriceList
        {
            Currency = "UAH",
            SteelKg = At(90),
            RebarKg = At(50),
            AdhesiveKg = At(700),
            SurfaceM2 = At(100),
            LabourH = At(300),
        };
        var design = Design(Named("B-2"), new Basis { Prices = prices });
        var plate = design.Options.Single(option => option.Technique == "bonded_plate");
        var q = plate.Quantities;
        Assert.Equal(
            90 * q.SteelKg + 50 * q.RebarKg + 700 * q.AdhesiveKg + 100 * q.SurfaceM2 + 300 * q.LabourH,
            plate.Cost,
            0.006);
        Assert.Equal(
            "Give prices.weld_m.cost.",
            design.Rejected.Single(each => each.Technique == "sprengel_tie").Reasons[0].Text);
    }

    [Fact]
    public void A_member_too_loaded_to_work_on_is_told_how_far_to_unload()
    {
        var member = Named("B-2");
        member.Beam.LoadRatioDuringWorks = 1;
        var advice = Design(member).Rejected.Single(each => each.Technique == "bonded_plate").Reasons[^1];

        // The bare beam is at 1.149, so it carries 87 % of its load; the advice goes in steps of 5 %.
        Assert.Equal(("design.unloading-allows", 85), (advice.Key, Math.Round(advice.Arguments[0].Number)));
    }

    [Fact]
    public void A_strengthening_that_fails_is_replaced()
    {
        var member = Named("B-4");
        member.Beam.Strengthening.WeldedBars.Added.Bars = "2d10";
        Assert.Equal(Verdict.Fail, Check(member).Verdict);
        Assert.All(Design(member).Options, option =>
            Assert.Equal(Verdict.Pass, Check(Designs.Apply(member.Clone(), option)).Verdict));
    }

    private static Member Named(string id) => School.Members.Single(member => member.Id == id).Clone();
}
