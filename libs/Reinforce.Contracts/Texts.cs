using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Reinforce.V1;

namespace Reinforce.Contracts;

public enum Language
{
    English,
    Russian,
    Ukrainian,
}

/// <summary>A text in every language. One that titles a method also has the method's citation.</summary>
public sealed record Text(string English, string Russian, string Ukrainian, string? Citation)
{
    public string In(Language language) => language switch
    {
        Language.Russian => Russian,
        Language.Ukrainian => Ukrainian,
        _ => English,
    };
}

/// <summary>The titles and notices of results, by key.</summary>
public static partial class Texts
{
    public static IReadOnlyDictionary<string, Text> All { get; } = Load();

    /// <summary>An unknown key, as from a newer service, is shown as it is.</summary>
    public static string Get(string key, Language language = Language.English) =>
        All.TryGetValue(key, out var text) ? text.In(language) : key;

    /// <summary>The title of a technique, or of several that are joined by plus signs.</summary>
    public static string Technique(string names, Language language) =>
        string.Join(" + ", names.Split('+').Select(name => Get("technique." + name.Replace('_', '-'), language)));

    public static string Format(Notice notice, Language language = Language.English)
    {
        if (!All.TryGetValue(notice.Key, out var text))
            return notice.Text.Length > 0 ? notice.Text : notice.Key;
        if (notice.Arguments.Count == 0)
            return text.In(language);

        // One pass, so that braces in a user's own text stay as they are.
        return Placeholder().Replace(text.In(language), match =>
            match.Value[1] - '0' is var index && index < notice.Arguments.Count
                ? Show(notice.Arguments[index], language)
                : match.Value);
    }

    public static string Format(string key, Language language, params ReadOnlySpan<Arg> arguments) =>
        Format(Notices.Create(NoticeKind.Info, key, arguments), language);

    /// <summary>Four significant digits, or all the whole ones, with the language's decimal mark.</summary>
    public static string Number(double value, Language language = Language.English)
    {
        // A utilisation just over one must not read as one.
        var text = Digits.Plain(value is > 1 and < 1.001 ? 1.001 : value, 4);
        return language == Language.English ? text : text.Replace('.', ',');
    }

    private static string Show(Argument argument, Language language) => argument.ValueCase switch
    {
        Argument.ValueOneofCase.Number => Number(argument.Number, language),
        Argument.ValueOneofCase.Key => Get(argument.Key, language),
        _ => argument.Text,
    };

    private static Dictionary<string, Text> Load()
    {
        var texts = new Dictionary<string, Text>(StringComparer.Ordinal);
        var assembly = typeof(Texts).Assembly;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            using var file = JsonDocument.Parse(stream);
            foreach (var entry in file.RootElement.EnumerateObject())
            {
                string? Part(string part) => entry.Value.TryGetProperty(part, out var it) ? it.GetString() : null;
                texts[entry.Name] = new Text(Part("en") ?? "", Part("ru") ?? "", Part("uk") ?? "", Part("citation"));
            }
        }

        return texts;
    }

    [GeneratedRegex(@"\{[0-9]\}")]
    private static partial Regex Placeholder();
}

/// <summary>Numbers as a calculation prints them, whatever the machine's locale.</summary>
public static class Digits
{
    /// <summary>Whole digits are never dropped; only very large and very small numbers get an exponent.</summary>
    public static string Plain(double value, int significant)
    {
        var size = Math.Abs(value);
        if (size == 0)
            return "0";
        if (!double.IsFinite(value))
            return value.ToString(CultureInfo.InvariantCulture);
        if (size is < 1e-5 or >= 1e7)
            return value.ToString("0." + new string('#', significant - 1) + "e0", CultureInfo.InvariantCulture);

        var decimals = Math.Max(0, significant - 1 - (int)Math.Floor(Math.Log10(size)));
        return value.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }
}
