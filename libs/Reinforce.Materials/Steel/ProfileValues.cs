namespace Reinforce.Materials;

/// <summary>One angle's figures, from the catalogue or as stated, in mm.</summary>
/// <param name="Inertia">Zero when it is neither in the catalogue nor stated.</param>
internal sealed record AngleValues(Term Leg, Term Thickness, Term Area, Term Centroid, Term LeastRadius, Term Inertia)
{
    public static AngleValues Of(Sheet sheet, Angle? angle, string field)
    {
        sheet.Need(angle is not null, field);
        var row = RolledProfiles.FindAngle(angle.Designation);
        var figures = new Figures(sheet, field, new Citation("GOST 8509", row?.Designation ?? ""));
        figures.RequireKnown(angle.Designation, row is not null);
        return new AngleValues(
            figures.Take("b_a", Unit.Mm, "leg_mm", angle.HasLegMm, angle.LegMm, row?.Leg),
            figures.Take("t_a", Unit.Mm, "thickness_mm", angle.HasThicknessMm, angle.ThicknessMm, row?.Thickness),
            figures.Take("A_a", Unit.Mm2, "area_mm2", angle.HasAreaMm2, angle.AreaMm2, row?.Area),
            figures.Take("z_0", Unit.Mm, "centroid_mm", angle.HasCentroidMm, angle.CentroidMm, row?.Centroid),
            figures.Take(
                "i_a", Unit.Mm, "least_radius_mm", angle.HasLeastRadiusMm, angle.LeastRadiusMm, row?.LeastRadius),
            angle.HasInertiaMm4 || row is not null
                ? figures.Take("I_a", Unit.Mm4, "inertia_mm4", angle.HasInertiaMm4, angle.InertiaMm4, row?.Inertia)
                : 0);
    }
}

/// <summary>One channel's or I-beam's figures, from the catalogue or as stated, in mm.</summary>
internal sealed record RolledBeamValues(
    Term SectionModulus,
    Term Inertia,
    Term FlangeWidth,
    Term Height,
    Term MassKgPerM)
{
    public static RolledBeamValues Of(Sheet sheet, RolledBeam? beam, string field)
    {
        sheet.Need(beam is not null, field);
        var row = RolledProfiles.FindBeam(beam.Designation);
        var standard = row?.Designation[0] == 'U' ? "GOST 8240" : "GOST 8239";
        var figures = new Figures(sheet, field, new Citation(standard, row?.Designation ?? ""));
        figures.RequireKnown(beam.Designation, row is not null);
        return new RolledBeamValues(
            figures.Take(
                "W_x",
                Unit.Mm3,
                "section_modulus_mm3",
                beam.HasSectionModulusMm3,
                beam.SectionModulusMm3,
                row?.SectionModulus),
            figures.Take("I_x", Unit.Mm4, "inertia_mm4", beam.HasInertiaMm4, beam.InertiaMm4, row?.Inertia),
            figures.Take(
                "b_f",
                Unit.Mm,
                "flange_width_mm",
                beam.HasFlangeWidthMm,
                beam.FlangeWidthMm,
                row?.FlangeWidth),
            figures.Take("h_s", Unit.Mm, "height_mm", beam.HasHeightMm, beam.HeightMm, row?.Height),
            figures.Take(
                "m_s",
                new Unit("kg/m", "_kg_per_m"),
                "mass_kg_per_m",
                beam.HasMassKgPerM,
                beam.MassKgPerM,
                row?.Area * 1000 * Constants.SteelKgPerMm3));
    }
}

/// <summary>Takes each figure of a profile as stated, or else from the catalogue.</summary>
internal readonly struct Figures(Sheet sheet, string field, Citation catalogue)
{
    public void RequireKnown(string designation, bool found) => sheet.Book.RequireValid(
        found || designation.Length == 0, field + ".designation", "material.unknown-profile", designation);

    public Term Take(string symbol, Unit unit, string name, bool isStated, double stated, double? listed)
    {
        if (isStated)
            return sheet.Stated(symbol, unit, stated);
        if (listed is null)
            sheet.Need(false, $"{field}.{name}");
        return sheet.Table(symbol, unit, catalogue, listed.Value);
    }
}
