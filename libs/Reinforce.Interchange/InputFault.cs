namespace Reinforce.Interchange;

/// <summary>Something wrong in a user's file, with its place.</summary>
/// <param name="Line">Counted from 1; 0 when the fault concerns the whole file.</param>
/// <param name="Subject">Such as "member B-1"; empty outside members and measurements.</param>
/// <param name="Field">The field's path from the subject, or from the top of the file.</param>
public sealed record InputFault(string File, int Line, string Subject, string Field, string Cause)
{
    /// <summary>
    /// The form that editors and terminals turn into a link: <c>file:line: subject: field: cause</c>.
    /// </summary>
    public override string ToString()
    {
        string[] parts = [Line > 0 ? $"{File}:{Line}" : File, Subject, Field, Cause];
        var text = string.Join(": ", parts.Where(part => part.Length > 0));

        // The parts quote the user's text, which must not steer a terminal.
        return string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
    }
}
