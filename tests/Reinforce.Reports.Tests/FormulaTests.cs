using Reinforce.Reports.Formulas;

namespace Reinforce.Reports.Tests;

public class FormulaTests
{
    [Theory]
    [InlineData(Language.English, false)]
    [InlineData(Language.Russian, true)]
    public void The_printed_substitutions_of_every_example_give_the_printed_results(Language language, bool word)
    {
        var evaluated = 0;
        foreach (var example in Examples.All.Value.Select(each => each.In(language)))
        {
            var equations = (word ? Typeset.InWord(example.Word) : Typeset.InPage(example.Page)).ToList();
            var steps = example.Result.Measurements.SelectMany(measurement => measurement.Checks)
                .Concat(example.Result.Members.SelectMany(m => m.Checks.Concat(m.Condition?.Checks ?? [])))
                .SelectMany(check => check.Steps)
                .Where(step => step.Formula.Length > 0)
                .ToList();
            Assert.True(equations.Count >= steps.Count);
            foreach (var (sides, step) in equations.Zip(steps))
            {
                // Four digits are printed. A substitution that is the result itself is not repeated.
                var tolerance = 7e-4 * Math.Abs(step.Value) + 1e-7;
                var printed = Calculator.Evaluate(sides[^1]);
                Assert.Equal(step.Value, printed, tolerance);
                if (step.Substitution == Digits.Plain(step.Value, 4))
                    continue;
                Assert.Equal(printed, Calculator.Evaluate(sides[^2]), tolerance);
                evaluated++;
            }
        }

        Assert.True(evaluated > 3000, $"{evaluated}");
    }

    [Fact]
    public void A_formula_of_any_shape_keeps_its_value_and_fits_the_page()
    {
        var random = new Random(11);
        string Any(int depth) => (depth == 0 ? random.Next(3) : random.Next(3, 15)) switch
        {
            0 => $"{random.Next(1, 999)}.{random.Next(99)}",
            1 => $"{random.Next(1, 99)}e{random.Next(-2, 3)}",
            2 => "1e-1",
            3 or 4 => $"({Any(depth - 1)} + {Any(depth - 1)})",
            5 => $"{Any(depth - 1)} * {Any(depth - 1)}",
            6 or 7 => $"{Any(depth - 1)} / {Any(depth - 1)}",
            8 => $"{Any(depth - 1)} / ({Any(depth - 1)})",
            9 => $"({Any(depth - 1)})^0.5",
            10 => $"{(random.Next(2) == 0 ? "sqrt" : "cbrt")}({Any(depth - 1)})",
            11 => $"max({Any(depth - 1)}; {Any(depth - 1)})",
            12 => $"abs(-{Any(depth - 1)} - {Any(depth - 1)})",
            13 => $"sind(atand({Any(depth - 1)}))^2",
            _ => $"{Any(depth - 1)} * {Any(0)}^2",
        };
        var formulas = Enumerable.Range(0, 300).Select(_ => Any(random.Next(1, 7))).ToList();
        var written = Of([.. formulas]);
        foreach (var (formula, html, word) in formulas.Zip(Typeset.InPage(written.Page), Typeset.InWord(written.Word)))
        {
            var value = Calculator.Evaluate(formula);
            Assert.Equal(value, Calculator.Evaluate(html[^2]), 1e-9 * value);
            Assert.Equal(value, Calculator.Evaluate(word[^2]), 1e-9 * value);

            // Closing brackets may hang over the edge, into the room that is kept for them.
            var lines = LineBreaker.Lines([FormulaParser.Parse(formula, new Wording(Language.English))]);
            Assert.All(lines, line => Assert.InRange(line.Width, 0.5, LineBreaker.Limit + 6));
        }
    }

    [Theory]
    [InlineData("450e3 / 4", "<mfrac><mrow><mn>450</mn><mo>·</mo><msup><mn>10</mn><mn>3</mn></msup>")]
    [InlineData("1 / (2.5 * 4)", "<mfrac><mn>1</mn><mrow><mn>2,5</mn>")]
    [InlineData("tand(45)", "<mtext>tg\u00A0</mtext><mn>45</mn><mtext>°</mtext>")]
    [InlineData("sqrt(f_yd,ad)", "<msqrt><msub><mi>f</mi><mtext>yd,ad</mtext></msub></msqrt>")]
    [InlineData("2 * (<b", "<mtext>2 * (&lt;b</mtext>")]
    public void A_formula_is_set_as_it_is_written_by_hand(string formula, string expected) =>
        Assert.Contains(expected, Of(formula).In(Language.Russian).Html);

    private static Written Of(params string[] formulas)
    {
        var check = new Check { Steps = { formulas.Select(text => new Step { Symbol = "x", Formula = text }) } };
        return new Written(new Project(), new ProjectResult { Members = { new MemberResult { Checks = { check } } } });
    }
}
