using Reinforce.Concrete;

namespace Reinforce.Frp;

/// <summary>Strengthening of reinforced concrete with composites.</summary>
public sealed class FrpDiscipline() : Discipline(Service.Frp, typeof(ConcreteDiscipline).Assembly);
