namespace Reinforce.Calculation.Tests;

public class VerdictTests
{
    [Theory]
    [InlineData(1, 1, Verdict.Pass)]
    [InlineData(1.0000001, 1, Verdict.Fail)]
    [InlineData(0, 0, Verdict.Fail)]
    [InlineData(1, -2, Verdict.Fail)]
    [InlineData(-3, 2, Verdict.Error)]
    [InlineData(double.NaN, 1, Verdict.Error)]
    [InlineData(1, double.PositiveInfinity, Verdict.Error)]
    public void Only_a_finite_demand_within_a_positive_capacity_passes(
        double demand,
        double capacity,
        Verdict verdict) => Assert.Equal(verdict, Sum(book => Verify(book, Stage.Existing, demand, capacity)).Verdict);

    [Fact]
    public void A_member_on_which_nothing_counts_does_not_pass()
    {
        Assert.Equal(Verdict.Incomplete, Sum(_ => { }).Verdict);
        Assert.Equal(Verdict.Incomplete, Sum(book => Verify(book, Stage.Information, 1, 2)).Verdict);
        Assert.Equal(Verdict.Incomplete, Sum(book => book.Check("m", Stage.Existing, [], (_, _) => { })).Verdict);
    }

    [Fact]
    public void A_broken_detailing_rule_fails_whatever_the_utilisation()
    {
        var result = Sum(book =>
        {
            Verify(book, Stage.Existing, 1, 2);
            book.Check("rule", Stage.Existing, sheet => sheet.AtMost("k", Unit.Mm, 501, 500));
        });
        Assert.Equal((Verdict.Fail, 0.5, "rule"), (result.Verdict, result.Utilisation, result.GoverningCheck));
    }

    [Fact]
    public void The_state_before_strengthening_is_shown_and_does_not_count()
    {
        var result = Sum(book =>
        {
            Verify(book, Stage.Before, 3, 2);
            Verify(book, Stage.Strengthened, 3, 4);
        });
        Assert.Equal((Verdict.Pass, 0.75, 1.5), (result.Verdict, result.Utilisation, result.UtilisationBefore));
    }

    [Fact]
    public void A_refused_combination_is_not_hidden_by_one_that_passes_and_does_not_hide_one_that_fails()
    {
        static MemberResult Under(params double[] loads) => Sum(book =>
            book.Check("m", Stage.Existing, loads, _ => "", (sheet, load) =>
            {
                sheet.RequireInScope(load >= 0, "k");
                sheet.Verify("k", Unit.KN, load, 10);
            }));
        Assert.Equal((Verdict.OutOfScope, "2"), (Under(9, -1, 5).Verdict, Under(9, -1, 5).GoverningCombination));
        Assert.Equal((Verdict.Fail, "3"), (Under(9, -1, 12, 11).Verdict, Under(9, -1, 12, 11).GoverningCombination));
    }

    [Fact]
    public void A_fault_in_a_method_is_that_members_error()
    {
        var result = Sum(book =>
        {
            Verify(book, Stage.Existing, 1, 2);
            book.Check("m", Stage.Existing, _ => throw new InvalidOperationException("broken"));
        });
        Assert.Equal((Verdict.Error, false), (result.Verdict, result.HasUtilisation));
    }

    private static void Verify(Book book, Stage stage, double demand, double capacity) =>
        book.Check("m", stage, sheet => sheet.Verify("k", Unit.KN, demand, capacity));

    private static MemberResult Sum(Action<Book> checks) =>
        new Book(new Basis(), RuleSet.Snb, "beam").Run(new MemberResult { Techniques = { "any" } }, checks);
}
