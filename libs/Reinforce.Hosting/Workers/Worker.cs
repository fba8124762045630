using Reinforce.Calculation;
using Reinforce.V1;

namespace Reinforce.Hosting.Workers;

/// <summary>One discipline at work, for the queue and for direct calls alike.</summary>
public class Worker(Discipline discipline)
{
    private int abandoned;

    public Service Service => discipline.Service;

    /// <summary>Whether a thread is still caught in work that ran out of time. Only a restart frees it.</summary>
    internal bool IsStuck => Volatile.Read(ref abandoned) > 0;

    internal Discipline Discipline => discipline;

    public static string NameOf(Service service) => service.ToString().ToLowerInvariant();

    public virtual MemberResult Check(Member member, Basis basis) => discipline.Check(member, basis);

    internal Outcome Perform(WorkItem item, Basis basis) => item.SubjectCase switch
    {
        WorkItem.SubjectOneofCase.Measurement => ItemOutcome.Of(item, discipline.Reduce(item.Measurement)),
        WorkItem.SubjectOneofCase.Member => ItemOutcome.OfMember(item, Check(item.Member, basis)),
        WorkItem.SubjectOneofCase.Group =>
            ItemOutcome.Of(item, new ProjectResult { Members = { discipline.Design(item.Group.Members, basis) } }),
        _ => ItemOutcome.Of(item, discipline.Assess(item.Assessment.Project, item.Assessment.Results)),
    };

    internal void Abandon(Task work)
    {
        Interlocked.Increment(ref abandoned);
        work.ContinueWith(_ => Interlocked.Decrement(ref abandoned), TaskScheduler.Default);
    }
}
