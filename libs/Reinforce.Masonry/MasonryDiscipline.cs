namespace Reinforce.Masonry;

/// <summary>Checks and strengthening of masonry piers, walls and lintels.</summary>
public sealed class MasonryDiscipline() : Discipline(Service.Masonry);
