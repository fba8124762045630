using Grpc.Core;
using Reinforce.Hosting;
using Reinforce.Hosting.Workers;
using Reinforce.Masonry;
using Reinforce.V1;

namespace Reinforce.Services;

public sealed class MasonryApi(DirectCalls calls) : MasonryService.MasonryServiceBase
{
    public static IRole Role => new ServiceRole<MasonryApi>(new Worker(new MasonryDiscipline()));

    public override Task<MemberResult> CheckMember(CheckMemberRequest request, ServerCallContext context) =>
        calls.CheckAsync(request, context);

    public override Task CheckMembers(
        IAsyncStreamReader<CheckMemberRequest> requestStream, IServerStreamWriter<MemberResult> responseStream,
        ServerCallContext context) => calls.CheckEachAsync(requestStream, responseStream, context);

    public override Task<DesignGroupResponse> DesignGroup(DesignGroupRequest request, ServerCallContext context) =>
        calls.DesignAsync(request, context);
}
