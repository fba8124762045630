using Google.Protobuf;

namespace Reinforce.Concrete.Beams;

/// <summary>A technique that raises the sagging capacity, and leaves hogging and shear to the old beam.</summary>
internal abstract class SaggingTechnique<TMessage> : BeamTechnique<TMessage>
    where TMessage : IMessage
{
    protected override BeamChecks Replaces(Beam beam, TMessage message) => BeamChecks.Sagging;

    protected sealed override void Check(Book book, ExistingBeam subject, TMessage message)
    {
        if (subject.Loads.Sagging.Count > 0)
            Strengthen(book, subject, message);
        else
            book.Note(NoticeKind.Warning, "concrete.nothing-sags");
    }

    protected abstract void Strengthen(Book book, ExistingBeam beam, TMessage message);
}
