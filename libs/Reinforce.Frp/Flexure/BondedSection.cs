using Reinforce.Concrete.FreeSections;
using Reinforce.Sections;

namespace Reinforce.Frp.Flexure;

/// <summary>
/// A section in two stages: bare under the load at bonding, then with a composite that feels the rest.
/// </summary>
internal sealed class BondedSection
{
    private const int CurvePoints = 40;

    private readonly Bar strip;
    private (double Axial, MomentCapacity Bonded, MomentCapacity Bare) last = (double.NaN, default, default);

    public BondedSection(CrossSection bare, StrainPlane atBonding, Bar composite)
    {
        (Bare, AtBonding) = (bare, atBonding);
        strip = composite with { Initial = atBonding, External = true };
        Bonded = strip.Area > 0 ? bare.Strengthen(atBonding, [], [strip]) : bare;
    }

    public CrossSection Bare { get; }

    public CrossSection Bonded { get; }

    public StrainPlane AtBonding { get; }

    /// <summary>The stretch at the composite's level when it is bonded.</summary>
    public double StrainAtBonding => -AtBonding.At(strip.At);

    /// <summary>The check fails if the bare section cannot carry the load at bonding.</summary>
    public static BondedSection Of(Sheet sheet, CrossSection bare, Forces works, Bar composite) =>
        new(bare, works == default ? default : State(sheet, bare, works, "section.fails-during-works").Plane,
            composite);

    /// <summary>A state that must exist, or the check fails for the given reason.</summary>
    public static SectionState State(Sheet sheet, CrossSection section, Forces forces, string otherwise)
    {
        var state = section.Balance(forces, Bending.Restrained);
        SectionTrace.RequireConverged(sheet, state);
        sheet.RequireAdequate(state.IsSolved, otherwise);
        return state;
    }

    public BondedSection WithArea(double area) => new(Bare, AtBonding, strip with { Area = area });

    /// <summary>The composite's stretch, prestrain included; none when it is compressed.</summary>
    public double Strain(StrainPlane plane) => Math.Max(-strip.Strain(plane), 0);

    /// <summary>The capacities with and without the composite. Most combinations share their axial force.</summary>
    public (MomentCapacity Bonded, MomentCapacity Bare) Capacities(Sheet sheet, double axial)
    {
        if (last.Axial != axial)
        {
            last = (
                axial, Bonded.MomentCapacity(axial, 0, Bending.Restrained),
                Bare.MomentCapacity(axial, 0, Bending.Restrained));
        }

        SectionTrace.RequireConverged(sheet, last.Bonded.State);
        SectionTrace.RequireConverged(sheet, last.Bare.State);
        return (last.Bonded, last.Bare);
    }

    /// <summary>The composite's stress under a moment; its limit when the section cannot get there with it.</summary>
    public double Stress(Sheet sheet, Forces forces)
    {
        var state = Bonded.Balance(forces, Bending.Restrained);
        SectionTrace.RequireConverged(sheet, state);
        return strip.Law.Modulus * (state.IsSolved ? Strain(state.Plane) : strip.Law.TensionLimit);
    }

    /// <summary>The moment-curvature curves before and after.</summary>
    public void Chart(Sheet sheet, double axial)
    {
        if (!sheet.Tracing)
            return;
        var (chart, states) = (SectionTrace.CurvatureChart(), new SectionState[CurvePoints]);
        if (Bare.MomentCurvature(axial, states, 0, Bending.Restrained).State.IsSolved)
            chart.Series.Add(SectionTrace.Curve("frp.before", states));
        var failure = Bonded.MomentCurvature(axial, states, 0, Bending.Restrained).State;
        if (failure.IsSolved)
            chart.Series.Add(SectionTrace.Curve("frp.after", states));
        sheet.Chart(chart);
        DepthCharts.Add(sheet, Bonded, failure);
    }
}
