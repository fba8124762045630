namespace Reinforce.Rigidity;

/// <summary>Tension belts for cracked buildings, and the natural period.</summary>
public sealed class RigidityDiscipline() : Discipline(Service.Rigidity);
