using Reinforce.Orchestrator.Jobs;
using Reinforce.Orchestrator.Storage;

namespace Reinforce.Platform.Tests.Store;

public sealed class PlanningTests
{
    [Fact]
    public void A_small_job_takes_the_next_free_place_from_a_huge_one()
    {
        Backlog[] backlogs = [Backlog("acme", "huge", 31, 4000), Backlog("acme", "small", 0, 3)];
        Assert.Equal([(backlogs[1], 1)], FairShare.Of(backlogs, window: 32));
    }

    [Fact]
    public void A_tenant_gains_nothing_by_having_more_jobs()
    {
        var backlogs = Enumerable.Range(0, 9).Select(job => Backlog("greedy", $"g{job}", 0, 100))
            .Append(Backlog("modest", "m", 0, 1000));
        Assert.Equal(16, FairShare.Of(backlogs, window: 32).Single(share => share.Backlog.JobId == "m").Count);
    }

    [Fact]
    public void Shares_fill_each_window_without_passing_it_and_with_one_suspect_at_most()
    {
        var random = new Random(4);
        for (var round = 0; round < 500; round++)
        {
            var backlogs = Enumerable.Range(0, random.Next(1, 12)).Select(job => new Backlog(
                $"t{random.Next(3)}", $"j{job}", (Service)random.Next(1, 3), random.Next(4) == 0, random.Next(3),
                random.Next(9))).ToList();
            var window = random.Next(1, 20);
            var shares = FairShare.Of(backlogs, window).ToDictionary();
            Assert.All(shares, share => Assert.InRange(share.Value, 1, share.Key.Waiting));
            foreach (var service in backlogs.GroupBy(backlog => backlog.Service))
            {
                var (suspects, others) = (service.Where(it => it.Suspect).ToList(), service.Where(it => !it.Suspect));
                var mayGo = suspects.Any(it => it.Out > 0) ? 0 : Math.Min(1, suspects.Sum(it => it.Waiting));
                var room = Math.Max(0, window - service.Sum(it => it.Out));
                Assert.InRange(suspects.Sum(shares.GetValueOrDefault), 0, mayGo);
                Assert.Equal(
                    Math.Min(room, mayGo + others.Sum(it => it.Waiting)), service.Sum(shares.GetValueOrDefault));
            }
        }
    }

    [Fact]
    public void The_summary_leads_with_failures_and_among_them_with_one_that_has_no_capacity()
    {
        var summary = Gathering.Summarise(
        [
            new() { Id = "safe", Verdict = Verdict.Pass, Utilisation = 0.5 },
            new() { Id = "tight", Verdict = Verdict.Pass, Utilisation = 0.99 },
            new() { Id = "unknown", Verdict = Verdict.OutOfScope },
            new() { Id = "over", Verdict = Verdict.Fail, Utilisation = 1.4 },
            new() { Id = "nil", Verdict = Verdict.Fail },
        ]);
        Assert.Equal(["nil", "over", "unknown", "tight", "safe"], summary.GoverningMembers);
        Assert.Equal(
            new Dictionary<string, int> { ["PASS"] = 2, ["FAIL"] = 2, ["OUT_OF_SCOPE"] = 1 }, summary.Verdicts);
    }

    [Fact]
    public void Options_from_several_services_reach_their_member_in_order_of_rank()
    {
        static ProjectResult Offer(string technique, double rank)
        {
            var option = new Option { Technique = technique, Rank = rank };
            return new() { Members = { new MemberResult { Id = "B", Options = { option } } } };
        }

        var conclusion = Gathering.Conclude(
            new Project(), [], [new() { Id = "A" }, new() { Id = "B" }], [Offer("dear", 9), Offer("cheap", 1)], new(),
            null);
        Assert.Empty(conclusion.Additions[0].Options);
        Assert.Equal(["cheap", "dear"], conclusion.Additions[1].Options.Select(option => option.Technique));
    }

    [Fact]
    public async Task Measurements_come_back_in_input_order_and_one_that_is_unusable_stops_no_member()
    {
        var project = Samples.Beams(1);
        project.Measurements.Add(Enumerable.Range(0, 9).Select(index => new Measurement { Id = $"M-{9 - index}" }));
        var result = await Samples.EmbeddedAsync(project);
        Assert.Equal(project.Measurements.Select(it => it.Id), result.Measurements.Select(it => it.Id));
        Assert.DoesNotContain(result.Measurements, measurement => measurement.Verdict == Verdict.Pass);
        Assert.Equal(Verdict.Pass, result.Members.Single().Verdict);
    }

    private static Backlog Backlog(string tenant, string job, int sent, int waiting) =>
        new(tenant, job, Service.Concrete, Suspect: false, sent, waiting);
}
