using System.Text.RegularExpressions;

namespace Reinforce.Verification.Manual;

/// <summary>The constants that the source marks as not confirmed.</summary>
internal static partial class Constants
{
    public static string Table() => Markdown.Table(
        "Notice | What is not confirmed | Used in", Rows().OrderBy(row => row[0], StringComparer.Ordinal));

    /// <summary>A key that is not a literal is refused, since the table would miss it.</summary>
    public static IEnumerable<string> KeysIn(string source, string place) => Call().Matches(source).Select(call =>
        call.Groups["key"] is { Success: true } key
            ? key.Value
            : throw new InvalidDataException($"{place}: Unconfirmed needs a literal key, for the manual to list it."));

    private static IEnumerable<string[]> Rows() =>
        from path in Directory.GetFiles(Repository.PathTo("libs"), "*.cs", SearchOption.AllDirectories)
        let place = Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')
        where !place.Contains("/obj/", StringComparison.Ordinal)
        from key in KeysIn(File.ReadAllText(path), place).Distinct()
        group $"[{Path.GetFileNameWithoutExtension(path)}](../{place})" by key into uses
        select new[] { $"`{uses.Key}`", Texts.Get(uses.Key), string.Join(", ", uses.Order(StringComparer.Ordinal)) };

    [GeneratedRegex("""\.Unconfirmed\(\s*("(?<key>[^"]+)")?""")]
    private static partial Regex Call();
}
