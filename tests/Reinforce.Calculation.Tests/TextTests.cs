using System.Text.Json;
using System.Text.RegularExpressions;

namespace Reinforce.Calculation.Tests;

public partial class TextTests
{
    private static readonly string[] SourceFolders = ["libs", "cli", "services"];

    [Fact]
    public void Every_text_is_in_every_language_with_the_same_arguments()
    {
        static string Arguments(string text) =>
            string.Concat(Placeholder().Matches(text).Select(m => m.Value).Distinct().Order());
        Assert.Empty(
            from entry in Texts.All
            from language in Enum.GetValues<Language>()
            let text = entry.Value.In(language)
            where text.Length == 0 || Arguments(text) != Arguments(entry.Value.English)
            select $"{entry.Key} in {language}");
    }

    [Fact]
    public void No_key_is_defined_twice()
    {
        var keys = Directory
            .GetFiles(Repository.PathTo("libs", "Reinforce.Contracts", "Texts"))
            .SelectMany(path =>
                JsonElement.Parse(File.ReadAllText(path)).EnumerateObject().Select(entry => entry.Name));
        Assert.Empty(keys.CountBy(key => key).Where(pair => pair.Value > 1).Select(pair => pair.Key));
    }

    [Fact]
    public void Every_key_in_the_source_has_a_text()
    {
        var areas = Texts.All.Keys.Select(key => key.Split('.')[0]).ToHashSet();
        var obj = $"{Path.DirectorySeparatorChar}obj{Path.DirectorySeparatorChar}";
        var keys =
            from folder in SourceFolders
            from path in Directory.GetFiles(Repository.PathTo(folder), "*.cs", SearchOption.AllDirectories)
            where !path.Contains(obj, StringComparison.Ordinal)
            from match in Key().Matches(File.ReadAllText(path))
            where areas.Contains(match.Groups[2].Value)
            select match.Groups[1].Value;

        // A field's path has the form of a key too, but never a hyphen.
        Assert.Empty(keys.Where(key => key.Contains('-') && !Texts.All.ContainsKey(key)).Distinct());
    }

    [Fact]
    public void Every_kind_and_technique_has_a_title()
    {
        var kinds = Member
            .Descriptor.Oneofs.Single(oneof => oneof.Name == "kind")
            .Fields.Select(field => "kind." + field.Name);
        var keys = kinds.Concat(MemberParts.TechniqueNames.Select(name => "technique." + name));
        Assert.Empty(keys.Select(key => key.Replace('_', '-')).Except(Texts.All.Keys));
    }

    [Fact]
    public void A_users_text_is_not_read_as_a_placeholder_and_numbers_take_the_decimal_mark()
    {
        var notice = Notices.Create(NoticeKind.Info, "common.from-measurement", "{1}", 2.5);
        Assert.Equal("{1} comes from measurement 2.5.", notice.Text);
        Assert.Equal("1.001", Texts.Number(1.0004));
        Assert.EndsWith("2,5.", Texts.Format(notice, Language.Ukrainian), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("\"(([a-z]+)\\.[a-z0-9.-]*[a-z0-9])\"")]
    private static partial Regex Key();
}
