using System.Text.Json;
using System.Text.Json.Serialization;

namespace Reinforce.Survey.Defects;

/// <summary>A row of rules.json. A condition that it does not state holds for every defect.</summary>
internal sealed record DefectRule(DefectKind[] Kinds, string Citation)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    public static IReadOnlyList<DefectRule> All { get; } = Load();

    public ElementMaterial[]? Materials { get; init; }

    /// <summary>By the defect's field, or by <c>sag</c>: deflection over span. An absent size is in no range.</summary>
    public Dictionary<string, Bounds> Sizes { get; init; } = [];

    /// <summary>The rule holds when this size was not measured, and the assessment then stays open.</summary>
    public string? Lacks { get; init; }

    public DefectCause[]? Causes { get; init; }

    public bool? Active { get; init; }

    public bool? AtSupport { get; init; }

    public DamageGroup Group { get; init; }

    public bool NearFailure { get; init; }

    public string? Cause { get; init; }

    public string[] Repairs { get; init; } = [];

    public bool Fits(ElementMaterial material, Defect defect) =>
        Kinds.Contains(defect.Kind)
        && Materials?.Contains(material) != false
        && Causes?.Contains(defect.Cause) != false
        && (Active ?? defect.Active) == defect.Active
        && (AtSupport ?? defect.AtSupport) == defect.AtSupport
        && (Lacks is null || Size(defect, Lacks) is null)
        && Sizes.All(size => Size(defect, size.Key) is { } value && size.Value.Hold(value));

    public static double? Size(Defect defect, string name)
    {
        if (name == "sag")
            return defect is { HasDeflectionMm: true, HasSpanMm: true } ? defect.DeflectionMm / defect.SpanMm : null;
        var field = Defect.Descriptor.FindFieldByName(name).Accessor;
        return field.HasValue(defect) ? Convert.ToDouble(field.GetValue(defect), null) : null;
    }

    private static DefectRule[] Load()
    {
        using var stream = typeof(DefectRule).Assembly.GetManifestResourceStream("rules.json")!;
        return JsonSerializer.Deserialize<DefectRule[]>(stream, Options)!;
    }

    internal sealed record Bounds(double? Over, double? From, double? UpTo, double? Below)
    {
        public bool Hold(double value) => !(value <= Over || value < From || value > UpTo || value >= Below);
    }
}
