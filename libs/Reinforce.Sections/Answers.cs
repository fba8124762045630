namespace Reinforce.Sections;

/// <summary>Forces in N and N·mm. Compression is positive; MomentY compresses +z and MomentZ compresses +y.</summary>
public readonly record struct Forces(double Axial, double MomentY, double MomentZ = 0)
{
    public Forces Times(double factor) => new(Axial * factor, MomentY * factor, MomentZ * factor);
}

/// <summary>ε = Origin + CurvatureY·z + CurvatureZ·y, compression positive; curvatures in 1/mm.</summary>
public readonly record struct StrainPlane(double Origin, double CurvatureY, double CurvatureZ = 0)
{
    internal bool IsFinite => double.IsFinite(Origin + CurvatureY + CurvatureZ);

    public double At(Point point) => Origin + CurvatureY * point.Z + CurvatureZ * point.Y;
}

/// <summary>How the section may bend.</summary>
public enum Bending
{
    /// <summary>The neutral axis turns until both moments balance.</summary>
    Free,

    /// <summary>The neutral axis stays square to the plane of bending, as in a beam held by a slab.</summary>
    Restrained,
}

public enum Solution
{
    /// <summary>The iteration failed. There is no answer, and the figures are not numbers.</summary>
    NotConverged,

    Solved,

    /// <summary>No state within the strain limits carries the forces.</summary>
    Exceeded,
}

public enum FailureMode
{
    None,
    ConcreteCrushing,
    SteelRupture,
    FrpStrainLimit,

    /// <summary>The resistance falls, on the concrete's falling branch, before any strain reaches its limit.</summary>
    PeakOfCurve,

    /// <summary>Nothing crosses the crack.</summary>
    Cracking,
}

/// <summary>A strain plane in equilibrium.</summary>
/// <param name="Forces">The resultants of the stresses, about the section's reference point.</param>
/// <param name="Residual">The force out of balance over the sum of all areas times their strengths.</param>
public readonly record struct SectionState(Solution Status, StrainPlane Plane, Forces Forces, double Residual)
{
    public bool IsSolved => Status == Solution.Solved;

    internal static SectionState None(Solution status) => new(
        status, new(double.NaN, double.NaN, double.NaN), new(double.NaN, double.NaN, double.NaN), double.NaN);
}

/// <summary>How far given forces can be scaled together.</summary>
/// <param name="Factor">λ: infinite for no load, zero when nothing can be carried, NaN without convergence.</param>
/// <param name="State">The state at failure.</param>
public readonly record struct LoadCapacity(double Factor, FailureMode Mode, SectionState State)
{
    /// <summary>1/λ.</summary>
    public double Utilisation => 1 / Factor;

    /// <summary>True only when the section is shown to carry the forces.</summary>
    public bool Carries => State.IsSolved && Factor >= 1;
}

/// <summary>The largest moment at a given axial force.</summary>
/// <param name="Moment">In N·mm, in the plane of bending; NaN unless the state is solved.</param>
/// <param name="State">The state at the largest moment.</param>
/// <param name="End">The state at which the curve ends; past the peak when the concrete softens.</param>
public readonly record struct MomentCapacity(double Moment, FailureMode Mode, SectionState State, SectionState End);
