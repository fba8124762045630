using System.Numerics;

namespace Reinforce.Sections;

/// <summary>
/// A cross-section prepared for any number of solves, in N, mm and MPa with compression positive. It is immutable:
/// threads may share it, and no answer depends on an earlier call. Angles are in radians, from MomentY (0, which
/// compresses the top) towards MomentZ (π/2, which compresses the right).
/// </summary>
public sealed class CrossSection
{
    private readonly Model model;
    private readonly UprightSolver? upright;

    /// <param name="reference">Where the forces act; by default the centroid of the gross concrete.</param>
    /// <exception cref="InvalidSectionException">The parts do not make a section.</exception>
    public CrossSection(
        IEnumerable<Region> regions, IEnumerable<Bar> bars, bool barsDisplaceConcrete = false, Point? reference = null)
        : this([.. regions], [.. bars], barsDisplaceConcrete, reference, Vector.IsHardwareAccelerated, null)
    {
    }

    internal CrossSection(
        Region[] regions, Bar[] bars, bool barsDisplaceConcrete, Point? reference, bool vectors,
        Func<Region, Scale, Body>? integrate)
    {
        if (SectionFaults.Find(regions, bars) is { Count: > 0 } faults)
            throw new InvalidSectionException(faults);
        var hasConcrete = Array.Exists(regions, r => r.Law.IsConcrete);
        Reference = reference
            ?? Ring.Centroid(regions.Where(r => r.Law.IsConcrete == hasConcrete).SelectMany(r => r.Figure.Rings()));
        (Regions, Bars, BarsDisplaceConcrete) = (regions.AsReadOnly(), bars.AsReadOnly(), barsDisplaceConcrete);
        model = new(regions, bars, barsDisplaceConcrete, Reference, vectors, integrate);
        upright = model.Profile is { } profile ? UprightSolver.Of(model, profile, bars) : null;
    }

    public IReadOnlyList<Region> Regions { get; }

    public IReadOnlyList<Bar> Bars { get; }

    public bool BarsDisplaceConcrete { get; }

    /// <summary>The point at which the forces act.</summary>
    public Point Reference { get; }

    internal Model Model => model;

    /// <summary>
    /// The section with parts added while it has the given strain, usually that of <see cref="Balance"/> under the
    /// load during the works. The new parts follow the old in the lists, and the reference point stays.
    /// </summary>
    public CrossSection Strengthen(StrainPlane strainWhenAdded, IEnumerable<Region> regions, IEnumerable<Bar> bars) =>
        new(
            Regions.Concat(regions.Select(region => region with { Initial = strainWhenAdded })),
            Bars.Concat(bars.Select(bar => bar with { Initial = strainWhenAdded })),
            BarsDisplaceConcrete,
            Reference);

    /// <summary>The resultants of the stresses at a strain plane, whether or not it is within the limits.</summary>
    public Forces Integrate(StrainPlane plane)
    {
        model.Respond(model.Scale.Of(plane), out var response);
        return model.Scale.Forces(response.Forces);
    }

    /// <summary>The largest ratio of a strain to its limit.</summary>
    public double StrainRatio(StrainPlane plane) => model.Use(model.Scale.Of(plane)).Ratio;

    /// <summary>
    /// The strain plane under given forces. It is solved only if it is stable and within every limit.
    /// </summary>
    public SectionState Balance(Forces forces, Bending bending = Bending.Free) =>
        RaySolver.Balance(model, forces, bending);

    /// <summary>The factor on all three forces that brings the section to failure.</summary>
    public LoadCapacity Capacity(Forces forces, Bending bending = Bending.Free) =>
        RaySolver.Capacity(model, forces, bending);

    /// <summary>
    /// The largest moment at an axial force. It does not prove a smaller moment safe: near the ends of its axial
    /// range, or when prestressed, a section needs a least moment too. <see cref="Balance"/> proves that.
    /// </summary>
    public MomentCapacity MomentCapacity(double axial, double angle = 0, Bending bending = Bending.Free) =>
        Bend(axial, angle, bending, []);

    /// <summary>
    /// Fills the curve with states from no curvature to the end, the exact peak among them, and gives the capacity.
    /// </summary>
    public MomentCapacity MomentCurvature(
        double axial, Span<SectionState> curve, double angle = 0, Bending bending = Bending.Free)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(curve.Length, 3);
        return Bend(axial, angle, bending, curve);
    }

    /// <summary>
    /// The closed N-M diagram in one plane of bending: from pure compression through positive moments to tension and
    /// back. Empty if the section carries nothing in that plane.
    /// </summary>
    public IReadOnlyList<SectionState> AxialMomentDiagram(
        double angle = 0, int points = 48, Bending bending = Bending.Free) =>
        Diagrams.AxialMoment(model, angle, points, bending);

    /// <summary>The closed My-Mz diagram at an axial force. Empty if the section cannot carry that force.</summary>
    public IReadOnlyList<SectionState> MomentMomentDiagram(double axial, int points = 48) =>
        Diagrams.MomentMoment(model, axial, points);

    private MomentCapacity Bend(double axial, double angle, Bending bending, Span<SectionState> curve) =>
        angle is 0 or Math.PI && upright is not null
            && upright.TrySolve(axial, angle == 0 ? 1 : -1, curve, out var found)
            ? found
            : BendingSolver.Solve(model, BendingSolver.Line(axial, angle, bending), curve);
}
