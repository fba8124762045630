using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Interchange;

/// <summary>A BCF 2.1 file with a topic for each failing member, which selects its element in a viewer.</summary>
public static class Bcf
{
    public static void Write(ProjectResult result, Language language, DateTimeOffset created, Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string name, XElement root)
        {
            using var entry = archive.CreateEntry(name).Open();
            root.Save(entry);
        }

        Add(
            "bcf.version",
            new XElement("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1")));
        foreach (var member in result.Members.Where(member => member.Verdict == Verdict.Fail))
        {
            var (topic, view) = (IdOf(member, "topic"), IdOf(member, "view"));
            var isTied = member.GlobalId.Length == 22;
            Add(
                $"{topic}/markup.bcf",
                new XElement(
                    "Markup",
                    new XElement(
                        "Topic",
                        new XAttribute("Guid", topic),
                        new XAttribute("TopicType", "Error"),
                        new XAttribute("TopicStatus", "Open"),
                        new XElement("Title", Legal($"{member.Id}: {Texts.Get(member.GoverningCheck, language)}")),
                        new XElement("CreationDate", created),
                        new XElement("CreationAuthor", "Reinforce"),
                        new XElement("Description", Legal(string.Join('\n', Lines(member, language))))),
                    isTied
                        ? new XElement(
                            "Viewpoints",
                            new XAttribute("Guid", view),
                            new XElement("Viewpoint", "viewpoint.bcfv"))
                        : null));
            if (!isTied)
                continue;
            Add(
                $"{topic}/viewpoint.bcfv",
                new XElement(
                    "VisualizationInfo",
                    new XAttribute("Guid", view),
                    new XElement(
                        "Components",
                        new XElement(
                            "Selection",
                            new XElement("Component", new XAttribute("IfcGuid", Legal(member.GlobalId)))),
                        new XElement("Visibility", new XAttribute("DefaultVisibility", true)))));
        }
    }

    private static IEnumerable<string> Lines(MemberResult member, Language language)
    {
        if (member.Name.Length > 0)
            yield return member.Name;
        yield return member.HasUtilisation
            ? Texts.Format("bim.fails-by", language, member.Utilisation)
            : Texts.Get("bim.fails", language);
        foreach (var notice in member.Notices.Where(notice => notice.Kind == NoticeKind.Failure))
            yield return Texts.Format(notice, language);
        foreach (var option in member.Options)
        {
            var sizes = string.Join("; ", option.Description.Select(line => Texts.Format(line, language)));
            yield return $"{Texts.Technique(option.Technique, language)}: {sizes}";
        }
    }

    /// <summary>The same in every run, so that a viewer updates the topic and does not add a twin.</summary>
    private static Guid IdOf(MemberResult member, string purpose) =>
        new(SHA256.HashData(Encoding.UTF8.GetBytes($"{purpose} {member.GlobalId} {member.Id}")).AsSpan(0, 16));

    private static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " "));
}
