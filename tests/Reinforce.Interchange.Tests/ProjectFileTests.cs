using System.Text;

namespace Reinforce.Interchange.Tests;

public class ProjectFileTests
{
    private const string Head = "format: reinforce/v1\nmembers:\n";
    private const string Sample = Head + "  - id: 1.10\n    name: Простенок\n    position: {x_m: 1.5, yM: 2}\n";

    [Theory]
    [InlineData("", "p.yaml: the file is empty")]
    [InlineData("# nothing\n", "p.yaml: the file is empty")]
    [InlineData("name: x", "p.yaml:1: format: missing")]
    [InlineData("name: x\nformat: reinforce/v9\nnew: 1", "p.yaml:2: format: unknown format 'reinforce/v9'")]
    [InlineData("- a", "p.yaml:1: expected fields")]
    [InlineData(Head + "  - id: a\n   name: b", "p.yaml:4: broken YAML")]
    [InlineData(Head + "  - {id: a, name: [\nb: 1", "broken YAML")]
    [InlineData(Head + "  - position:\n      x: 1\n    id: A",
        "p.yaml:4: member A: position: unknown field 'x'; the nearest known name is 'x_m'")]
    [InlineData(Head + "  - {id: A, position: {x_m: 1,5}}", "decimal comma")]
    [InlineData(
        Head + "  - id: A\n    constraints: {products: [1,5, 2,5]}", "p.yaml:4: this list seems to have decimal")]
    [InlineData(Head + "  - id: A\n    global_id: a\n    globalId: b", "p.yaml:5: member A: global_id: given twice")]
    [InlineData(Head + "  - id: A\n    pier: {}\n    wall: {}", "p.yaml:5: member A: wall: cannot stand beside 'pier'")]
    [InlineData(Head + "  - id: A\n  - id: A", "p.yaml:4: member A: id: duplicate id; it is first used on line 3")]
    [InlineData(Head + "  - name: A", "p.yaml:3: member: id: needs an id")]
    [InlineData(Head + "  - id: A\n\tname: b", "Line 4 has a tab")]
    [InlineData(Head + "  id: A", "p.yaml:2: members: expected a list")]
    [InlineData(Head + "  - *none", "p.yaml:3: the alias *none")]
    [InlineData(Head + "  - &self {id: A, position: *self}", "p.yaml:3: the alias *self")]
    [InlineData(Head + "---\nname: x", "p.yaml:3: a second YAML document")]
    [InlineData(Head + "rule_set: en", "p.yaml:3: rule_set: 'en' is not one of: snb, dbn, sp")]
    [InlineData(
        Head + "constraints:\n  target_utilisation: 7", "p.yaml:4: constraints.target_utilisation: Must be at most 1")]
    public void An_unusable_file_is_refused_with_its_place_and_cause(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => ProjectFile.Parse(text, "p.yaml")).Message);

    [Theory]
    [InlineData("{\"format\": \"reinforce/v1\",\n\"members\": [", "p.json:2: broken JSON")]
    [InlineData("{\"format\": \"reinforce/v1\"}\n{}", "p.json:2: broken JSON")]
    [InlineData("{\n\"name\": \"\\ud800\"}", "p.json:2: a broken \\u escape")]
    [InlineData("{\"members\": [\n{\"id\": \"A\",\n\"stroey\": 1}]}", "p.json:3: member A: unknown field 'stroey'")]
    public void Unusable_json_is_refused_with_its_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => ProjectFile.Parse(text, "p.json")).Message);

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Equal(
            "none/p.yaml: no such file", Assert.Throws<InputException>(() => ProjectFile.Read("none/p.yaml")).Message);

    [Theory]
    [InlineData("-1e9", "Must be at least")]
    [InlineData(".nan", "not a finite number")]
    [InlineData("1e999", "Must be a finite number")]
    [InlineData("12 m", "'12 m' is not a number")]
    [InlineData("1,250", "write 1250 or 1.250")]
    [InlineData("", "the value is missing")]
    [InlineData("[1]", "expected a single value")]
    public void A_wrong_value_is_left_to_make_its_own_member_invalid(string value, string cause)
    {
        var file = ProjectFile.Parse(
            Sample + $"  - id: B\n    position:\n      y_m: 0\n      x_m: {value}\n", "p.yaml");
        var notices = Validator.Violations(file.Project.Members[1]).Select(violation => violation.ToNotice());

        var fault = file.Faults(new MemberResult { Id = "B", Notices = { notices } }).Single(it => it.Field != "kind");

        Assert.StartsWith("p.yaml:9: member B: position.x_m: ", fault.ToString());
        Assert.Contains(cause, fault.Cause);
    }

    [Theory]
    [InlineData("12,5", 12.5)]
    [InlineData("0,125", 0.125)]
    [InlineData("1 250,5", 1250.5)]
    [InlineData("−3", -3)]
    [InlineData("'2.5E+2'", 250)]
    public void Numbers_are_read_as_people_type_them(string text, double expected) => Assert.Equal(
        expected, Members($"  - id: A\n    position:\n      x_m: {text}")[0].Position.XM);

    [Theory]
    [InlineData("dbn")]
    [InlineData("DBN")]
    [InlineData("RULE_SET_DBN")]
    [InlineData("rule-set-dbn")]
    public void Enum_values_have_a_short_form(string word) =>
        Assert.Equal(RuleSet.Dbn, Members($"  - {{id: A, rule_set: {word}}}")[0].RuleSet);

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1251, false)]
    public void The_encoding_changes_nothing(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes(Sample.ReplaceLineEndings("\r\n"))];

        var file = ProjectFile.Parse(bytes, "p.yaml");

        var expected = new Member { Id = "1.10", Name = "Простенок", Position = new() { XM = 1.5, YM = 2 } };
        Assert.Equal(expected, Assert.Single(file.Project.Members));
        Assert.Equal(codePage == 1251 ? 1 : 0, file.Warnings.Count);
    }

    [Fact]
    public void A_stray_byte_in_utf8_is_refused_rather_than_garbling_every_name()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(Sample), (byte)'#', 0xEB];

        Assert.StartsWith("p:6: ", Assert.Throws<InputException>(() => ProjectFile.Parse(bytes, "p")).Message);
    }

    [Fact]
    public void The_bare_NaN_that_scripts_write_in_json_spoils_only_its_member()
    {
        const string Json = """
            {"format": "reinforce/v1", "name": "a \" NaN", /* " */
             "members": [{"id": "A", "position": {"x_m": NaN, "y_m":-Infinity}}]}
            """;

        var project = ProjectFile.Parse(Json, "p.json").Project;

        Assert.Equal("a \" NaN", project.Name);
        Assert.Equal(new Position { XM = double.NaN, YM = double.NegativeInfinity }, project.Members[0].Position);
    }

    [Fact]
    public void Own_keys_win_over_merged_ones_and_lines_lead_to_the_anchor()
    {
        var file = ProjectFile.Parse(
            Head + "  - &first\n    id: A\n    global_id: g\n    storey: two\n"
                + "  - globalId: h\n    <<: *first\n    id: B", "p");

        Assert.Equal(new Member { Id = "B", GlobalId = "h", Storey = "two" }, file.Project.Members[1]);
        Assert.Equal(
            (6, 7, 7), (file.LineOf("B", "storey"), file.LineOf("B", "global_id"), file.LineOf("B", "pier.x")));
    }

    [Fact]
    public void Aliases_that_expand_past_the_limit_are_refused()
    {
        var levels = Enumerable.Range(1, 12).Select(
            i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]");

        var refusal = Assert.Throws<InputException>(
            () => ProjectFile.Parse("a0: &a0 x\n" + string.Join('\n', levels), "p"));

        Assert.Contains("aliases expand past the limit", refusal.Message);
    }

    [Theory]
    [InlineData("p.yaml")]
    [InlineData("p.json")]
    public void Deep_nesting_is_refused(string name) => Assert.Contains(
        "64", Assert.Throws<InputException>(
            () => ProjectFile.Parse("{\"a\": " + new string('[', 100_000), name)).Message);

    [Theory]
    [InlineData("p.yaml", Sample + "  - &a {id: \"B\\n\", rule_set: sp}\n  - {<<: *a, id: C, defects: [{}]}")]
    [InlineData("p.json", """{"format": "reinforce/v1", "members": [{"id": "\u0411", "position": {"x_m": 1e3}}]}""")]
    public void A_damaged_file_is_read_or_refused_and_nothing_else(string name, string text)
    {
        var random = new Random(4);
        var signs = "{}[]:,&*!|>'\"%@`\\-?#\t\n <u0"u8.ToArray();
        var refused = 0;
        for (var round = 0; round < 3000; round++)
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
                bytes[random.Next(bytes.Length)] = signs[random.Next(signs.Length)];

            if (Record.Exception(() => ProjectFile.Parse(bytes, name)) is not { } thrown)
                continue;
            Assert.True(thrown is InputException, $"{Encoding.UTF8.GetString(bytes)}\n{thrown}");
            refused++;
        }

        Assert.InRange(refused, 1000, 2999);
    }

    private static Member[] Members(string yaml) => [.. ProjectFile.Parse(Head + yaml, "p.yaml").Project.Members];
}
