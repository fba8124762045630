using System.Reflection;

namespace Reinforce.Calculation;

/// <summary>The work of one service. It keeps no state, and bad input is a verdict, never an exception.</summary>
public abstract class Discipline
{
    private readonly Lazy<Catalogue> catalogue;

    /// <param name="builtOn">Other libraries whose kinds and techniques this one's members may have.</param>
    private protected Discipline(Service service, params Assembly[] builtOn)
    {
        Service = service;
        catalogue = new(() => new Catalogue([GetType().Assembly, .. builtOn]));
    }

    public Service Service { get; }

    internal Catalogue Catalogue => catalogue.Value;

    public MemberResult Check(Member member, Basis basis)
    {
        var result = member.EmptyResult();
        if (Validator.Violations(member) is { Count: > 0 } violations)
        {
            result.Verdict = Verdict.Invalid;
            result.Notices.AddRange(violations.Select(violation => violation.ToNotice()));
            return result;
        }

        return Book.For(member, basis, tracing: true).Run(result, book => Check(book, member));
    }

    /// <summary>
    /// This service's options for the failing members of one group, or for one member alone: a result for each, with
    /// only its id, options and rejections.
    /// </summary>
    public IReadOnlyList<MemberResult> Design(IReadOnlyList<Member> group, Basis basis)
    {
        // In the order of the ids, so that ties between sizes do not fall by the order of the file.
        var designed = group
            .Where(member => Validator.Violations(member).Count == 0)
            .OrderBy(member => member.Id, StringComparer.Ordinal)
            .GroupBy(member => member.KindCase)
            .SelectMany(alike => new Designer(this, [.. alike], basis).Run().Results)
            .ToDictionary(result => result.Id);
        return
        [
            .. group.Select(member => designed.GetValueOrDefault(member.Id) ?? new MemberResult { Id = member.Id }),
        ];
    }

    /// <summary>Reduces readings to findings. Only the survey does this.</summary>
    public virtual MeasurementResult Reduce(Measurement measurement) =>
        throw new NotSupportedException($"The {Service} service reduces no measurements.");

    /// <summary>
    /// The building's condition. Only the survey does this. The project's members need only their ids, kinds, defects
    /// and conditions, and the results need no checks. It returns the building, and each member's id and condition.
    /// </summary>
    public virtual ProjectResult Assess(Project project, IReadOnlyList<MemberResult> results) =>
        throw new NotSupportedException($"The {Service} service assesses no buildings.");

    private void Check(Book book, Member member)
    {
        var service = Routing.ServiceOf(member);
        book.RequireValid(member.KindCase != Member.KindOneofCase.None, "", "common.no-kind");
        book.RequireValid(service == Service, "", "common.other-service", service.ToString());
        Catalogue.Check(book, member);
    }
}
