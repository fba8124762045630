using Grpc.Core;
using Reinforce.Hosting;
using Reinforce.Hosting.Workers;
using Reinforce.Survey;
using Reinforce.V1;

namespace Reinforce.Services;

public sealed class SurveyApi(DirectCalls calls) : SurveyService.SurveyServiceBase
{
    public static IRole Role => new ServiceRole<SurveyApi>(new Worker(new SurveyDiscipline()));

    public override Task<MemberResult> CheckMember(CheckMemberRequest request, ServerCallContext context) =>
        calls.CheckAsync(request, context);

    public override Task CheckMembers(
        IAsyncStreamReader<CheckMemberRequest> requestStream, IServerStreamWriter<MemberResult> responseStream,
        ServerCallContext context) => calls.CheckEachAsync(requestStream, responseStream, context);

    public override Task<MeasurementResult> ReduceMeasurement(
        ReduceMeasurementRequest request, ServerCallContext context) => calls.ReduceAsync(request, context);
}
