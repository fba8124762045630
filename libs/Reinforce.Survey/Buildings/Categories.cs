namespace Reinforce.Survey.Buildings;

internal static class Categories
{
    private static readonly string[] Keys =
        ["survey.category-none", "survey.category-1", "survey.category-2", "survey.category-3", "survey.category-4"];

    public static string Key(this Category category) => Keys[(int)category];

    public static Category Worse(Category a, Category b) => a > b ? a : b;

    /// <summary>A category better than the rules give is a warning, so that a report cannot pass over it.</summary>
    public static Notice Record(CategoryOverride stated, Category proposed) => Notices.Create(
        stated.Category < proposed ? NoticeKind.Warning : NoticeKind.Info, "survey.overridden",
        Arg.Key(stated.Category.Key()), Arg.Key(proposed.Key()), stated.Reason);

    public static bool IsUsable(this CategoryOverride stated) => !string.IsNullOrWhiteSpace(stated.Reason);
}
