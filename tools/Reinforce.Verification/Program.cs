using Reinforce.Verification.Experiments;
using Reinforce.Verification.Manual;

if (args is not (["manual"] or ["manual", _]))
{
    Console.Error.WriteLine(
        "manual [FOLDER]   rewrites the tables of docs/verification.md; with a folder of test databases, also theirs");
    return 2;
}

try
{
    var laboratory = args is [_, var folder] ? new Laboratory(folder) : null;
    var page = Page.Fill(File.ReadAllText(Page.Path), [.. Page.OwnBlocks(), .. laboratory?.Blocks() ?? []]);
    foreach (var (name, svg) in laboratory?.Plots() ?? [])
        File.WriteAllText(Repository.PathTo("docs", "verification", name + ".svg"), svg);
    File.WriteAllText(Page.Path, page);
    Console.WriteLine($"Wrote {Page.Path}");
    return 0;
}
catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
