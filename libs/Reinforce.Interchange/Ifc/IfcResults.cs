using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Reinforce.Contracts;
using Reinforce.Interchange.Step;
using Reinforce.V1;

namespace Reinforce.Interchange.Ifc;

/// <summary>
/// Copies a model byte for byte, with a property set on each member in place of any from an earlier run.
/// </summary>
internal static class IfcResults
{
    public const string SetName = "Reinforce_Result";

    private const string Alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

    public static void Write(StepFile file, ProjectResult result, Language language, Stream stream)
    {
        var stale = Stale(file);
        var bytes = file.Bytes.Span;
        var at = 0;
        foreach (var entry in file.Entries.Where(entry => stale.Contains(entry.Id)))
        {
            stream.Write(bytes[at..entry.Start]);
            at = entry.End + (bytes[entry.End..].StartsWith("\r\n"u8) ? 2 : bytes[entry.End] == '\n' ? 1 : 0);
        }

        stream.Write(bytes[at..file.EndOfData]);
        using (var writer = new StreamWriter(stream, Encoding.ASCII, leaveOpen: true))
        {
            writer.NewLine = bytes.IndexOf("\r\n"u8) >= 0 ? "\r\n" : "\n";
            long last = file.Entries.Where(entry => !stale.Contains(entry.Id)).Max(entry => entry.Id);
            string Add(string record)
            {
                writer.WriteLine(string.Create(CultureInfo.InvariantCulture, $"#{++last}={record};"));
                return string.Create(CultureInfo.InvariantCulture, $"#{last}");
            }

            // Of several members on one element, such as the piers of a wall, the worst speaks for it.
            var members = result
                .Members.Where(member => member.GlobalId.Length > 0)
                .GroupBy(member => member.GlobalId)
                .ToDictionary(
                    same => same.Key,
                    same => same.MaxBy(member => (member.Verdict.Gravity(), member.Utilisation))!);
            foreach (var element in file.Entries.Where(IfcModel.IsStructural).Select(file.Read))
            {
                if (!members.TryGetValue(element.Text(0), out var member))
                    continue;
                var owner = element[1] is StepReference history ? FormattableString.Invariant($"#{history.Id}") : "$";
                var properties = string.Join(',', Properties(member, language)
                    .Select(property => Add($"IFCPROPERTYSINGLEVALUE('{property.Name}',$,{property.Value},$)")));
                var set = Add($"IFCPROPERTYSET('{NewId(element, "set")}',{owner},'{SetName}',$,({properties}))");
                Add(FormattableString.Invariant(
                    $"IFCRELDEFINESBYPROPERTIES('{NewId(element, "link")}',{owner},$,$,(#{element.Id}),{set})"));
            }
        }

        stream.Write(bytes[file.EndOfData..]);
    }

    private static IEnumerable<(string Name, string Value)> Properties(MemberResult member, Language language)
    {
        static string Text(string text) => $"IFCTEXT({StepText.Quote(text)})";

        yield return ("Member", Text(member.Id));
        yield return ("Verdict", $"IFCLABEL('{member.Verdict.ShortName()}')");
        if (member.HasUtilisation)
        {
            // Rounded up, so that an overload never reads as 1.
            var shown = Math.Ceiling(member.Utilisation * 1000) / 1000;
            yield return ("Utilisation", $"IFCREAL({shown.ToString("0.000", CultureInfo.InvariantCulture)})");
        }

        if (member.GoverningCheck.Length > 0)
            yield return ("GoverningCheck", Text(Texts.Get(member.GoverningCheck, language)));
        if (member.Techniques.Count > 0)
            yield return ("Technique", Text(Texts.Technique(string.Join('+', member.Techniques), language)));
        if (member.Options is [var best, ..])
            yield return ("ProposedTechnique", Text(Texts.Technique(best.Technique, language)));
    }

    private static HashSet<int> Stale(StepFile file)
    {
        var (stale, mark) = (new HashSet<int>(), Encoding.ASCII.GetBytes($"'{SetName}'"));
        if (file.Bytes.Span.IndexOf(mark) < 0)
            return stale;
        var sets = file
            .Entries.Where(entry =>
                entry.Type == "IFCPROPERTYSET" && file.Bytes.Span[entry.Start..entry.End].IndexOf(mark) >= 0)
            .Select(file.Read)
            .Where(set => set.Text(2) == SetName);
        stale.UnionWith(sets.SelectMany(set => set.Ids(4).Append(set.Id)));

        // A program that saved the model since may have shared an equal property with a set of its own.
        stale.ExceptWith(file.All("IFCPROPERTYSET").Where(set => set.Text(2) != SetName).SelectMany(set => set.Ids(4)));
        stale.UnionWith(
        [
            .. file.All("IFCRELDEFINESBYPROPERTIES")
                .Where(relation => relation[5] is StepReference set && stale.Contains(set.Id))
                .Select(relation => relation.Id),
        ]);
        return stale;
    }

    /// <summary>The same for the same element in every run, so that viewers see one set change.</summary>
    private static string NewId(StepRecord element, string purpose)
    {
        var hash = SHA256.HashData(
            Encoding.UTF8.GetBytes(FormattableString.Invariant($"{SetName} {purpose} {element.Text(0)} {element.Id}")));
        return string.Concat(hash.Take(22).Select((value, i) => Alphabet[value % (i == 0 ? 4 : 64)]));
    }
}
