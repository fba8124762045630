using System.Text;
using System.Text.Json;
using Json.Schema;
using Reinforce.Testing;

namespace Reinforce.Interchange.Tests;

public class SchemaTests
{
    private static readonly string Text = Written(ProjectSchema.Write);
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    private static readonly string Starter = Written(stream =>
        MessageJson.Write(
            ProjectFile.Read(Repository.PathTo("examples", "starter.yaml")).Project,
            stream,
            indented: false));

    [Theory]
    [InlineData("", "", true)]
    [InlineData("\"width_mm\"", "\"widthMm\"", true)]
    [InlineData("SUPPORT_SIMPLE", "simple", true)]
    [InlineData("\"span_m\"", "\"spam_m\"", false)]
    [InlineData("\"span_m\":6", "\"span_m\":-6", false)]
    [InlineData("\"width_mm\":300,", "", false)]
    [InlineData("SUPPORT_SIMPLE", "pinned", false)]
    public void The_schema_accepts_a_project_and_catches_the_usual_mistakes(
        string right,
        string typed,
        bool isValid) =>
        Assert.Equal(
            isValid,
            Schema.Evaluate(JsonElement.Parse(right.Length == 0 ? Starter : Starter.Replace(right, typed))).IsValid);

    [Fact]
    public void Every_field_has_its_comment()
    {
        Assert.Contains("Span, or the reach of a cantilever.", Text);
        Assert.DoesNotContain("\"description\": \"\"", Text);
    }

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
