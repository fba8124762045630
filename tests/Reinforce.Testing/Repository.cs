namespace Reinforce.Testing;

public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathTo(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>A file of the reference material that may lie beside the checkout, or null when it does not.</summary>
    public static string? Reference(params string[] parts) =>
        Path.Combine([Root, "..", "shared", .. parts]) is var path && Path.Exists(path) ? path : null;

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "global.json")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests run outside the checkout.");
        return folder.FullName;
    }
}
