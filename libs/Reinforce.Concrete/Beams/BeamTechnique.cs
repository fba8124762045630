using Google.Protobuf;

namespace Reinforce.Concrete.Beams;

/// <summary>The checks of a beam that a technique can take over.</summary>
[Flags]
internal enum BeamChecks
{
    None = 0,
    Sagging = 1,
    Hogging = 2,
    Shear = 4,
}

internal interface IBeamTechnique
{
    BeamChecks Replaces(Beam beam, IMessage message);

    double AddedConcreteMm2(Beam beam, IMessage message);
}

/// <summary>
/// A technique for beams. The beam itself is checked before and during the works, and afterwards for all that the
/// technique does not take over.
/// </summary>
internal abstract class BeamTechnique<TMessage> : Technique<ExistingBeam, TMessage>, IBeamTechnique
    where TMessage : IMessage
{
    BeamChecks IBeamTechnique.Replaces(Beam beam, IMessage message) => Replaces(beam, (TMessage)message);

    double IBeamTechnique.AddedConcreteMm2(Beam beam, IMessage message) => AddedConcreteMm2(beam, (TMessage)message);

    /// <summary>The checks that this technique makes itself, under every one of their loads.</summary>
    protected abstract BeamChecks Replaces(Beam beam, TMessage message);

    /// <summary>The cross-section of added concrete, whose weight the beam must also carry.</summary>
    protected virtual double AddedConcreteMm2(Beam beam, TMessage message) => 0;

    /// <summary>The span in mm, for sizing.</summary>
    protected static double SpanOf(Book book, Beam beam)
    {
        book.Need(beam.HasSpanM, "span_m");
        return 1000 * beam.SpanM;
    }
}
