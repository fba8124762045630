using Google.Protobuf;
using Reinforce.Reports.Model;

namespace Reinforce.Reports.Chapters;

/// <summary>The measurements, the values adopted from them, and their reduction.</summary>
internal sealed class MeasurementChapter(Report report)
{
    private readonly Wording say = report.Say;

    public IEnumerable<Block> Blocks()
    {
        var all = report.Result.Measurements;
        if (all.Count == 0)
            return [];
        var (inputs, calculation) = (new Inputs(say), new Calculation(say));
        Field[] fields =
        [
            report.Field("report.measurement", 16), report.Field("report.kind", 28), report.Field("report.adopted", 40),
            report.Field("report.verdict", 16),
        ];
        var rows = all.Select(each => (Words[])
            [each.Id, say.Named("field", each.Kind), inputs.Line(each.Findings), Verdict(each)]);
        List<Block> blocks = [new Table(fields, [.. rows])];

        var chosen = all.OrderBy(each => each.Verdict == V1.Verdict.Pass).Take(Report.MostInFull)
            .Select(each => each.Id).Concat(report.Options.Full).ToHashSet();
        var readings = report.Project.Measurements.ToLookup(measurement => measurement.Id);
        if (all.Count > Report.MostInFull)
            blocks.Add(new Paragraph(Role.Note, say.Say("report.measurement-selection", Report.MostInFull)));
        foreach (var (index, each) in all.Where(each => chosen.Contains(each.Id)).Index())
        {
            blocks.AddRange(
            [
                new Heading(2, each.Name.Length > 0 ? $"{each.Id} — {each.Name}" : each.Id, $"_s{index + 1}"),
                new Paragraph(Role.Finding, Verdict(each), " · " + say.Named("field", each.Kind)),
                .. each.Notices.Select(notice => calculation.Note(notice)),
                .. inputs.Of(readings[each.Id].Select(Readings).FirstOrDefault()),
                .. calculation.Of(each.Checks),
            ]);
        }

        return blocks;
    }

    private static IMessage? Readings(Measurement measurement) => (IMessage?)Measurement.Descriptor
        .FindFieldByNumber((int)measurement.KindCase)?.Accessor.GetValue(measurement);

    private Words Verdict(MeasurementResult measurement) => measurement.Verdict switch
    {
        V1.Verdict.Pass => new(say["report.accepted"], Tone.Pass),
        V1.Verdict.Fail => new(say["report.not-accepted"], Tone.Fail),
        var other => say.Verdict(other),
    };
}
