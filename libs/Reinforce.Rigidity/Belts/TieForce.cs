using static Reinforce.Rigidity.Units;

namespace Reinforce.Rigidity;

/// <summary>
/// The force that one belt must hold along one wall, by equilibrium, by the empirical rule, or by both.
/// </summary>
/// <param name="Kn">The greater force.</param>
/// <param name="Block">The block, where its equilibrium was solved.</param>
internal sealed record TieForce(CrackedBuilding Building, double Kn, Block? Block)
{
    private const string Equilibrium = "rigidity.belt-tie-force";

    public static TieForce Of(Book book, CrackedBuilding building)
    {
        var deformation = DeformationOf(book, building.Crack);
        var hasModel = deformation is not (SettlementDeformation.Sagging or SettlementDeformation.Torsion);
        var (force, block) = (building.TieForceKn, (Block?)null);
        if (building.HasTieForceKn)
            book.Derive(Equilibrium, sheet => sheet.Stated("P", KN, force, "tie_force"));
        else if (!hasModel && building.EmpiricalRule is null)
            book.Derive(Equilibrium, RefuseDeformation);
        else if (!hasModel)
            book.Check(Equilibrium, Stage.Information, sheet => RefuseDeformation(sheet));
        else if (building is { Soil: null, EmpiricalRule: not null })
            book.NotChecked(Equilibrium, "common.not-given", "soil");
        else
            (force, block) = ByEquilibrium(book, building, deformation);

        if (building.EmpiricalRule is not null)
        {
            force = Math.Max(
                force, book.Derive("rigidity.belt-by-masonry-shear", sheet => ByMasonryShear(sheet, building)));
        }

        if (deformation == SettlementDeformation.Sagging)
            book.Note(NoticeKind.Warning, "belt.sagging-low-belts");
        return new TieForce(building, force, block);
    }

    private static bool RefuseDeformation(Sheet sheet)
    {
        sheet.RequireInScope(false, "belt.no-model");
        return false;
    }

    private static SettlementDeformation DeformationOf(Book book, SettlementCrack? crack)
    {
        var proposed = crack?.Pattern switch
        {
            SettlementCrackPattern.FromCornice => SettlementDeformation.Hogging,
            SettlementCrackPattern.Through => SettlementDeformation.Shear,
            SettlementCrackPattern.FromBase => SettlementDeformation.Sagging,
            SettlementCrackPattern.OppositeOnFacades => SettlementDeformation.Torsion,
            _ => SettlementDeformation.Unspecified,
        };
        var stated = crack?.Deformation ?? SettlementDeformation.Unspecified;
        if (proposed == SettlementDeformation.Unspecified || proposed == stated)
            return stated;

        if (stated != SettlementDeformation.Unspecified)
        {
            book.Note(NoticeKind.Warning, "belt.pattern-disagrees", Arg.Key(KeyOf(proposed)));
            return stated;
        }

        book.Note(NoticeKind.Info, "belt.deformation-proposed", Arg.Key(KeyOf(proposed)));
        return proposed;
    }

    private static string KeyOf(SettlementDeformation deformation) => deformation switch
    {
        SettlementDeformation.Hogging => "belt.hogging",
        SettlementDeformation.Shear => "belt.shear",
        SettlementDeformation.Sagging => "belt.sagging",
        _ => "belt.torsion",
    };

    private static (double Kn, Block Block) ByEquilibrium(
        Book book, CrackedBuilding building, SettlementDeformation deformation)
    {
        var loads = book.Derive("rigidity.wall-load-take-down", sheet => TakeDown.Of(sheet, building));
        return book.Derive(Equilibrium, sheet =>
        {
            sheet.Need(deformation != SettlementDeformation.Unspecified, "crack.pattern");
            sheet.Need(building.Soil is not null, "soil");
            sheet.Label("deformation", KeyOf(deformation));
            var block = new Block(sheet, building, loads, deformation == SettlementDeformation.Shear);
            var resistance = Resistance(sheet, building.Soil, block.Pressure);
            var force = block.TieForce(sheet, resistance).Value;
            if (sheet.Tracing)
                ShowSensitivity(sheet, building.Soil, block, resistance.Value, force);
            if (force == 0)
                sheet.Info("belt.by-detailing");
            return (force, block);
        });
    }

