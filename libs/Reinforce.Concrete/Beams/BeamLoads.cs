namespace Reinforce.Concrete.Beams;

/// <summary>A beam's combinations, sorted by what they test.</summary>
internal sealed class BeamLoads
{
    private BeamLoads(List<Combination> all, bool hasBottomBars)
    {
        All = all;
        var moments = all.FindAll(load => load.HasMomentYKnm || load.MomentZKnm != 0 || load.AxialCompressionKn != 0);

        // A combination without a moment is checked at a face that has bars.
        bool Sags(Combination load) => load.MomentYKnm > 0 || (load.MomentYKnm == 0 && hasBottomBars);
        HasMoment = all.Exists(load => load.HasMomentYKnm);
        Sagging = moments.FindAll(Sags);
        Hogging = moments.FindAll(load => !Sags(load));
        Shear = all.FindAll(load => load.HasShearKn);
    }

    public IReadOnlyList<Combination> All { get; }

    public IReadOnlyList<Combination> Sagging { get; }

    public IReadOnlyList<Combination> Hogging { get; }

    public IReadOnlyList<Combination> Shear { get; }

    public bool HasMoment { get; }

    public double GreatestSaggingKnm => Sagging.Count == 0 ? 0 : Sagging.Max(load => load.MomentYKnm);

    internal static BeamLoads Of(Book book, Beam beam)
    {
        var all = Loads.Named(beam.Actions);
        if (beam.Loads.Count > 0)
        {
            RequireSpan(book, beam);
            book.RequireValid(beam.Support != Support.Continuous, "loads", "concrete.loads-need-determinate");
        }

        foreach (var load in beam.Loads)
        {
            var (q, l) = (load.LoadKnPerM, beam.SpanM);
            var isSimple = beam.Support == Support.Simple;
            all.Add(new Combination
            {
                Name = load.Name.Length > 0 ? load.Name : $"q = {Digits.Plain(q, 4)}",
                MomentYKnm = isSimple ? q * l * l / 8 : -q * l * l / 2,
                ShearKn = isSimple ? q * l / 2 : q * l,
            });
        }

        return new BeamLoads(all, beam.BottomBars.Count > 0);
    }

    internal static void RequireSpan(Book book, Beam beam)
    {
        book.Need(beam.HasSpanM, "span_m");
        book.Need(beam.Support != Support.Unspecified, "support");
    }

    internal BeamLoads DuringWorks(Book book, Beam beam)
    {
        book.Need(beam.DuringWorksCase != Beam.DuringWorksOneofCase.None, "load_ratio_during_works");
        var works = beam.Works is { } given
            ? Loads.Named([given])
            : [.. All.Select(load => load.Scaled(beam.LoadRatioDuringWorks))];
        return new BeamLoads(works, beam.BottomBars.Count > 0);
    }

    /// <summary>With a uniform weight, at the most that it can add to each force.</summary>
    internal BeamLoads Plus(Beam beam, double weightKnPerM)
    {
        var (g, l) = (weightKnPerM, beam.SpanM);
        var moment = g * l * l / (beam.Support == Support.Cantilever ? 2 : 8);
        var shear = g * l * beam.Support switch { Support.Simple => 0.5, Support.Continuous => 0.625, _ => 1 };
        Combination Add(Combination load)
        {
            var sum = load.Clone();
            var hogs = load.MomentYKnm < 0 || (load.MomentYKnm == 0 && beam.Support == Support.Cantilever);
            if (load.HasMomentYKnm)
                sum.MomentYKnm += hogs ? -moment : moment;
            if (load.HasShearKn)
                sum.ShearKn = Math.Abs(load.ShearKn) + shear;
            return sum;
        }

        return new BeamLoads([.. All.Select(Add)], beam.BottomBars.Count > 0);
    }
}
