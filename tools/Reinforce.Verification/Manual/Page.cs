namespace Reinforce.Verification.Manual;

/// <summary>What stands in the page between two comments with this name.</summary>
internal sealed record Block(string Name, string Text);

/// <summary>The verification manual. Its words are kept in the page, and its figures come from here.</summary>
internal static class Page
{
    public const string Command = "dotnet run --project tools/Reinforce.Verification -- manual";

    public static string Path { get; } = Repository.PathTo("docs", "verification.md");

    /// <summary>The blocks that need nothing but the checkout.</summary>
    public static IEnumerable<Block> OwnBlocks()
    {
        var (cases, peers) = (new ReferenceCases(), new PeerSections());
        return
        [
            new("summary", Markdown.Table("Compared with | Result", [.. cases.Summary(), peers.Summary()])),
            new("printed", cases.Printed()),
            new("derived", cases.Derived()),
            new("peers", peers.Table()),
            new("constants", Constants.Table()),
        ];
    }

    /// <summary>The page with these blocks replaced and any others kept.</summary>
    public static string Fill(string page, IEnumerable<Block> blocks)
    {
        foreach (var (name, text) in blocks)
        {
            var (opening, closing) = ($"<!-- generated: {name} -->", $"<!-- end: {name} -->");
            var start = page.IndexOf(opening, StringComparison.Ordinal);
            var end = page.IndexOf(closing, StringComparison.Ordinal);
            if (start < 0 || end < start)
                throw new InvalidDataException($"The page needs the lines {opening} and {closing}, in that order.");
            page = $"{page[..start]}{opening}\n\n{text}\n\n{page[end..]}";
        }

        return page;
    }
}
