namespace Reinforce.Sections;

/// <summary>A state on a load line, found by prescribing the deformation T = D·plane.</summary>
internal struct Station
{
    /// <summary>Limits are met to this share of their value.</summary>
    public const double LimitPrecision = 1e-9;

    public Triple Plane;
    public Response Response;
    public Usage Usage;
    public Settled Settled;

    public readonly bool IsAdmissible => Settled == Settled.Stable && Usage.Ratio <= 1 + LimitPrecision;

    /// <summary>The state with the deformation of the guess.</summary>
    public static Station Near(Model model, in LoadLine line, Triple guess, bool holdD = true)
    {
        Station station;
        station.Plane = guess;
        station.Settled = Equilibrium.Settle(model, line, holdD, ref station.Plane, out station.Response);
        station.Usage = model.Use(station.Plane);
        return station;
    }

    public readonly double T(in LoadLine line) => Plane.Dot(line.D);

    /// <summary>λ.</summary>
    public readonly double Load(in LoadLine line) => (Response.Forces - line.Start).Dot(line.D);

    /// <summary>The change of the plane with T.</summary>
    public readonly Triple Tangent(Model model, in LoadLine line) =>
        line.D - line.Solve(Response, Response.Times(line.D), holdD: true, model.LeastStiffness, out _);

    /// <summary>The change of λ with T.</summary>
    public readonly double Slope(Model model, in LoadLine line) => Response.Times(Tangent(model, line)).Dot(line.D);

    /// <summary>The state at another T.</summary>
    public readonly Station Advance(Model model, in LoadLine line, double change) =>
        Near(model, line, Predict(model, line, change));

    /// <summary>Moves to another T that is known to lie within the limits; the usage is not updated.</summary>
    public void Move(Model model, in LoadLine line, double change)
    {
        Plane = Predict(model, line, change);
        Settled = Equilibrium.Settle(model, line, holdD: true, ref Plane, out Response);
    }

    public readonly SectionState State(Model model, in LoadLine line) => new(
        Solution.Solved, model.Scale.Plane(Plane), model.Scale.Forces(Response.Forces),
        Math.Sqrt(line.OffSquared(Response.Forces)) / model.Strength);

    /// <summary>Along the tangent, as far as that can be trusted.</summary>
    private readonly Triple Predict(Model model, in LoadLine line, double change)
    {
        var drift = change * (Tangent(model, line) - line.D);
        double squared = drift.Dot(drift), reach = 4 * Plane.Dot(Plane) + 4e-6;
        return Plane + change * line.D + (squared > reach ? Math.Sqrt(reach / squared) : 1) * drift;
    }
}
