using Grpc.Core;
using Reinforce.Hosting;
using Reinforce.Hosting.Workers;
using Reinforce.Rigidity;
using Reinforce.V1;

namespace Reinforce.Services;

public sealed class RigidityApi(DirectCalls calls) : RigidityService.RigidityServiceBase
{
    public static IRole Role => new ServiceRole<RigidityApi>(new Worker(new RigidityDiscipline()));

    public override Task<MemberResult> CheckMember(CheckMemberRequest request, ServerCallContext context) =>
        calls.CheckAsync(request, context);

    public override Task CheckMembers(
        IAsyncStreamReader<CheckMemberRequest> requestStream, IServerStreamWriter<MemberResult> responseStream,
        ServerCallContext context) => calls.CheckEachAsync(requestStream, responseStream, context);

    public override Task<DesignGroupResponse> DesignGroup(DesignGroupRequest request, ServerCallContext context) =>
        calls.DesignAsync(request, context);
}
