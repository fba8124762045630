using System.Diagnostics;
using Reinforce.Concrete;
using Reinforce.Hosting.Workers;
using Reinforce.V1;

namespace Reinforce.FaultyWorker;

/// <summary>The concrete service, except that a member's id can make it misbehave.</summary>
/// <param name="barriers">A folder. The member "waits-X" is held for as long as it has a file of that name.</param>
public sealed class Saboteur(string barriers) : Worker(new ConcreteDiscipline())
{
    public override MemberResult Check(Member member, Basis basis)
    {
        if (member.Id == "throws")
            throw new InvalidOperationException("sabotage");
        if (member.Id == "kills")
            Process.GetCurrentProcess().Kill();
        if (member.Id.StartsWith("waits-", StringComparison.Ordinal))
        {
            File.Create(Path.Combine(barriers, $"{member.Id}.reached")).Dispose();
            while (File.Exists(Path.Combine(barriers, member.Id)))
                Thread.Sleep(20);
        }

        return base.Check(member, basis);
    }
}
