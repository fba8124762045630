using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Reinforce.Reports.Pictures;

namespace Reinforce.Reports.Tests;

public class FileTests
{
    private static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");

    /// <summary>The headers of 400 by 300 pixels, taken with the camera on its side.</summary>
    private static readonly byte[] Jpeg = Convert.FromHexString(
        "FFD8" + "FFE10022457869660000" + "4D4D002A000000080001011200030000000100060000" + "00000000"
        + "FFC0000B08012C019001011100" + "FFD9");

    [Fact]
    public void The_word_and_excel_files_are_valid() => AssertValid(Examples.School().In(Language.Ukrainian));

    [Fact]
    public void Files_with_photographs_are_valid()
    {
        var school = Examples.Classroom(project =>
        {
            project.Members[0].Defects.Add(new Defect { Kind = DefectKind.Damp, Photograph = "a.png" });
            project.Members[0].Defects.Add(new Defect { Kind = DefectKind.Leak, Photograph = "b.jpg" });
        });
        school = school with { Options = new() { Photograph = path => path == "a.png" ? Png : Jpeg } };
        Assert.Equal(2, school.Word.All("pic").Count());
        AssertValid(school);
    }

    [Fact]
    public void The_files_of_an_empty_result_are_valid() => AssertValid(new Written(new(), new()));

    [Theory]
    [InlineData("<script>alert(1)</script>", "<script>alert(1)</script>")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("\"><img src=x>&amp;{0}", "\"><img src=x>&amp;{0}")]
    [InlineData("a\u0001\u202Eb", "a\uFFFD\uFFFDb")]
    public void A_users_text_stays_text(string name, string shown)
    {
        var school = Examples.Classroom(project =>
        {
            var member = project.Members[0];
            project.Name = project.Building.Address = member.Id = member.Name = member.Storey = member.Group = name;
            member.Defects.Add(
                new Defect { Kind = DefectKind.Other, Place = name, Description = name, Photograph = name });
        }) with
        { Options = new() { Photograph = _ => Png } };

        var page = school.Page;
        Assert.Empty(page.All("script"));
        Assert.Contains(shown, Assert.Single(page.All("img")).Attribute("alt")!.Value);
        Assert.Equal(shown, page.All("title").Single().Value);
        Assert.Contains(page.All("h2"), heading => heading.Value == $"{shown} — {shown}");
        Assert.Contains(school.Word.All("t"), text => text.Value == $"{shown} — {shown}");
        var cell = school.Sheet(1).All("c").Single(each => each.Attribute("r")!.Value == "A2");
        Assert.Equal(("inlineStr", shown), (cell.Attribute("t")!.Value, cell.Value));
        Assert.Empty(school.Sheet(1).All("f"));
    }

    [Fact]
    public void The_workbook_has_real_numbers_filters_and_frozen_heads()
    {
        var school = Examples.School().In(Language.Russian);
        var sheet = school.Sheet(1);
        Assert.Equal(school.Result.Members[0].Utilisation, (double)sheet.All("v").First());
        Assert.Equal(
            $"A1:R{school.Result.Members.Count + 1}", sheet.All("autoFilter").Single().Attribute("ref")!.Value);
        Assert.Equal("frozen", sheet.All("pane").Single().Attribute("state")!.Value);
        Assert.Equal(school.Result.Members.Sum(member => member.Options.Count) + 1, school.Sheet(3).All("row").Count());
        Assert.Equal(school.Result.Design.Cost, (double)school.Sheet(4).All("v").Last());
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes_and_another_gives_another_hash()
    {
        static string Hash(Written written) =>
            written.Page.All("p").Single(p => p.Value.Contains("SHA-256")).Value[^64..];
        var (first, second) = (Examples.School(), Examples.School());
        foreach (var name in new[] { "report.html", "report.docx", "schedule.xlsx" })
            Assert.Equal(first.Bytes(name), second.Bytes(name));
        second.Project.Members[0].Storey += "0";
        Assert.NotEqual(Hash(first), Hash(second));
        Assert.Equal("e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855", Hash(new(new(), new())));
    }

    [Fact]
    public void A_photograph_is_known_by_its_content_and_is_only_named_by_default()
    {
        Assert.True(Photograph.Of(Jpeg) is { Format: "jpeg", Width: 400, Height: 300, Turns: 1 });
        Assert.False(ReportFiles.IsPhotograph("<svg xmlns='http://www.w3.org/2000/svg'/>"u8.ToArray()));
        Assert.False(ReportFiles.IsPhotograph([.. Png, .. new byte[ReportFiles.MostPhotographBytes]]));
        for (var length = 0; length < 46; length++)
            Assert.False(ReportFiles.IsPhotograph(Jpeg[..length]));

        var page = Examples.Classroom(project => project.Members[0].Defects[0].Photograph = "crack.png").Page;
        Assert.Empty(page.All("img"));
        Assert.Contains("the file crack.png is not included", page.Value);
    }

    private static void AssertValid(Written written)
    {
        using var word = WordprocessingDocument.Open(new MemoryStream(written.Bytes("report.docx")), false);
        using var excel = SpreadsheetDocument.Open(new MemoryStream(written.Bytes("schedule.xlsx")), false);
        var validator = new OpenXmlValidator(FileFormatVersions.Office2016);
        var token = TestContext.Current.CancellationToken;
        var errors = validator.Validate(word, token).Concat(validator.Validate(excel, token));
        Assert.Empty(errors.Select(error => $"{error.Node?.LocalName}: {error.Description}").Distinct());
    }
}
