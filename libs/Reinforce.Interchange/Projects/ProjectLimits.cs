namespace Reinforce.Interchange;

/// <summary>A project file past one of these limits is refused.</summary>
public static class ProjectLimits
{
    /// <summary>An IFC file, unpacked.</summary>
    public static int ModelBytes => 512 << 20;

    /// <summary>A workbook, unpacked.</summary>
    public static int WorkbookBytes => 512 << 20;

    /// <summary>All the models and workbooks of one project, unpacked.</summary>
    public static int AllSourcesBytes => 1024 << 20;

    /// <summary>In one workbook or CSV file.</summary>
    public static int Cells => 20_000_000;

    public static int JsonBytes => 256 << 20;

    /// <summary>Lower than for JSON, because YAML takes far more time and memory to read.</summary>
    public static int YamlBytes => 32 << 20;

    /// <summary>The size of a YAML file's content once every alias and merge key is written out.</summary>
    public static int ExpandedYamlBytes => 64 << 20;

    /// <summary>Items of any list. Most lists have a lower limit, which makes only their member INVALID.</summary>
    internal const ulong ListItems = 1_000_000;

    /// <summary>Lists and mappings inside one another.</summary>
    public static int Depth => 64;
}
