using Google.Protobuf;
using Reinforce.Contracts;
using Reinforce.V1;

namespace Reinforce.Hosting.Workers;

/// <summary>Results in the form that the store keeps.</summary>
public static class ItemOutcome
{
    /// <summary>What stands for an item whose work could not be done.</summary>
    public static Outcome Fault(WorkItem item, string cause)
    {
        var notice = Notices.Create(NoticeKind.Fault, "common.fault", cause);
        switch (item.SubjectCase)
        {
            case WorkItem.SubjectOneofCase.Member:
                var result = item.Member.EmptyResult();
                result.Verdict = Verdict.Error;
                result.Notices.Add(notice);
                return OfMember(item, result);
            case WorkItem.SubjectOneofCase.Measurement:
                var id = item.Measurement.Id;
                return Of(item, new MeasurementResult { Id = id, Verdict = Verdict.Error, Notices = { notice } });
            case WorkItem.SubjectOneofCase.Group:
                notice = Notices.Create(NoticeKind.Fault, "jobs.design-fault", cause);
                var members =
                    item.Group.Members.Select(member => new MemberResult { Id = member.Id, Notices = { notice } });
                return Of(item, new ProjectResult { Members = { members } });
            default:
                notice = Notices.Create(NoticeKind.Fault, "jobs.assessment-fault", cause);
                return new Outcome { Ordinal = item.Ordinal, Brief = notice.ToByteString() };
        }
    }

    internal static Outcome Of(WorkItem item, IMessage result) =>
        new() { Ordinal = item.Ordinal, Body = result.ToByteString() };

    /// <summary>Strips the result to its brief form on the way.</summary>
    internal static Outcome OfMember(WorkItem item, MemberResult result)
    {
        var outcome = Of(item, result);
        result.Checks.Clear();
        result.Drawings.Clear();
        result.Notices.Clear();
        // One stays, so that a list of members can mark those with checks left out.
        NotChecked[] first = [.. result.NotChecked.Take(1).Select(each => new NotChecked { Method = each.Method })];
        result.NotChecked.Clear();
        result.NotChecked.Add(first);
        result.Values.Clear();
        outcome.Brief = result.ToByteString();
        outcome.Verdict = result.Verdict;
        return outcome;
    }
}
