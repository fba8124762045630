using static Reinforce.Calculation.Formula;

namespace Reinforce.Calculation.Tests;

public class TraceTests
{
    [Fact]
    public void One_expression_gives_the_number_the_formula_the_substitution_and_the_citation()
    {
        var check = Write(sheet =>
        {
            var (force, d, x) = (
                sheet.Given("T", Unit.KN, 450),
                sheet.Given("d", Unit.Mm, 500),
                sheet.Given("x", Unit.Mm, 100));
            sheet.Step("M", Unit.KNm, Source.Kondratchik.At("(6.2)"), force * (d - x / 2), "moment");
        });
        var step = check.Steps[^1];
        Assert.Equal(
            (202.5, "T * (d - x / 2)", "450e3 * (500 - 100 / 2) * 1e-6", "Kondratchik 2015, (6.2)"),
            (step.Value, step.Formula, step.Substitution, step.Citation));
        Assert.Equal(202.5, check.Values["moment_knm"]);
    }

    [Fact]
    public void A_small_difference_of_large_numbers_is_printed_with_the_digits_it_needs()
    {
        var check = Write(sheet =>
            sheet.Step(
                "M",
                Unit.Ratio,
                Source.Statics,
                sheet.Given("a", Unit.Ratio, 18.564321) - sheet.Given("b", Unit.Ratio, 18.56)));
        Assert.Equal("18.564321 - 18.56", check.Steps[^1].Substitution);
    }

    [Fact]
    public void Any_expression_is_printed_so_that_it_evaluates_to_its_value()
    {
        var random = new Random(7);
        for (var i = 0; i < 500; i++)
        {
            var step = Write(sheet =>
                sheet.Step("y", i % 2 == 0 ? Unit.KN : Unit.Ratio, Source.Statics, Grow(sheet, 4))).Steps[^1];
            if (step.Substitution.Length > 0)
                Assert.Equal(step.Value, Calculator.Evaluate(step.Substitution), 3e-4 * Math.Abs(step.Value) + 1e-9);
        }

        Term Grow(Sheet sheet, int depth) => (depth == 0 ? random.Next(2) : random.Next(2, 11)) switch
        {
            0 => sheet.Given("v", random.Next(2) == 0 ? Unit.M : Unit.KPa, 20 * random.NextDouble() - 10),
            1 => random.Next(-3, 4) + 0.5,
            2 => Grow(sheet, depth - 1) + Grow(sheet, depth - 1),
            3 or 4 => Grow(sheet, depth - 1) - Grow(sheet, depth - 1),
            5 => Grow(sheet, depth - 1) * Grow(sheet, depth - 1),
            6 => Grow(sheet, depth - 1) / (Abs(Grow(sheet, depth - 1)) + 1),
            7 => -Grow(sheet, depth - 1),
            8 => Sq(Grow(sheet, depth - 1)),
            9 => Min(Grow(sheet, depth - 1), Grow(sheet, depth - 1), Grow(sheet, depth - 1)),
            _ => Cbrt(Grow(sheet, depth - 1)),
        };
    }

    [Fact]
    public void Untraced_arithmetic_allocates_nothing_even_on_terms_that_were_traced()
    {
        var allocated = -1L;
        Write(sheet =>
        {
            var width = sheet.Given("b", Unit.Mm, 250);
            long Measure(Sheet quiet)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                var area = quiet.Step("A", Unit.Mm2, Source.Statics, Pi * Sq(width) / 4 + Min(width, 3), "area");
                quiet.Warn("common.missing", area.Value);
                quiet.Verify("concrete.axial", Unit.Mm2, width, area);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }

            sheet.Aside(Measure);
            allocated = sheet.Aside(Measure);
        });
        Assert.Equal(0, allocated);
    }

    private static Check Write(Action<Sheet> write) => new Book(new Basis(), RuleSet.Snb, "beam")
        .Run(new MemberResult(), book => book.Check("m", Stage.Existing, write)).Checks.Single();
}
