using Reinforce.Survey.Buildings;
using Reinforce.Survey.Concrete;
using Reinforce.Survey.Cracks;
using Reinforce.Survey.Floors;
using Reinforce.Survey.Masonry;
using Reinforce.Survey.Steel;
using Kind = Reinforce.V1.Measurement.KindOneofCase;

namespace Reinforce.Survey;

/// <summary>Site readings, defects, condition category and remaining life.</summary>
public sealed class SurveyDiscipline() : Discipline(Service.Survey)
{
    public override MeasurementResult Reduce(Measurement measurement)
    {
        var kind = Measurement.Descriptor.FindFieldByNumber((int)measurement.KindCase)?.Name ?? "";
        var result = new MeasurementResult { Id = measurement.Id, Name = measurement.Name, Kind = kind };
        if (Validator.Violations(measurement) is { Count: > 0 } violations)
        {
            result.Verdict = Verdict.Invalid;
            result.Notices.AddRange(violations.Select(violation => violation.ToNotice()));
            return result;
        }

        return new Book(new Basis(), RuleSet.Unspecified, kind)
            .Run(result, book => result.Findings = Reduce(book, measurement));
    }

    public override ProjectResult Assess(Project project, IReadOnlyList<MemberResult> results) =>
        BuildingAssessment.Of(project, results);

    private static Findings? Reduce(Book book, Measurement measurement)
    {
        switch (measurement.KindCase)
        {
            case Kind.ConcreteClass:
                return ConcreteClass.Reduce(book, measurement.ConcreteClass);
            case Kind.OldConcrete:
                return OldMaterials.Reduce(book, measurement.OldConcrete);
            case Kind.UnidentifiedBars:
                return OldMaterials.Reduce(book, measurement.UnidentifiedBars);
            case Kind.MasonrySamples:
                return Samples.Reduce(book, measurement.MasonrySamples);
            case Kind.MasonryReadings:
                return Readings.Reduce(book, measurement.MasonryReadings);
            case Kind.Calibration:
                Calibration.Fit(book, measurement.Calibration);
                break;
            case Kind.DamagedBars:
                OldMaterials.Reduce(book, measurement.DamagedBars);
                break;
            case Kind.CrackDepth:
                Depth.Reduce(book, measurement.CrackDepth);
                break;
            case Kind.CrackMonitoring:
                Monitoring.Reduce(book, measurement.CrackMonitoring);
                break;
            case Kind.SteelHardness:
                Hardness.Reduce(book, measurement.SteelHardness);
                break;
            case Kind.LoadTest:
                FloorTest.Reduce(book, measurement.LoadTest);
                break;
            case Kind.Microcracking:
                Laboratory.Reduce(book, measurement.Microcracking);
                break;
            case Kind.HotCreep:
                Laboratory.Reduce(book, measurement.HotCreep);
                break;
            default:
                throw new NotSupportedException($"No reduction for {measurement.KindCase}.");
        }

        return null;
    }
}
