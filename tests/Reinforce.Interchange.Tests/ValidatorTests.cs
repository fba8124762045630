using Buf.Validate;

namespace Reinforce.Interchange.Tests;

public class ValidatorTests
{
    [Fact]
    public void It_finds_the_same_fields_as_ProtoValidate_in_every_message_type()
    {
        var reference = new ProtoValidate.Validator();
        var messages = new RandomMessages(1, unreadable: true);
        var (good, bad) = (0, 0);
        foreach (var type in RandomMessages.Types)
        {
            for (var round = 0; round < 12; round++)
            {
                var message = messages.Next(type, depth: round % 2);
                var found = Validator.Violations(message);
                var expected = reference.Validate(message, failFast: false).Violations.Select(it => Path(it.Field));
                if (found.Count < 100)
                    Assert.Equal(expected.Distinct().Order(), found.Select(it => it.Field).Distinct().Order());
                Assert.All(found, violation => Assert.Contains(violation.Key, Texts.All.Keys));
                (good, bad) = found.Count == 0 ? (good + 1, bad) : (good, bad + 1);
            }
        }

        Assert.True(good > 50 && bad > 50, $"{good} good and {bad} bad messages");
    }

    [Fact]
    public void A_number_without_a_range_must_still_be_finite() =>
        Assert.Equal("steel_kg", Assert.Single(Validator.Violations(new Quantities { SteelKg = double.NaN })).Field);

    [Fact]
    public void The_text_names_the_limit_and_the_value()
    {
        var violation = Assert.Single(Validator.Violations(new Rate { Cost = -2.5 }));

        Assert.Equal("Must be at least 0, but is -2.5.", violation.ToNotice().Text);
    }

    private static string Path(FieldPath path) => string.Join('.', path.Elements.Select(step =>
        step.FieldName + (step.HasIndex ? $"[{step.Index}]" : step.HasStringKey ? $"[\"{step.StringKey}\"]" : "")));
}
