using MathNet.Numerics.RootFinding;

namespace Reinforce.Frp.Flexure;

/// <summary>Flexure by the rectangular stress block of SNB, with strains from the depth of the block.</summary>
internal static class StressBlock
{
    public const string Method = "frp.flexure-stress-block";

    /// <summary>The soffit's stretch at bonding, in the cracked elastic section.</summary>
    public static Term StrainAtBonding(Sheet sheet, BeamFace face, Term moment)
    {
        if (moment <= 0)
            return 0;
        var (source, ecm) = (Kondratchik.At("(10.20)-(10.22)"), face.Concrete.Ecm);
        Term Inertia(Term x, int power)
        {
            Term Lever(Term arm) => power == 1 ? arm : Sq(arm);
            var overhangs = face.HasCompressedFlange ? face.FlangeWidth - face.Width : 0;
            var sum = (face.Width + overhangs) * Pow(x, power + 1) / (power + 1);
            if (overhangs > 0 && x > face.FlangeThickness)
                sum -= overhangs * Pow(x - face.FlangeThickness, power + 1) / (power + 1);
            foreach (var layer in face.Tension)
                sum += layer.Steel.Es / ecm * layer.Area * Lever(x - layer.Depth);
            foreach (var layer in face.Compression)
                sum += (layer.Steel.Es / ecm - 1) * layer.Area * Lever(x - layer.Depth);
            return sum;
        }

        var depth = Root(sheet, "x_0", source, face, (_, x) => Inertia(x, 1).Value, null);
        var inertia = sheet.Step("I_0", Unit.Mm4, source, Inertia(depth, 2));
        sheet.RequireAdequate(inertia > 1, "section.fails-during-works");
        var strain = sheet.Step(
            "ε_0", Unit.Ratio, source, moment * (face.Height - depth) / (ecm * inertia), "soffit_strain_at_bonding");
        sheet.Erratum("frp.strain-at-bonding");
        return strain;
    }

    /// <param name="limit">The composite's usable strain.</param>
    public static Term Capacity(Sheet sheet, BeamFace face, Term area, Term modulus, Term limit, Term atBonding)
    {
        var source = Kondratchik.At("(10.4)-(10.19)");
        var (fcd, b, h) = (face.Concrete.Fcd, face.Width, face.Height);
        var omega = sheet.Step("ω", Unit.Ratio, source, 0.85 - 0.008 * fcd);
        var crushing = sheet.Step("ε_cu", Unit.Ratio, Kondratchik.At("(10.18)"), 0.002 / (1 - omega / 1.1));
        var greatest = sheet.Step("f_fu", Unit.MPa, Kondratchik.At("(10.7)"), modulus * limit, "frp_stress_limit");
        Term Free(Term depth, Term x) => crushing * (omega * depth / x - 1);
        bool Debonds(Term x) => Free(h, x) - atBonding > limit;
        Term Composite(Term x) => Clamp(modulus * (Free(h, x) - atBonding), 0, greatest);

        // The print lets the bars strain on after the composite has come off; here they stop with it.
        Term Stretch(Term depth, Term x) =>
            Debonds(x) ? (limit + atBonding) * (omega * depth - x) / (omega * h - x) : Free(depth, x);
        Term Steel(Layer layer, Term x) =>
            Clamp(layer.Steel.Es * Stretch(layer.Depth, x), -layer.Steel.Fyc, layer.Steel.Fyd);
        Term Flange(Term x) => face.HasCompressedFlange ? Min(x, face.FlangeThickness) : 0;
        Term Overhangs(Term x) => face.HasCompressedFlange ? fcd * (face.FlangeWidth - b) * Flange(x) : 0;

        var counted = face.Compression.OrderBy(layer => layer.Depth.Value).ToList();
        double Excess(Sheet _, double x) => (fcd * b * x + Overhangs(x) - area * Composite(x)).Value
            + counted.Sum(layer => (layer.Area * layer.Steel.Fyc).Value)
            - face.Tension.Sum(layer => (layer.Area * Steel(layer, x)).Value);

        // Compression bars count only if the block is twice as deep as they lie.
        while (counted.Count > 0 && sheet.Aside(aside => Excess(aside, 2 * counted[^1].Depth.Value)) > 0)
            counted.RemoveAt(counted.Count - 1);
        var block = Root(sheet, "x", source, face, Excess, "block_depth");
        if (counted.Count < face.Compression.Count)
            sheet.Derived("concrete.compression-bars-idle");
        if (Flange(block) > 0)
            sheet.Derived("frp.tee-block");

        var stress = sheet.Step("σ_f", Unit.MPa, Kondratchik.At("(10.19)"), Composite(block), "frp_stress");
        sheet.Erratum("frp.stress-from-equilibrium");
        var moment = area * stress * (h - block / 2) + Overhangs(block) * (block - Flange(block)) / 2;
        foreach (var (i, layer) in face.Tension.Index())
        {
            var symbol = sheet.Tracing ? FormattableString.Invariant($"σ_s{i + 1}") : "σ_s";
            var steel = sheet.Step(symbol, Unit.MPa, Kondratchik.At("(10.18)"), Steel(layer, block));
            if (steel < layer.Steel.Fyd)
                sheet.Warn("frp.steel-not-yielded");
            if (steel < layer.Steel.Fyd && Debonds(block))
                sheet.Derived("frp.bars-stop-with-strip");
            moment += layer.Area * steel * (layer.Depth - block / 2);
        }

        foreach (var layer in counted)
            moment += layer.Area * layer.Steel.Fyc * (block / 2 - layer.Depth);
        sheet.Label("failure_mode", Debonds(block) ? "failure.frp-strain-limit" : "failure.concrete-crushing");
        return sheet.Step("M_Rd,f", Unit.KNm, source, moment);
    }

    private static Term Root(
        Sheet sheet, string symbol, Citation source, BeamFace face, Func<Sheet, double, double> excess, string? name)
    {
        var h = face.Height.Value;
        var (found, root, residual) = sheet.Aside(aside =>
        {
            var (low, high) = (excess(aside, 1e-9 * h), excess(aside, h));
            if (low >= 0)
                return (true, 1e-9 * h, 0);
            var converged =
                Brent.TryFindRoot(x => excess(aside, x) / (high - low), 1e-9 * h, h, 1e-10, 200, out var at);
            return (converged, at, Math.Abs(excess(aside, at)) / (high - low));
        });
        if (!found)
            sheet.Fault("common.no-convergence");
        return sheet.Solved(symbol, Unit.Mm, source, root, residual, name);
    }
}
