using System.Text;

namespace Reinforce.Reports.Tests;

public class HtmlReportTests
{
    [Fact]
    public void The_page_shows_the_working_and_keeps_users_text_as_text()
    {
        const string Markup = "<b>Простенок</b>";
        var step = new Step { Symbol = "A", Formula = "b * h", Substitution = "2.5 * 3", Value = 7.5, Unit = "mm²" };
        var check = new Check { Combination = Markup, Steps = { step }, Notices = { new Notice { Text = Markup } } };
        var result = new ProjectResult { Members = { new MemberResult { Id = Markup, Checks = { check } } } };
        using var stream = new MemoryStream();

        HtmlReport.Write(new Project { Name = Markup }, result, Language.Russian, stream);

        var page = Encoding.UTF8.GetString(stream.ToArray());
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("&lt;b&gt;Простенок", page);
        Assert.Contains("<td>b * h</td><td>2.5 * 3</td><td>7,5 ", page);
    }
}
