using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Grpc.Core;

namespace Reinforce.Hosting.Api;

/// <summary>Every refusal of the API. Programs match on the reasons, so they never change.</summary>
public static class ApiError
{
    public static RpcException Invalid(string field, string description) => Invalid([(field, description)]);

    public static RpcException Invalid(IReadOnlyList<(string Field, string Description)> violations) =>
        Of(Code.InvalidArgument, "INVALID_REQUEST", Describe(violations), violations);

    internal static RpcException UnknownField(string field, string description) =>
        UnknownFields([(field, description)]);

    internal static RpcException UnknownFields(IReadOnlyList<(string Field, string Description)> violations) =>
        Of(Code.InvalidArgument, "UNKNOWN_FIELD", Describe(violations), violations);

    /// <summary>A request that no retry can help, unlike <see cref="TooManyJobs"/>.</summary>
    public static RpcException OverLimit(string field, string limit, long most)
    {
        var description = $"over the limit of {most} {limit}";
        return Of(Code.InvalidArgument, "LIMIT_EXCEEDED", Describe([(field, description)]), [(field, description)]);
    }

    public static RpcException TooManyJobs(int most) => Of(
        Code.ResourceExhausted, "TOO_MANY_JOBS",
        $"The limit of {most} running jobs a tenant is reached. Wait for one to finish, or cancel one.");

    public static RpcException JobNotFound() => Of(Code.NotFound, "JOB_NOT_FOUND", "There is no such job.");

    public static RpcException OutputNotFound() =>
        Of(Code.NotFound, "OUTPUT_NOT_FOUND", "The job has no output of that name.");

    public static RpcException NoResults(string state) => Of(
        Code.FailedPrecondition, "JOB_NOT_SUCCEEDED", $"Only a job that has succeeded has results; this is {state}.");

    public static RpcException NothingToApply(string why) => Of(Code.FailedPrecondition, "NOTHING_TO_APPLY", why);

    public static RpcException RequestIdReused() => Of(
        Code.AlreadyExists, "REQUEST_ID_REUSED", "This request_id was used for a request with another body.",
        [("request_id", "already used with another body")]);

    internal static RpcException Unauthenticated() => Of(
        Code.Unauthenticated, "UNAUTHENTICATED", "Send a valid API key or token as 'Authorization: Bearer ...'.");

    internal static RpcException ForeignHost() => Of(
        Code.PermissionDenied, "FOREIGN_HOST", "Without authentication, this server answers only as localhost.");

    internal static RpcException Unavailable() => Of(
        Code.Unavailable, "UNAVAILABLE", "The server cannot answer now. Try again with the same request_id.");

    internal static RpcException Fault() => Of(Code.Internal, "FAULT", "The server failed; its log has the cause.");

    private static string Describe(IReadOnlyList<(string Field, string Description)> violations)
    {
        var (field, description) = violations[0];
        var more = violations.Count > 1 ? $" (and {violations.Count - 1} more)" : "";
        return (field.Length > 0 ? $"{field}: " : "") + description + more;
    }

    private static RpcException Of(
        Code code, string reason, string message, IReadOnlyList<(string Field, string Description)>? violations = null)
    {
        var status = new Google.Rpc.Status { Code = (int)code, Message = Clip(message) };
        status.Details.Add(Any.Pack(new ErrorInfo { Reason = reason, Domain = "reinforce" }));
        if (violations is not null)
        {
            // gRPC carries the details in a header, and clients drop headers over 8 kB.
            var room = 3000;
            var fitting = violations
                .Select(violation => new BadRequest.Types.FieldViolation
                {
                    Field = Clip(violation.Field),
                    Description = Clip(violation.Description),
                })
                .TakeWhile(violation => (room -= violation.CalculateSize()) > 0);
            status.Details.Add(Any.Pack(new BadRequest { FieldViolations = { fitting } }));
        }

        return status.ToRpcException();
    }

    private static string Clip(string text) => text.Length > 300 ? text[..300] + "..." : text;
}
