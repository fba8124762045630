namespace Reinforce.Rigidity;

/// <summary>The rods of one belt along one wall.</summary>
/// <param name="Force">In one rod.</param>
/// <param name="NetArea">Of one rod.</param>
/// <param name="Capacity">Of all the rods.</param>
internal readonly record struct Rod(Term Force, Term NetArea, Term Capacity)
{
    public const double PlainBarMpa = 218;

    /// <summary>Lighter rods are not proposed, whatever the force.</summary>
    public const double LeastProposedThread = 20;

    /// <summary>
    /// Coarse threads and their stress areas in mm², to ISO 898-1. A rod is never sized by its gross area.
    /// </summary>
    public static readonly (double Size, double Area)[] Threads =
        [(16, 157), (18, 192), (20, 245), (22, 303), (24, 353), (27, 459), (30, 561), (33, 694), (36, 817), (39, 976)];

    private static readonly Citation Source = Ledenev.At("3.4.1");

    public static int Count(TensionBelts? belts) => belts is { HasRodsPerWall: true } ? belts.RodsPerWall : 1;

    public static double WorkFactor(TensionBelts? belts) => belts is { HasWorkFactor: true } ? belts.WorkFactor : 0.9;

    public static double Diameter(TensionBelts belts) => belts.HasThreadMm ? belts.ThreadMm : belts.BarDiameterMm;

    /// <summary>The capacity of the largest rod that the publication recommends.</summary>
    public static Term Greatest(Sheet sheet) => sheet.Table("A_n,max", Unit.Mm2, Source, Threads[^1].Area)
        * sheet.Table("R_y,max", Unit.MPa, Source, Strength(null, Threads[^1].Size)) * WorkFactor(null);

    /// <summary>The smallest thread that holds a force, each at its own strength.</summary>
    public static void Propose(Sheet sheet, Term force, TensionBelts? belts)
    {
        var work = WorkFactor(belts);
        var (size, _) = Array.Find(Threads, thread =>
            thread.Size >= LeastProposedThread && thread.Area * Strength(belts, thread.Size) * work >= force);
        var strength = sheet.Table("R_y,req", Unit.MPa, Source, Strength(belts, size > 0 ? size : Threads[^1].Size));
        sheet.Step("A_req", Unit.Mm2, Source, force / (strength * work), "required_net_area");
        sheet.Value("rod_fits", Unit.Ratio, size > 0 ? 1 : 0);
        if (size > 0)
            sheet.Table("d_req", Unit.Mm, Source, size, "required_rod_diameter");
        else
            sheet.Warn("belt.no-rod-fits");
    }

    public static Rod Of(Sheet sheet, double forceKn, TensionBelts belts)
    {
        var diameter = sheet.Given("d", Unit.Mm, Diameter(belts), "rod_diameter");
        var count = Count(belts) == 1 ? 1 : sheet.Given("n_r", Unit.Ratio, Count(belts));
        var area = belts.HasNetAreaMm2 ? sheet.Stated("A_n", Unit.Mm2, belts.NetAreaMm2, "rod_net_area")
            : belts.HasThreadMm
                ? sheet.Table("A_n", Unit.Mm2, new Citation("ISO 898-1", ""), NetAreaOf(belts.ThreadMm), "rod_net_area")
            : sheet.Step("A_n", Unit.Mm2, Statics, Pi * Sq(diameter) / 4, "rod_net_area");
        var strength = belts.HasDesignStrengthMpa ? sheet.Stated("R_y", Unit.MPa, belts.DesignStrengthMpa)
            : belts.HasThreadMm ? sheet.Table("R_y", Unit.MPa, Source, Strength(null, belts.ThreadMm))
            : sheet.Table("R_y", Unit.MPa, Kondratchik.At("14.1"), PlainBarMpa);
        var work = belts.HasThreadMm || belts.HasWorkFactor ? sheet.Given("γ_c", Unit.Ratio, WorkFactor(belts)) : 1;
        var capacity = sheet.Step("P_Rd", Unit.KN, Source, count * area * strength * work, "rod_capacity");
        var force = sheet.Given("P", Unit.KN, forceKn, "tie_force");
        sheet.Verify("belt.rod-tension", Unit.KN, force, capacity);
        return new Rod(force / count, area, capacity);
    }

    /// <summary>Zero for a size that is no coarse thread.</summary>
    public static double NetAreaOf(double thread) => Array.Find(Threads, row => row.Size == thread).Area;

    private static double Strength(TensionBelts? belts, double thread) =>
        belts is { HasDesignStrengthMpa: true } ? belts.DesignStrengthMpa : thread <= 20 ? 320 : 300;
}
