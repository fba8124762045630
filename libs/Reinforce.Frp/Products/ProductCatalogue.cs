namespace Reinforce.Frp.Products;

/// <summary>
/// The products of Bambura et al., tables 3.1-3.2, and Kondratchik, tables 10.5-10.12, and a project's own.
/// </summary>
internal static class ProductCatalogue
{
    private static readonly Dictionary<string, FrpProduct> BuiltIn =
        Read().ToDictionary(product => Normal(product.Name));

    public static bool IsBuiltIn(FrpProduct product) => ReferenceEquals(Find(product.Name), product);

    /// <summary>The project's products, then the built-in ones that they do not replace.</summary>
    public static IEnumerable<FrpProduct> All(Book book, FrpForm form) => book.Basis.Products
        .Where(product => product.Name.Length > 0 && Validator.Violations(product).Count == 0)
        .Concat(BuiltIn.Values)
        .DistinctBy(product => Normal(product.Name))
        .Where(product => product.Form == form);

    public static FrpProduct Of(Book book, Composite material, string field)
    {
        if (material.Properties is { } own)
            return own;
        var name = Normal(material.Product);
        var listed = book.Basis.Products.Where(product => Normal(product.Name) == name).ToList();
        if (listed.Count > 0)
        {
            book.RequireValid(
                listed.Count == 1 && Validator.Violations(listed[0]).Count == 0, field + ".product", "frp.bad-product",
                material.Product);
            return listed[0];
        }

        if (!BuiltIn.TryGetValue(name, out var known))
        {
            var names = book.Basis.Products.Concat(BuiltIn.Values).Select(product => product.Name);
            book.RequireValid(
                false, field + ".product", "frp.unknown-product", material.Product, string.Join(", ", names));
        }

        return known;
    }

    private static FrpProduct? Find(string name) => BuiltIn.GetValueOrDefault(Normal(name));

    private static string Normal(string name) =>
        name.Replace(" ", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal).ToUpperInvariant();

    private static FrpProduct[] Read()
    {
        using var reader =
            new StreamReader(typeof(ProductCatalogue).Assembly.GetManifestResourceStream("products.json")!);
        return [.. Basis.Parser.ParseJson(reader.ReadToEnd()).Products];
    }
}
