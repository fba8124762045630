using Google.Protobuf;

namespace Reinforce.Calculation;

/// <summary>
/// A technique that can be sized. It only lists what can be bought and built; whether a candidate works is for the
/// ordinary check to say.
/// </summary>
internal interface ISizing
{
    /// <summary>
    /// Every size that fits the member, in any order. Data that the list or its quantities depend on, such as the
    /// member's length, are asked for by <see cref="Book.Need"/>.
    /// </summary>
    IEnumerable<IMessage> Candidates(Book book, Member member);

    /// <summary>What a candidate takes on this member, which may be another of the same group.</summary>
    Takeoff Measure(Book book, Member member, IMessage candidate);

    /// <summary>A candidate's sizes in a few words.</summary>
    Notice Describe(IMessage candidate);
}

/// <param name="AddedSizeMm">The greatest growth of the section beyond any face.</param>
/// <param name="Product">Name of the composite product, if one is used.</param>
internal readonly record struct Takeoff(Quantities Quantities, double AddedSizeMm, string? Product = null);
