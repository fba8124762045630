namespace Reinforce.Concrete.Flexure;

/// <summary>The limit-force model that every flexural method shares.</summary>
internal static class BendingKernel
{
    /// <param name="axial">Compression is positive.</param>
    /// <param name="symbol">What the resistance is called.</param>
    public static BendingState Solve(Sheet sheet, BendingSection section, Term axial, string symbol = "M_Rd")
    {
        Term force = 0, moment = 0, steel = section.Tension[0].Strength, concrete = section.Bands[0].Strength;
        var shallowest = section.Tension[0].Depth;
        foreach (var layer in section.Tension)
        {
            force += layer.Force;
            moment += layer.Force * layer.Depth;
            steel = layer.Strength > steel ? layer.Strength : steel;
            shallowest = layer.Depth < shallowest ? layer.Depth : shallowest;
        }

        foreach (var band in section.Bands)
            concrete = band.Strength > concrete ? band.Strength : concrete;

        var tension = sheet.Step("T", Unit.KN, Statics, force, "tension_force");
        var d = section.Tension.Count == 1 || force <= 0
            ? sheet.Step("d", Unit.Mm, Statics, section.Tension[0].Depth, "effective_depth")
            : sheet.Step("d", Unit.Mm, Kondratchik.At("(5.3)"), moment / tension, "effective_depth");
        var xiLimit = XiLimit(sheet, concrete, steel);
        sheet.RequireAdequate(tension + axial >= 0, "concrete.tension-exceeds-bars");

        // Bars that lie far above the resultant stop yielding before it does.
        var isSpread = 1.1 * shallowest.Value < d.Value;
        var limit = isSpread ? xiLimit * 1.1 * shallowest : xiLimit * d;
        var bars = CountedBars(section, (tension + axial).Value, limit.Value, out var cutOff);
        var x = sheet.Step(
            "x", Unit.Mm, Kondratchik.At("(6.3)"), Depth(section, tension + axial - bars), "compression_depth");
        if (section.Compression.Any(layer => layer.Depth > cutOff))
            sheet.Derived("concrete.compression-bars-idle");

        var used = x;
        if (x > limit)
        {
            used = sheet.Step("x_u", Unit.Mm, Kondratchik.At("(5.6)"), limit);
            sheet.Warn("concrete.brittle");
            if (isSpread)
                sheet.Derived("concrete.spread-layers");
        }

        Term resistance = 0, added = 0, top = 0;
        for (var i = 0; i < section.Bands.Count && top < used; i++)
        {
            var band = section.Bands[i];
            var isLast = i == section.Bands.Count - 1 || used <= top + band.Thickness;
            var depth = isLast ? used - top : band.Thickness;
            var block = band.Strength * band.Width * depth;
            resistance += block * (d - top - depth / 2);
            added += band.Added is null ? 0 : block;
            top = isLast ? used : top + band.Thickness;
        }

        foreach (var layer in section.Compression.Where(layer => layer.Depth <= cutOff))
        {
            resistance += layer.Force * (d - layer.Depth);
            added += layer.IsNew ? layer.Force : 0;
        }

        resistance = sheet.Step(symbol, Unit.KNm, Kondratchik.At("(6.2)"), resistance);
        return new BendingState(x, used, xiLimit, d, tension, resistance, added);
    }

    /// <summary>The relative depth of the compression zone up to which the tension steel yields.</summary>
    public static Term XiLimit(Sheet sheet, Term concreteStrength, Term steelStrength)
    {
        if (sheet.Book.RuleSet != RuleSet.Snb)
        {
            var limit = sheet.Step(
                "ξ_lim", Unit.Ratio, Sp63.At("(8.1)"), Min(0.55, 0.8 / (1 + steelStrength / 700)), "xi_limit");
            if (sheet.Book.RuleSet == RuleSet.Dbn)
                sheet.Derived("concrete.stress-block-under-dbn");
            return limit;
        }

        var omega = sheet.Step("ω", Unit.Ratio, Kondratchik.At("(5.7)"), 0.85 - 0.008 * concreteStrength);
        return sheet.Step(
            "ξ_lim", Unit.Ratio, Kondratchik.At("(5.6)"), omega / (1 + steelStrength / 500 * (1 - omega / 1.1)),
            "xi_limit");
    }

    /// <summary>A layer yields in compression only if the zone is twice as deep. The deepest drop out first.</summary>
    private static Term CountedBars(BendingSection section, double force, double limit, out double cutOff)
    {
        for (var below = double.PositiveInfinity; ; below = cutOff)
        {
            Term bars = 0;
            cutOff = 0;
            foreach (var layer in section.Compression)
            {
                if (layer.Depth < below)
                    (bars, cutOff) = (bars + layer.Force, Math.Max(cutOff, layer.Depth.Value));
            }

            if (cutOff == 0 || Math.Min(Depth(section, force - bars.Value).Value, limit) >= 2 * cutOff)
                return bars;
        }
    }

    private static Term Depth(BendingSection section, Term force)
    {
        Term top = 0;
        for (var i = 0; ; i++)
        {
            var band = section.Bands[i];
            var full = band.Strength * band.Width * band.Thickness;
            if (i == section.Bands.Count - 1 || force <= full)
                return top + force / (band.Strength * band.Width);
            (force, top) = (force - full, top + band.Thickness);
        }
    }
}
