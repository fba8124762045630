using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;
using Reinforce.Reports.Chapters;

namespace Reinforce.Reports.Tests;

public partial class LanguageTests
{
    [Fact]
    public void Every_input_field_and_choice_has_a_text()
    {
        static IEnumerable<FieldDescriptor> Kinds(MessageDescriptor message) =>
            message.Oneofs.Single(oneof => oneof.Name == "kind").Fields;
        var fields = Kinds(Member.Descriptor).SelectMany(kind => kind.MessageType.Fields.InDeclarationOrder())
            .Concat(Kinds(Measurement.Descriptor)).Concat(Findings.Descriptor.Fields.InDeclarationOrder()).ToList();
        HashSet<MessageDescriptor> seen = [];
        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i].FieldType == FieldType.Message && seen.Add(fields[i].MessageType))
                fields.AddRange(fields[i].MessageType.Fields.InDeclarationOrder());
        }

        var choices = fields.Where(field => field.FieldType == FieldType.Enum)
            .SelectMany(f => f.EnumType.Values.Skip(1));
        var missing = fields.Select(field => Inputs.Title(field).Key).Concat(choices.Select(Inputs.Key))
            .Except(Texts.All.Keys).ToList();
        Assert.True(missing.Count == 0, $"Add to Texts/report-inputs.json: {string.Join(", ", missing)}");
    }

    [Theory]
    [InlineData(Language.Russian)]
    [InlineData(Language.Ukrainian)]
    public void No_unit_or_citation_keeps_an_english_word(Language language)
    {
        var say = new Wording(language);
        var results = Examples.All.Value.ConvertAll(example => example.Result);
        var checks = results.SelectMany(result => result.Members
            .SelectMany(m => m.Checks.Concat(m.Condition?.Checks ?? []))
            .Concat(result.Measurements.SelectMany(m => m.Checks)).Concat(result.Building.Checks)).ToList();
        var steps = checks.SelectMany(check => check.Steps).ToList();
        var units = steps.Select(step => step.Unit)
            .Concat(checks.SelectMany(check => check.Charts).SelectMany(chart => new[] { chart.XUnit, chart.YUnit }));
        var citations = steps.Select(step => step.Citation).Concat(Texts.All.Values.Select(text => text.Citation ?? ""))
            .Concat(results.SelectMany(r => r.Members).SelectMany(m => m.Condition?.Defects ?? [])
                .SelectMany(d => d.Citations));
        var left = units.Select(say.Unit).Where(unit => unit.Any(char.IsAsciiLetterLower))
            .Concat(citations.Select(say.Citation).Where(citation => EnglishWord().IsMatch(citation))).Distinct();
        Assert.Equal("", string.Join('\n', left).Trim());
        Assert.Equal("кН·м/м", say.Unit("kN·m/m"));
        Assert.Equal("ДБН В.2.6-98, табл. 3.1, A500C", say.Citation("DBN V.2.6-98, table 3.1, A500C"));
    }

    [Fact]
    public void No_key_is_printed_and_a_translation_says_that_it_is_not_reviewed()
    {
        var school = Examples.School();
        foreach (var language in Enum.GetValues<Language>())
        {
            var text = school.In(language).Page.All("main").Single().Value;
            Assert.DoesNotMatch(@"\b(report|field|choice|kind|technique|quantity)\.(?!docx|html)[a-z]|\{[0-9]\}", text);
            Assert.Equal(language != Language.English, text.Contains(Texts.Get("report.translation", language)));
        }
    }

    [GeneratedRegex("[a-z]{2}")]
    private static partial Regex EnglishWord();
}
