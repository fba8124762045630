using Grpc.Core;
using Reinforce.Concrete;
using Reinforce.Hosting;
using Reinforce.Hosting.Workers;
using Reinforce.V1;

namespace Reinforce.Services;

public sealed class ConcreteApi(DirectCalls calls) : ConcreteService.ConcreteServiceBase
{
    public static IRole Role => new ServiceRole<ConcreteApi>(new Worker(new ConcreteDiscipline()));

    public override Task<MemberResult> CheckMember(CheckMemberRequest request, ServerCallContext context) =>
        calls.CheckAsync(request, context);

    public override Task CheckMembers(
        IAsyncStreamReader<CheckMemberRequest> requestStream, IServerStreamWriter<MemberResult> responseStream,
        ServerCallContext context) => calls.CheckEachAsync(requestStream, responseStream, context);

    public override Task<DesignGroupResponse> DesignGroup(DesignGroupRequest request, ServerCallContext context) =>
        calls.DesignAsync(request, context);
}
