using Reinforce.Materials;

namespace Reinforce.Concrete.Tests;

/// <summary>Valid members over the whole range of each technique, from a seed.</summary>
internal sealed class RandomMembers(int seed)
{
    public static readonly string[] BeamTechniques =
    [
        "none", "welded_bars", "bonded_plate", "bonded_overlay", "unbonded_overlay", "soffit_enlargement",
        "sprengel_tie", "underslung_truss", "external_stirrups", "shear_jacket",
    ];

    public static readonly string[] ColumnTechniques = ["none", "concrete_jacket", "enlargement", "steel_angles"];

    private readonly Random random = new(seed);

    public Member Beam(string technique)
    {
        var (b, h) = (Between(200, 500), Between(300, 900));
        var bars = BarList.Write(random.Next(2, 5), Pick(12, 16, 20, 25, 32));
        var scale = 365 * BarList.Parse(bars)!.Area * 0.8 * h / 1e6;
        var beam = new Beam
        {
            Rectangle = new() { WidthMm = b, HeightMm = h },
            Concrete = Concrete(),
            Steel = Steel(),
            BottomBars =
            {
                new BarLayer { Bars = bars, AxisDistanceMm = Between(30, 60) },
            },
            Stirrups = Pick(null, Stirrups(6)),
            SpanM = Between(8, 14) * h / 1000,
            Support = Support.Simple,
            Actions =
            {
                new Combination { MomentYKnm = scale * Between(0.2, 1.6), ShearKn = b * h * Between(0.2, 1.2) / 1e3 },
            },
            Works = new Combination { MomentYKnm = scale * Between(0, 0.15), ShearKn = 1 },
            NonlinearComparison = random.Next(8) == 0,
        };
        if (random.Next(2) == 0)
            beam.TopBars.Add(new BarLayer { Bars = "2d12", AxisDistanceMm = 35 });
        if (random.Next(3) == 0 && technique != "unbonded_overlay")
        {
            beam.Tee = new()
            {
                WebWidthMm = b,
                HeightMm = h,
                FlangeWidthMm = b * Between(1, 4),
                FlangeThicknessMm = Between(50, 150),
            };
        }

        var added = new AddedBars { AreaMm2 = Between(100, 1200), Steel = Steel() };
        var joint = new Joint
        {
            Surface = (Surface)random.Next(5),
            Dowels = Pick(null, Stirrups(10)),
            DynamicLoad = random.Next(4) == 0,
        };
        var (t, span) = (Between(60, 200), 1000 * beam.SpanM);
        var layer = new BarLayer { Bars = BarList.Write(4, Pick(10, 14, 20)), AxisDistanceMm = 30, Steel = Steel() };
        var plate = new Plate
        {
            WidthMm = b * Between(0.2, 1),
            ThicknessMm = Between(4, 16),
            Steel = new() { Grade = "C245" },
        };
        beam.Strengthening = technique switch
        {
            "welded_bars" => new()
            {
                WeldedBars = new() { Added = added, DepthMm = h + Between(0, 100) },
            },
            "bonded_plate" => new()
            {
                BondedPlate = new() { Plate = plate, EndToSectionMm = span * Between(0.3, 0.5) },
            },
            "bonded_overlay" => new()
            {
                BondedOverlay = new()
                {
                    ConditionFactor = 1,
                    ThicknessMm = t,
                    Concrete = Concrete(),
                    Bars = layer,
                    Joint = joint,
                },
            },
            "unbonded_overlay" => new()
            {
                UnbondedOverlay = new()
                {
                    ThicknessMm = t,
                    Concrete = Concrete(),
                    Bars = layer,
                },
            },
            "soffit_enlargement" => new()
            {
                SoffitEnlargement = new()
                {
                    ThicknessMm = t,
                    Concrete = Concrete(),
                    Bars = layer,
                    Joint = joint,
                    ConditionFactor = 0.9,
                },
            },
            "sprengel_tie" => new()
            {
                SprengelTie = new()
                {
                    Tie = added,
                    AnchorDepthMm = h * Between(0, 0.9),
                    DepthMm = h + Between(0, 200),
                    KinkDistanceMm = span * Between(0.15, 0.5),
                },
            },
            "underslung_truss" => new()
            {
                UnderslungTruss = new()
                {
                    DeviatorDistanceMm = span * Between(0.15, 0.5),
                    TieAngleDeg = Between(8, 30),
                    InclinedAreaMm2 = Between(600, 3000),
                    Steel = plate.Steel,
                    ConditionFactor = Between(0.6, 1),
                },
            },
            "external_stirrups" => new() { ExternalStirrups = new() { Stirrups = Stirrups(12) } },
            "shear_jacket" => new()
            {
                ShearJacket = new()
                {
                    SideThicknessMm = t / 2,
                    Concrete = Concrete(),
                    Stirrups = Stirrups(10),
                },
            },
            _ => null,
        };
        return new Member { Id = "B", Beam = beam, RuleSet = technique == "underslung_truss" ? RuleSet.Sp : Rules() };
    }

