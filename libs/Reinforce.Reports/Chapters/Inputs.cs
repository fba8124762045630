using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>What the engineer gave, read from the message itself, so that a new field needs only its text.</summary>
internal sealed class Inputs(Wording say)
{
    private const int MostRows = 50;
    private const int MostValues = 200;

    /// <summary>The longer endings stand first.</summary>
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_mpa_per_m_per_s", "MPa·s/m"), ("_kn_per_m3", "kN/m³"), ("_kn_per_m", "kN/m"), ("_kg_per_m", "kg/m"),
        ("_t_per_m", "t/m"), ("_mm2_per_m", "mm²/m"), ("_m_per_s", "m/s"), ("_per_deg_c", "1/°C"), ("_per_m", "1/m"),
        ("_deg_c", "°C"), ("_knm2", "kN·m²"), ("_knm", "kN·m"), ("_kn", "kN"), ("_mpa", "MPa"), ("_kpa", "kPa"),
        ("_mm2", "mm²"), ("_mm3", "mm³"), ("_mm4", "mm⁴"), ("_mm", "mm"), ("_m2", "m²"), ("_m3", "m³"), ("_m", "m"),
        ("_percent", "%"), ("_deg", "°"), ("_c", "°C"), ("_kg", "kg"), ("_t", "t"), ("_us", "µs"), ("_s", "s"),
        ("_years", "years"), ("_hb", "HB"),
    ];

    public IEnumerable<Block> Of(IMessage? message)
    {
        List<Words[]> rows = [];
        if (message is not null)
            Add(rows, message, "");
        return rows.Count == 0
            ? []
            : [new Paragraph(Role.Label, say["report.inputs"]), new Table([new("", 30), new("", 70)], rows)];
    }

    /// <summary>A message's plain fields.</summary>
    public string Line(IMessage? message) => message is null
        ? ""
        : string.Join("; ", Given(message).Where(given => given.Field.FieldType != FieldType.Message).Select(Show));

    /// <summary>The key of a field's title, and the unit that its name ends in.</summary>
    internal static (string Key, string Unit) Title(FieldDescriptor field)
    {
        if (field.RealContainingOneof is not null && MemberParts.TechniqueNames.Contains(field.Name)
            && field.ContainingType.Name.EndsWith("Strengthening", StringComparison.Ordinal))
        {
            return ("technique." + field.Name.Replace('_', '-'), "");
        }

        if (field is { Name: "angle", FieldType: FieldType.Message })
            return ("field.rolled-angle", "");

        var (ending, unit) = Array.Find(Units, each => field.Name.EndsWith(each.Ending, StringComparison.Ordinal));
        return ("field." + field.Name[..^(ending?.Length ?? 0)].Replace('_', '-'), unit ?? "");
    }

    /// <summary>SURFACE_VERY_SMOOTH has the key choice.surface-very-smooth.</summary>
    internal static string Key(EnumValueDescriptor value) =>
        "choice." + value.Name.ToLowerInvariant().Replace('_', '-');

    private static IEnumerable<(FieldDescriptor Field, object Value)> Given(IMessage message) =>
        from field in message.Descriptor.Fields.InDeclarationOrder()
        let value = field.Accessor.GetValue(message)
        where field.HasPresence ? field.Accessor.HasValue(message) : value switch
        {
            IList list => list.Count > 0,
            Enum choice => Convert.ToInt32(choice, null) != 0,
            _ => value is not ("" or false or 0 or 0.0),
        }
        select (field, value);

    private void Add(List<Words[]> rows, IMessage message, string path)
    {
        var parts = Given(message).Where(given => given.Field.FieldType == FieldType.Message).ToList();
        if (Line(message) is var line && (line.Length > 0 || (parts.Count == 0 && path.Length > 0)))
            rows.Add([Capital(path.Length > 0 ? path : say["report.general"]), line]);
        foreach (var (field, value) in parts)
        {
            // A technique's name says that it is a strengthening.
            var key = Title(field).Key;
            var inner = path.Length == 0 || key.StartsWith("technique", StringComparison.Ordinal)
                ? Text(key)
                : $"{path} › {Text(key)}";
            var items = value is IList list ? list.Cast<IMessage>().ToList() : [(IMessage)value];
            if (items.Count > 0 && items.TrueForAll(item => item is Vertex))
            {
                var points = items.Cast<Vertex>().Select(point => $"({Number(point.YMm)}; {Number(point.ZMm)})");
                rows.Add([Capital(inner), $"(y; z), {say.Unit("mm")}: {Listed([.. points])}"]);
                continue;
            }

            foreach (var (index, item) in items.Take(MostRows).Index())
                Add(rows, item, items.Count > 1 ? $"{inner} ({index + 1})" : inner);
            if (items.Count > MostRows)
                rows.Add([Capital(inner), say.Say("report.and-more", "…", items.Count - MostRows)]);
        }
    }

    private string Show((FieldDescriptor Field, object Value) given)
    {
        var (key, unit) = Title(given.Field);
        string One(object value) => value switch
        {
            double number => Number(number),
            bool yes => say[yes ? "report.yes" : "report.no"],
            Enum choice when given.Field.EnumType.FindValueByNumber(Convert.ToInt32(choice, null)) is { } named =>
                Text(Key(named)),
            _ => $"{value}",
        };
        var shown = given.Value is IList list ? Listed([.. list.Cast<object>().Select(One)]) : One(given.Value);
        return $"{Text(key)}:\u00A0{shown}{say.After(unit)}";
    }

    private string Number(double value) => say.Number(value, 7);

    private string Listed(List<string> values) => values.Count <= MostValues
        ? string.Join(" | ", values)
        : say.Say("report.and-more", string.Join(" | ", values.Take(MostValues)), values.Count - MostValues);

    private string Text(string key) =>
        Texts.All.ContainsKey(key) ? say[key] : key[(key.IndexOf('.') + 1)..].Replace('-', ' ');

    private static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
