namespace Reinforce.Concrete;

/// <summary>Checks and conventional strengthening of reinforced concrete.</summary>
public sealed class ConcreteDiscipline() : Discipline(Service.Concrete);