    public Member Column(string technique)
    {
        var (b, h) = (Between(250, 700), Between(250, 700));
        var n = b * h * Between(1, 22) / 1e3;
        var load = new Combination
        {
            AxialCompressionKn = n,
            MomentYKnm = Pick(0, n * h * Between(-0.6, 0.6) / 1e3),
            ShearKn = 5,
        };
        if (technique != "enlargement" && random.Next(3) == 0)
            load.MomentZKnm = n * b * Between(-0.3, 0.3) / 1e3;
        var column = new Column
        {
            Rectangle = new() { WidthMm = b, HeightMm = h },
            Concrete = Concrete(),
            Steel = Steel(),
            Bars = new()
            {
                Bars = BarList.Write(Pick(4, 8, 12), Pick(12, 16, 20, 28)),
                AxisDistanceMm = Between(35, 55),
            },
            EffectiveLengthMm = Math.Min(b, h) * Between(3, 18),
            StaticallyIndeterminate = random.Next(2) == 0,
            Actions = { load },
            Works = new Combination { AxialCompressionKn = b * h * Between(0, 3) / 1e3 },
            NonlinearComparison = random.Next(8) == 0,
        };
        if (technique is "none" or "concrete_jacket" && random.Next(4) == 0)
            column.Circle = new() { DiameterMm = Math.Max(b, h) };
        var (t, bars) = (
            Between(60, 200),
            new BarLayer
            {
                Bars = BarList.Write(4, Pick(16, 25)),
                AxisDistanceMm = 35,
                Steel = Steel(),
            });
        column.Strengthening = technique switch
        {
            "concrete_jacket" => new()
            {
                ConcreteJacket = new()
                {
                    ThicknessMm = t,
                    Concrete = Concrete(),
                    Bars = bars,
                    LoadTransfer = (LoadTransfer)random.Next(4),
                },
            },
            "enlargement" => new()
            {
                Enlargement = new()
                {
                    ThicknessMm = t,
                    OnTop = random.Next(2) == 0,
                    Concrete = Concrete(),
                    Bars = bars,
                    ConditionFactor = 1,
                },
            },
            "steel_angles" => new()
            {
                SteelAngles = new()
                {
                    Angle = new() { Designation = Pick("L50x5", "L75x6", "L100x10") },
                    Steel = new() { Grade = Pick("C245", "C345") },
                    Battens = new() { WidthMm = 120, ThicknessMm = 8, SpacingMm = 250 },
                    Anchored = random.Next(2) == 0,
                },
            },
            _ => null,
        };
        return new Member { Id = "C", Column = column, RuleSet = technique == "enlargement" ? RuleSet.Sp : Rules() };
    }

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private RuleSet Rules() => Pick(RuleSet.Snb, RuleSet.Snb, RuleSet.Dbn, RuleSet.Sp);

    private ConcreteMaterial Concrete() => new() { Class = Pick("C12/15", "B20", "M300", "C25/30", "C35/45", "B60") };

    private BarSteel Steel() => new() { Grade = Pick("S240", "A-II", "A400", "A500C") };

    private Stirrups Stirrups(double diameter) =>
        new() { Legs = BarList.Write(2, diameter), SpacingMm = Between(80, 220), Steel = Steel() };
}