    private static Term Resistance(Sheet sheet, WeakSoil soil, Term pressure)
    {
        sheet.Need(soil.HasResistanceKpa || soil.HasSubgradeRatio, "soil.subgrade_ratio");
        sheet.Need(soil.HasResistanceKpa || soil.HasPressureToResistanceRatio, "soil.pressure_to_resistance_ratio");
        var resistance = soil.HasResistanceKpa
            ? sheet.Stated("R_soil", KPa, soil.ResistanceKpa)
            : 0.8 * pressure / sheet.Given("k_σ", Unit.Ratio, soil.PressureToResistanceRatio)
                * sheet.Given("k_0", Unit.Ratio, soil.SubgradeRatio);
        var capped = sheet.Step("R_p", KPa, Ledenev.At("2.2"), Min(resistance, pressure), "weak_soil_resistance");
        if (resistance > pressure)
            sheet.Derived("belt.resistance-capped");
        return capped;
    }

    /// <summary>
    /// The force is a small difference of large moments, so the engineer sees it over a range of soils.
    /// </summary>
    private static void ShowSensitivity(Sheet sheet, WeakSoil soil, Block block, double resistance, double force)
    {
        double At(double kpa) => sheet.Aside(aside => block.TieForce(aside, Math.Min(kpa, block.Pressure.Value))).Value;
        var (weaker, stronger) = (At(0.95 * resistance), At(1.05 * resistance));
        sheet.Value("tie_force_on_weaker_soil", KN, weaker);
        sheet.Value("tie_force_on_stronger_soil", KN, stronger);
        sheet.Warn("belt.sensitive", weaker, stronger);

        var (byRatio, curve) = (!soil.HasResistanceKpa, new Series { Key = "belt.tie-force" });
        var given = byRatio ? soil.SubgradeRatio : resistance;
        var greatest = byRatio ? 1 : block.Pressure.Value;
        var least = Math.Max(0, Math.Min(0.5 * greatest, given - 0.1 * greatest));
        for (var i = 0; i <= 20; i++)
        {
            var x = least + (greatest - least) * i / 20;
            curve.X.Add(x);
            curve.Y.Add(At(byRatio ? 0.8 * block.Pressure.Value / soil.PressureToResistanceRatio * x : x));
        }

        sheet.Chart(new Chart
        {
            Key = "belt.force-against-soil",
            XLabel = byRatio ? "K_0/K_1" : "R_p",
            XUnit = byRatio ? "" : KPa.Symbol,
            YLabel = "P",
            YUnit = KN.Symbol,
            Series = { curve, new Series { Key = "belt.as-given", X = { given }, Y = { force }, Points = true } },
        });
    }

    private static double ByMasonryShear(Sheet sheet, CrackedBuilding building)
    {
        var rule = building.EmpiricalRule;
        var shear = MasonryValues.ShearAsDemand(sheet, rule.Masonry, "empirical_rule.masonry");
        var length = sheet.Given("l", Unit.M, rule.StrengthenedLengthM);
        var thickness = sheet.Needed(
            "t_o", Unit.M, building.HasOuterWallThicknessM, building.OuterWallThicknessM, "outer_wall_thickness_m");
        var force = sheet.Step("N", Unit.KN, Kondratchik.At("(14.1)"), 0.2 * shear * length * thickness, "tie_force");
        sheet.Derived("belt.one-belt-one-wall");

        var strength = sheet.Table("f_yd", Unit.MPa, Kondratchik.At("14.1"), Rod.PlainBarMpa);
        var area = sheet.Step("A_req", Unit.Mm2, Kondratchik.At("(14.1)"), force / strength, "required_area");
        var bars = Rod.Count(building.Strengthening?.Belts);
        var bar = Array.Find([22.0, 25, 28, 32], diameter => bars * Math.PI * diameter * diameter / 4 >= area);
        sheet.Value("bar_fits", Unit.Ratio, bar > 0 ? 1 : 0);
        if (bar > 0)
            sheet.Table("d_req", Unit.Mm, Kondratchik.At("14.1"), bar, "required_bar_diameter");
        else
            sheet.Info("belt.no-plain-bar");
        return force.In(Unit.KN);
    }
}
