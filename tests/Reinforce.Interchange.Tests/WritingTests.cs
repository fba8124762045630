using System.Text;
using Google.Protobuf;

namespace Reinforce.Interchange.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Our_json_and_the_protobuf_librarys_can_each_be_read_by_the_other()
    {
        var messages = new RandomMessages(2, unreadable: false);
        foreach (var type in RandomMessages.Types)
        {
            var message = messages.Next(type, depth: 3);
            var theirs = Encoding.UTF8.GetBytes(JsonFormatter.Default.Format(message));

            Assert.Equal(message, JsonParser.Default.Parse(Text(stream => MessageJson.Write(message, stream)), type));
            Assert.Equal(message, MessageJson.Read(theirs, type, "test"));
        }
    }

    [Fact]
    public void Json_has_snake_case_names_full_enums_and_sorted_maps()
    {
        var result = new MemberResult { GlobalId = "Б", Verdict = Verdict.Pass, Values = { ["b"] = 2, ["a"] = 1.5 } };

        Assert.Equal(
            """{"global_id":"Б","verdict":"VERDICT_PASS","values":{"a":1.5,"b":2}}""" + "\n",
            Text(stream => MessageJson.Write(result, stream, indented: false)));
    }

    [Fact]
    public void Yaml_reads_back_as_the_same_project()
    {
        var messages = new RandomMessages(3, unreadable: false);
        var project = new Project { Format = ProjectFile.Format };
        for (var i = 0; i < 150; i++)
        {
            project.Members.Add((Member)messages.Next(Member.Descriptor, depth: 4));
            project.Members[i].Id = $"{i}.0";
        }

        Assert.Equal(project, ProjectFile.Parse(Text(stream => ProjectYaml.Write(project, stream)), "a.yaml").Project);
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_no_draft()
    {
        var path = Path.Combine(folder.FullName, "out", "result.json");
        WholeFile.Write(path, stream => stream.Write("old"u8));

        Assert.Throws<IOException>(() => WholeFile.Write(path, stream =>
        {
            stream.Write("ne"u8);
            throw new IOException("disk full");
        }));
        Assert.Throws<IOException>(() => WholeFile.Write(path, stream => stream.Write("new"u8), overwrite: false));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Single(folder.GetFiles("*", SearchOption.AllDirectories));
    }

    private static string Text(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
