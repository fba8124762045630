using System.Text.RegularExpressions;
using Reinforce.Contracts;
using Reinforce.Interchange;
using Reinforce.Verification.Experiments;
using Reinforce.Verification.Manual;

namespace Reinforce.Verification.Tests;

public class ManualTests
{
    private static readonly string Written = File.ReadAllText(Page.Path);

    [Fact]
    public void The_manual_has_the_present_results()
    {
        var fresh = Page.Fill(Written, Page.OwnBlocks());
        var stale = Written.Split('\n').Zip(fresh.Split('\n')).FirstOrDefault(line => line.First != line.Second);
        Assert.True(
            fresh == Written,
            $"docs/verification.md is stale. Run: {Page.Command}\nIt has:    {stale.First}\nIt needs:  {stale.Second}");
    }

    [Fact]
    public void The_manual_links_only_to_files_that_exist() =>
        Assert.All(Regex.Matches(Written, @"\]\(([^)#]+)\)"), link =>
            Assert.True(Path.Exists(Repository.PathTo("docs", link.Groups[1].Value)), link.Value));

    [Fact]
    public void Every_departure_from_the_print_has_a_reason() => Assert.Empty(
        new ReferenceCases().All.Where(each => each is { Departs: true, Departure: null }).Select(each => each.Id));

    [Fact]
    public void Every_listed_method_is_reached_by_an_example()
    {
        var reached =
            from folder in (string[])["", "verification"]
            from path in Directory.GetFiles(Repository.PathTo("examples", folder), "*.yaml")
            from check in Examples.Check(ProjectFile.Read(path).Project).AllChecks()
            select check.Method;
        var listed = Texts.All.Where(text => text.Value.Citation is not null).Select(text => text.Key);
        var missed = listed.Except(reached).ToList();
        Assert.True(missed.Count == 0, $"No project under examples/ reaches {string.Join(", ", missed)}.");
    }

    [Fact]
    public void Blocks_that_are_not_given_are_kept()
    {
        const string Kept = "<!-- generated: b -->\n2\n<!-- end: b -->";
        Assert.Equal(
            "<!-- generated: a -->\n\nnew\n\n<!-- end: a -->" + Kept,
            Page.Fill("<!-- generated: a -->old<!-- end: a -->" + Kept, [new("a", "new")]));
        Assert.Throws<InvalidDataException>(() => Page.Fill(Kept, [new("a", "new")]));
    }

    [Fact]
    public void The_last_bits_do_not_change_a_figure()
    {
        Assert.Equal(Markdown.Figure(Math.BitDecrement(1.0625)), Markdown.Figure(Math.BitIncrement(1.0625)));
        Assert.Equal(Markdown.Fixed(Math.BitDecrement(0.125), 2), Markdown.Fixed(Math.BitIncrement(0.125), 2));
        Assert.Equal("0.0 %", Markdown.Percent(-1e-15));
    }

    [Fact]
    public void An_unconfirmed_constant_cannot_hide_from_the_table()
    {
        Assert.Equal(["a.b"], Constants.KeysIn("sheet.Unconfirmed(\n    \"a.b\", 1);", "File.cs"));
        Assert.Throws<InvalidDataException>(() => Constants.KeysIn("sheet.Unconfirmed(key);", "File.cs").ToList());
    }

    [Fact]
    public void Statistics_count_only_the_rows_that_are_kept()
    {
        var comparison = new Comparison(
            "T", "R", [new(0, 5, 10, 6), new(0, 10, 10, 6), new(0, 15, 10, 6), Trial.Without("why")]);
        Assert.Equal(["T", "R", "3", "1.00", "1.00", "0.50", "33.3 %", "33.3 %"], comparison.Row());
        Assert.Equal("1: why", comparison.LeftOut);
    }
}
