using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Tests;

public class ContentTests
{
    [Fact]
    public void The_first_page_has_the_conclusion_and_a_survey_keeps_the_standards_order()
    {
        var page = Examples.School().Page;
        var first = string.Concat(page.All("nav").Single().ElementsBeforeSelf().Select(element => element.Value));
        string[] parts = ["limited serviceability", "What fails", "What to do", "could not be checked", "illustrative"];
        foreach (var words in parts)
            Assert.Contains(words, first);
        Assert.Equal(
            [
                "1. Condition category and its evidence", "2. Likely causes of the defects",
                "3. Recommendations and design brief", "4. Summary form", "5. Signatures",
            ],
            page.All("h1").Skip(2).Take(5).Select(heading => heading.Value));
        var anchors = page.Descendants().Attributes("id").Select(id => "#" + id.Value).ToHashSet();
        Assert.All(page.All("a"), link => Assert.Contains(link.Attribute("href")!.Value, anchors));
    }

    [Fact]
    public void Only_the_built_in_prices_are_marked_as_illustrative()
    {
        var school = Examples.School();
        Assert.DoesNotContain("Cost, EUR", school.Html + school.Sheet(1) + school.Sheet(3) + school.Sheet(4));
        school.Result.Design.IllustrativePrices = false;
        Assert.DoesNotContain("llustrative", school.Html + school.Sheet(1) + school.Sheet(6));
    }

    [Fact]
    public void A_bare_excess_never_looks_like_a_pass()
    {
        var criterion =
            new Criterion { Relation = Relation.Strength, Value = 100.004, Limit = 100, Utilisation = 1.00004 };
        var check = new Check { Criteria = { criterion }, Steps = { new Step { Symbol = "u", Value = 1.00004 } } };
        var member = new MemberResult { Verdict = Verdict.Fail, Utilisation = 1.00004, Checks = { check } };
        var text = XElement.Parse(ReportFiles.MemberHtml(new(), member, new()), LoadOptions.PreserveWhitespace).Value;
        Assert.Contains("Utilisation 1.01", text);
        Assert.Contains("100.004 > 100 (1.01) — not met", text);
        Assert.Contains("1.00004", text);
        Assert.Equal("1,00", ReportFiles.Utilisation(1, Language.Russian));
    }

    [Fact]
    public void A_notice_stands_beside_its_step()
    {
        var check = new Check
        {
            Steps = { new Step { Symbol = "a" }, new Step { Symbol = "b" }, new Step { Symbol = "c" } },
            Notices = { new Notice { Kind = NoticeKind.Erratum, Text = "Misprinted.", Step = 1 } },
        };
        var fragment = XElement.Parse(ReportFiles.MemberHtml(new(), new MemberResult { Checks = { check } }, new()));
        Assert.Matches("b.=.0Erratum. Misprinted.c.=.0", fragment.Value);
    }

    [Fact]
    public void A_members_fragment_has_its_inputs_gaps_and_options_and_suits_a_strict_policy()
    {
        var school = Examples.School();
        var member = school.Result.Members.First(each => each is { Kind: "beam", Options.Count: > 0 });
        var fragment = XElement.Parse(ReportFiles.MemberHtml(school.Project, member, new()));
        var beam = school.Project.Members.Single(each => each.Id == member.Id).Beam;
        Assert.Contains($"bars:\u00A0{beam.BottomBars[0].Bars}", fragment.Value);
        Assert.Contains(Texts.Get(member.NotChecked[0].Method), fragment.Value);
        Assert.Contains(member.Options[^1].Description[0].Text, fragment.Value);
        Assert.DoesNotContain(
            fragment.DescendantsAndSelf().Attributes(), each => each.Name.LocalName is "style" or "id");
    }

    [Fact]
    public void A_large_project_is_summed_up_whole_and_printed_in_part()
    {
        var (project, result) = (new Project(), new ProjectResult());
        for (var i = 0; i < 1000; i++)
        {
            project.Members.Add(new Member { Id = $"M{i}", Group = i < 10 ? "sound" : i >= 998 ? "weak" : "" });
            var utilisation = i >= 998 ? 1.1 : i >= 990 ? 2 + i / 1e3 : i / 1e3;
            result.Members.Add(new MemberResult
            {
                Id = $"M{i}",
                Utilisation = utilisation,
                Verdict = utilisation > 1 ? Verdict.Fail : Verdict.Pass,
            });
        }

        var written = new Written(project, result) { Options = new() { Full = ["M20"] } };
        List<string> InFull() => [.. written.Page.All("h2").Select(heading => heading.Value)];
        Assert.Equal(["M9", "M20", .. Enumerable.Range(990, 10).Select(i => $"M{i}")], InFull());
        Assert.Contains(written.Page.All("tbody"), body => body.Elements().Count() == 1000);

        foreach (var member in result.Members.Skip(500).Take(490))
            (member.Verdict, member.Utilisation) = (Verdict.Fail, 1.5);
        Assert.Equal(201, InFull().Count);
        Assert.Superset(new HashSet<string> { "M20", "M997", "M998" }, InFull().ToHashSet());
        Assert.Contains("govern a group: 301.", written.Html);
    }

    [Fact]
    public void A_drawing_has_one_scale_both_ways()
    {
        var outline = new Shape { Part = Part.Concrete, YMm = { 0, 300, 300, 0 }, ZMm = { 0, 0, 600, 600 } };
        var bar = new Shape { Part = Part.NewSteel, YMm = { 150 }, ZMm = { 60 }, DiameterMm = 30 };
        var sketch = DrawingSketch.Of(new Drawing { Shapes = { outline, bar } }, new Wording(Language.English))!;
        var (corners, disc) = (sketch.Marks.OfType<Trace>().First().Spots, sketch.Marks.OfType<Disc>().Single());
        var scale = (corners[1].X - corners[0].X) / 300;
        Assert.Equal(600 * scale, corners[1].Y - corners[2].Y, 1e-9);
        Assert.Equal(60 * scale, corners[0].Y - disc.Centre.Y, 1e-9);
        Assert.Equal(15 * scale, disc.Radius, 1e-9);
    }

    [Theory]
    [InlineData(0, 97, "0 20 40 60 80 100")]
    [InlineData(-0.013, 0.004, "-0.015 -0.01 -0.005 0 0.005")]
    [InlineData(0, 0, "-1 -0.5 0 0.5 1")]
    public void An_axis_has_round_ticks_that_take_in_its_values(double least, double most, string ticks) =>
        Assert.Equal(ticks, string.Join(' ', ChartSketch.Ticks([least, most]).Select(x => Digits.Plain(x, 4))));
}
